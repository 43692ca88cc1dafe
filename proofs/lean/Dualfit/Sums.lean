import Dualfit.MoreDefinitions

/-! # Finite sums, least and greatest values
These are facts about lists and fractions. Nothing here is particular to the paper. -/

variable {α β : Type} {list : List α} {f f' : α → Rat}

theorem le_div_iff {a b c : Rat} (positive : 0 < c) : a ≤ b / c ↔ a * c ≤ b := by
  rw [← Rat.not_lt, ← Rat.not_lt, Rat.div_lt_iff positive]

theorem div_le_iff {a b c : Rat} (positive : 0 < c) : a / c ≤ b ↔ a ≤ b * c := by
  rw [← Rat.not_lt, ← Rat.not_lt, Rat.lt_div_iff positive]

theorem div_nonneg {a c : Rat} (nonneg : 0 ≤ a) (positive : 0 < c) : 0 ≤ a / c :=
  (le_div_iff positive).2 (by simpa using nonneg)

/-! ## Sums -/

@[simp] theorem sum_nil : sum [] f = 0 := rfl

@[simp] theorem sum_cons (a : α) : sum (a :: list) f = f a + sum list f := by
  cases list <;> simp [sum, combine, Rat.add_zero]

@[simp] theorem sum_zero : (sum list fun _ => 0) = 0 := by
  induction list <;> simp_all [Rat.add_zero]

theorem sum_append (other : List α) : sum (list ++ other) f = sum list f + sum other f := by
  induction list <;> simp_all [Rat.zero_add, Rat.add_assoc]

theorem sum_map (list : List β) (h : β → α) : sum (list.map h) f = sum list fun b => f (h b) := by
  induction list <;> simp_all

theorem sum_flatMap (list : List β) (h : β → List α) : sum (list.flatMap h) f = sum list fun b => sum (h b) f := by
  induction list <;> simp_all [sum_append]

theorem sum_congr (same : ∀ a ∈ list, f a = f' a) : sum list f = sum list f' := by
  induction list <;> simp_all

theorem sum_le_sum (le : ∀ a ∈ list, f a ≤ f' a) : sum list f ≤ sum list f' := by
  induction list <;> simp_all <;> grind

theorem sum_nonneg (nonneg : ∀ a ∈ list, 0 ≤ f a) : 0 ≤ sum list f := by
  simpa using sum_le_sum nonneg

theorem le_sum {a : α} (nonneg : ∀ a ∈ list, 0 ≤ f a) (member : a ∈ list) : f a ≤ sum list f := by
  obtain ⟨before, after, rfl⟩ := List.append_of_mem member
  have : 0 ≤ sum before f := sum_nonneg (by grind)
  have : 0 ≤ sum after f := sum_nonneg (by grind)
  rw [sum_append, sum_cons]
  grind

theorem sum_add : (sum list fun a => f a + f' a) = sum list f + sum list f' := by
  induction list <;> simp_all <;> grind

theorem mul_sum (r : Rat) : r * sum list f = sum list fun a => r * f a := by
  induction list <;> simp_all [Rat.mul_add]

theorem sum_mul (r : Rat) : sum list f * r = sum list fun a => f a * r := by
  induction list <;> simp_all [Rat.add_mul]

theorem sum_const (r : Rat) : (sum list fun _ => r) = list.length * r := by
  induction list <;> simp_all <;> grind

theorem sum_comm (other : List β) (f : α → β → Rat) :
    (sum list fun a => sum other fun b => f a b) = sum other fun b => sum list fun a => f a b := by
  induction list <;> simp_all [sum_add]

theorem sum_getD (numbers : List Rat) : sum (List.range numbers.length) (numbers.getD · 0) = numbers.sum := by
  induction numbers <;> simp_all [List.range_succ_eq_map, sum_map]

/-- In a list with no repeats, a sum whose terms vanish except at one member is the term of that member. -/
theorem sum_single [DecidableEq α] {a : α} (distinct : list.Nodup) (member : a ∈ list) :
    (sum list fun b => if b = a then f b else 0) = f a := by
  obtain ⟨before, after, rfl⟩ := List.append_of_mem member
  rw [sum_append, sum_cons, sum_congr (list := before) (f' := fun _ => 0) (by grind),
    sum_congr (list := after) (f' := fun _ => 0) (by grind)]
  simp [Rat.zero_add, Rat.add_zero]

/-- A sum over a part of a list is a sum over the whole list, with a factor that is 1 on the part and 0 elsewhere. -/
theorem sum_part {part list : List Nat} {f : Nat → Rat} (distinct : list.Nodup) (partDistinct : part.Nodup)
    (within : part ⊆ list) : sum part f = sum list fun j => f j * if j ∈ part then 1 else 0 := by
  induction part with
  | nil => simp
  | cons a rest ih =>
    rw [sum_cons, ih (by grind) (by grind), ← sum_single (f := f) distinct (within List.mem_cons_self), ← sum_add]
    exact sum_congr (by grind)

/-! ## Least and greatest values -/

theorem least_le {a : α} (member : a ∈ list) : least list f ≤ f a := by
  unfold least
  fun_induction combine _ f list <;> grind

theorem le_greatest {a : α} (member : a ∈ list) : f a ≤ greatest list f := by
  unfold greatest
  fun_induction combine _ f list <;> grind

theorem least_attained {a : α} (member : a ∈ list) (f : α → Rat) : ∃ best ∈ list, f best = least list f := by
  have nonempty : list ≠ [] := List.ne_nil_of_mem member
  clear member
  unfold least
  fun_induction combine _ f list <;> grind

theorem leastPositive_le {a : α} (member : a ∈ list) (positive : 0 < f a) : leastPositive list f ≤ f a :=
  least_le (by simp [member, positive])

theorem leastPositive_pos {a : α} (member : a ∈ list) (positive : 0 < f a) : 0 < leastPositive list f := by
  obtain ⟨best, among, attained⟩ := least_attained (a := a) (list := list.filter (0 < f ·)) (by simp [*]) f
  grind [leastPositive]

/-! ## Products of lists, and sublists -/

theorem mem_product {lists : List (List α)} {b : List α} :
    b ∈ product lists ↔ b.length = lists.length ∧ ∀ (j : Nat) a, b[j]? = some a → a ∈ lists.getD j [] := by
  induction lists generalizing b with
  | nil => cases b <;> simp [product]
  | cons first rest ih =>
    cases b with
    | nil => simp [product]
    | cons a b =>
      rw [← Nat.and_forall_add_one]
      simp [product, ih, and_left_comm]

theorem sum_product_cons (first : List α) (rest : List (List α)) (f : List α → Rat) :
    sum (product (first :: rest)) f = sum first fun a => sum (product rest) fun b => f (a :: b) := by
  simp only [product, sum_flatMap, sum_map]

/-- A sum over a product may be taken over position j last, with a blank in that position until then. -/
theorem sum_product_set (blank : α) {lists : List (List α)} {j : Nat} (within : j < lists.length) (f : List α → Rat) :
    sum (product lists) f = sum (product (lists.set j [blank])) fun w => sum lists[j] fun a => f (w.set j a) := by
  induction lists generalizing j f with
  | nil => contradiction
  | cons first rest ih =>
    cases j with
    | zero => simp [sum_product_cons, Rat.add_zero, sum_comm (list := first)]
    | succ j =>
      simp only [List.set_cons_succ, sum_product_cons]
      exact sum_congr fun a _ => ih (by simpa using within) _

theorem filter_mem_sublists (p : Nat → Bool) (list : List Nat) : list.filter p ∈ sublists list := by
  induction list <;> grind [sublists]

theorem subset_of_mem_sublists {S list : List Nat} (member : S ∈ sublists list) : S ⊆ list := by
  induction list generalizing S <;> grind [sublists]

theorem sublists_nodup {list : List Nat} (distinct : list.Nodup) : (sublists list).Nodup := by
  induction list with
  | nil => simp [sublists]
  | cons j rest ih =>
    have ⟨fresh, distinct⟩ := List.nodup_cons.1 distinct
    refine List.nodup_append.2 ⟨ih distinct, (ih distinct).map _ (by simp), fun S member => ?_⟩
    have := subset_of_mem_sublists member
    grind
