import Certify.Hints.Planar
import Certify.Rules.Planar.Kuratowski
import Certify.Rules.Planar.Layout
import Certify.Rules.Subdivisions

/-!
# Planarity

**Yes.** The rotation system is turned into a drawing. A tour round a spanning forest puts on the
line each vertex, and each end of an edge outside the forest, as a *stub*. Above the line, a vertex
is joined to its children and its stubs. That is a forest in preorder, which has no crossing. Below
the line, the two stubs of an edge are joined. `Planar/Nesting.lean` tests each side for crossings,
and `Planar/Layout.lean` reads off the curves.

The format asks for Euler's formula instead, which is the same condition: to contract the forest
keeps every face, and leaves one vertex of each component, with its stubs in the order of the tour.
Loops at one vertex lie on a sphere exactly if no two alternate. The proof does not rely on this.

**No.** A subdivision of K5 or K3,3 gives a minor, and by `Planar/Kuratowski.lean` every drawing of
such a graph has a crossing.
-/

open Planarity

@[inline, reducible] def Planarity.Tour.layout (tour : Tour) : Layout where
  count := tour.count
  upper := tour.upper
  lower := tour.lower
  label := tour.label
  place := tour.pointOf
  last := tour.last.get

/-- `darts` lists each dart once: those that leave one vertex together, in their cyclic order. -/
def checkRotation (G : Input) (w : Witness) : Check (Proof G.graph.Planar) := do
  let tour ← Tour.of G (← w.ints "darts" (2 * G.m) (some (2 * G.m)))
  let ⟨below⟩ ← confirm (Nested tour.count tour.lower)
    "there are too few faces for a drawing in the plane"
  let ⟨above⟩ ← confirm (Nested tour.count tour.upper) faultyHints
  let ⟨places⟩ ← confirm (∀ v < G.n, tour.layout.Places G.graph v) faultyHints
  let ⟨routes⟩ ← confirm (∀ e < G.m, tour.layout.Routes G.graph e) faultyHints
  return ⟨Layout.planar G.wf places routes above below⟩

def rotationSystem (G : Input) : Kind G.graph.Planar :=
  ⟨"rotation-system", ["darts"], checkRotation G⟩

def planar (G : Input) : Rules G.graph.Planar where
  yes := [rotationSystem G]
  no := [(k5 G).implies (not_planar_of_k5 G.wf), (k33 G).implies (not_planar_of_k33 G.wf)]
