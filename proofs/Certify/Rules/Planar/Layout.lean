import Certify.Rules.Planar.Nesting

/-!
# A drawing from a layout

A layout has a row of points, each a vertex or a *stub* of an edge. An edge is one half-circle above
the line, or it has three: from a vertex to a stub above, to its other stub below, and to a vertex
above again. Labels show that no point serves twice, and each side of the line is `Nested`.
-/

namespace Planarity
open Graph

structure Layout where
  /-- The number of points in the row. -/
  count : Nat
  /-- For each point, where its half-circle to the left ends, above the line and below it. -/
  (upper lower : Nat → Nat)
  /-- For each point: `e` for a stub of the edge `e`, and `m + v` for the vertex `v`. -/
  label : Nat → Nat
  /-- For each vertex, its point. -/
  place : Nat → Nat
  /-- For each edge, the last of its points. -/
  last : Nat → Nat

namespace Layout
variable (L : Layout) (G : Graph)

/-- A vertex has a point with its label, or, as those without an edge do, one beyond the row. -/
abbrev Places (v : Nat) : Prop :=
  L.place v = L.count + v ∨ L.place v < L.count ∧ L.label (L.place v) = G.m + v

/-- The ends of `e` lie at the points `a` and `b`. -/
abbrev Ends (e a b : Nat) : Prop :=
  L.place (G.tail e) = a ∧ L.place (G.head e) = b ∨ L.place (G.tail e) = b ∧ L.place (G.head e) = a

/-- The edge `e` is the half-circle above the point `p`. -/
abbrev Direct (e p : Nat) : Prop := L.Ends G e (L.upper p) p

/-- The edge `e` runs through the stubs `p` and `q`. -/
abbrev Through (e p q : Nat) : Prop :=
  p < q ∧ L.label p = e ∧ L.label q = e ∧ L.Ends G e (L.upper p) (L.upper q)

abbrev Routes (e : Nat) : Prop :=
  L.last e < L.count ∧ (L.Through G e (L.lower (L.last e)) (L.last e) ∨ L.Direct G e (L.last e))

/-- The half-circles on one side of the line. -/
def side (above : Bool) : Nat → Nat := if above then L.upper else L.lower

/-- `point 0, …, point arcs` is a curve for `e`. Only its second half-circle is below the line. -/
structure IsCurve (e arcs : Nat) (point : Nat → Nat) : Prop where
  ends : point 0 = L.place (G.tail e) ∧ point arcs = L.place (G.head e)
  drawn : ∀ i < arcs, HalfCircle L.count (L.side (i != 1)) (point i) (point (i + 1))
  stubs : ∀ i < arcs, 0 < i → point i < L.count ∧ L.label (point i) = e
  distinct : ∀ i < arcs, ∀ j < arcs, 0 < i → 0 < j → point i = point j → i = j

variable {L G} {e p q : Nat}

theorem Direct.curve (direct : L.Direct G e p) (hp : p < L.count) :
    L.IsCurve G e 1 ([L.place (G.tail e), L.place (G.head e)].getD · 0) where
  ends := ⟨rfl, rfl⟩
  drawn | 0, _ => ⟨p, hp, direct⟩
  stubs := by omega
  distinct := by omega

/-- The curve from the tail to the stub `p`, to the stub `q`, and to the head. -/
theorem curve_of_stubs (different : p ≠ q) (joined : HalfCircle L.count L.lower p q)
    (hp : p < L.count ∧ L.label p = e) (hq : q < L.count ∧ L.label q = e)
    (ends : L.place (G.tail e) = L.upper p ∧ L.place (G.head e) = L.upper q) :
    L.IsCurve G e 3 ([L.upper p, p, q, L.upper q].getD · 0) where
  ends := ⟨ends.1.symm, ends.2.symm⟩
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

theorem Routes.curve (routes : L.Routes G e) : ∃ arcs point, L.IsCurve G e arcs point := by
  obtain ⟨inRow, ⟨less, firstLabel, lastLabel, forwards | backwards⟩ | direct⟩ := routes
  · exact ⟨_, _, curve_of_stubs (Nat.ne_of_lt less) ⟨_, inRow, .inl ⟨rfl, rfl⟩⟩
      ⟨by omega, firstLabel⟩ ⟨inRow, lastLabel⟩ forwards⟩
  · exact ⟨_, _, curve_of_stubs (Nat.ne_of_gt less) ⟨_, inRow, .inr ⟨rfl, rfl⟩⟩
      ⟨inRow, lastLabel⟩ ⟨by omega, firstLabel⟩ backwards⟩
  · exact ⟨_, _, direct.curve inRow⟩

theorem planar (wf : G.WellFormed) (places : ∀ v < G.n, L.Places G v)
    (routes : ∀ e < G.m, L.Routes G e) (above : Nested L.count L.upper)
    (below : Nested L.count L.lower) : G.Planar := by
  have some (e) : ∃ arcs point, e < G.m → L.IsCurve G e arcs point :=
    if he : e < G.m then have ⟨_, _, curve⟩ := (routes e he).curve; ⟨_, _, fun _ => curve⟩
    else ⟨0, id, (absurd · he)⟩
  obtain ⟨arcs, some⟩ := Classical.skolem.1 some
  obtain ⟨point, curve⟩ := Classical.skolem.1 some
  have notVertex {e i v} (he : e < G.m) (hi : i < arcs e) (inner : 0 < i) (hv : v < G.n) :
      L.place v ≠ point e i := fun same => by
    have placed := places v hv
    have := (curve e he).stubs i hi inner
    rw [Places, same] at placed; omega
  refine ⟨L.place, arcs, point, fun _ i => i != 1, fun u hu v hv same => ?vertices,
    fun e he => (curve e he).ends,
    fun e he i hi inner => ⟨fun v => notVertex he hi inner, fun f hf j hj same => ?stubs⟩,
    fun e he i hi f hf j hj (same : (i != 1) = (j != 1)) => ?crossings⟩
  case vertices =>
    have placed := places u hu
    have := places v hv
    rw [Places, same] at placed; omega
  case stubs =>
    have inner' : 0 < j := Nat.pos_of_ne_zero fun zero =>
      notVertex he hi inner (wf f hf).1 (by rw [← same, zero, (curve f hf).ends.1])
    obtain rfl : f = e := by
      rw [← ((curve e he).stubs i hi inner).2, ← same, ((curve f hf).stubs j hj inner').2]
    exact ⟨rfl, (curve f hf).distinct j hj i hi inner' inner same⟩
  case crossings =>
    have nested : ∀ isAbove, Nested L.count (L.side isAbove) := Bool.forall_bool.2 ⟨below, above⟩
    exact (nested _).not_cross (same ▸ (curve e he).drawn i hi) ((curve f hf).drawn j hj)

end Layout
end Planarity
