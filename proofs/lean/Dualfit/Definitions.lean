/-! ## Part 1. The paper's definitions
Where one takes a shorter way than the paper, its comment names in parentheses the theorem that justifies this. Those
theorems are proved for all instances in dualfit's proofs/lean/Dualfit/Statements.lean. -/

/-- The sum, the least and the greatest of f(a) over the members a of a list. All are 0 on an empty list. -/
def combine {α} (op : Rat → Rat → Rat) (f : α → Rat) : List α → Rat
  | [] => 0
  | [a] => f a
  | a :: rest => op (f a) (combine op f rest)
def sum {α} (list : List α) (f : α → Rat) : Rat := combine (· + ·) f list
def least {α} (list : List α) (f : α → Rat) : Rat := combine (fun x y => if x ≤ y then x else y) f list
def greatest {α} (list : List α) (f : α → Rat) : Rat := combine (fun x y => if x ≤ y then y else x) f list
def leastPositive {α} (list : List α) (f : α → Rat) : Rat := least (list.filter (0 < f ·)) f
/-- Every way to take one member from each of the lists. -/
def product {α} : List (List α) → List (List α)
  | [] => [[]]
  | first :: rest => first.flatMap fun a => (product rest).map (a :: ·)

/-- A partial assignment b. Items and states are numbered from 0, "none" is ∗, and "b.set j (some l)" is b_{j←ℓ}. -/
abbrev Assignment := List (Option Nat)
/-- The items j with b_j = ∗, in order. -/
def unknown : Assignment → List Nat
  | [] => []
  | none :: rest => 0 :: (unknown rest).map .succ
  | some _ :: rest => (unknown rest).map .succ

/-- The input of Stochastic Submodular Cover (Section 2), with the rule for greedy's ties. -/
structure Instance where
  costs : List Rat
  probabilities : List (List Rat)  -- for each item, the probability of each of its states
  g : Assignment → Rat
  tiesToLast : Bool                -- whether a tie goes to the last item instead of the first

namespace Instance
variable (I : Instance)

def n : Nat := I.probabilities.length
def items : List Nat := List.range I.n
def states (j : Nat) : List Nat := List.range (I.probabilities.getD j []).length
def c (j : Nat) : Rat := I.costs.getD j 0
def p (j l : Nat) : Rat := (I.probabilities.getD j []).getD l 0
/-- ⋆, all full assignments, all partial assignments, and those partial assignments that have b_j = ∗. -/
def star : Assignment := List.replicate I.n none
def outcomes : List (List (Option Nat)) := I.items.map fun j => (I.states j).map some
def fulls : List Assignment := product I.outcomes
def partials : List Assignment := product (I.outcomes.map (none :: ·))
def without (j : Nat) : List Assignment := product ((I.outcomes.map (none :: ·)).set j [none])
/-- P(b), the joint probability of the known states. -/
def P (b : Assignment) : Rat := (b.mapIdx fun j state => state.elim 1 (I.p j)).foldr (· * ·) 1
/-- ∂g_j(b, ℓ), and its expectation Δ(j) at b. -/
def gain (b : Assignment) (j l : Nat) : Rat := I.g (b.set j (some l)) - I.g b
def Δ (b : Assignment) (j : Nat) : Rat := sum (I.states j) fun l => I.p j l * I.gain b j l
/-- The goal value is the utility of the first full assignment. OneGoal says that all the others have it too. -/
def Q : Rat := I.g (List.replicate I.n (some 0))

/-! The hypotheses. Unlike in the paper, an item may be free, may never gain, and may have any number of states.
The paper states monotonicity and submodularity for all a ⪰ b, and here a knows just one item more than b. That is
equivalent (monotone_iff, submodular_iff), since any a ⪰ b is reached from b by learning one item at a time.
Submodular needs only i < j, since it says g(b with both) + g(b) ≤ g(b with i) + g(b with j), which is symmetric. -/
abbrev Costs : Prop := I.costs.length = I.n ∧ ∀ c ∈ I.costs, 0 ≤ c
abbrev Probabilities : Prop := ∀ item ∈ I.probabilities, item.sum = 1 ∧ ∀ p ∈ item, 0 < p
abbrev NonNegative : Prop := ∀ b ∈ I.partials, 0 ≤ I.g b
abbrev Monotone : Prop := ∀ b ∈ I.partials, ∀ j ∈ unknown b, ∀ l ∈ I.states j, I.g b ≤ I.g (b.set j (some l))
abbrev Submodular : Prop := ∀ b ∈ I.partials, ∀ i ∈ unknown b, ∀ j ∈ unknown b, i < j →
  ∀ m ∈ I.states i, ∀ l ∈ I.states j, I.gain (b.set i (some m)) j l ≤ I.gain b j l
abbrev OneGoal : Prop := ∀ x ∈ I.fulls, I.g x = I.Q

/-- For a gain f of item j, the ratio r/η: its value at ⋆ over its least positive value at any b with b_j = ∗.
A gain that is never positive is left out, by counting it as 1, which no ratio is below. -/
def ratio (j : Nat) (f : Assignment → Rat) : Rat := if f I.star = 0 then 1 else f I.star / leastPositive (I.without j) f
def R1 : Rat := greatest I.items fun j => greatest (I.states j) fun l => I.ratio j fun b => I.gain b j l
def RE : Rat := greatest I.items fun j => I.ratio j fun b => I.Δ b j

/-- Algorithm 1's choice j* at b has the least rate c_j/Δ(j). Where Δ(j) = 0 the rate is infinite. -/
def rate (b : Assignment) (j : Nat) : Rat := I.c j / I.Δ b j
def pick (b : Assignment) : Option Nat :=
  let gaining := (unknown b).filter fun j => 0 < I.Δ b j
  let best := gaining.filter fun j => I.rate b j = least gaining (I.rate b)
  if I.tiesToLast then best.getLast? else best.head?
/-- Algorithm 1 on the state vector x, from b, as the list of (bᵗ⁻¹, jᵗ) for t = 1, …, T. The Nat counts the unknown
items. Under the hypotheses, some item gains as long as g(b) < Q, so the run ends only at the goal (greedy_is_tree). -/
def runFrom (x : Assignment) : Nat → Assignment → List (Assignment × Nat)
  | 0, _ => []
  | left + 1, b => match (if I.g b < I.Q then I.pick b else none) with
    | none => []
    | some j => (b, j) :: (x.getD j none).elim [] fun l => runFrom x left (b.set j (some l))
def run (x : Assignment) : List (Assignment × Nat) := I.runFrom x I.n I.star
def cost (x : Assignment) : Rat := sum (I.run x) fun (_, j) => I.c j
def greedyCost : Rat := sum I.fulls fun x => I.P x * I.cost x

/-- Equation (1), as the list of (bᵗ, y_{Fᵗ,x}) for t = 0, …, T − 1, where y_{Fᵗ,x} = θᵗ⁺¹ − θᵗ and θ⁰ = 0.
Here bᵗ is x on the set S = Fᵗ, so g(S, x) = g(bᵗ). Every other y_{S,x} is 0, so a sum over S runs over this list
(sums_over_all_sets). -/
def dualSteps (previousRate : Rat) : List (Assignment × Nat) → List (Assignment × Rat)
  | [] => []
  | (b, j) :: later => (b, I.rate b j - previousRate) :: dualSteps (I.rate b j) later
def Y (x : Assignment) : List (Assignment × Rat) := I.dualSteps 0 (I.run x)
/-- The objective of Figure 3 at Y is Σ_x P(x) qˣ(Y), where qˣ(Y) = Σ_S (Q − g(S, x)) y_{S,x}. -/
def qx (x : Assignment) : Rat := sum (I.Y x) fun (b, y) => (I.Q - I.g b) * y
def qY : Rat := sum I.fulls fun x => I.P x * I.qx x
/-- The members w of W with J(w) = j, and h′_w(Y), the left side of Figure 3's constraint for w and j.
If j is in S then ∂g_j(S, w⁽ℓ⁾) is 0, and otherwise it is the gain at bᵗ. -/
def W (j : Nat) : List Assignment := product (I.outcomes.set j [none])
def h (w : Assignment) (j : Nat) : Rat := sum (I.states j) fun l => sum (I.Y (w.set j (some l))) fun (b, y) =>
  I.p j l * (if j ∈ unknown b then I.gain b j l else 0) * y
/-- The load of a constraint is h′_w(Y)/c_j. For a free item that is 0/0, which Lean reads as 0. -/
def maxLoad : Rat := greatest I.items fun j => greatest (I.W j) fun w => I.h w j / I.c j

/-- The least expected cost from b is 0 at the goal. Elsewhere it is that of the best item to choose next, where
"after" gives the least expected cost once that item's state is known. The Nat again counts the unknown items.
From ⋆, this is the least expected cost of any decision tree that reaches the goal (optimalCost_is_least). -/
def bestStep (after : Assignment → Rat) (b : Assignment) : Rat :=
  if I.Q ≤ I.g b then 0
  else least (unknown b) fun j => I.c j + sum (I.states j) fun l => I.p j l * after (b.set j (some l))
def optimalFrom : Nat → Assignment → Rat
  | 0 => fun _ => 0
  | left + 1 => I.bestStep (optimalFrom left)
def optimalCost : Rat := I.optimalFrom I.n I.star

/-! The other values that a claim may name. -/
def k : Nat := (I.probabilities.map List.length).foldr max 0
def g0 : Rat := I.g I.star
def R : Rat := greatest I.items fun j => greatest (I.states j) (I.gain I.star j)
def eta : Rat := leastPositive I.partials fun b => I.Q - I.g b
def minGain : Rat := leastPositive I.items fun j => leastPositive (I.states j) fun l =>
  leastPositive (I.without j) fun b => I.gain b j l
def pathGap : Rat := greatest I.fulls fun x => (I.qx x - I.cost x).abs

end Instance

/-- The harmonic number H(m) = 1 + 1/2 + … + 1/m. -/
def H (m : Nat) : Rat := sum (List.range m) fun i => 1 / (i + 1)

/-- A function on partial assignments, as a tree. The root branches on the last item: first ∗, then each state.
"get" follows b from its last item to its first, to a leaf. It is written with "rec", which the kernel runs fastest. -/
inductive Table | leaf (value : Rat) | node (ifUnknown : Table) (ifKnown : List Table)
noncomputable def Table.branch (table : Table) (state : Option Nat) : Table :=
  table.casesOn leaf fun ifUnknown ifKnown => state.rec ifUnknown fun l => ifKnown.getD l (leaf 0)
noncomputable def Table.get (table : Table) (b : Assignment) : Rat :=
  Table.casesOn (b.rec table fun state _ reached => reached.branch state) (fun value => value) fun _ _ => 0
