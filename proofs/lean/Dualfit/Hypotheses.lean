import Dualfit.Assignments

/-! # The hypotheses (Section 2)
Monotonicity and submodularity for one more known item are equivalent to the paper's forms. The rest of the file draws
the consequences that the paper uses without comment. -/

namespace Instance
variable {I : Instance} {a b : Assignment} {j l : Nat}

theorem Monotone.asInPaper (monotone : I.Monotone) : I.MonotoneAsInPaper := fun _ ha b hb ext =>
  extension_induction (motive := fun c => I.g b ≤ I.g c) ha hb ext Rat.le_refl
    fun c hc j hj l hl _ sofar => Rat.le_trans sofar (monotone c hc j hj l hl)

theorem MonotoneAsInPaper.oneStep (monotone : I.MonotoneAsInPaper) : I.Monotone := fun b hb _ hj l hl =>
  monotone _ (set_partial hb hl) b hb (extends_set hj l)

/-- "Submodular" asks only for i < j. For j < i, it gives the same inequality with the terms rearranged. -/
theorem Submodular.eitherOrder (submodular : I.Submodular) (hb : b ∈ I.partials) {i m : Nat} (hi : i ∈ unknown b)
    (hj : j ∈ unknown b) (differ : i ≠ j) (hm : m ∈ I.states i) (hl : l ∈ I.states j) :
    I.gain (b.set i (some m)) j l ≤ I.gain b j l := by
  rcases Nat.lt_or_gt_of_ne differ with before | after
  · exact submodular b hb i hi j hj before m hm l hl
  · have swapped := submodular b hb j hj i hi after l hl m hm
    simp only [gain, List.set_comm _ _ differ] at *
    grind

theorem Submodular.asInPaper (submodular : I.Submodular) : I.SubmodularAsInPaper := by
  intro a ha b hb ext j inA inB l hl
  refine (extension_induction (motive := fun c => j ∈ unknown c ∧ I.gain c j l ≤ I.gain b j l) ha hb ext
    ⟨inB, Rat.le_refl⟩ ?_).2
  intro c hc i hi m hm state ⟨inC, sofar⟩
  have differ : i ≠ j := by grind
  exact ⟨by grind, Rat.le_trans (submodular.eitherOrder hc hi inC differ hm hl) sofar⟩

theorem SubmodularAsInPaper.oneStep (submodular : I.SubmodularAsInPaper) : I.Submodular :=
  fun b hb _ hi j hj before m hm l hl => submodular _ (set_partial hb hm) b hb (extends_set hi m) j (by grind) hj l hl

theorem length_states_le_k (hj : j ∈ I.items) : (I.states j).length ≤ I.k := by
  have bound (lengths : List Nat) : ∀ m ∈ lengths, m ≤ lengths.foldr max 0 := by induction lengths <;> grind
  exact bound _ _ (by grind [states, n])

namespace Valid
variable (valid : I.Valid)
include valid

theorem costs : I.Costs := valid.1
theorem probabilities : I.Probabilities := valid.2.1
theorem monotone : I.Monotone := valid.2.2.2.1
theorem submodular : I.Submodular := valid.2.2.2.2.1
theorem oneGoal : I.OneGoal := valid.2.2.2.2.2

/-! ## Costs and probabilities -/

theorem c_nonneg (j : Nat) : 0 ≤ I.c j := by
  have := valid.costs.2
  cases h : I.costs[j]? <;> grind [c]

theorem p_pos (hl : l ∈ I.states j) : 0 < I.p j l := by
  have within : j < I.probabilities.length := by grind [states]
  exact (valid.probabilities _ (List.getElem_mem within)).2 _ (by grind [states, p])

theorem p_nonneg (hl : l ∈ I.states j) : 0 ≤ I.p j l := Rat.le_of_lt (valid.p_pos hl)

theorem sum_p (hj : j ∈ I.items) : sum (I.states j) (I.p j) = 1 :=
  (sum_getD _).trans (valid.probabilities _ (by grind [n])).1

theorem zero_mem_states (hj : j ∈ I.items) : 0 ∈ I.states j := by
  have total := valid.sum_p hj
  refine List.mem_range.2 (Nat.pos_of_ne_zero fun empty => ?_)
  simp +decide only [states, empty, List.range_zero, sum_nil] at total

/-! ## Gains -/

theorem g_mono (ha : a ∈ I.partials) (hb : b ∈ I.partials) (ext : a ⪰ b) : I.g b ≤ I.g a :=
  valid.monotone.asInPaper a ha b hb ext

theorem gain_nonneg (hb : b ∈ I.partials) (hj : j ∈ unknown b) (hl : l ∈ I.states j) : 0 ≤ I.gain b j l :=
  (Rat.le_iff_sub_nonneg _ _).1 (valid.g_mono (set_partial hb hl) hb (extends_set hj l))

theorem gain_antitone (ha : a ∈ I.partials) (hb : b ∈ I.partials) (ext : a ⪰ b) (hj : j ∈ unknown a)
    (hl : l ∈ I.states j) : I.gain a j l ≤ I.gain b j l :=
  valid.submodular.asInPaper a ha b hb ext j hj (unknown_of_extends ha hb ext hj) l hl

theorem Δ_nonneg (hb : b ∈ I.partials) (hj : j ∈ unknown b) : 0 ≤ I.Δ b j :=
  sum_nonneg fun _ hl => Rat.mul_nonneg (valid.p_nonneg hl) (valid.gain_nonneg hb hj hl)

theorem Δ_antitone (ha : a ∈ I.partials) (hb : b ∈ I.partials) (ext : a ⪰ b) (hj : j ∈ unknown a) :
    I.Δ a j ≤ I.Δ b j :=
  sum_le_sum fun _ hl => Rat.mul_le_mul_of_nonneg_left (valid.gain_antitone ha hb ext hj hl) (valid.p_nonneg hl)

/-- Δ(j) is at least any one of its terms. -/
theorem p_mul_gain_le_Δ (hb : b ∈ I.partials) (hj : j ∈ unknown b) (hl : l ∈ I.states j) :
    I.p j l * I.gain b j l ≤ I.Δ b j :=
  le_sum (f := fun l => I.p j l * I.gain b j l)
    (fun _ hm => Rat.mul_nonneg (valid.p_nonneg hm) (valid.gain_nonneg hb hj hm)) hl

/-! ## The goal -/

/-- Putting every unknown item in its state 0 gives an extension that has the utility Q. -/
theorem exists_extension_at_goal (hb : b ∈ I.partials) : ∃ x ∈ I.partials, x ⪰ b ∧ I.g x = I.Q := by
  have full : b.map (fun state => some (state.getD 0)) ∈ I.fulls := by
    refine mem_fulls.2 ⟨mem_partials.2 ⟨by simpa using (mem_partials.1 hb).1, fun j l state => ?_⟩, by grind⟩
    have hj : j ∈ I.items := by grind [mem_partials]
    have := valid.zero_mem_states hj
    have := unknown_or_known hb hj
    grind
  exact ⟨_, (mem_fulls.1 full).1, by grind [Extends], valid.oneGoal _ full⟩

theorem g_le_Q (hb : b ∈ I.partials) : I.g b ≤ I.Q := by
  obtain ⟨x, hx, ext, goal⟩ := valid.exists_extension_at_goal hb
  exact goal ▸ valid.g_mono hx hb ext

/-- Short of the goal, some item has a positive expected gain. Otherwise, by submodularity, no item would gain on the
way from b to a full assignment. -/
theorem exists_gaining (hb : b ∈ I.partials) (short : I.g b < I.Q) : ∃ j ∈ unknown b, 0 < I.Δ b j := by
  refine Classical.byContradiction fun noneGains => ?_
  obtain ⟨x, hx, ext, goal⟩ := valid.exists_extension_at_goal hb
  suffices x ⪰ b ∧ I.g x ≤ I.g b by grind
  refine extension_induction (motive := fun c => c ⪰ b ∧ I.g c ≤ I.g b) hx hb ext ⟨.refl b, Rat.le_refl⟩ ?_
  intro c hc j hj l hl _ ⟨above, sofar⟩
  have inB := unknown_of_extends hc hb above hj
  have noGain : ¬ 0 < I.gain b j l := fun gains =>
    noneGains ⟨j, inB, Std.lt_of_lt_of_le (Rat.mul_pos (valid.p_pos hl) gains) (valid.p_mul_gain_le_Δ hb inB hl)⟩
  have := valid.gain_antitone hc hb above hj hl
  exact ⟨(extends_set hj l).trans above, by grind [gain]⟩

theorem goal_of_count_zero (hb : b ∈ I.partials) (zero : b.count none = 0) : I.g b = I.Q :=
  valid.oneGoal b (mem_fulls.2 ⟨hb, by simp [unknown_eq_nil zero]⟩)

end Valid
end Instance
