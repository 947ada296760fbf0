import Certify.Rules.Triconnected.Sides

/-!
# Two vertices do not cut a vertex off from the older ones

The fan of `x` is the two halves of its link, and its third leg. They meet only in `x`, so a removed
vertex blocks at most one of them, and one is left.
-/

namespace Sequences
variable {G : Input} {W : Walks G} {start stop : Nat} {N : Numbering} {L : Links}
  {u v : Nat} {side : Nat → Prop}

/-- Of three legs from `x` that meet nowhere else, one leads to a remaining vertex on its side. -/
private theorem three_legs {x a b c : Nat} {A B C : Nat → Prop} (stays : x ≠ u ∧ x ≠ v)
    (toA : Tied u v side x a A) (toB : Tied u v side x b B) (toC : Tied u v side x c C)
    (apart : ∀ z, ¬ ((z = a ∨ A z) ∧ (z = b ∨ B z)))
    (clear : ∀ z, z = c ∨ C z → ¬ (z = a ∨ A z) ∧ ¬ (z = b ∨ B z)) :
    ∃ z, (z = a ∨ z = b ∨ z = c) ∧ (z ≠ u ∧ z ≠ v) ∧ (side x ↔ side z) := by
  have := apart u; have := apart v; have := clear u; have := clear v
  simp only [or_and_right, exists_or, exists_eq_left]
  clear apart clear; unfold Tied at *; grind (splits := 20)

namespace Replayed
variable (R : Replayed W start stop N L)
include R

theorem subdivides_of {x} (noPole : 2 ≤ x) (known : x < N.size) : Subdivides W N L x :=
  (R.subdivides x known).resolve_left (Nat.not_lt.2 noPole)

/-- Each half of the link of `x` ties it to an end. -/
theorem link (closed : IsSide W start stop N u v side) {x} (noPole : 2 ≤ x) (known : x < N.size) :
    (L.left x < N.size ∧
      Tied u v side x (L.left x) fun z => Between (L.home x) (L.before x) (L.home z)) ∧
    (L.right x < N.size ∧
      Tied u v side x (L.right x) fun z => Between (L.home x) (L.after x) (L.home z)) := by
  obtain ⟨within, ⟨atBefore, atAfter⟩, -⟩ := R.subdivides_of noPole known
  rw [← atBefore, ← atAfter]
  exact ⟨R.from_home closed known (by omega), R.from_home closed known (by omega)⟩

/-- The third leg ties `x` to an older vertex. -/
theorem leg (closed : IsSide W start stop N u v side) {x y} (leg : Leg W start stop N L x y) :
    ∃ place goal, goal < N.size ∧ L.goesWith goal < L.goesWith x ∧ Clear W L x y place goal ∧
      Tied u v side x goal fun z =>
        Inside W L (L.goesWith x) z ∨ z = y ∨ Between (L.home y) place (L.home z) := by
  obtain ⟨⟨low, high⟩, ends, stops⟩ := leg
  obtain ⟨known, there⟩ := R.whole closed low high ends
  obtain ⟨older, clear⟩ | ⟨noPole, same, clear⟩ := stops
  · exact ⟨_, y, known, older, clear, there.mono fun _ _ _ => .inl⟩
  obtain ⟨⟨leftKnown, toLeft⟩, rightKnown, toRight⟩ := R.link closed noPole known
  obtain ⟨-, -, ⟨leftOlder, rightOlder⟩, -⟩ := R.subdivides_of noPole known
  rcases clear with clear | clear
  · exact ⟨_, _, leftKnown, same ▸ leftOlder, clear, there.trans toLeft⟩
  · exact ⟨_, _, rightKnown, same ▸ rightOlder, clear, there.trans toRight⟩

/-- A remaining vertex that has a fan is on the side of an older one. -/
theorem escape (closed : IsSide W start stop N u v side) {x y} (noPole : 2 ≤ x) (known : x < N.size)
    (stays : x ≠ u ∧ x ≠ v) (leg : Leg W start stop N L x y) :
    ∃ z < N.size, L.goesWith z < L.goesWith x ∧ (z ≠ u ∧ z ≠ v) ∧ (side x ↔ side z) := by
  obtain ⟨⟨leftKnown, toLeft⟩, rightKnown, toRight⟩ := R.link closed noPole known
  obtain ⟨place, goal, goalKnown, goalOlder, clear, toGoal⟩ := R.leg closed leg
  obtain ⟨within, -, ⟨leftOlder, rightOlder⟩, different, outside⟩ := R.subdivides_of noPole known
  obtain ⟨z, isEnd, reached⟩ := three_legs stays toLeft toRight toGoal
    (by clear R closed leg toLeft toRight toGoal clear; grind)
    (by clear R closed leg toLeft toRight toGoal outside; grind (splits := 40) [Clear, Inside])
  rcases isEnd with rfl | rfl | rfl <;> exact ⟨_, ‹_›, ‹_›, reached⟩

end Replayed
end Sequences
