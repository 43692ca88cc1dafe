import Dualfit.Loads

/-! # Lemma 4
h′_w(Y) ≤ k c_j (ln R₁ + 1). Wolsey's bound is applied once for each state of j, and shows that the state adds at most
c_j (ln R₁ + 1). -/

namespace Instance
variable {I : Instance} {w : Assignment} {j l : Nat} {L : Rat}

theorem ratio_le_R1 (hj : j ∈ I.items) (hl : l ∈ I.states j) : I.ratio j (I.gain · j l) ≤ I.R1 :=
  Rat.le_trans (le_greatest (f := fun l => I.ratio j (I.gain · j l)) hl)
    (le_greatest (f := fun j => greatest (I.states j) fun l => I.ratio j (I.gain · j l)) hj)

/-- Inequalities (7) and (8), for any state ℓ. The gain Dᵗ(j) in that state has p_j(ℓ) θᵗ Dᵗ(j) ≤ θᵗ Δᵗ(j) ≤ c_j. -/
theorem Valid.one_state_le (valid : I.Valid) (ln : LnAtMost I.R1 L) (hj : j ∈ I.items) (hw : w ∈ I.W j)
    (hl : l ∈ I.states j) : I.alongPath w (I.gain · j l) ≤ I.c j / I.p j l * (L + 1) := by
  apply valid.alongPath_le hj hw
  case nonneg => exact fun _ hb isUnknown => valid.gain_nonneg hb isUnknown hl
  case antitone => exact fun _ ha _ hb ext isUnknown => valid.gain_antitone ha hb ext isUnknown hl
  case hM => exact div_nonneg (valid.c_nonneg j) (valid.p_pos hl)
  case ln => exact ln.of_le (ratio_le_R1 hj hl)
  case bounded =>
    refine fun b i choice isUnknown => (le_div_iff (valid.p_pos hl)).2 ?_
    calc I.rate b i * I.gain b j l * I.p j l
      _ = I.rate b i * (I.p j l * I.gain b j l) := by grind
      _ ≤ I.rate b i * I.Δ b j :=
        Rat.mul_le_mul_of_nonneg_left (valid.p_mul_gain_le_Δ choice.isPartial isUnknown hl) (choice.rate_nonneg valid)
      _ ≤ I.c j := choice.rate_mul_Δ_le valid isUnknown

theorem Valid.h_le_of_R1 (valid : I.Valid) (ln : LnAtMost I.R1 L) (hj : j ∈ I.items) (hw : w ∈ I.W j) :
    I.h w j ≤ I.k * I.c j * (L + 1) :=
  calc I.h w j
    _ = sum (I.states j) fun l => I.p j l * I.alongPath w (I.gain · j l) := h_eq_sum_states hj hw
    _ ≤ sum (I.states j) fun l => I.p j l * (I.c j / I.p j l * (L + 1)) :=
      sum_le_sum fun l hl => Rat.mul_le_mul_of_nonneg_left (valid.one_state_le ln hj hw hl) (valid.p_nonneg hl)
    _ = sum (I.states j) fun _ => I.c j * (L + 1) := sum_congr fun l hl => by have := valid.p_pos hl; grind
    _ = (I.states j).length * (I.c j * (L + 1)) := sum_const _
    _ ≤ I.k * (I.c j * (L + 1)) := Rat.mul_le_mul_of_nonneg_right (Rat.natCast_le_natCast.2 (length_states_le_k hj))
      (Rat.mul_nonneg (valid.c_nonneg j) (Rat.add_nonneg ln.1 (by decide)))
    _ = I.k * I.c j * (L + 1) := (Rat.mul_assoc ..).symm

end Instance
