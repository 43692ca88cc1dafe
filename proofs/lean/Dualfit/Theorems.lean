import Dualfit.Equation1
import Dualfit.Lemma1
import Dualfit.Lemma2
import Dualfit.Lemma3
import Dualfit.Lemma4
import Dualfit.Optimum
import Dualfit.WeakDuality

/-! # Theorems 1 and 2
The chain of inequalities at the end of Section 3.1, once with the factor of Lemma 3 and once with that of Lemma 4. -/

namespace Instance.Valid
variable {I : Instance} {factor L : Rat} (valid : I.Valid)
include valid

/-- If Y exceeds LPII's constraints by at most a factor, then Y′ = Y/factor is feasible. -/
theorem scaled_y_feasible (positive : 0 < factor) (loads : ∀ j ∈ I.items, ∀ w ∈ I.W j, I.h w j ≤ I.c j * factor) :
    I.FeasibleII fun S x => I.y S x / factor where
  nonneg _ hx S _ := div_nonneg (valid.y_nonneg (mem_fulls.1 hx).1 S) positive
  constraint j hj w hw :=
    calc I.leftSideII (fun S x => I.y S x / factor) w j
      _ = I.leftSideII I.y w j / factor := by simp only [leftSideII, Rat.div_def, sum_mul, Rat.mul_assoc]
      _ = I.h w j / factor := by rw [valid.leftSideII_y hj hw]
      _ ≤ I.c j := (div_le_iff positive).2 (loads j hj w hw)

theorem dual_fitting (positive : 0 < factor) (loads : ∀ j ∈ I.items, ∀ w ∈ I.W j, I.h w j ≤ I.c j * factor) :
    I.greedyCost ≤ factor * I.optimalCost := by
  obtain ⟨τ, reaches, optimal⟩ := valid.optimalCost_attained
  rw [Rat.mul_comm, ← div_le_iff positive]
  calc I.greedyCost / factor
    -- Lemma 2.
    _ = I.objectiveII I.y / factor := by rw [valid.objectiveII_y, valid.qY_eq_greedyCost]
    -- The objective q is linear.
    _ = I.objectiveII fun S x => I.y S x / factor := by simp only [objectiveII, Rat.div_def, sum_mul, Rat.mul_assoc]
    -- Weak duality, between Y′ and the point of LPI that an optimal tree gives.
    _ ≤ I.objectiveI (z τ) :=
      valid.objectiveII_le_objectiveI (valid.z_feasible reaches) (valid.scaled_y_feasible positive loads)
    -- Lemma 1.
    _ = I.optimalCost := (valid.objectiveI_z reaches).trans optimal

theorem greedyCost_le_of_RE (ln : LnAtMost I.RE L) : I.greedyCost ≤ (L + 1) * I.optimalCost :=
  valid.dual_fitting (by have := ln.1; grind) fun _ hj _ hw => valid.h_le_of_RE ln hj hw

theorem greedyCost_le_of_R1 (ln : LnAtMost I.R1 L) : I.greedyCost ≤ I.k * (L + 1) * I.optimalCost := by
  rcases Nat.eq_zero_or_pos I.n with noItems | someItem
  · -- With no items, k is 0, and so is every cost.
    simp [greedyCost, cost, run, runFrom, optimalCost, optimalFrom, noItems]
  have first : 0 ∈ I.items := mem_items.2 someItem
  have hk : 0 < I.k :=
    Nat.lt_of_lt_of_le (List.length_pos_of_mem (valid.zero_mem_states first)) (length_states_le_k first)
  refine valid.dual_fitting (Rat.mul_pos (Rat.natCast_pos.2 hk) (by have := ln.1; grind)) fun j hj w hw => ?_
  rw [← Rat.mul_assoc, Rat.mul_comm (I.c j)]
  exact valid.h_le_of_R1 ln hj hw

end Instance.Valid
