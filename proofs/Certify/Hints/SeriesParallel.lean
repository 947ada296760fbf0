import Certify.Core.Witness

/-! # Hints for pendant pieces -/

namespace Composition

/-- The piece of a vertex that is in none. -/
abbrev noPiece : Nat := 255

/-- Reads `count` disjoint pieces. Returns the piece of each vertex, and a vertex of each piece. -/
def readPieces (G : Input) (w : Witness) (count : Nat) : Check (Flags × Column) := do
  let sizes ← w.ints "piece_sizes" (count := count)
  require (∀ i < sizes.size, sizes.get i ≠ 0) "one of the \"pieces\" is empty"
  let members ← w.ints "pieces" G.n (sizes.start count)
  let mut pieceOf := Flags.filled G.n noPiece
  for i in [0:count] do
    for place in [sizes.start i:sizes.start (i + 1)] do
      require (pieceOf.get (members.get place) = noPiece) "\"pieces\" repeats a vertex"
      pieceOf := pieceOf.set (members.get place) i
  return (pieceOf, .tabulate count fun i => members.get (sizes.start i))

end Composition
