import Dualfit.Trees

/-! # The optimal strategy (Section 2)
"optimalCost" is defined by a recursion. It is the least expected cost of a decision tree that reaches the goal. -/

namespace Instance.Valid
variable {I : Instance} {τ : DecisionTree} {b : Assignment} {left : Nat} (valid : I.Valid)
include valid

/-- No tree costs less than the recursion's value. A tree may go on past the goal, but costs are not negative. -/
theorem optimalFrom_le (hb : b ∈ I.partials) (reaches : I.ReachesGoalFrom τ b) :
    I.optimalFrom left b ≤ I.averageCost τ b := by
  induction left generalizing τ b with
  | zero => exact valid.averageCost_nonneg τ b
  | succ left ih =>
    rw [optimalFrom, bestStep]
    split
    next => exact valid.averageCost_nonneg τ b
    next short =>
      match τ, reaches with
      | .leaf, (goal : I.g b = I.Q) => exact absurd (goal ▸ Rat.le_refl) short
      | .node j child, ⟨hj, below⟩ =>
        rw [valid.averageCost_node (item_of_unknown hb hj)]
        refine Rat.le_trans (least_le hj) (Rat.add_le_add_left.2 (sum_le_sum fun l hl => ?_))
        exact Rat.mul_le_mul_of_nonneg_left (ih (set_partial hb hl) (below l hl)) (valid.p_nonneg hl)

/-- The tree that always takes the recursion's best item has the recursion's value. -/
theorem optimalFrom_attained (hb : b ∈ I.partials) (count : b.count none = left) :
    ∃ τ, I.ReachesGoalFrom τ b ∧ I.averageCost τ b = I.optimalFrom left b := by
  induction left generalizing b with
  | zero => exact ⟨.leaf, valid.goal_of_count_zero hb count, rfl⟩
  | succ left ih =>
    rw [optimalFrom, bestStep]
    split
    next goal => exact ⟨.leaf, Rat.le_antisymm (valid.g_le_Q hb) goal, rfl⟩
    next short =>
      obtain ⟨_, someItem, _⟩ := valid.exists_gaining hb (Rat.not_le.1 short)
      obtain ⟨j, hj, best⟩ := least_attained someItem fun j =>
        I.c j + sum (I.states j) fun l => I.p j l * I.optimalFrom left (b.set j (some l))
      have subtrees (l) : ∃ τ, l ∈ I.states j → I.ReachesGoalFrom τ (b.set j (some l)) ∧
          I.averageCost τ (b.set j (some l)) = I.optimalFrom left (b.set j (some l)) := by
        by_cases hl : l ∈ I.states j
        · exact (ih (set_partial hb hl) (by have := count_set hj l; omega)).imp fun _ good _ => good
        · exact ⟨.leaf, fun h => absurd h hl⟩
      obtain ⟨child, good⟩ := Classical.axiomOfChoice subtrees
      refine ⟨.node j child, ⟨hj, fun l hl => (good l hl).1⟩, ?_⟩
      rw [valid.averageCost_node (item_of_unknown hb hj), ← best]
      exact congrArg _ (sum_congr fun l hl => by rw [(good l hl).2])

theorem optimalCost_le (reaches : I.ReachesGoal τ) : I.optimalCost ≤ I.expectedCost τ :=
  valid.expectedCost_eq reaches ▸ valid.optimalFrom_le star_partial reaches

theorem optimalCost_attained : ∃ τ, I.ReachesGoal τ ∧ I.expectedCost τ = I.optimalCost := by
  obtain ⟨τ, reaches, cost⟩ := valid.optimalFrom_attained star_partial count_star
  exact ⟨τ, reaches, (valid.expectedCost_eq reaches).trans cost⟩

end Instance.Valid
