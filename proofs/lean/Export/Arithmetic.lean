/-! ## Quicker arithmetic
The kernel is slow at Lean's own operations on fractions. These do the same on natural numbers, and change no meaning.
The theorem "same_arithmetic" says so, of the four operations and of the two comparisons. -/
noncomputable section
def decideBy {p : Prop} (test : Bool) : (test ↔ p) → Decidable p :=
  test.rec (fun h => isFalse (by simpa using h)) (fun h => isTrue (h.1 rfl))
def quickLe (a b : Rat) : Bool := match a.num, b.num with
  | .ofNat x, .ofNat y => Nat.ble (Nat.mul x b.den) (Nat.mul y a.den)
  | _, _ => a ≤ b
theorem quickLe_iff (a b : Rat) : quickLe a b ↔ a ≤ b := by
  unfold quickLe
  split <;> simp_all [Rat.le_iff, ← Int.natCast_mul]
instance (a b : Rat) : Decidable (a ≤ b) := decideBy _ (quickLe_iff a b)
instance (a b : Rat) : Decidable (a < b) := decideBy (!quickLe b a) (by simp [← Rat.not_le, ← quickLe_iff])
instance {α} (p : α → Prop) [DecidablePred p] (list : List α) : Decidable (∀ a ∈ list, p a) :=
  decideBy (list.rec true fun a _ rest => (decide (p a)).rec false rest) (by induction list <;> simp_all [Bool.rec_eq])
def fraction (n d : Nat) : Rat := d.casesOn 0 fun e =>
  { num := .ofNat (n.div (n.gcd e.succ)), den := e.succ.div (n.gcd e.succ)
    den_nz := Nat.ne_of_gt (Nat.div_gcd_pos_of_pos_right n e.succ_pos)
    reduced := Nat.coprime_div_gcd_div_gcd (Nat.gcd_pos_of_pos_right n e.succ_pos) }
theorem fraction_eq (n d : Nat) : fraction n d = mkRat n d := by
  cases d with
  | zero => rfl
  | succ e => simp only [mkRat, Rat.normalize_eq]; rfl
def quick (op : Rat → Rat → Rat) (f : Nat → Nat → Nat → Nat → Rat → Rat) (a b : Rat) : Rat :=
  a.num.rec (fun x => b.num.rec (fun y => f x a.den y b.den (op a b)) fun _ => op a b) fun _ => op a b
theorem quick_eq {op f} (h : ∀ (a b : Rat) (x y : Nat), a.num = x → b.num = y → f x a.den y b.den (op a b) = op a b)
    (a b) : quick op f a b = op a b := by
  unfold quick
  cases ha : a.num <;> cases hb : b.num <;> first | exact h a b _ _ ha hb | rfl
def quickAdd := quick (· + ·) fun x u y v _ => fraction ((x.mul v).add (y.mul u)) (u.mul v)
def quickSub := quick (· - ·) fun x u y v slow =>
  ((y.mul u).ble (x.mul v)).rec slow (fraction ((x.mul v).sub (y.mul u)) (u.mul v))
def quickMul := quick (· * ·) fun x u y v _ => fraction (x.mul y) (u.mul v)
def quickDiv := quick (· / ·) fun x u y v _ => fraction (x.mul v) (u.mul y)
theorem quickAdd_eq : ∀ a b, quickAdd a b = a + b := quick_eq (by intros; simp_all [fraction_eq, Rat.add_def'])
theorem quickSub_eq : ∀ a b, quickSub a b = a - b := quick_eq (by
  intro a b x y ha hb
  cases h : (y.mul a.den).ble (x.mul b.den) <;> simp_all [fraction_eq, Rat.sub_def', Int.natCast_sub])
theorem quickMul_eq : ∀ a b, quickMul a b = a * b := quick_eq (by intros; simp_all [fraction_eq, Rat.mul_def'])
theorem quickDiv_eq : ∀ a b, quickDiv a b = a / b := quick_eq (by
  intro a b x y ha hb
  rw [Rat.div_def, Rat.inv_def, hb, Rat.divInt_ofNat]
  conv => rhs; rw [← a.mkRat_self, Rat.mkRat_mul_mkRat]
  simp [fraction_eq, ha])
instance : Add Rat := ⟨quickAdd⟩
instance : Sub Rat := ⟨quickSub⟩
instance : Mul Rat := ⟨quickMul⟩
instance : Div Rat := ⟨quickDiv⟩

theorem same_arithmetic (a b : Rat) :
    a + b = Rat.add a b ∧ a - b = Rat.sub a b ∧ a * b = Rat.mul a b ∧ a / b = Rat.div a b ∧
    (a < b ↔ Rat.blt a b = true) ∧ (a ≤ b ↔ Rat.blt b a = false) :=
  ⟨quickAdd_eq a b, quickSub_eq a b, quickMul_eq a b, quickDiv_eq a b, Iff.rfl, Iff.rfl⟩
