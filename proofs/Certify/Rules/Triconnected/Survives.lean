import Certify.Rules.Triconnected.Corners
import Certify.Rules.Triconnected.Fans

/-!
# The union of a sequence survives the loss of two vertices

From each remaining vertex, the fans lead down to a corner, and the corners hang together. The side
to which we apply this is the set of vertices that walks reach from a given one.
-/

open Graph

namespace Sequences.Replayed
variable {G : Input} {W : Walks G} {start stop : Nat} {N : Numbering} {L : Links}
  (R : Replayed W start stop N L)
include R

/-- All remaining vertices are on one side. -/
theorem one_side {u v side} (closed : IsSide W start stop N u v side) {x y}
    (hx : x < N.size) (hy : y < N.size) (xStays : x ≠ u ∧ x ≠ v) (yStays : y ≠ u ∧ y ≠ v) :
    side x ↔ side y := by
  have descend (x) (known : x < N.size) (stays : x ≠ u ∧ x ≠ v) :
      ∃ c, Corner W start N c ∧ (c ≠ u ∧ c ≠ v) ∧ (side x ↔ side c) := by
    induction h : L.goesWith x using Nat.strongRecOn generalizing x with | _ k ih
    by_cases corner : Corner W start N x
    · exact ⟨x, corner, stays, .rfl⟩
    obtain ⟨z, zKnown, older, zStays, same⟩ :=
      R.escape closed (by omega) known stays ((R.legs x known).resolve_left corner)
    obtain ⟨c, corner, cStays, rest⟩ := ih _ (h ▸ older) z zKnown zStays rfl
    exact ⟨c, corner, cStays, same.trans rest⟩
  obtain ⟨c, cCorner, cStays, xc⟩ := descend x hx xStays
  obtain ⟨d, dCorner, dStays, yd⟩ := descend y hy yStays
  exact xc.trans <| (R.corners closed cCorner dCorner cStays dStays).trans yd.symm

/-- The numbers of two vertices or fewer are among some `u` and `v`. -/
theorem removed {X : List Nat} (few : X.length ≤ 2) :
    ∃ u v, ∀ x < N.size, x ≠ u ∧ x ≠ v ↔ N.vertices.get x ∉ X := by
  have single (w) : ∃ u, ∀ x < N.size, x = u ↔ N.vertices.get x = w := by
    refine ⟨if N.vertices.get (N.numbers.get w) = w then N.numbers.get w else N.size, ?_⟩
    intro x hx
    have := R.unique x hx
    clear R; grind
  match X with
  | [] => exact ⟨N.size, N.size, fun x _ => by simp; omega⟩
  | [a] => obtain ⟨u, hu⟩ := single a; exact ⟨u, u, fun x hx => by simp [hu x hx]⟩
  | [a, b] =>
    obtain ⟨u, hu⟩ := single a; obtain ⟨v, hv⟩ := single b
    exact ⟨u, v, fun x hx => by simp [hu x hx, hv x hx]⟩

/-- A subgraph that has the steps of the sequence, and no vertices but theirs, is connected after
the removal of any two vertices. -/
theorem survives {V E : Nat → Prop}
    (steps : ∀ k p, OnPath W start stop k p → p < W.last k →
      E (W.edges.get (p - k)) ∧ V (W.vertices.get p) ∧ V (W.vertices.get (p + 1)))
    (numbered : ∀ w < G.n, V w → ∃ x < N.size, N.vertices.get x = w) :
    G.graph.Survives V E 2 := by
  intro X few a ha b hb aStays bStays
  obtain ⟨u, v, stays⟩ := R.removed few
  obtain ⟨x, hx, rfl⟩ := numbered a ha aStays.1
  obtain ⟨y, hy, rfl⟩ := numbered b hb bStays.1
  let reached (z) := G.graph.Walk (fun w => V w ∧ w ∉ X) E (N.vertices.get x) (N.vertices.get z)
  have closed : IsSide W start stop N u v reached := fun k p on inner here there => by
    have next : OnPath W start stop k (p + 1) := by omega
    obtain ⟨edge, hereIn, thereIn⟩ := steps k p on inner
    rw [stays _ (R.label_lt on), R.vertex_label on] at here
    rw [stays _ (R.label_lt next), R.vertex_label next] at there
    have step : G.graph.Walk (fun w => V w ∧ w ∉ X) E _ _ :=
      .edge (W.joins (Nat.lt_of_lt_of_le on.2.1 R.inRange) on.2.2.1 inner)
        ⟨hereIn, here⟩ ⟨thereIn, there⟩ edge
    simp only [reached, R.vertex_label on, R.vertex_label next]
    exact ⟨(·.trans step), (·.trans step.symm)⟩
  exact (R.one_side closed hx hy ((stays x hx).2 aStays.2) ((stays y hy).2 bStays.2)).1
    (.stay aStays)

end Sequences.Replayed
