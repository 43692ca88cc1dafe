import Dualfit.Sums

/-! # Wolsey's bound (Section 3.2)
All that it needs of the logarithm is that ln(1 − x) ≤ −x. -/

theorem pow_le_pow {a b : Rat} (nonneg : 0 ≤ a) (le : a ≤ b) (m : Nat) : a ^ m ≤ b ^ m := by
  induction m with
  | zero => simp
  | succ m ih =>
    rw [Rat.pow_succ, Rat.pow_succ]
    exact Rat.le_trans (Rat.mul_le_mul_of_nonneg_right ih nonneg)
      (Rat.mul_le_mul_of_nonneg_left le (Rat.pow_nonneg (Rat.le_trans nonneg le)))

/-- Bernoulli's inequality, (1 − d)ᵐ ≥ 1 − md. -/
theorem bernoulli {d : Rat} (small : d ≤ 1) (m : Nat) : 1 - m * d ≤ (1 - d) ^ m := by
  induction m with
  | zero => grind
  | succ m ih =>
    have step := Rat.mul_le_mul_of_nonneg_right ih (c := 1 - d) (by grind)
    have square : 0 ≤ d * d := by
      rcases Rat.nonneg_total d with h | h <;> have := Rat.mul_nonneg h h <;> grind
    have := Rat.mul_nonneg (Rat.natCast_nonneg (a := m)) square
    rw [Rat.pow_succ]
    exact Rat.le_trans (by grind) step

theorem one_pow (m : Nat) : (1 : Rat) ^ m = 1 := by
  induction m <;> simp_all [Rat.pow_succ]

theorem mul_pow (a b : Rat) (m : Nat) : (a * b) ^ m = a ^ m * b ^ m := by
  induction m <;> grind

/-- A bound on ln r is a bound on the logarithm of anything smaller. -/
theorem LnAtMost.of_le {r s L : Rat} (ln : LnAtMost r L) (le : s ≤ r) : LnAtMost s L :=
  ln.imp_right (.imp fun _ => .imp_right (Rat.le_trans le))

/-- If ln r ≤ L, then ln(r(1 − x)) ≤ L − x. -/
theorem LnAtMost.shrink {r L x : Rat} (ln : LnAtMost r L) (nonneg : 0 ≤ x) (small : x ≤ 1) (large : 1 ≤ r * (1 - x)) :
    LnAtMost (r * (1 - x)) (L - x) := by
  obtain ⟨hL, m, positive, bound⟩ := ln
  have hm : (1 : Rat) ≤ m := Rat.natCast_le_natCast.2 positive
  have hu : 0 ≤ L / m := div_nonneg hL (by grind)
  have hd : 0 ≤ x / m := div_nonneg nonneg (by grind)
  have hd1 : x / m ≤ 1 := (div_le_iff (by grind)).2 (by grind)
  have cancel : m * (x / m) = x := by grind
  have key : r * (1 - x) ≤ (1 + (L - x) / m) ^ m :=
    calc r * (1 - x)
      _ ≤ (1 + L / m) ^ m * (1 - x) := Rat.mul_le_mul_of_nonneg_right bound (by grind)
      _ ≤ (1 + L / m) ^ m * (1 - x / m) ^ m :=
        Rat.mul_le_mul_of_nonneg_left (by simpa only [cancel] using bernoulli hd1 m) (Rat.pow_nonneg (by grind))
      _ = ((1 + L / m) * (1 - x / m)) ^ m := (mul_pow ..).symm
      _ ≤ (1 + (L - x) / m) ^ m :=
        pow_le_pow (Rat.mul_nonneg (by grind) (by grind)) (by have := Rat.mul_nonneg hu hd; grind) m
  refine ⟨Rat.not_lt.1 fun negative => ?_, m, positive, key⟩
  -- If L − x were negative, the base would be below 1, and so would its power.
  have base : 0 ≤ 1 + (L - x) / m := by grind
  have below : (L - x) / m < 0 := (Rat.div_lt_iff (by grind)).2 (by grind)
  obtain ⟨m, rfl⟩ := Nat.exists_eq_add_one.2 positive
  have power := Rat.mul_le_mul_of_nonneg_right (pow_le_pow base (b := 1) (by grind) m) base
  rw [← Rat.pow_succ, one_pow, Rat.one_mul] at power
  grind

variable {ι : Type} {α β : ι → Rat} {M η : Rat}

/-- (α¹ − α⁰) β¹ + (α² − α¹) β² + … over a list of indices, where α⁰ is "previous". -/
def wolseySum (α β : ι → Rat) (previous : Rat) : List ι → Rat
  | [] => 0
  | t :: later => (α t - previous) * β t + wolseySum α β (α t) later

theorem wolseySum_zero {indices : List ι} (zero : ∀ t ∈ indices, β t = 0) (previous : Rat) :
    wolseySum α β previous indices = 0 := by
  fun_induction wolseySum α β previous indices <;> simp_all [Rat.add_zero]

/-- Wolsey's bound. Let β fall, with each term either 0 or at least η > 0, and let every α β be at most M. If
ln(β¹/η) ≤ L, then the sum is at most M(L + 1). Allowing zeros saves cutting the sequences off at the paper's T̂. -/
theorem wolseys_bound {t : ι} {later : List ι} {L : Rat} (hM : 0 ≤ M) (hη : 0 < η)
    (falling : (t :: later).Pairwise fun s t => β t ≤ β s)
    (terms : ∀ s ∈ t :: later, α s * β s ≤ M ∧ (β s = 0 ∨ η ≤ β s)) (ln : LnAtMost (β t / η) L) :
    wolseySum α β 0 (t :: later) ≤ M * (L + 1) := by
  have slack := Rat.mul_nonneg hM ln.1
  induction later generalizing t L with
  | nil => grind [wolseySum]
  | cons s later ih =>
    have ⟨product, _⟩ := terms t (by simp)
    have falls : β s ≤ β t := List.rel_of_pairwise_cons falling List.mem_cons_self
    rcases (terms s (by simp)).2 with zero | positive
    · have rest : ∀ u ∈ later, β u = 0 := fun u hu => by
        have := List.rel_of_pairwise_cons falling.tail hu
        have := (terms u (by simp [hu])).2
        grind
      rw [wolseySum, wolseySum_zero (List.forall_mem_cons.2 ⟨zero, rest⟩)]
      grind
    · -- Let x = 1 − β²/β¹. The first term adds α¹β¹x ≤ Mx to the sum from the second term on, and x comes off L.
      have first : 0 < β t := by grind
      have hx : 0 ≤ 1 - β s / β t := by have := (div_le_iff (a := β s) (b := 1) first).2 (by grind); grind
      have ratio : β t / η * (1 - (1 - β s / β t)) = β s / η := by grind
      have ln' := ratio ▸ ln.shrink hx (by have := div_nonneg (a := β s) (by grind) first; grind)
        (ratio ▸ (le_div_iff hη).2 (by grind))
      have rest := ih falling.tail (by grind) ln' (Rat.mul_nonneg hM ln'.1)
      calc wolseySum α β 0 (t :: s :: later)
        _ = α t * β t * (1 - β s / β t) + wolseySum α β 0 (s :: later) := by simp only [wolseySum]; grind
        _ ≤ M * (1 - β s / β t) + wolseySum α β 0 (s :: later) :=
          Rat.add_le_add_right.2 (Rat.mul_le_mul_of_nonneg_right product hx)
        _ ≤ M * (1 - β s / β t) + M * (L - (1 - β s / β t) + 1) := Rat.add_le_add_left.2 rest
        _ = M * (L + 1) := by grind
