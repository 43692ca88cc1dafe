import Dualfit.Hypotheses

/-! # Expectations over the product distribution
Independence enters the proof only here. -/

variable {α : Type}

/-- The product of factor(j, b_j) over the positions j of b. P(b) has this form. -/
def productOver (factor : Nat → α → Rat) (b : List α) : Rat := (b.mapIdx factor).foldr (· * ·) 1

@[simp] theorem productOver_cons (factor : Nat → α → Rat) (a : α) (b : List α) :
    productOver factor (a :: b) = factor 0 a * productOver (fun j => factor (j + 1)) b := by
  simp [productOver]

theorem productOver_nonneg {factor : Nat → α → Rat} {b : List α} (nonneg : ∀ j a, b[j]? = some a → 0 ≤ factor j a) :
    0 ≤ productOver factor b := by
  induction b generalizing factor with
  | nil => simp +decide [productOver]
  | cons a b ih => exact productOver_cons .. ▸ Rat.mul_nonneg (nonneg 0 a rfl) (ih fun j => nonneg (j + 1))

theorem productOver_set {factor : Nat → α → Rat} {b : List α} {j : Nat} {blank : α} (at_j : b[j]? = some blank)
    (one : factor j blank = 1) (a : α) : productOver factor (b.set j a) = productOver factor b * factor j a := by
  induction b generalizing factor j with
  | nil => contradiction
  | cons first rest ih =>
    cases j with
    | zero => simp_all [Rat.mul_comm]
    | succ j => simp [ih (factor := fun j => factor (j + 1)) at_j one, Rat.mul_assoc]

theorem sum_productOver {factor : Nat → α → Rat} {lists : List (List α)}
    (one : ∀ j list, lists[j]? = some list → sum list (factor j) = 1) :
    sum (product lists) (productOver factor) = 1 := by
  induction lists generalizing factor with
  | nil => rfl
  | cons first rest ih =>
    have later := ih (factor := fun j => factor (j + 1)) fun j => one (j + 1)
    simpa [sum_product_cons, ← mul_sum, later] using one 0 first rfl

namespace Instance
variable {I : Instance} {b : Assignment} {j : Nat}

/-- The expectation of f(x) for a random state vector x. -/
def E (I : Instance) (f : Assignment → Rat) : Rat := sum I.fulls fun x => I.P x * f x

theorem E_congr {f f' : Assignment → Rat} (same : ∀ x ∈ I.fulls, f x = f' x) : I.E f = I.E f' :=
  sum_congr fun x hx => by rw [same x hx]

theorem E_sum (list : List α) (f : α → Assignment → Rat) :
    (I.E fun x => sum list (f · x)) = sum list fun a => I.E (f a) := by
  simp only [E, mul_sum, sum_comm (list := I.fulls)]

theorem Valid.P_nonneg (valid : I.Valid) (hb : b ∈ I.partials) : 0 ≤ I.P b :=
  productOver_nonneg fun j state at_j => match state with
    | none => by simp +decide
    | some l => valid.p_nonneg ((mem_partials.1 hb).2 j l at_j)

theorem Valid.sum_P (valid : I.Valid) : sum I.fulls I.P = 1 :=
  sum_productOver fun j list at_j => by
    obtain ⟨hj, rfl⟩ : j ∈ I.items ∧ list = (I.states j).map some := by grind [outcomes, items]
    simpa [sum_map] using valid.sum_p hj

theorem Valid.E_const_add (valid : I.Valid) (r : Rat) (f : Assignment → Rat) : (I.E fun x => r + f x) = r + I.E f := by
  simp only [E, Rat.mul_add, sum_add, ← sum_mul, valid.sum_P, Rat.one_mul]

/-- The pairing of neighbors. Each state vector is w⁽ℓ⁾ for one w with J(w) = j and one ℓ, and P(w⁽ℓ⁾) = P(w) p_j(ℓ). -/
theorem E_by_neighbors (hj : j ∈ I.items) (f : Assignment → Rat) :
    I.E f = sum (I.W j) fun w => I.P w * sum (I.states j) fun l => I.p j l * f (w.set j (some l)) := by
  have within : j < I.outcomes.length := by simpa [outcomes, items] using hj
  have states : I.outcomes[j] = (I.states j).map some := by simp [outcomes, items]
  rw [E, fulls, sum_product_set none within, states]
  refine sum_congr fun w hw => ?_
  have blank : w[j]? = some none := mem_unknown.1 (unknown_J hj hw)
  have P_set (l) : I.P (w.set j (some l)) = I.P w * I.p j l := productOver_set blank rfl _
  simp only [sum_map, P_set, mul_sum, Rat.mul_assoc]

/-- The expectation of a function that ignores item j is a sum over the w with J(w) = j. -/
theorem Valid.E_of_ignores (valid : I.Valid) (hj : j ∈ I.items) {f : Assignment → Rat}
    (ignores : ∀ w ∈ I.W j, ∀ l, f (w.set j (some l)) = f w) : I.E f = sum (I.W j) fun w => I.P w * f w := by
  rw [E_by_neighbors hj]
  exact sum_congr fun w hw => by simp only [ignores w hw, ← sum_mul, valid.sum_p hj, Rat.one_mul]

/-- If f(x) is F_ℓ(x) whenever x_j = ℓ, and each F_ℓ ignores item j, then E f = Σ_ℓ p_j(ℓ) E F_ℓ. -/
theorem Valid.E_by_state (valid : I.Valid) (hj : j ∈ I.items) {f : Assignment → Rat} (F : Nat → Assignment → Rat)
    (agrees : ∀ x l, x[j]? = some (some l) → f x = F l x)
    (ignores : ∀ l ∈ I.states j, ∀ w ∈ I.W j, ∀ m, F l (w.set j (some m)) = F l w) :
    I.E f = sum (I.states j) fun l => I.p j l * I.E (F l) :=
  calc I.E f
    _ = sum (I.W j) fun w => sum (I.states j) fun l => I.p j l * (I.P w * F l w) := by
      simp only [E_by_neighbors hj, mul_sum]
      refine sum_congr fun w hw => sum_congr fun l hl => ?_
      have := unknown_J hj hw
      rw [agrees _ l (by grind), ignores l hl w hw]
      grind
    _ = sum (I.states j) fun l => I.p j l * I.E (F l) := by
      rw [sum_comm]
      exact sum_congr fun l hl => by rw [valid.E_of_ignores hj (ignores l hl), mul_sum]

end Instance
