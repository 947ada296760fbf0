import Certify.Rules.Planar.Nesting

/-!
# A drawing from a layout

A layout has a row of points, each a vertex or a *stub* of an edge. An edge has three half-circles:
above the line from its tail to a stub, below to its other stub, and above again to its head. Labels
show that no point serves twice, and each side of the line is `Nested`.
-/

namespace Planarity
open Graph

structure Layout where
  /-- The number of points in the row. -/
  count : Nat
  /-- For each point, where its half-circle to the left ends, above the line and below it. -/
  (upper lower : Nat → Nat)
  /-- For each point: `v` for the vertex `v`, and `n + e` for a stub of the edge `e`. -/
  label : Nat → Nat
  /-- For each vertex in the row, its point. -/
  pointOf : Nat → Nat

namespace Layout
variable (L : Layout) (G : Graph)

/-- If `p` is a vertex, then no other point is that vertex. -/
abbrev Unique (p : Nat) : Prop := L.label p < G.n → L.pointOf (L.label p) = p

/-- The edge whose second stub is `q`, or else `m`. -/
abbrev edgeAt (q : Nat) : Nat := if L.lower q < q ∧ G.n ≤ L.label q then L.label q - G.n else G.m

/-- If `q` is the second stub of an edge, then it is joined to another stub of that edge below the
line. Above the line, the two are joined to the ends of the edge. -/
abbrev Routes (q : Nat) : Prop :=
  L.edgeAt G q < G.m → L.label (L.lower q) = L.label q ∧
    G.Joins (L.edgeAt G q) (L.label (L.upper (L.lower q))) (L.label (L.upper q))

/-- All that is tested. -/
structure Valid : Prop where
  above : Nested L.count L.upper
  below : Nested L.count L.lower
  unique : ∀ p < L.count, L.Unique G p
  routes : ∀ q < L.count, L.Routes G q
  complete : ∀ e < G.m, ∃ q < L.count, L.edgeAt G q = e

/-- A vertex that is not in the row, since it has no edge, lies beyond it. -/
def place (v : Nat) : Nat :=
  if L.pointOf v < L.count ∧ L.label (L.pointOf v) = v then L.pointOf v else L.count + v

/-- The half-circles on one side of the line. -/
def side (above : Bool) : Nat → Nat := if above then L.upper else L.lower

/-- `point 0, …, point 3` is a curve for `e`. Only its second half-circle is below the line. -/
structure IsCurve (e : Nat) (point : Nat → Nat) : Prop where
  ends : point 0 = L.place (G.tail e) ∧ point 3 = L.place (G.head e)
  drawn : ∀ i < 3, HalfCircle L.count (L.side (i != 1)) (point i) (point (i + 1))
  stubs : ∀ i < 3, 0 < i → point i < L.count ∧ L.label (point i) = G.n + e
  distinct : ∀ i < 3, ∀ j < 3, 0 < i → 0 < j → point i = point j → i = j

variable {L G} {e p q v : Nat}

/-- The stub `p` is joined to the place of the vertex whose label it finds. -/
theorem Valid.place_eq (valid : L.Valid G) (hp : p < L.count) (hv : v < G.n)
    (found : v = L.label (L.upper p)) : L.upper p = L.place v := by
  have inRow := Nat.lt_of_le_of_lt (valid.above.back_le hp) hp
  subst found
  simp [place, valid.unique _ inRow hv, inRow]

/-- The curve from the tail to the stub `p`, to the stub `q`, and to the head. -/
theorem Valid.curve_of_stubs (valid : L.Valid G) (wf : G.WellFormed) (he : e < G.m)
    (different : p ≠ q) (joined : HalfCircle L.count L.lower p q)
    (hp : p < L.count ∧ L.label p = G.n + e) (hq : q < L.count ∧ L.label q = G.n + e)
    (ends : G.tail e = L.label (L.upper p) ∧ G.head e = L.label (L.upper q)) :
    L.IsCurve G e ([L.upper p, p, q, L.upper q].getD · 0) where
  ends := ⟨valid.place_eq hp.1 (wf e he).1 ends.1, valid.place_eq hq.1 (wf e he).2 ends.2⟩
  drawn
    | 0, _ => ⟨p, hp.1, .inl ⟨rfl, rfl⟩⟩
    | 1, _ => joined
    | 2, _ => ⟨q, hq.1, .inr ⟨rfl, rfl⟩⟩
  stubs
    | 1, _, _ => hp
    | 2, _, _ => hq
  distinct
    | 1, _, 1, _, _, _, _ | 2, _, 2, _, _, _, _ => rfl
    | 1, _, 2, _, _, _, same => absurd same different
    | 2, _, 1, _, _, _, same => absurd same.symm different

theorem Valid.curve (valid : L.Valid G) (wf : G.WellFormed) (he : e < G.m) :
    ∃ point, L.IsCurve G e point := by
  obtain ⟨q, hq, edge⟩ := valid.complete e he
  have ⟨less, label⟩ : L.lower q < q ∧ L.label q = G.n + e := by
    unfold edgeAt at edge; split at edge <;> omega
  have ⟨same, _, ends⟩ := valid.routes q hq (edge ▸ he)
  have first := And.intro (Nat.lt_trans less hq) (same.trans label)
  obtain forwards | backwards := edge ▸ ends
  · exact ⟨_, valid.curve_of_stubs wf he (Nat.ne_of_lt less) ⟨q, hq, .inl ⟨rfl, rfl⟩⟩
      first ⟨hq, label⟩ forwards⟩
  · exact ⟨_, valid.curve_of_stubs wf he (Nat.ne_of_gt less) ⟨q, hq, .inr ⟨rfl, rfl⟩⟩
      ⟨hq, label⟩ first backwards⟩

/-- A layout that meets all its conditions is a drawing. -/
theorem Valid.planar (valid : L.Valid G) (wf : G.WellFormed) : G.Planar := by
  have curves (e) : ∃ point, e < G.m → L.IsCurve G e point :=
    if he : e < G.m then (valid.curve wf he).imp fun _ curve _ => curve else ⟨id, (absurd · he)⟩
  obtain ⟨point, curve⟩ := Classical.skolem.1 curves
  have placed (v) : L.place v = L.count + v ∨ L.place v < L.count ∧ L.label (L.place v) = v := by
    unfold place; split <;> omega
  have notVertex {e i v} (he : e < G.m) (hi : i < 3) (inner : 0 < i) (hv : v < G.n) :
      L.place v ≠ point e i := fun same => by
    have := same ▸ placed v
    have := (curve e he).stubs i hi inner
    omega
  refine ⟨L.place, fun _ => 3, point, fun _ i => i != 1, fun u _ v _ same => ?vertices,
    fun e he => (curve e he).ends,
    fun e he i hi inner => ⟨fun v => notVertex he hi inner, fun f hf j hj same => ?stubs⟩,
    fun e he i hi f hf j hj (same : (i != 1) = (j != 1)) => ?crossings⟩
  case vertices =>
    have := same ▸ placed u
    have := placed v
    omega
  case stubs =>
    have inner' : 0 < j := Nat.pos_of_ne_zero fun zero =>
      notVertex he hi inner (wf f hf).1 (by rw [← same, zero, (curve f hf).ends.1])
    obtain rfl : f = e := Nat.add_left_cancel (n := G.n) <| by
      rw [← ((curve e he).stubs i hi inner).2, ← same, ((curve f hf).stubs j hj inner').2]
    exact ⟨rfl, (curve f hf).distinct j hj i hi inner' inner same⟩
  case crossings =>
    have nested : ∀ above, Nested L.count (L.side above) :=
      Bool.forall_bool.2 ⟨valid.below, valid.above⟩
    exact (nested _).not_cross (same ▸ (curve e he).drawn i hi) ((curve f hf).drawn j hj)

end Layout
end Planarity
