import Certify.Hints.SeriesParallel
import Certify.Rules.Cuts
import Certify.Rules.SeriesParallel.Construction
import Certify.Rules.SeriesParallel.Theta4

/-!
# Construction sequences, and the obstructions to them

A yes is a program that composes the graph, as the definition does. Each no contradicts something
that holds of all parts, by induction. The arguments are in the folder `SeriesParallel`:

* `Program`, `Stock` and `Construction`: a program that repeats no edge or vertex builds a part.
* `Parts`: a series-parallel graph has two vertices, and is connected.
* `K4`: it has no K4 minor, even with an edge between its terminals.
* `Pendant`: each pendant piece holds a terminal, unless parts may dangle.
* `Theta4`: so two pendant pieces act like an edge between their attachments.
-/

open Graph Composition

namespace Composition

/-- The vertices of piece `i`. -/
def Piece (G : Graph) (pieceOf : Nat → Nat) (i v : Nat) : Prop := v < G.n ∧ pieceOf v = i

/-- A step from `u` to `v` stays in its piece, or starts in none, or ends at the attachment. -/
abbrev Stays (pieceOf attachment : Nat → Nat) (count u v : Nat) : Prop :=
  pieceOf u = pieceOf v ∨ count ≤ pieceOf u ∨ v = attachment (pieceOf u)

/-- Disjoint sets that each have one outside neighbour at most, their attachment. Returns the piece
of each vertex. -/
def requirePieces (G : Input) (w : Witness) (count : Nat) (attachments : Column) : Check
    {pieceOf : Flags //
      ∀ i < count, G.graph.Pendant (Piece G.graph pieceOf.get i) (attachments.get i)} := do
  let (pieceOf, member) ← readPieces G w count
  let ⟨inhabited⟩ ← confirm (∀ i < count, member.get i < G.n ∧ pieceOf.get (member.get i) = i)
    faultyHints
  let ⟨outside⟩ ← confirm (∀ i < count, pieceOf.get (attachments.get i) ≠ i)
    "a piece holds its own attachment"
  let ⟨closed⟩ ← confirm (∀ e < G.m,
    Stays pieceOf.get attachments.get count (G.tails.get e) (G.heads.get e) ∧
    Stays pieceOf.get attachments.get count (G.heads.get e) (G.tails.get e))
    "an edge leaves a piece, and not for its attachment"
  return ⟨pieceOf, fun i hi => {
    inhabited := ⟨_, (inhabited i hi).1, inhabited i hi⟩
    outside := fun h => outside i hi h.2
    closed := fun u v ⟨e, joins⟩ => by
      have := closed e joins.1; have := joins.lt G.wf
      clear inhabited outside closed; unfold Piece; grind }⟩

end Composition

/-- The postfix program `operations` builds this graph between its two `terminals`. -/
def checkConstruction (G : Input) (dangling : Bool) (w : Witness) :
    Check {ends : Nat × Nat // G.graph.SeriesParallelBetween dangling ends.1 ends.2} := do
  let edges ← w.ints "edges" G.m
  let operations ← w.ints "operations" (if dangling then danglingCode + 1 else danglingCode)
  let stated ← w.ints "terminals" G.n (some 2)
  let ⟨built⟩ ← requireBuilt G dangling operations edges (stated.get 0) (stated.get 1)
  return ⟨(stated.get 0, stated.get 1), built⟩

/-- Three disjoint pendant pieces would each need one of the two terminals. -/
def checkThreePendantPieces (G : Input) (w : Witness) :
    Check (Proof (¬ G.graph.SeriesParallel false)) := do
  let ⟨pieceOf, pendant⟩ ← requirePieces G w 3 (← w.ints "attachments" G.n (some 3))
  return ⟨fun ⟨s, t, between⟩ => by
    obtain ⟨i, _, _⟩ := exists_fourth (pieceOf.get s) (pieceOf.get t) 3
    obtain ⟨_, _⟩ | ⟨_, _⟩ := (pendant i (by omega)).holds_terminal between <;> omega⟩

/-- Two pendant pieces hold the terminals, and rule out that very choice. -/
def checkTheta4 (G : Input) (w : Witness) : Check (Proof (¬ G.graph.SeriesParallel false)) := do
  let attachments ← w.ints "attachments" G.n (some 2)
  let ⟨pieceOf, pendant⟩ ← requirePieces G w 2 attachments
  let ⟨H, plus⟩ ← G.plusEdge (attachments.get 0) (attachments.get 1)
  let ⟨label, model⟩ ← Subdivision.requireEachPair H w 4
  let ⟨avoids⟩ ← confirm (∀ v < G.n, 2 ≤ pieceOf.get v ∨ 4 ≤ label.get v)
    "the K4 subdivision enters a pendant piece"
  return ⟨model.elim fun _ model => Theta4.not_seriesParallel (wf := G.wf) {
    plus, model
    first := pendant 0 (by omega)
    second := pendant 1 (by omega)
    disjoint := fun v => by unfold Piece; omega
    avoids := fun v => by have := avoids v; simp only [Piece]; omega }⟩

namespace Composition

def programFields := ["terminals", "operations", "edges"]

def pieceFields := ["attachments", "piece_sizes", "pieces"]

def construction (G : Input) (name : String) (gen : Bool) : Kind (G.graph.SeriesParallel gen) :=
  ⟨name, programFields, fun w => do
    let ⟨_, between⟩ ← checkConstruction G gen w
    return ⟨_, _, between⟩⟩

def constructionBetween (G : Input) (s t : Nat) : Kind (G.graph.SeriesParallelBetween false s t) :=
  ⟨"construction-sequence", programFields, fun w => do
    let ⟨ends, between⟩ ← checkConstruction G false w
    let ⟨asked⟩ ← confirm (ends = (s, t)) "the terminals are not the ones that were asked for"
    return ⟨by subst asked; exact between⟩⟩

/-- The proofs of no that hold whether or not parts may dangle. -/
def obstructions (G : Input) (gen : Bool) : List (Kind ¬ G.graph.SeriesParallel gen) :=
  [(tooFewVertices G 2).implies (mt (SeriesParallel.two_vertices G.wf)),
   (disconnection G).implies (mt SeriesParallel.connected),
   (k4 G).implies fun minor composed => composed.no_k4 G.wf minor]

end Composition

def seriesParallel (G : Input) : Rules (G.graph.SeriesParallel false) where
  yes := [construction G "construction-sequence" false]
  no := obstructions G false ++
    [⟨"pendant-pieces", pieceFields, checkThreePendantPieces G⟩,
     ⟨"theta4-subdivision", pieceFields ++ Walks.fields, checkTheta4 G⟩]

def seriesParallelBetweenTerminals (G : Input) (s t : Nat) :
    Rules (G.graph.SeriesParallelBetween false s t) where
  yes := [constructionBetween G s t]
  no :=
    [(disconnection G).implies (mt SeriesParallelBetween.connected),
     (withEdgeSt G s t (¬ ·.Survives All All 1) (separatorOf · 1)).implies
       fun ⟨_, plus, separated⟩ between => separated (between.survives plus),
     (withEdgeSt G s t (·.HasMinor 4 complete) k4).implies
       fun ⟨_, plus, minor⟩ between => between.no_k4 plus minor]

def generalizedSeriesParallel (G : Input) : Rules (G.graph.SeriesParallel true) where
  yes := [construction G "generalized-construction-sequence" true]
  no := obstructions G true
