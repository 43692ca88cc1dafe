import Dualfit.Expectation

/-! # Weak duality
The paper cites strong duality for LPI and LPII, but its argument needs only this half. -/

namespace Instance
variable {I : Instance} {z : Assignment → Rat} {y : List Nat → Assignment → Rat}

theorem Valid.objectiveII_le_objectiveI (valid : I.Valid) (primal : I.FeasibleI z) (dual : I.FeasibleII y) :
    I.objectiveII y ≤ I.objectiveI z :=
  calc I.objectiveII y
    _ = I.E fun a => sum I.subsets fun S => (I.Q - I.gOn S a) * y S a := by
      simp only [objectiveII, E, mul_sum, Rat.mul_assoc]
    -- Use LPI's constraint for each S and a.
    _ ≤ I.E fun a => sum I.subsets fun S => (sum I.items fun j => I.gainOn S a j * z (a.set j none)) * y S a :=
      sum_le_sum fun a ha => Rat.mul_le_mul_of_nonneg_left
        (sum_le_sum fun S hS => Rat.mul_le_mul_of_nonneg_right (primal.constraint a ha S hS) (dual.nonneg a ha S hS))
        (valid.P_nonneg (mem_fulls.1 ha).1)
    -- Sum over the items first.
    _ = sum I.items fun j => I.E fun a => sum I.subsets fun S => I.gainOn S a j * z (a.set j none) * y S a := by
      simp only [← E_sum, sum_mul, sum_comm (list := I.items)]
    -- Collect the terms of each z_w.
    _ = sum I.items fun j => sum (I.W j) fun w => I.leftSideII y w j * I.P w * z w := by
      refine sum_congr fun j hj => (E_by_neighbors hj _).trans (sum_congr fun w hw => ?_)
      simp only [leftSideII, set_set_none hj hw, mul_sum, sum_mul, sum_comm (list := I.subsets)]
      exact sum_congr fun l _ => sum_congr fun S _ => by grind
    -- Use LPII's constraint for each w.
    _ ≤ I.objectiveI z :=
      sum_le_sum fun j hj => sum_le_sum fun w hw => Rat.mul_le_mul_of_nonneg_right
        (Rat.mul_le_mul_of_nonneg_right (dual.constraint j hj w hw) (valid.P_nonneg (of_mem_W hj hw).1))
        (primal.nonneg j hj w hw)

end Instance
