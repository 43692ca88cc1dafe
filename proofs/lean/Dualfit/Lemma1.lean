import Dualfit.Trees

/-! # Lemma 1
A decision tree that reaches the goal gives a feasible point of LPI, at the tree's own expected cost. -/

namespace Instance
variable {I : Instance} {τ : DecisionTree} {x w : Assignment} {j : Nat} {S T : List Nat}

/-! ## A cover satisfies the constraints of Wolsey's IP (Figure 1) -/

theorem gainOn_of_mem (member : j ∈ S) : I.gainOn S x j = 0 := by
  simp [gainOn, gOn, restrict_cons_of_mem member, Rat.sub_self]

theorem gainOn_eq_gain {l : Nat} (state : x[j]? = some (some l)) : I.gainOn S x j = I.gain (restrict S x) j l := by
  simp only [gainOn, gOn, gain, restrict_cons state]

theorem Valid.gOn_mono (valid : I.Valid) (hx : x ∈ I.fulls) (within : S ⊆ T) : I.gOn S x ≤ I.gOn T x :=
  valid.g_mono (restrict_partial hx T) (restrict_partial hx S) (restrict_mono within)

theorem Valid.gainOn_antitone (valid : I.Valid) (hx : x ∈ I.fulls) (hj : j ∈ I.items) (within : S ⊆ T) :
    I.gainOn T x j ≤ I.gainOn S x j := by
  by_cases member : j ∈ T
  · rw [gainOn_of_mem member]
    exact (Rat.le_iff_sub_nonneg _ _).1 (valid.gOn_mono hx (by simp))
  · obtain ⟨l, hl, state⟩ := state_of_full hx hj
    rw [gainOn_eq_gain state, gainOn_eq_gain state]
    exact valid.gain_antitone (restrict_partial hx T) (restrict_partial hx S) (restrict_mono within) (by grind) hl

/-- The items of T together add no more to S than the sum of what each adds alone. -/
theorem Valid.gOn_append_le (valid : I.Valid) (hx : x ∈ I.fulls) (items : T ⊆ I.items) :
    I.gOn (T ++ S) x - I.gOn S x ≤ sum T (I.gainOn S x) := by
  induction T with
  | nil => simp [Rat.sub_self]
  | cons j T ih =>
    have rest := ih (by grind)
    have first : I.gainOn (T ++ S) x j ≤ I.gainOn S x j := valid.gainOn_antitone hx (by grind) (by simp)
    rw [sum_cons]
    grind [gainOn]

/-- The items on x's path, with those known at the start, are a cover for x. -/
theorem Valid.cover_reaches_goal (valid : I.Valid) (hx : x ∈ I.fulls) (reaches : I.ReachesGoalFrom τ (restrict S x)) :
    I.Q ≤ I.gOn (τ.cover x ++ S) x := by
  induction τ generalizing S with
  | leaf => exact (show I.gOn S x = I.Q from reaches) ▸ Rat.le_refl
  | node j child ih =>
    obtain ⟨l, hl, state⟩ := state_of_full hx (item_of_unknown (restrict_partial hx S) reaches.1)
    refine Rat.le_trans (ih l (restrict_cons state ▸ reaches.2 l hl)) (valid.gOn_mono hx ?_)
    grind [DecisionTree.cover]

theorem ReachesGoal.cover_items (reaches : I.ReachesGoal τ) (hx : x ∈ I.fulls) : τ.cover x ⊆ I.items :=
  fun _ hj => item_of_unknown star_partial ((ReachesGoalFrom.cover_distinct reaches (mem_fulls.1 hx).1).1 hj)

theorem Valid.cover_satisfies_ip (valid : I.Valid) (reaches : I.ReachesGoal τ) (hx : x ∈ I.fulls) (S : List Nat) :
    I.Q - I.gOn S x ≤ sum (τ.cover x) (I.gainOn S x) := by
  have covers : I.Q ≤ I.gOn (τ.cover x ++ []) x := valid.cover_reaches_goal hx (restrict_nil hx ▸ reaches)
  have more : I.gOn (τ.cover x ++ []) x ≤ I.gOn (τ.cover x ++ S) x := valid.gOn_mono hx (by simp)
  have := valid.gOn_append_le (S := S) hx (reaches.cover_items hx)
  grind

/-! ## The point of LPI -/

/-- z_w is 1 if the tree chooses the item J(w) on w's path, and 0 otherwise. -/
def z (τ : DecisionTree) (w : Assignment) : Rat := if ∃ j ∈ unknown w, j ∈ τ.cover w then 1 else 0

/-- By the Neighbor Property, z says of each item whether it is in the cover for x. -/
theorem z_set_none (hx : x ∈ I.fulls) (hj : j ∈ I.items) : z τ (x.set j none) = if j ∈ τ.cover x then 1 else 0 := by
  simp [z, unknown_set_none hx hj, τ.neighbor_property]

theorem ReachesGoal.sum_cover (reaches : I.ReachesGoal τ) (hx : x ∈ I.fulls) (f : Nat → Rat) :
    sum (τ.cover x) f = sum I.items fun j => f j * z τ (x.set j none) := by
  rw [sum_part List.nodup_range (ReachesGoalFrom.cover_distinct reaches (mem_fulls.1 hx).1).2 (reaches.cover_items hx)]
  exact sum_congr fun j hj => by rw [z_set_none hx hj]

theorem Valid.z_feasible (valid : I.Valid) (reaches : I.ReachesGoal τ) : I.FeasibleI (z τ) where
  constraint _ hx S _ := reaches.sum_cover hx _ ▸ valid.cover_satisfies_ip reaches hx S
  nonneg _ _ _ _ := by unfold z; split <;> decide

theorem Valid.objectiveI_z (valid : I.Valid) (reaches : I.ReachesGoal τ) : I.objectiveI (z τ) = I.expectedCost τ :=
  calc I.objectiveI (z τ)
    _ = sum I.items fun j => I.E fun x => I.c j * z τ (x.set j none) := by
      refine sum_congr fun j hj => ?_
      rw [valid.E_of_ignores hj (by simp)]
      refine sum_congr fun w hw => ?_
      have : w.set j none = w := by simpa using set_set_none hj hw 0
      grind
    _ = I.E fun x => sum I.items fun j => I.c j * z τ (x.set j none) := (E_sum _ _).symm
    _ = I.expectedCost τ := E_congr fun _ hx => (reaches.sum_cover hx I.c).symm

end Instance
