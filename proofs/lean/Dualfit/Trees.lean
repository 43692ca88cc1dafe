import Dualfit.Expectation

/-! # Decision trees
The Neighbor Property, and the expectation of a total along a tree's paths. -/

variable {I : Instance} {τ : DecisionTree} {b x : Assignment} {j : Nat}

namespace DecisionTree

/-- The Neighbor Property (Section 3.1): whether a cover has item j does not depend on the state of j. -/
theorem neighbor_property (τ : DecisionTree) (state : Option Nat) : j ∈ τ.cover (x.set j state) ↔ j ∈ τ.cover x := by
  induction τ with
  | leaf => rfl
  | node i child ih =>
    by_cases same : j = i
    · simp [cover, same]
    · cases h : x[i]?.getD none <;> simp [cover, List.getElem?_set_ne same, h, ih]

/-- The total of f(b, j, ℓ) over the nodes on x's path, where a node is reached at b, has item j, and finds x_j = ℓ. -/
def total (f : Assignment → Nat → Nat → Rat) : DecisionTree → Assignment → Assignment → Rat
  | leaf, _, _ => 0
  | node j child, b, x => (x.getD j none).elim 0 fun l => f b j l + (child l).total f (b.set j (some l)) x

end DecisionTree

namespace Instance

/-- The same total, averaged at each node over the states of its item. -/
def average (I : Instance) (f : Assignment → Nat → Nat → Rat) : DecisionTree → Assignment → Rat
  | .leaf, _ => 0
  | .node j child, b => sum (I.states j) fun l => I.p j l * (f b j l + I.average f (child l) (b.set j (some l)))

/-- A cover has only items that were unknown at the start, and none twice. -/
theorem ReachesGoalFrom.cover_distinct (reaches : I.ReachesGoalFrom τ b) (hx : x ∈ I.partials) :
    τ.cover x ⊆ unknown b ∧ (τ.cover x).Nodup := by
  induction τ generalizing b with
  | leaf => simp [DecisionTree.cover]
  | node j child ih =>
    cases state : x[j]?.getD none with
    | none => simpa [DecisionTree.cover, state] using reaches.1
    | some l =>
      have ⟨within, distinct⟩ := ih l (reaches.2 l ((mem_partials.1 hx).2 j l (by grind)))
      have later : ∀ i ∈ (child l).cover x, i ∈ unknown b ∧ i ≠ j := fun i hi => by have := within hi; grind
      have := reaches.1
      simp [DecisionTree.cover, state]
      grind

/-- A subtree never looks again at an item that is known where it starts. -/
theorem ReachesGoalFrom.total_ignores (reaches : I.ReachesGoalFrom τ b) (known : j ∉ unknown b)
    (hx : x ∈ I.partials) (f : Assignment → Nat → Nat → Rat) (state : Option Nat) :
    τ.total f b (x.set j state) = τ.total f b x := by
  induction τ generalizing b with
  | leaf => rfl
  | node i child ih =>
    have differ : j ≠ i := fun same => known (same ▸ reaches.1)
    cases h : x[i]?.getD none with
    | none => simp [DecisionTree.total, List.getElem?_set_ne differ, h]
    | some l =>
      have hl := (mem_partials.1 hx).2 i l (by grind)
      simp [DecisionTree.total, List.getElem?_set_ne differ, h, ih l (reaches.2 l hl) (by grind)]

/-- The expected total along the path may be computed node by node, since the states are independent. -/
theorem Valid.E_total (valid : I.Valid) (hb : b ∈ I.partials) (reaches : I.ReachesGoalFrom τ b)
    (f : Assignment → Nat → Nat → Rat) : I.E (τ.total f b) = I.average f τ b := by
  induction τ generalizing b with
  | leaf => simp [E, DecisionTree.total, average]
  | node j child ih =>
    have hj := item_of_unknown hb reaches.1
    rw [valid.E_by_state hj fun l x => f b j l + (child l).total f (b.set j (some l)) x]
    · exact sum_congr fun l hl => by rw [valid.E_const_add, ih l (set_partial hb hl) (reaches.2 l hl)]
    · intro x l state
      simp [DecisionTree.total, state]
    · intro l hl w hw m
      rw [(reaches.2 l hl).total_ignores (by grind) (of_mem_W hj hw).1]

/-- A tree's expected cost from b on, computed node by node. -/
def averageCost (I : Instance) : DecisionTree → Assignment → Rat := I.average fun _ j _ => I.c j

theorem ReachesGoalFrom.cost_eq_total (reaches : I.ReachesGoalFrom τ b) (hb : b ∈ I.partials) (hx : x ∈ I.fulls) :
    sum (τ.cover x) I.c = τ.total (fun _ j _ => I.c j) b x := by
  induction τ generalizing b with
  | leaf => rfl
  | node j child ih =>
    obtain ⟨l, hl, state⟩ := state_of_full hx (item_of_unknown hb reaches.1)
    simp [DecisionTree.cover, DecisionTree.total, state, ih l (reaches.2 l hl) (set_partial hb hl)]

theorem Valid.expectedCost_eq (valid : I.Valid) (reaches : I.ReachesGoal τ) :
    I.expectedCost τ = I.averageCost τ I.star :=
  (E_congr fun _ hx => ReachesGoalFrom.cost_eq_total reaches star_partial hx).trans
    (valid.E_total star_partial reaches _)

theorem Valid.averageCost_node (valid : I.Valid) (hj : j ∈ I.items) (child : Nat → DecisionTree) :
    I.averageCost (.node j child) b =
      I.c j + sum (I.states j) fun l => I.p j l * I.averageCost (child l) (b.set j (some l)) := by
  simp only [averageCost, average, Rat.mul_add, sum_add, ← sum_mul, valid.sum_p hj, Rat.one_mul]

theorem Valid.averageCost_nonneg (valid : I.Valid) (τ : DecisionTree) (b : Assignment) : 0 ≤ I.averageCost τ b := by
  induction τ generalizing b with
  | leaf => exact Rat.le_refl
  | node j child ih =>
    exact sum_nonneg fun l hl => Rat.mul_nonneg (valid.p_nonneg hl) (Rat.add_nonneg (valid.c_nonneg j) (ih l _))

end Instance
