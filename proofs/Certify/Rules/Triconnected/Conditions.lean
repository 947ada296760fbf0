import Certify.Hints.Triconnected

/-!
# What is tested of a sequence

The sequence is the paths from `start` up to `stop`. Its vertices go by their numbers. Each has one
place as its *home*, and the inner places of a path are the homes of their vertices. So a comparison
of places tells whether a vertex lies inside a stretch of a path.
-/

set_option synthInstance.maxSize 1024

namespace Sequences
variable {G : Input} (W : Walks G) (start stop : Nat) (N : Numbering) (L : Links)

/-- `place` is on path `k` of the sequence. -/
abbrev OnPath (k place : Nat) : Prop := start ≤ k ∧ k < stop ∧ W.first k ≤ place ∧ place ≤ W.last k

/-- `place` lies strictly between `i` and `j`, which come in either order. -/
abbrev Between (i j place : Nat) : Prop := i < place ∧ place < j ∨ j < place ∧ place < i

/-- Each place is labelled with a number of its vertex, and an inner place is that one's home. -/
abbrev Labelled : Prop := ∀ k, start ≤ k → k < stop → ∀ p, W.first k ≤ p → p < W.last k + 1 →
  N.label p < N.size ∧ N.vertices.get (N.label p) = W.vertices.get p ∧
    (p = W.first k ∨ p = W.last k ∨ L.home (N.label p) = p)

/-- No vertex has two numbers. -/
abbrev Unique : Prop := ∀ x < N.size, N.numbers.get (N.vertices.get x) = x

/-- Each vertex stands at its home, on its own path. -/
abbrev Housed : Prop :=
  ∀ x < N.size, OnPath W start stop (L.path x) (L.home x) ∧ N.label (L.home x) = x

/-- Path `k` joins `x` and `y`. -/
abbrev Ends (k x y : Nat) : Prop :=
  N.label (W.first k) = x ∧ N.label (W.last k) = y ∨
    N.label (W.first k) = y ∧ N.label (W.last k) = x

/-- `x` lies inside one of the first three paths. -/
abbrev Early (x : Nat) : Prop :=
  L.path x < start + 3 ∧ W.first (L.path x) < L.home x ∧ L.home x < W.last (L.path x)

/-- The first four paths are a subdivision of K4. Three of them join the poles, and the fourth joins
`a` and `b`, which lie inside two different ones. -/
def Tetrahedron (a b : Nat) : Prop :=
  start + 3 < stop ∧ L.home 0 = W.first start ∧ L.home 1 = W.last start ∧
    (∀ k, start ≤ k → k < start + 3 → Ends W N k 0 1) ∧
    Early W start L a ∧ Early W start L b ∧ L.path a ≠ L.path b
deriving Decidable

/-- `x` subdivides a link: a stretch of its own path, between two older vertices. These are
different, and do not lie inside the link. -/
def Subdivides (x : Nat) : Prop :=
  let left := N.label (L.before x)
  let right := N.label (L.after x)
  (W.first (L.path x) ≤ L.before x ∧ L.before x < L.home x ∧
    L.home x < L.after x ∧ L.after x ≤ W.last (L.path x)) ∧
  (L.goesWith left < L.goesWith x ∧ L.goesWith right < L.goesWith x) ∧ left ≠ right ∧
  ¬ Between (L.before x) (L.after x) (L.home left) ∧
  ¬ Between (L.before x) (L.after x) (L.home right)
deriving Decidable

/-- The third leg from `x` follows the path that `x` goes with to `y`, and then the own path of `y`
to the place `goal`, where an older vertex stands. -/
def Leg (x y goal : Nat) : Prop :=
  (start ≤ L.goesWith x ∧ L.goesWith x < stop) ∧ Ends W N (L.goesWith x) x y ∧
    (W.first (L.path y) ≤ goal ∧ goal ≤ W.last (L.path y)) ∧
    L.goesWith (N.label goal) < L.goesWith x
deriving Decidable

/-- `z` lies on that leg. -/
def OnLeg (x y goal z : Nat) : Prop :=
  Between (W.first (L.goesWith x)) (W.last (L.goesWith x)) (L.home z) ∨ z = y ∨
    Between (L.home y) goal (L.home z) ∨ z = N.label goal
deriving Decidable

/-- That leg keeps clear of the link of `x`, and of its two ends. -/
def Clear (x y goal : Nat) : Prop :=
  L.after x ≤ W.first (L.goesWith x) ∧
    (L.home y ≤ L.before x ∧ goal ≤ L.before x ∨ L.after x ≤ L.home y ∧ L.after x ≤ goal) ∧
    ¬ Between (L.before x) (L.after x) (L.home (N.label goal)) ∧
    ¬ OnLeg W N L x y goal (N.label (L.before x)) ∧ ¬ OnLeg W N L x y goal (N.label (L.after x))
deriving Decidable

/-- Three legs lead from `x` to older vertices, and meet only in `x`: the two halves of its link,
and a third. -/
abbrev Fan (x : Nat) : Prop :=
  let y := partner W N L x
  let goal := goal N L x y
  Subdivides W N L x ∧ Leg W start stop N L x y goal ∧ Clear W N L x y goal

/-- `x` is a branch vertex of the K4: a pole, or an end of the fourth path. -/
abbrev Corner (x : Nat) : Prop :=
  x = 0 ∨ x = 1 ∨ x = N.label (W.first (start + 3)) ∨ x = N.label (W.last (start + 3))

/-- The hints meet all the conditions. -/
structure Replayed : Prop where
  inRange : stop ≤ W.count
  large : 4 ≤ N.size
  labelled : Labelled W start stop N L
  unique : Unique N
  housed : Housed W start stop N L
  tetrahedron :
    Tetrahedron W start stop N L (N.label (W.first (start + 3))) (N.label (W.last (start + 3)))
  fans : ∀ x < N.size, Corner W start N x ∨ Fan W start stop N L x

/-- Tests the paths from `start` up to `stop`. `numbers` has an entry, of any value, for each vertex
of the graph; the numbering hands that table back. -/
def replay (inRange : stop ≤ W.count) (numbers : Column) :
    Check {N : Numbering // ∃ L, Replayed W start stop N L} := do
  let N ← number W start stop numbers
  let L ← undo W start stop N (grow W start stop N)
  let ⟨large⟩ ← confirm (4 ≤ N.size) faultyHints
  let ⟨labelled⟩ ← confirm (Labelled W start stop N L) faultyHints
  let ⟨unique⟩ ← confirm (Unique N) faultyHints
  let ⟨housed⟩ ← confirm (Housed W start stop N L) faultyHints
  let ⟨tetrahedron⟩ ← confirm (Tetrahedron W start stop N L
    (N.label (W.first (start + 3))) (N.label (W.last (start + 3)))) faultyHints
  let ⟨fans⟩ ← confirm (∀ x < N.size, Corner W start N x ∨ Fan W start stop N L x) faultyHints
  return ⟨N, L, { inRange, large, labelled, unique, housed, tetrahedron, fans }⟩

end Sequences
