import Dualfit.Definitions

/-! # The definitions that the statements need besides those of an exported file -/

/-- ln r ≤ L, said without real numbers. For rationals r ≥ 1 and L the two are equivalent: (1 + L/m)ᵐ rises to eᴸ as m
grows, and ln r = L only if r = 1 and L = 0, since ln r is irrational otherwise. -/
def LnAtMost (r L : Rat) : Prop := 0 ≤ L ∧ ∃ m : Nat, 0 < m ∧ r ≤ (1 + L / m) ^ m

/-- a is an extension of b: it has every state that b has. -/
def Extends (a b : Assignment) : Prop := ∀ j l : Nat, b[j]? = some (some l) → a[j]? = some (some l)
infix:50 " ⪰ " => Extends

/-- Every sublist of a list. -/
def sublists : List Nat → List (List Nat)
  | [] => [[]]
  | j :: rest => sublists rest ++ (sublists rest).map (j :: ·)
/-- The partial assignment that has x's states on the set S, and ∗ elsewhere. -/
def restrict (S : List Nat) (x : Assignment) : Assignment := x.mapIdx fun j state => if j ∈ S then state else none

/-- A decision tree. An internal node has an item j, and a child for each state of j. -/
inductive DecisionTree | leaf | node (j : Nat) (child : Nat → DecisionTree)
/-- The cover that a tree constructs on x, which is the list of the items on x's path. -/
def DecisionTree.cover : DecisionTree → Assignment → List Nat
  | leaf, _ => []
  | node j child, x => j :: (x.getD j none).elim [] fun l => (child l).cover x

namespace Instance
variable (I : Instance)

/-! ## Section 2: the hypotheses and the strategies -/

abbrev Valid : Prop := I.Costs ∧ I.Probabilities ∧ I.NonNegative ∧ I.Monotone ∧ I.Submodular ∧ I.OneGoal

/-- Monotonicity and submodularity as the paper states them, for all a ⪰ b. -/
def MonotoneAsInPaper : Prop := ∀ a ∈ I.partials, ∀ b ∈ I.partials, a ⪰ b → I.g b ≤ I.g a
def SubmodularAsInPaper : Prop := ∀ a ∈ I.partials, ∀ b ∈ I.partials, a ⪰ b →
  ∀ j ∈ unknown a, j ∈ unknown b → ∀ l ∈ I.states j, I.gain a j l ≤ I.gain b j l

/-- Started at b, the tree chooses only items whose state is unknown, and has the utility Q at every leaf. -/
def ReachesGoalFrom : DecisionTree → Assignment → Prop
  | .leaf, b => I.g b = I.Q
  | .node j child, b => j ∈ unknown b ∧ ∀ l ∈ I.states j, ReachesGoalFrom (child l) (b.set j (some l))
/-- The trees that reach the goal from ⋆ are the paper's feasible solutions. -/
def ReachesGoal (τ : DecisionTree) : Prop := I.ReachesGoalFrom τ I.star
def expectedCost (τ : DecisionTree) : Rat := sum I.fulls fun x => I.P x * sum (τ.cover x) I.c

/-! ## Section 3.1: the two linear programs -/

/-- All sets S of items, each as an increasing list; g(S, x); and ∂g_j(S, x). -/
def subsets : List (List Nat) := sublists I.items
def gOn (S : List Nat) (x : Assignment) : Rat := I.g (restrict S x)
def gainOn (S : List Nat) (x : Assignment) (j : Nat) : Rat := I.gOn (j :: S) x - I.gOn S x

/-- LPI (Figure 2), whose variable z_w is "z w". -/
def objectiveI (z : Assignment → Rat) : Rat := sum I.items fun j => sum (I.W j) fun w => I.c j * I.P w * z w
structure FeasibleI (z : Assignment → Rat) : Prop where
  constraint : ∀ a ∈ I.fulls, ∀ S ∈ I.subsets, I.Q - I.gOn S a ≤ sum I.items fun j => I.gainOn S a j * z (a.set j none)
  nonneg : ∀ j ∈ I.items, ∀ w ∈ I.W j, 0 ≤ z w

/-- LPII (Figure 3), whose variable y_{S,a} is "y S a". -/
def objectiveII (y : List Nat → Assignment → Rat) : Rat :=
  sum I.fulls fun a => sum I.subsets fun S => I.P a * (I.Q - I.gOn S a) * y S a
def leftSideII (y : List Nat → Assignment → Rat) (w : Assignment) (j : Nat) : Rat :=
  sum I.subsets fun S => sum (I.states j) fun l => I.p j l * I.gainOn S (w.set j (some l)) j * y S (w.set j (some l))
structure FeasibleII (y : List Nat → Assignment → Rat) : Prop where
  constraint : ∀ j ∈ I.items, ∀ w ∈ I.W j, I.leftSideII y w j ≤ I.c j
  nonneg : ∀ a ∈ I.fulls, ∀ S ∈ I.subsets, 0 ≤ y S a

/-- The set F of the items whose states b knows. -/
def known (b : Assignment) : List Nat := I.items.filter (· ∉ unknown b)
/-- Equation (1) for every set S: y_{S,x} is the value that the list "Y x" has for S, and 0 if it has none. -/
def y (S : List Nat) (x : Assignment) : Rat := sum (I.Y x) fun (b, value) => if S = I.known b then value else 0

end Instance
