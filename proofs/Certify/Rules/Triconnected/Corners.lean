import Certify.Rules.Triconnected.Sides

/-!
# Two vertices do not split the K4

Its corners are the poles 0 and 1, and the ends `a` and `b` of the fourth path. They are joined by
six stretches: two halves of the path through `a`, two of the path through `b`, the remaining one of
the first three paths, and the fourth. A removed vertex is a corner, or blocks at most one stretch.
-/

namespace Sequences
variable {G : Input} {W : Walks G} {start stop : Nat} {N : Numbering} {L : Links}
  {u v : Nat} {side : Nat → Prop}

/-- The claim for six stretches in the shape of K4. `holder z` is the one that `z` lies inside. -/
private theorem six_stretches {a b x y : Nat} (holder : Nat → Nat)
    (distinct : 2 ≤ a ∧ 2 ≤ b ∧ a ≠ b) (none : ∀ z, z = 0 ∨ z = 1 ∨ z = a ∨ z = b → holder z = 6)
    (a0 : Tied u v side a 0 (holder · = 0)) (a1 : Tied u v side a 1 (holder · = 1))
    (b0 : Tied u v side b 0 (holder · = 2)) (b1 : Tied u v side b 1 (holder · = 3))
    (poles : Tied u v side 0 1 (holder · = 4)) (ab : Tied u v side a b (holder · = 5))
    (hx : x = 0 ∨ x = 1 ∨ x = a ∨ x = b) (hy : y = 0 ∨ y = 1 ∨ y = a ∨ y = b)
    (xStays : x ≠ u ∧ x ≠ v) (yStays : y ≠ u ∧ y ≠ v) : side x ↔ side y := by
  have := none u; have := none v
  clear none; simp only [Tied] at *; grind (splits := 40)

namespace Replayed
variable (R : Replayed W start stop N L)
include R

/-- No pole lies inside a path. -/
theorem two_le {k z} (low : start ≤ k) (high : k < stop) (inside : Inside W L k z) : 2 ≤ z := by
  obtain ⟨-, zero, one, -⟩ := R.tetrahedron
  have := R.last_lt_first (j := start) (k := k); have := R.ends_on (Nat.le_refl _) (by omega)
  clear R; grind [Inside]

/-- `a` cuts its path into two halves. One ties it to each pole, and `lower` tells them apart. -/
theorem halves (closed : IsSide W start stop N u v side) {a} (known : a < N.size)
    (early : Early W start L a) : ∃ lower : Nat → Prop,
      Tied u v side a 0 (fun z => Inside W L (L.path a) z ∧ lower z) ∧
      Tied u v side a 1 (fun z => Inside W L (L.path a) z ∧ ¬ lower z) := by
  have front := (R.from_home closed known (place := W.first (L.path a)) (by omega)).2
  have back := (R.from_home closed known (place := W.last (L.path a)) (by omega)).2
  rcases R.theta _ (R.housed a known).1.1 early.1 with ⟨first, last⟩ | ⟨first, last⟩
  · exact ⟨(L.home · < L.home a), first ▸ front.mono (by unfold Inside; omega),
      last ▸ back.mono (by unfold Inside; omega)⟩
  · exact ⟨(L.home a < L.home ·), last ▸ back.mono (by unfold Inside; omega),
      first ▸ front.mono (by unfold Inside; omega)⟩

open Classical in
/-- The remaining corners are on one side. -/
theorem corners (closed : IsSide W start stop N u v side) {x y}
    (hx : Corner W start N x) (hy : Corner W start N y)
    (xStays : x ≠ u ∧ x ≠ v) (yStays : y ≠ u ∧ y ≠ v) : side x ↔ side y := by
  obtain ⟨long, -, -, aEarly, bEarly, apart⟩ := R.tetrahedron
  obtain ⟨onFirst, onLast⟩ := R.ends_on (Nat.le_add_right start 3) long
  have aKnown := R.label_lt onFirst; have bKnown := R.label_lt onLast
  have fourth := (R.whole closed (Nat.le_add_right start 3) long (.inl ⟨rfl, rfl⟩)).2
  unfold Corner at hx hy; clear onFirst onLast
  generalize N.label (W.first (start + 3)) = a, N.label (W.last (start + 3)) = b at *
  obtain ⟨aLower, a0, a1⟩ := R.halves closed aKnown aEarly
  obtain ⟨bLower, b0, b1⟩ := R.halves closed bKnown bEarly
  have aLow := (R.housed a aKnown).1.1; have bLow := (R.housed b bKnown).1.1
  obtain ⟨aHigh, aInside : Inside W L _ a⟩ := aEarly
  obtain ⟨bHigh, bInside : Inside W L _ b⟩ := bEarly
  obtain ⟨k, low, high, notA, notB⟩ : ∃ k, start ≤ k ∧ k < start + 3 ∧ k ≠ L.path a ∧
    k ≠ L.path b := ⟨3 * start + 3 - L.path a - L.path b, by clear hx hy; omega⟩
  have third := (R.whole closed low (by omega) (R.theta k low high)).2
  let holder (z) := if z = 0 ∨ z = 1 ∨ z = a ∨ z = b then 6
    else if Inside W L (L.path a) z then if aLower z then 0 else 1
    else if Inside W L (L.path b) z then if bLower z then 2 else 3
    else if Inside W L k z then 4 else 5
  have noPole {j z} (low : start ≤ j) (high : j ≤ start + 3) : Inside W L j z → 2 ≤ z :=
    R.two_le low (by omega)
  have once {i j z} (one : Inside W L i z) (other : Inside W L j z)
      (_ : start ≤ i ∧ i ≤ start + 3) (_ : start ≤ j ∧ j ≤ start + 3) : i = j := by
    clear hx hy; unfold Inside at one other
    exact R.path_eq (p := L.home z) (by omega) (by omega)
  refine six_stretches holder ?_ (fun z corner => if_pos corner) (a0.mono ?_) (a1.mono ?_)
    (b0.mono ?_) (b1.mono ?_) (third.mono ?_) (fourth.mono ?_) hx hy xStays yStays
  all_goals clear R closed hx hy a0 a1 b0 b1 third fourth; grind

end Replayed
end Sequences
