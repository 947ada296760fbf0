import Certify.Rules.Spqr.Layout

/-!
# Bonds and polygons

The paths are known to follow their edges, so both shapes can be read off the vertices at their
places.
-/

namespace Spqr
open Graph

/-- The codes in `kinds`. -/
abbrev bond : Nat := 0
abbrev polygon : Nat := 1
abbrev rigid : Nat := 2

namespace Layout
variable {H : Input} (L : Layout H) {c : Nat}

/-- Component `c` is two or more paths of one edge. -/
abbrev SingleEdges (c : Nat) : Prop :=
  2 ≤ L.size c ∧ ∀ k, L.path c ≤ k → k < L.path (c + 1) → L.paths.last k = L.paths.first k + 1

/-- Its paths begin with the same two different vertices, in either order. -/
abbrev Parallel (c : Nat) : Prop :=
  let u := L.vertex (L.place c)
  let v := L.vertex (L.place c + 1)
  u ≠ v ∧ ∀ k, L.path c ≤ k → k < L.path (c + 1) →
    let x := L.vertex (L.paths.first k)
    let y := L.vertex (L.paths.first k + 1)
    x = u ∧ y = v ∨ x = v ∧ y = u

theorem isBond (hc : c < L.count) (single : L.SingleEdges c) (parallel : L.Parallel c) :
    H.graph.Bond (L.component c).edges := by
  refine ⟨L.length_edges hc ▸ single.1, _, _, parallel.1, fun e held => ?_⟩
  obtain ⟨k, p, from_c, to_c, from_k, to_k, joins⟩ := L.exists_place hc held
  obtain rfl : p = L.paths.first k := by have := single.2 k from_c to_c; omega
  obtain ⟨start, stop⟩ | ⟨start, stop⟩ := parallel.2 k from_c to_c
  · exact start ▸ stop ▸ joins
  · exact start ▸ stop ▸ joins.symm

/-- Component `c` is one closed path of three or more edges. -/
abbrev Closed (c : Nat) : Prop :=
  L.path (c + 1) = L.path c + 1 ∧ 3 ≤ L.size c ∧
    L.vertex (L.place c + L.size c) = L.vertex (L.place c)

/-- Before its last place no vertex repeats, since `placeOf` leads from each back to its place. -/
abbrev NoRepeat (c : Nat) (placeOf : Nat → Nat) : Prop :=
  ∀ p, L.place c ≤ p → p < L.place c + L.size c → placeOf (L.vertex p) = p

theorem isPolygon {placeOf} (hc : c < L.count) (closed : L.Closed c)
    (noRepeat : L.NoRepeat c placeOf) : H.graph.Polygon (L.component c).edges := by
  obtain ⟨onePath, three, returns⟩ := closed
  rw [Polygon, L.length_edges hc]
  refine ⟨three, fun i => L.vertex (L.place c + i), fun i hi j hj same => ?_, fun i hi => ?_⟩
  · have at_i := noRepeat (L.place c + i) (by omega) (by omega)
    have at_j := noRepeat (L.place c + j) (by omega) (by omega)
    simp only at same; rw [same] at at_i; omega
  · have isPath : L.path c < L.paths.count := by have := L.path_le (c := c + 1) hc; omega
    have joins := (L.paths.follows _ isPath).2 (L.step c + i) (Nat.le_add_right ..)
      (onePath ▸ Nat.add_lt_of_lt_sub' hi)
    have edge : (L.component c).edges[i]! = L.edge (L.step c + i) := by simp [L.edges_eq hc, hi]
    have next : L.vertex (L.place c + (i + 1) % L.size c) = L.vertex (L.place c + (i + 1)) := by
      by_cases last : i + 1 = L.size c
      · rw [last, Nat.mod_self, returns]; rfl
      · rw [Nat.mod_eq_of_lt (by omega)]
    simp only [edge, next]
    rwa [Nat.add_right_comm (L.step c) i] at joins

end Layout
end Spqr
