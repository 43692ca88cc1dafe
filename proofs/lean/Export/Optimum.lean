import Dualfit.Definitions

/-! ## A quicker optimum
The recursion "optimalFrom" reaches one partial assignment by many routes. The kernel remembers what it has evaluated,
but it finds a result again only if the term is written in the same way. So "quickOptimalFrom" writes each assignment
out before it goes on. The theorem "same_optimum" says that this changes no value. -/

/-- "atNat a f" and "atAssignment a f" are f(a), with the argument a written out first. -/
noncomputable def atNat (a : Nat) : (Nat → Rat) → Rat :=
  a.rec (fun f => f .zero) fun _ atLess f => atLess fun m => f m.succ
noncomputable def atAssignment (a : Assignment) : (Assignment → Rat) → Rat :=
  a.rec (fun f => f []) fun state _ atRest f =>
    state.rec (atRest fun rest => f (none :: rest)) fun l => atNat l fun l => atRest fun rest => f (some l :: rest)
theorem atNat_eq (a f) : atNat a f = f a := by
  induction a generalizing f with
  | zero => rfl
  | succ _ ih => exact ih _
theorem atAssignment_eq (a f) : atAssignment a f = f a := by
  induction a generalizing f with
  | nil => rfl
  | cons state _ ih => cases state with
    | none => exact ih _
    | some l => exact (atNat_eq l _).trans (ih _)

/-- This is r. Taking r apart makes the kernel evaluate it by itself, and so remember it. -/
noncomputable def remembered (r : Rat) : Rat := r.rec @Rat.mk'

noncomputable def quickOptimalFrom (I : Instance) (left : Nat) : Assignment → Rat :=
  left.rec (fun _ => 0) fun _ after b => atAssignment b fun b => remembered (I.bestStep after b)

theorem same_optimum (I : Instance) : I.optimalCost = quickOptimalFrom I I.n I.star := by
  suffices same : ∀ left, I.optimalFrom left = quickOptimalFrom I left from congrFun (same I.n) I.star
  intro left
  induction left with
  | zero => rfl
  | succ left ih =>
    funext b
    rw [Instance.optimalFrom, ih]
    exact (atAssignment_eq b fun b => remembered (I.bestStep (quickOptimalFrom I left) b)).symm
