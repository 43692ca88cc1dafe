import Dualfit.Trees

/-! # Adaptive Greedy (Algorithm 1)
Greedy's runs are the paths of one decision tree, which reaches the goal. Along a path, the rate θ never falls. -/

/-- The nodes on x's path from b, each as its partial assignment and its item. If x does not have the state of that
item, the path ends there. So the path of w is the part that w⁽⁰⁾, w⁽¹⁾, … share. -/
def DecisionTree.path : DecisionTree → Assignment → Assignment → List (Assignment × Nat)
  | leaf, _, _ => []
  | node j child, b, x => (b, j) :: (x.getD j none).elim [] fun l => (child l).path (b.set j (some l)) x

theorem DecisionTree.cover_eq_path (τ : DecisionTree) (b x : Assignment) : τ.cover x = (τ.path b x).map (·.2) := by
  induction τ generalizing b with
  | leaf => rfl
  | node j child ih => cases h : x[j]?.getD none <;> simp [cover, path, h, ← ih]

namespace Instance
variable {I : Instance} {τ : DecisionTree} {a b x : Assignment} {i j : Nat}

/-! ## The greedy choice -/

/-- At b, item j gains, and no item that gains has a smaller rate. The rule for ties plays no further part. -/
structure GreedyChoice (I : Instance) (b : Assignment) (j : Nat) : Prop where
  isPartial : b ∈ I.partials
  isUnknown : j ∈ unknown b
  gains : 0 < I.Δ b j
  isLeast : ∀ i ∈ unknown b, 0 < I.Δ b i → I.rate b j ≤ I.rate b i

theorem Valid.pick_is_greedy (valid : I.Valid) (hb : b ∈ I.partials) (short : I.g b < I.Q) :
    ∃ j, I.pick b = some j ∧ I.GreedyChoice b j := by
  let gaining := (unknown b).filter fun j => 0 < I.Δ b j
  let best := gaining.filter fun j => I.rate b j = least gaining (I.rate b)
  have nonempty : best ≠ [] := by
    obtain ⟨i, hi, gains⟩ := valid.exists_gaining hb short
    obtain ⟨j, hj, attained⟩ := least_attained (show i ∈ gaining by simp [gaining, hi, gains]) (I.rate b)
    exact List.ne_nil_of_mem (a := j) (List.mem_filter.2 ⟨hj, by simpa using attained⟩)
  obtain ⟨j, picked, member⟩ : ∃ j, I.pick b = some j ∧ j ∈ best := by
    show ∃ j, (if I.tiesToLast then best.getLast? else best.head?) = some j ∧ j ∈ best
    split
    · exact ⟨_, List.getLast?_eq_some_getLast nonempty, List.getLast_mem nonempty⟩
    · exact ⟨_, List.head?_eq_some_head nonempty, List.head_mem nonempty⟩
  obtain ⟨⟨hj, gains⟩, attained⟩ : (j ∈ unknown b ∧ 0 < I.Δ b j) ∧ I.rate b j = least gaining (I.rate b) := by
    simpa only [best, gaining, List.mem_filter, decide_eq_true_eq] using member
  exact ⟨j, picked, hb, hj, gains, fun i hi gains => attained ▸ least_le (by simp [gaining, hi, gains])⟩

theorem GreedyChoice.rate_nonneg (choice : I.GreedyChoice b j) (valid : I.Valid) : 0 ≤ I.rate b j :=
  div_nonneg (valid.c_nonneg j) choice.gains

/-- θ Δ(j*) = c_{j*}. -/
theorem GreedyChoice.rate_mul_Δ (choice : I.GreedyChoice b j) : I.rate b j * I.Δ b j = I.c j :=
  Rat.div_mul_cancel (Rat.ne_of_gt choice.gains)

/-- θ Δ(i) ≤ c_i for every unknown item i, whether or not it gains. -/
theorem GreedyChoice.rate_mul_Δ_le (choice : I.GreedyChoice b j) (valid : I.Valid) (hi : i ∈ unknown b) :
    I.rate b j * I.Δ b i ≤ I.c i := by
  rcases Rat.le_iff_lt_or_eq.1 (valid.Δ_nonneg choice.isPartial hi) with gains | idle
  · exact (le_div_iff gains).1 (choice.isLeast i hi gains)
  · simpa [← idle] using valid.c_nonneg i

/-- By submodularity, the rate does not fall as more is known. -/
theorem GreedyChoice.rate_le (earlier : I.GreedyChoice b j) (later : I.GreedyChoice a i) (valid : I.Valid)
    (ext : a ⪰ b) : I.rate b j ≤ I.rate a i :=
  (le_div_iff later.gains).2 <| calc I.rate b j * I.Δ a i
    _ ≤ I.rate b j * I.Δ b i := Rat.mul_le_mul_of_nonneg_left
      (valid.Δ_antitone later.isPartial earlier.isPartial ext later.isUnknown) (earlier.rate_nonneg valid)
    _ ≤ I.c i := earlier.rate_mul_Δ_le valid (unknown_of_extends later.isPartial earlier.isPartial ext later.isUnknown)

/-! ## Greedy's tree -/

/-- This follows "runFrom", but goes on in every state of the chosen item. -/
def greedyTreeFrom (I : Instance) : Nat → Assignment → DecisionTree
  | 0, _ => .leaf
  | left + 1, b => match (if I.g b < I.Q then I.pick b else none) with
    | none => .leaf
    | some j => .node j fun l => I.greedyTreeFrom left (b.set j (some l))
def greedyTree (I : Instance) : DecisionTree := I.greedyTreeFrom I.n I.star

theorem run_eq_path (x : Assignment) : I.run x = I.greedyTree.path I.star x := by
  suffices same : ∀ left b, I.runFrom x left b = (I.greedyTreeFrom left b).path b x from same I.n I.star
  intro left b
  fun_induction greedyTreeFrom I left b <;> simp_all only [runFrom, DecisionTree.path]

theorem greedyCost_eq_expectedCost : I.greedyCost = I.expectedCost I.greedyTree := by
  simp only [greedyCost, expectedCost, cost, run_eq_path, DecisionTree.cover_eq_path _ I.star, sum_map]

/-- Started at b, the tree makes a greedy choice at every internal node, and has the utility Q at every leaf. -/
inductive IsGreedy (I : Instance) : DecisionTree → Assignment → Prop
  | leaf {b : Assignment} (goal : I.g b = I.Q) : IsGreedy I .leaf b
  | node {b : Assignment} {j : Nat} {child : Nat → DecisionTree} (choice : I.GreedyChoice b j)
    (below : ∀ l ∈ I.states j, IsGreedy I (child l) (b.set j (some l))) : IsGreedy I (.node j child) b

theorem Valid.greedyTreeFrom_isGreedy (valid : I.Valid) {left : Nat} (hb : b ∈ I.partials)
    (count : b.count none = left) : I.IsGreedy (I.greedyTreeFrom left b) b := by
  induction left generalizing b with
  | zero => exact .leaf (valid.goal_of_count_zero hb count)
  | succ left ih =>
    by_cases short : I.g b < I.Q
    · obtain ⟨j, picked, choice⟩ := valid.pick_is_greedy hb short
      simp only [greedyTreeFrom, if_pos short, picked]
      exact .node choice fun l hl => ih (set_partial hb hl) (by have := count_set choice.isUnknown l; omega)
    · simp only [greedyTreeFrom, if_neg short]
      exact .leaf (Rat.le_antisymm (valid.g_le_Q hb) (Rat.not_lt.1 short))

theorem Valid.isGreedy (valid : I.Valid) : I.IsGreedy I.greedyTree I.star :=
  valid.greedyTreeFrom_isGreedy star_partial count_star

theorem IsGreedy.reachesGoal (greedy : I.IsGreedy τ b) : I.ReachesGoalFrom τ b := by
  induction greedy with
  | leaf goal => exact goal
  | node choice _ ih => exact ⟨choice.isUnknown, ih⟩

/-! ## The nodes of one run -/

/-- A node v is the pair of its partial assignment v.1 and its item v.2. -/
theorem IsGreedy.of_mem_path (greedy : I.IsGreedy τ b) (hx : x ∈ I.partials) (ext : x ⪰ b) :
    ∀ v ∈ τ.path b x, I.GreedyChoice v.1 v.2 ∧ x ⪰ v.1 ∧ v.1 ⪰ b := by
  induction greedy with
  | leaf => simp [DecisionTree.path]
  | @node b j child choice _ ih =>
    refine List.forall_mem_cons.2 ⟨⟨choice, ext, .refl b⟩, fun v member => ?_⟩
    obtain ⟨l, state, member⟩ : ∃ l, x[j]? = some (some l) ∧ v ∈ (child l).path (b.set j (some l)) x := by
      cases h : x.getD j none <;> grind
    have ⟨choice', below, above⟩ := ih l ((mem_partials.1 hx).2 j l state) (ext.set state) v member
    exact ⟨choice', below, above.trans (extends_set choice.isUnknown l)⟩

theorem IsGreedy.path_grows (greedy : I.IsGreedy τ b) (hx : x ∈ I.partials) (ext : x ⪰ b) :
    (τ.path b x).Pairwise fun earlier later => later.1 ⪰ earlier.1 ∧ earlier.2 ∉ unknown later.1 := by
  induction greedy with
  | leaf => exact .nil
  | @node b j child choice below ih =>
    cases h : x[j]?.getD none with
    | none => simp [DecisionTree.path, h]
    | some l =>
      have state : x[j]? = some (some l) := by grind
      have hl := (mem_partials.1 hx).2 j l state
      simp only [DecisionTree.path, List.getD_eq_getElem?_getD, h, Option.elim_some]
      refine .cons (fun v member => ?_) (ih l hl (ext.set state))
      have above := ((below l hl).of_mem_path hx (ext.set state) v member).2.2
      exact ⟨above.trans (extends_set choice.isUnknown l), by have := choice.isUnknown; have := above j l; grind⟩

/-- At each node of its run on x, greedy makes a greedy choice, and what it knows agrees with x. -/
theorem Valid.of_mem_run (valid : I.Valid) (hx : x ∈ I.partials) {v : Assignment × Nat} (member : v ∈ I.run x) :
    I.GreedyChoice v.1 v.2 ∧ x ⪰ v.1 :=
  (valid.isGreedy.of_mem_path hx (extends_star x) v (run_eq_path x ▸ member)).imp_right And.left

/-- A later node of a run knows all that an earlier one knows, and the state of the earlier one's item too. -/
theorem Valid.run_grows (valid : I.Valid) (hx : x ∈ I.partials) :
    (I.run x).Pairwise fun earlier later => later.1 ⪰ earlier.1 ∧ earlier.2 ∉ unknown later.1 :=
  run_eq_path x ▸ valid.isGreedy.path_grows hx (extends_star x)

theorem Valid.rates_rise (valid : I.Valid) (hx : x ∈ I.partials) :
    (I.run x).Pairwise fun earlier later => I.rate earlier.1 earlier.2 ≤ I.rate later.1 later.2 :=
  (valid.run_grows hx).imp_of_mem fun earlier later grows =>
    (valid.of_mem_run hx earlier).1.rate_le (valid.of_mem_run hx later).1 valid grows.1

end Instance
