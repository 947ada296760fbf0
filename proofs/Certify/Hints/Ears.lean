import Certify.Core.Walks

/-! # Hints for ear decompositions -/

namespace Ears
variable {G : Input}

/-- Ear `k` brings in new vertices at its places after the first, and before this one. Of a block
whose first ear `a` is one edge, that edge's far end is new too. -/
@[inline, reducible] def newBefore (W : Walks G) (a k : Nat) : Nat :=
  if k = a ∧ W.last k = W.first k + 1 then W.last k + 1 else W.last k

/-- For each vertex its *home*: the place at which it is new. Block `b` of the `count` has the ears
from `firstEar b` on. -/
@[inline] def homes (W : Walks G) (count : Nat) (firstEar : Nat → Nat) : Column := Id.run do
  let mut home := Column.filled G.n Column.absent
  for b in [0:count] do
    let a := firstEar b
    let root := W.vertices.get (W.first a)
    if home.get root == Column.absent then home := home.set root (W.first a)
    for k in [a:firstEar (b + 1)] do
      for p in [W.first k + 1:newBefore W a k] do home := home.set (W.vertices.get p) p
  return home

/-- The homes, where all the ears make one piece that must hold every vertex. -/
def homesInOnePiece (W : Walks G) : Check Column := do
  G.requireEachEdgeOnce W.edges
  require (0 < W.count) "there is no ear"
  require (G.n ≤ W.vertices.size) "a vertex lies on no ear"
  return homes W 1 (· * W.count)

end Ears
