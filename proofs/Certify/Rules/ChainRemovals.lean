import Certify.Hints.ChainRemovals
import Certify.Rules.Outerplanar.Boundary

/-!
# Outerplanarity, by the order in which chains were removed

Put back from last to first, the chains draw an outerplanar graph that contains this one. A chain of
one step hangs a new vertex on another, and both sides of that step are free. A longer chain runs
through new vertices along a free side of a step between its ends, and takes that side away.

None of this is proved here. The hints follow the drawing, and find the order in which it has the
vertices along the outer face. That order is then checked like an `exterior-boundary`.
-/

open Outerplanar ChainRemovals

def checkRemovals (G : Input) (w : Witness) : Check (Drawing G) := do
  let lengths ← w.ints "lengths"
  let steps := lengths.size.fold (fun k _ sum => sum + lengths.get k) 0
  let chains : Chains := ⟨lengths, ← w.ints "vertices" G.n (steps + lengths.size)⟩
  let gaps ← findGaps G chains
  draw G (order G.n chains gaps) faultyHints faultyHints
