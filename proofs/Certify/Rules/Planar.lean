import Certify.Hints.Planar
import Certify.Rules.Planar.Kuratowski
import Certify.Rules.Planar.Layout
import Certify.Rules.Planar.Onto
import Certify.Rules.Subdivisions

/-!
# Planarity

**Yes.** The rotation system is turned into a drawing. A tour round a spanning forest puts each
vertex on the line, and a *stub* for each dart. Above the line, a vertex is joined to its stubs.
These half-circles nest, since the tour finishes a subtree before it goes on. Below the line, the
two stubs of an edge are joined. Those of a forest edge enclose nothing but the child.
`Planar/Nesting.lean` tests each side for crossings, `Planar/Onto.lean` tests that no edge is left
out, and `Planar/Layout.lean` reads off the curves.

The format asks for Euler's formula instead, which is the same condition: to contract the forest
keeps every face, and leaves one vertex of each component, with its darts in the order of the tour.
Loops at one vertex lie on a sphere exactly if no two alternate. The proof does not rely on this.

**No.** A subdivision of K5 or K3,3 gives a minor, and by `Planar/Kuratowski.lean` every drawing of
such a graph has a crossing.
-/

open Planarity

private abbrev layout (count : Nat) (row : Row) (pointOf : Column) : Layout :=
  ⟨count, row.upper, row.lower, row.label, pointOf.get⟩

/-- `darts` lists each dart once: those that leave one vertex together, in their cyclic order. -/
def checkRotation (G : Input) (w : Witness) : Check (Proof G.graph.Planar) := do
  let darts ← Darts.of G (← w.ints "darts" (2 * G.m) (some (2 * G.m)))
  darts.requireTogether (.filled G.n)
  let ⟨count, row, _, _⟩ := Tour.of G darts
  let pointOf := row.points count G.n
  let ⟨complete⟩ ← confirmOnto ((layout count row pointOf).edgeAt G.graph) count G.m
    "there are too few faces for a drawing in the plane"
  let ⟨above⟩ ← confirm (Nested count row.upper) faultyHints
  let ⟨below⟩ ← confirm (Nested count row.lower) faultyHints
  let ⟨unique⟩ ← confirm (∀ p < count, (layout count row pointOf).Unique G.graph p) faultyHints
  let ⟨routes⟩ ← confirm (∀ q < count, (layout count row pointOf).Routes G.graph q) faultyHints
  return ⟨Layout.Valid.planar (L := layout count row pointOf)
    { above, below, unique, routes, complete } G.wf⟩

def rotationSystem (G : Input) : Kind G.graph.Planar :=
  ⟨"rotation-system", ["darts"], checkRotation G⟩

def planar (G : Input) : Rules G.graph.Planar where
  yes := [rotationSystem G]
  no := [(k5 G).implies (not_planar_of_k5 G.wf), (k33 G).implies (not_planar_of_k33 G.wf)]
