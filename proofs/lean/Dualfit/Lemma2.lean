import Dualfit.Greedy

/-! # Lemma 2
Greedy's expected cost is q(Y). On one state vector, qˣ(Y) is the sum of each gain times its rate. That need not be
greedy's cost on x, but at each node the two agree on average over the states of the node's item. -/

namespace Instance
variable {I : Instance} {τ : DecisionTree} {b x : Assignment}

/-- [g(Fᵗ, x) − g(Fᵗ⁻¹, x)] θᵗ, at a node that is reached at b, has item j, and finds x_j = ℓ. -/
def charge (I : Instance) (b : Assignment) (j l : Nat) : Rat := I.gain b j l * I.rate b j

/-- The first display of the proof, which groups qˣ(Y) by multiples of θᵗ. Here it starts at any node, below a node
whose rate was "previous". -/
theorem IsGreedy.group_by_rates (greedy : I.IsGreedy τ b) (hx : x ∈ I.fulls) (previous : Rat) :
    (sum (I.dualSteps previous (τ.path b x)) fun (b, y) => (I.Q - I.g b) * y) =
      τ.total I.charge b x - (I.Q - I.g b) * previous := by
  induction greedy generalizing previous with
  | leaf goal => simp [DecisionTree.path, DecisionTree.total, dualSteps, goal, Rat.sub_self]
  | @node b j child choice _ ih =>
    obtain ⟨l, hl, state⟩ := state_of_full hx (item_of_unknown choice.isPartial choice.isUnknown)
    simp [DecisionTree.path, DecisionTree.total, dualSteps, state, ih l hl, charge, gain]
    grind

/-- Equation (2). -/
theorem Valid.equation2 (valid : I.Valid) : I.qY = I.E (I.greedyTree.total I.charge I.star) :=
  E_congr fun x hx => by
    rw [qx, Y, run_eq_path, valid.isGreedy.group_by_rates hx]
    grind

/-- At each node v, the average charge is θᵛ Δ(v), by equation (4), and that is the cost of the node's item. -/
theorem IsGreedy.average_charge (greedy : I.IsGreedy τ b) (valid : I.Valid) :
    I.average I.charge τ b = I.averageCost τ b := by
  induction greedy with
  | leaf => rfl
  | @node b j child choice _ ih =>
    have atNode : (sum (I.states j) fun l => I.p j l * I.charge b j l) = I.c j := by
      rw [← choice.rate_mul_Δ, Rat.mul_comm, Δ, sum_mul]
      simp only [charge, Rat.mul_assoc]
    rw [valid.averageCost_node (item_of_unknown choice.isPartial choice.isUnknown)]
    simp only [average, Rat.mul_add, sum_add, atNode]
    exact congrArg _ (sum_congr fun l hl => by rw [ih l hl])

theorem Valid.qY_eq_greedyCost (valid : I.Valid) : I.qY = I.greedyCost :=
  have reaches := valid.isGreedy.reachesGoal
  calc I.qY
    _ = I.E (I.greedyTree.total I.charge I.star) := valid.equation2
    -- This step pairs each state vector with its neighbors, as the paper's equation (5) does.
    _ = I.average I.charge I.greedyTree I.star := valid.E_total star_partial reaches _
    _ = I.averageCost I.greedyTree I.star := valid.isGreedy.average_charge valid
    _ = I.expectedCost I.greedyTree := (valid.expectedCost_eq reaches).symm
    _ = I.greedyCost := greedyCost_eq_expectedCost.symm

end Instance
