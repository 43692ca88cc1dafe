import Dualfit.Sums

/-! # Partial assignments (Section 2)
Which lists belong to "partials", "fulls", "without" and "W", and how extensions and restrictions behave.
"b[j]? = some none" says that b_j = ∗, and "b[j]? = some (some l)" says that b_j = ℓ. -/

variable {a b x w : Assignment} {i j l : Nat} {S : List Nat}

@[grind =] theorem mem_unknown : j ∈ unknown b ↔ b[j]? = some none := by
  fun_induction unknown b generalizing j <;> cases j <;> simp_all

theorem unknown_eq_nil (zero : b.count none = 0) : unknown b = [] :=
  List.eq_nil_iff_forall_not_mem.2 fun _ hj => List.count_eq_zero.1 zero (List.mem_of_getElem? (mem_unknown.1 hj))

/-- Learning a state leaves one unknown item fewer. -/
theorem count_set (hj : j ∈ unknown b) (l : Nat) : (b.set j (some l)).count none + 1 = b.count none := by
  obtain ⟨before, blank⟩ := List.getElem?_eq_some_iff.1 (mem_unknown.1 hj)
  have := List.count_pos_iff.2 (List.mem_of_getElem? (mem_unknown.1 hj))
  grind

theorem Extends.refl (b : Assignment) : b ⪰ b := fun _ _ state => state

theorem Extends.trans (first : x ⪰ a) (second : a ⪰ b) : x ⪰ b := fun j l state => first j l (second j l state)

theorem extends_set (hj : j ∈ unknown b) (l : Nat) : b.set j (some l) ⪰ b := by
  grind [Extends]

theorem Extends.set (ext : a ⪰ b) (state : a[j]? = some (some l)) : a ⪰ b.set j (some l) := by
  grind [Extends]

@[grind =] theorem getElem?_restrict : (restrict S x)[j]? = x[j]?.map fun state => if j ∈ S then state else none := by
  simp [restrict]

theorem restrict_mono {T : List Nat} (within : S ⊆ T) : restrict T x ⪰ restrict S x := by
  grind [Extends]

theorem restrict_cons (state : x[j]? = some (some l)) : restrict (j :: S) x = (restrict S x).set j (some l) := by
  apply List.ext_getElem?
  grind [restrict]

theorem restrict_cons_of_mem (member : j ∈ S) : restrict (j :: S) x = restrict S x := by
  apply List.ext_getElem?
  grind

namespace Instance
variable {I : Instance}

@[grind =] theorem mem_items : j ∈ I.items ↔ j < I.n := List.mem_range

theorem mem_partials :
    b ∈ I.partials ↔ b.length = I.n ∧ ∀ j l : Nat, b[j]? = some (some l) → l ∈ I.states j := by
  simp only [partials, mem_product, outcomes, items, Option.forall]
  grind

theorem mem_fulls : x ∈ I.fulls ↔ x ∈ I.partials ∧ ∀ j, j ∉ unknown x := by
  simp only [fulls, mem_partials, mem_product, outcomes, items, Option.forall, mem_unknown]
  grind

theorem mem_without (hb : b ∈ I.partials) (hj : j ∈ unknown b) : b ∈ I.without j := by
  simp only [without, mem_partials, mem_product, outcomes, items, Option.forall] at *
  grind

/-- A member w of "W j" has exactly one ∗, which is at J(w) = j. -/
theorem of_mem_W (hj : j ∈ I.items) (hw : w ∈ I.W j) : w ∈ I.partials ∧ ∀ i, i ∈ unknown w ↔ i = j := by
  simp only [W, mem_partials, mem_product, outcomes, items, Option.forall] at *
  have : w[j]? = some none ∨ ∃ l, w[j]? = some (some l) := by cases h : w[j]'(by grind) <;> grind
  grind

theorem unknown_J (hj : j ∈ I.items) (hw : w ∈ I.W j) : j ∈ unknown w :=
  ((of_mem_W hj hw).2 j).2 rfl

theorem item_of_unknown (hb : b ∈ I.partials) (hj : j ∈ unknown b) : j ∈ I.items := by
  grind [mem_partials]

theorem unknown_or_known (hb : b ∈ I.partials) (hj : j ∈ I.items) :
    j ∈ unknown b ∨ ∃ l ∈ I.states j, b[j]? = some (some l) := by
  rw [mem_partials] at hb
  cases h : b[j]'(by grind) <;> grind

theorem state_of_full (hx : x ∈ I.fulls) (hj : j ∈ I.items) : ∃ l ∈ I.states j, x[j]? = some (some l) :=
  (unknown_or_known (mem_fulls.1 hx).1 hj).resolve_left ((mem_fulls.1 hx).2 j)

/-- What an extension of b does not know, b does not know. -/
theorem unknown_of_extends (ha : a ∈ I.partials) (hb : b ∈ I.partials) (ext : a ⪰ b) (hj : j ∈ unknown a) :
    j ∈ unknown b := by
  have := unknown_or_known hb (item_of_unknown ha hj)
  grind [Extends]

theorem star_partial : I.star ∈ I.partials := by
  grind [mem_partials, star]

theorem unknown_star (hj : j ∈ I.items) : j ∈ unknown I.star := by
  grind [star]

theorem count_star : I.star.count none = I.n := by
  simp [star]

theorem extends_star (b : Assignment) : b ⪰ I.star := by
  grind [Extends, star]

theorem set_partial (hb : b ∈ I.partials) (hl : l ∈ I.states j) : b.set j (some l) ∈ I.partials := by
  grind [mem_partials]

theorem restrict_partial (hx : x ∈ I.fulls) (S : List Nat) : restrict S x ∈ I.partials := by
  have := mem_partials.1 (mem_fulls.1 hx).1
  grind [mem_partials, restrict]

theorem restrict_nil (hx : x ∈ I.fulls) : restrict [] x = I.star := by
  have := mem_partials.1 (mem_fulls.1 hx).1
  apply List.ext_getElem?
  grind [star]

/-- If x extends b, then b is x on the set of the items that b knows. -/
theorem restrict_known (hx : x ∈ I.fulls) (hb : b ∈ I.partials) (ext : x ⪰ b) : restrict (I.known b) x = b := by
  have := (mem_partials.1 (mem_fulls.1 hx).1).1
  have := (mem_partials.1 hb).1
  refine List.ext_getElem? fun j => ?_
  have := unknown_or_known (j := j) hb
  grind [known, Extends]

/-- w⁽ℓ⁾ is a full assignment, and setting its item J(w) to ∗ gives w again. -/
theorem set_full (hj : j ∈ I.items) (hw : w ∈ I.W j) (hl : l ∈ I.states j) : w.set j (some l) ∈ I.fulls := by
  have ⟨isPartial, only⟩ := of_mem_W hj hw
  exact mem_fulls.2 ⟨set_partial isPartial hl, fun i => by have := only i; grind⟩

theorem set_set_none (hj : j ∈ I.items) (hw : w ∈ I.W j) (l : Nat) : (w.set j (some l)).set j none = w := by
  have := unknown_J hj hw
  apply List.ext_getElem?
  grind

theorem unknown_set_none (hx : x ∈ I.fulls) (hj : j ∈ I.items) : i ∈ unknown (x.set j none) ↔ i = j := by
  have := (mem_fulls.1 hx).2 i
  have := state_of_full hx hj
  grind

/-- An extension a of b is reached from b by learning one state at a time. So what holds at b, and survives each such
step, holds at a. -/
theorem extension_induction {motive : Assignment → Prop} {b : Assignment} (ha : a ∈ I.partials) (hb : b ∈ I.partials)
    (ext : a ⪰ b) (start : motive b)
    (step : ∀ c ∈ I.partials, ∀ j ∈ unknown c, ∀ l ∈ I.states j, a[j]? = some (some l) →
      motive c → motive (c.set j (some l))) : motive a := by
  by_cases more : ∃ j ∈ unknown b, ∃ l ∈ I.states j, a[j]? = some (some l)
  · obtain ⟨j, hj, l, hl, state⟩ := more
    have := count_set hj l
    exact extension_induction ha (set_partial hb hl) (ext.set state) (step b hb j hj l hl state start) step
  · suffices a = b from this ▸ start
    have := (mem_partials.1 ha).1
    have := (mem_partials.1 hb).1
    refine List.ext_getElem? fun j => ?_
    have := unknown_or_known (j := j) ha
    have := unknown_or_known (j := j) hb
    grind [Extends]
termination_by b.count none

end Instance
