import Certify.Rules.Triconnected.Conditions

/-!
# Two vertices do not split a sequence

Remove the vertices `u` and `v`. A *side* is a set that no remaining step enters or leaves. We show
that all remaining vertices are on the same side: first the corners of the K4, and then each other
vertex, since one of the three legs of its fan is still there.
-/

theorem Walks.last_lt_first {G : Input} (W : Walks G) {j k : Nat} (earlier : j < k)
    (hk : k ≤ W.count) : W.last j < W.first k := by
  have := W.starts.get_eq (j + 1) (Nat.le_trans earlier hk); have := W.starts.get_eq k hk
  have := @Column.start_mono W.lengths (j + 1) k earlier
  simp only [first, last, offset]; omega

namespace Sequences
variable {G : Input} {W : Walks G} {start stop : Nat} {N : Numbering} {L : Links}
  {u v : Nat} {side : Nat → Prop}

/-- No step enters or leaves `side`, unless it touches `u` or `v`. -/
def IsSide (W : Walks G) (start stop : Nat) (N : Numbering) (u v : Nat) (side : Nat → Prop) :=
  ∀ k p, OnPath W start stop k p → p < W.last k →
    N.label p ≠ u ∧ N.label p ≠ v → N.label (p + 1) ≠ u ∧ N.label (p + 1) ≠ v →
      (side (N.label p) ↔ side (N.label (p + 1)))

/-- `z` lies on the stretch from place `i` to place `j`. -/
def Blocks (N : Numbering) (L : Links) (i j z : Nat) : Prop :=
  z = N.label i ∨ z = N.label j ∨ Between i j (L.home z)

namespace Replayed
variable (R : Replayed W start stop N L)
include R

theorem label_lt {k p} (on : OnPath W start stop k p) : N.label p < N.size :=
  (R.labelled k on.1 on.2.1 p (by omega) (by omega)).1

theorem ends_on {k} (low : start ≤ k) (high : k < stop) :
    OnPath W start stop k (W.first k) ∧ OnPath W start stop k (W.last k) := by
  have := W.first_lt_last (Nat.lt_of_lt_of_le high R.inRange); omega

/-- A stretch of a path has both ends on one side, unless a removed vertex blocks it. -/
theorem stretch (closed : IsSide W start stop N u v side) {k i j}
    (hi : OnPath W start stop k i) (hj : OnPath W start stop k j) :
    (side (N.label i) ↔ side (N.label j)) ∨ Blocks N L i j u ∨ Blocks N L i j v := by
  refine Classical.or_iff_not_imp_right.2 fun free => ?_
  have stays (p) (within : min i j ≤ p ∧ p ≤ max i j) : N.label p ≠ u ∧ N.label p ≠ v := by
    have := (R.labelled k hi.1 hi.2.1 p (by omega) (by omega)).2.2
    clear R closed; grind [Blocks]
  have along (d) (h : min i j + d ≤ max i j) :
      side (N.label (min i j)) ↔ side (N.label (min i j + d)) := by
    induction d with
    | zero => rfl
    | succ d ih =>
      exact (ih (by omega)).trans <|
        closed k _ (by omega) (by omega) (stays _ (by omega)) (stays _ (by omega))
  have := along (max i j - min i j) (by omega)
  clear R closed stays along free; grind

/-- The third leg of a fan has both ends on one side, unless a removed vertex lies on it. -/
theorem leg (closed : IsSide W start stop N u v side) {x y goal} (stays : x ≠ u ∧ x ≠ v)
    (leg : Leg W start stop N L x y goal) : N.label goal < N.size ∧
      ((side x ↔ side (N.label goal)) ∨ OnLeg W N L x y goal u ∨ OnLeg W N L x y goal v) := by
  obtain ⟨⟨low, high⟩, ends, within, -⟩ := leg
  obtain ⟨onFirst, onLast⟩ := R.ends_on low high
  obtain ⟨onHome, atHome⟩ := R.housed y <| by
    have := R.label_lt onFirst; have := R.label_lt onLast; omega
  have onGoal : OnPath W start stop (L.path y) goal := by omega
  have there := R.stretch closed onFirst onLast
  have onwards := R.stretch closed onHome onGoal
  refine ⟨R.label_lt onGoal, ?_⟩
  clear R closed onFirst onLast onHome onGoal within
  simp only [Blocks, OnLeg] at *; grind (splits := 20)

/-- Each removed vertex blocks at most one leg of a fan. So the third leads to an older vertex. -/
theorem escape (closed : IsSide W start stop N u v side) {x} (hx : x < N.size)
    (stays : x ≠ u ∧ x ≠ v) (fan : Fan W start stop N L x) :
    ∃ z < N.size, L.goesWith z < L.goesWith x ∧ (z ≠ u ∧ z ≠ v) ∧ (side x ↔ side z) := by
  obtain ⟨⟨within, ⟨leftOlder, rightOlder⟩, different, leftOut, rightOut⟩, leg, clear⟩ := fan
  generalize partner W N L x = y at leg clear
  generalize goal N L x y = goal at leg clear
  obtain ⟨onHome, atHome⟩ := R.housed x hx
  have onBefore : OnPath W start stop (L.path x) (L.before x) := by omega
  have onAfter : OnPath W start stop (L.path x) (L.after x) := by omega
  have older := leg.2.2.2
  have ordered := W.first_lt_last (Nat.lt_of_lt_of_le leg.1.2 R.inRange)
  have atMostOne (z) (other : x ≠ z) :
      ¬ (Blocks N L (L.home x) (L.before x) z ∧ Blocks N L (L.home x) (L.after x) z) ∧
      (OnLeg W N L x y goal z →
        ¬ Blocks N L (L.home x) (L.before x) z ∧ ¬ Blocks N L (L.home x) (L.after x) z) := by
    clear R closed leg onHome onBefore onAfter stays; grind (splits := 40) [Blocks, OnLeg, Clear]
  have left := R.stretch closed onHome onBefore
  have right := R.stretch closed onHome onAfter
  obtain ⟨known, third⟩ := R.leg closed stays leg
  rw [atHome] at left right
  have free : ¬ (Blocks N L (L.home x) (L.before x) u ∨ Blocks N L (L.home x) (L.before x) v) ∨
      ¬ (Blocks N L (L.home x) (L.after x) u ∨ Blocks N L (L.home x) (L.after x) v) ∨
      ¬ (OnLeg W N L x y goal u ∨ OnLeg W N L x y goal v) := by
    have := atMostOne u stays.1; have := atMostOne v stays.2
    clear R closed atMostOne onHome onBefore onAfter leftOut rightOut; grind
  rcases free with free | free | free
  · exact ⟨_, R.label_lt onBefore, leftOlder,
      by constructor <;> rintro rfl <;> simp [Blocks] at free, left.resolve_right free⟩
  · exact ⟨_, R.label_lt onAfter, rightOlder,
      by constructor <;> rintro rfl <;> simp [Blocks] at free, right.resolve_right free⟩
  · exact ⟨_, known, older,
      by constructor <;> rintro rfl <;> simp [OnLeg] at free, third.resolve_right free⟩

end Replayed
end Sequences
