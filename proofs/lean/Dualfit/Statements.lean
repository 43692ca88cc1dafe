import Dualfit.Theorems

/-! # What is proved, for every instance with rational data
The paper is Hellerstein and Kletenik's "Revisiting the Approximation Bound for Stochastic Submodular Cover".
Every term in a statement is defined in Definitions.lean or MoreDefinitions.lean. The other files hold only the proofs.
A bound that holds for every L with "LnAtMost r L" is the paper's bound with ln r in place of L. -/

namespace Instance
variable (I : Instance)

/-! ## The paper's results -/

/-- Every decision tree that reaches the goal gives a feasible point of LPI, at the tree's own expected cost. -/
theorem lemma1 (valid : I.Valid) {τ : DecisionTree} (reaches : I.ReachesGoal τ) :
    ∃ z, I.FeasibleI z ∧ I.objectiveI z = I.expectedCost τ :=
  ⟨z τ, valid.z_feasible reaches, valid.objectiveI_z reaches⟩

theorem weakDuality (valid : I.Valid) {z y} (primal : I.FeasibleI z) (dual : I.FeasibleII y) :
    I.objectiveII y ≤ I.objectiveI z :=
  valid.objectiveII_le_objectiveI primal dual

theorem lemma2 (valid : I.Valid) : I.qY = I.greedyCost :=
  valid.qY_eq_greedyCost

theorem lemma3 (valid : I.Valid) {L : Rat} (ln : LnAtMost I.RE L) :
    ∀ j ∈ I.items, ∀ w ∈ I.W j, I.h w j ≤ I.c j * (L + 1) :=
  fun _ hj _ hw => valid.h_le_of_RE ln hj hw

theorem lemma4 (valid : I.Valid) {L : Rat} (ln : LnAtMost I.R1 L) :
    ∀ j ∈ I.items, ∀ w ∈ I.W j, I.h w j ≤ I.k * I.c j * (L + 1) :=
  fun _ hj _ hw => valid.h_le_of_R1 ln hj hw

theorem theorem1 (valid : I.Valid) {L : Rat} (ln : LnAtMost I.RE L) : I.greedyCost ≤ (L + 1) * I.optimalCost :=
  valid.greedyCost_le_of_RE ln

theorem theorem2 (valid : I.Valid) {L : Rat} (ln : LnAtMost I.R1 L) : I.greedyCost ≤ I.k * (L + 1) * I.optimalCost :=
  valid.greedyCost_le_of_R1 ln

/-! ## Where Definitions.lean takes a shorter way than the paper, it means the same -/

theorem monotone_iff : I.Monotone ↔ I.MonotoneAsInPaper :=
  ⟨Monotone.asInPaper, MonotoneAsInPaper.oneStep⟩

theorem submodular_iff : I.Submodular ↔ I.SubmodularAsInPaper :=
  ⟨Submodular.asInPaper, SubmodularAsInPaper.oneStep⟩

/-- Some decision tree that reaches the goal has the expected cost "optimalCost", and none has less. -/
theorem optimalCost_is_least (valid : I.Valid) :
    (∃ τ, I.ReachesGoal τ ∧ I.expectedCost τ = I.optimalCost) ∧
    ∀ τ, I.ReachesGoal τ → I.optimalCost ≤ I.expectedCost τ :=
  ⟨valid.optimalCost_attained, fun _ => valid.optimalCost_le⟩

/-- Greedy's runs are the paths of a decision tree that reaches the goal, so no run stops early. -/
theorem greedy_is_tree (valid : I.Valid) :
    ∃ τ, I.ReachesGoal τ ∧ (∀ x, τ.cover x = (I.run x).map (·.2)) ∧ I.expectedCost τ = I.greedyCost :=
  ⟨I.greedyTree, valid.isGreedy.reachesGoal, fun x => run_eq_path x ▸ DecisionTree.cover_eq_path ..,
    greedyCost_eq_expectedCost.symm⟩

/-- The list "Y x" has at most one value for each set. -/
theorem sets_differ (valid : I.Valid) : ∀ x ∈ I.fulls, ((I.Y x).map fun step => I.known step.1).Nodup :=
  fun _ hx => valid.known_distinct (mem_fulls.1 hx).1

/-- "qY" and "h" are the objective and the left sides of Figure 3 at Y, with the sums taken over all sets S. -/
theorem sums_over_all_sets (valid : I.Valid) :
    I.objectiveII I.y = I.qY ∧ ∀ j ∈ I.items, ∀ w ∈ I.W j, I.leftSideII I.y w j = I.h w j :=
  ⟨valid.objectiveII_y, fun _ hj _ hw => valid.leftSideII_y hj hw⟩

end Instance
