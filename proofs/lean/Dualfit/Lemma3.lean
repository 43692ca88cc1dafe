import Dualfit.Loads

/-! # Lemma 3
h′_w(Y) ≤ c_j (ln R_E + 1). Wolsey's bound is applied once, to the expected gains Δ(j). -/

namespace Instance
variable {I : Instance} {w : Assignment} {j : Nat} {L : Rat}

/-- h′_w(Y) = θ¹ Δ¹(j) + Σ (θᵗ − θᵗ⁻¹) Δᵗ(j), since all the w⁽ℓ⁾ have the same rates on the path that they share. -/
theorem h_eq_alongPath (hj : j ∈ I.items) (hw : w ∈ I.W j) : I.h w j = I.alongPath w (I.Δ · j) := by
  simp only [h_eq_sum_states hj hw, alongPath]
  generalize (0 : Rat) = previous
  induction I.run w generalizing previous with
  | nil => simp [wolseySum]
  | cons v later ih =>
    simp only [wolseySum, Rat.mul_add, sum_add, ih]
    rw [Δ, mul_sum]
    exact congrArg (· + _) (sum_congr fun l _ => by grind)

theorem Valid.h_le_of_RE (valid : I.Valid) (ln : LnAtMost I.RE L) (hj : j ∈ I.items) (hw : w ∈ I.W j) :
    I.h w j ≤ I.c j * (L + 1) := by
  rw [h_eq_alongPath hj hw]
  apply valid.alongPath_le hj hw
  case nonneg => exact fun _ hb => valid.Δ_nonneg hb
  case antitone => exact fun _ ha _ hb => valid.Δ_antitone ha hb
  case hM => exact valid.c_nonneg j
  case bounded => exact fun _ _ choice => choice.rate_mul_Δ_le valid
  case ln => exact ln.of_le (le_greatest (f := fun j => I.ratio j (I.Δ · j)) hj)

end Instance
