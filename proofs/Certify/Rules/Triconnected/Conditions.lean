import Certify.Hints.Triconnected

/-!
# What is tested of a sequence

The sequence is the paths from `start` up to `stop`. Its vertices go by their numbers. Each has one
place as its *home*, and the inner places of a path are the homes of their vertices. So a comparison
of places tells whether a vertex lies inside a stretch of a path. A vertex is *older* than another
if it goes with an earlier path.
-/

set_option synthInstance.maxSize 1024

namespace Sequences
variable {G : Input} (W : Walks G) (start stop : Nat) (N : Numbering) (L : Links)

/-- `place` is on path `k` of the sequence. -/
abbrev OnPath (k place : Nat) : Prop := start ≤ k ∧ k < stop ∧ W.first k ≤ place ∧ place ≤ W.last k

/-- `place` lies strictly between `i` and `j`, which come in either order. -/
abbrev Between (i j place : Nat) : Prop := i < place ∧ place < j ∨ j < place ∧ place < i

/-- Path `k` joins `x` and `y`. -/
abbrev Ends (k x y : Nat) : Prop :=
  N.label (W.first k) = x ∧ N.label (W.last k) = y ∨
    N.label (W.first k) = y ∧ N.label (W.last k) = x

/-- No vertex has two numbers. -/
abbrev Unique : Prop := ∀ x < N.size, N.numbers.get (N.vertices.get x) = x

/-- Each place is labelled with the number of its vertex. -/
abbrev Labelled : Prop := ∀ p, W.first start ≤ p → p < W.first stop →
  N.label p < N.size ∧ N.vertices.get (N.label p) = W.vertices.get p

/-- The first three paths join the poles. -/
abbrev Theta : Prop := ∀ k, start ≤ k → k < start + 3 → Ends W N k 0 1

/-- An inner place of a path is the home of its vertex. -/
abbrev Homes : Prop :=
  ∀ k, start ≤ k → k < stop → ∀ p, W.first k + 1 ≤ p → p < W.last k → L.home (N.label p) = p

/-- Each vertex stands at its home, on its own path. -/
abbrev Housed : Prop :=
  ∀ x < N.size, OnPath W start stop (L.path x) (L.home x) ∧ N.label (L.home x) = x

/-- `x` lies inside one of the first three paths. -/
abbrev Early (x : Nat) : Prop :=
  L.path x < start + 3 ∧ W.first (L.path x) < L.home x ∧ L.home x < W.last (L.path x)

/-- The first four paths are a subdivision of K4: the fourth joins the insides of two others. -/
def Tetrahedron : Prop :=
  let a := N.label (W.first (start + 3))
  let b := N.label (W.last (start + 3))
  start + 3 < stop ∧ L.home 0 = W.first start ∧ L.home 1 = W.last start ∧
    Early W start L a ∧ Early W start L b ∧ L.path a ≠ L.path b
deriving Decidable

/-- `x` is a branch vertex of that K4: a pole, or an end of the fourth path. -/
abbrev Corner (x : Nat) : Prop :=
  x = 0 ∨ x = 1 ∨ x = N.label (W.first (start + 3)) ∨ x = N.label (W.last (start + 3))

/-- The home of `z` is not inside the link of `x`. -/
abbrev Outside (x z : Nat) : Prop := L.home z ≤ L.before x ∨ L.after x ≤ L.home z

/-- `x` subdivides a link: a stretch of its own path, between two different older vertices. -/
def Subdivides (x : Nat) : Prop :=
  (W.first (L.path x) ≤ L.before x ∧ L.before x < L.home x ∧
    L.home x < L.after x ∧ L.after x ≤ W.last (L.path x)) ∧
  (N.label (L.before x) = L.left x ∧ N.label (L.after x) = L.right x) ∧
  (L.goesWith (L.left x) < L.goesWith x ∧ L.goesWith (L.right x) < L.goesWith x) ∧
  L.left x ≠ L.right x ∧ Outside L x (L.left x) ∧ Outside L x (L.right x)
deriving Decidable

/-- `z` lies on the third leg from `x`. That follows the path that `x` goes with to `y`, and then
the own path of `y` to the vertex `goal`, which stands at `place`. -/
abbrev OnLeg (x y place goal z : Nat) : Prop :=
  z = y ∨ z = goal ∨ W.first (L.goesWith x) < L.home z ∧ L.home z < W.last (L.goesWith x) ∨
    Between (L.home y) place (L.home z)

/-- That leg keeps clear of the link of `x`, and of its two ends. -/
def Clear (x y place goal : Nat) : Prop :=
  ¬ OnLeg W L x y place goal (L.left x) ∧ ¬ OnLeg W L x y place goal (L.right x) ∧
    L.after x ≤ W.first (L.goesWith x) ∧ Outside L x goal ∧
    (L.home y ≤ L.before x ∧ place ≤ L.before x ∨ L.after x ≤ L.home y ∧ L.after x ≤ place)
deriving Decidable

/-- `x` goes with a path to `y`, and has a third leg. It stops at `y` if that is older. Otherwise
`y` goes with the same path, and the leg stops at an end of its link. -/
def Leg (x y : Nat) : Prop :=
  (start ≤ L.goesWith x ∧ L.goesWith x < stop) ∧ Ends W N (L.goesWith x) x y ∧
    (L.goesWith y < L.goesWith x ∧ Clear W L x y (L.home y) y ∨
      2 ≤ y ∧ L.goesWith y = L.goesWith x ∧
        (Clear W L x y (L.before y) (L.left y) ∨ Clear W L x y (L.after y) (L.right y)))
deriving Decidable

/-- The hints meet all the conditions. -/
structure Replayed : Prop where
  inRange : stop ≤ W.count
  large : 4 ≤ N.size
  unique : Unique N
  labelled : Labelled W start stop N
  theta : Theta W start N
  homes : Homes W start stop N L
  housed : Housed W start stop N L
  tetrahedron : Tetrahedron W start stop N L
  subdivides : ∀ x < N.size, x < 2 ∨ Subdivides W N L x
  legs : ∀ x < N.size, Corner W start N x ∨ Leg W start stop N L x (partner W N L x)

/-- Tests the paths from `start` up to `stop`. `numbers` has an entry, of any value, for each vertex
of the graph; the numbering hands that table back. -/
def replay (inRange : stop ≤ W.count) (numbers : Column) :
    Check {N : Numbering // ∃ L, Replayed W start stop N L} := do
  require (∀ k, start ≤ k → k < stop → W.vertices.get (W.first k) ≠ W.vertices.get (W.last k))
    "a path is closed"
  let N := number W start stop numbers
  let ⟨large⟩ ← confirm (4 ≤ N.size) "a 3-connected graph has at least four vertices"
  let ⟨unique⟩ ← confirm (Unique N) "a path passes through a vertex that is not new"
  let ⟨labelled⟩ ← confirm (Labelled W start stop N) "a path has a new end"
  let ⟨theta⟩ ← confirm (Theta W start N) "the first three paths do not join the same two vertices"
  let L ← undo W start stop N (grow W start stop N)
  let ⟨homes⟩ ← confirm (Homes W start stop N L) faultyHints
  let ⟨housed⟩ ← confirm (Housed W start stop N L) faultyHints
  let ⟨tetrahedron⟩ ← confirm (Tetrahedron W start stop N L) faultyHints
  let ⟨subdivides⟩ ← confirm (∀ x < N.size, x < 2 ∨ Subdivides W N L x) faultyHints
  let ⟨legs⟩ ← confirm
    (∀ x < N.size, Corner W start N x ∨ Leg W start stop N L x (partner W N L x)) faultyHints
  return ⟨N, L,
    { inRange, large, unique, labelled, theta, homes, housed, tetrahedron, subdivides, legs }⟩

end Sequences
