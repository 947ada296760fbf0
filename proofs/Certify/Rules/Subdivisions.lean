import Certify.Core.Minor
import Certify.Hints.Subdivisions

/-!
# Subdivisions of K4, K2,3, K5 and K3,3

A subdivision of `H` has a *corner* for each vertex of `H`, and a path for each edge. Label each
corner with its number, and each inner vertex of a path like the corner at which the path starts.
The vertices that corner `i` reaches through the label `i` are a branch set. The last edge of each
path joins two branch sets, so `H` is a minor. That is the form in which the other rules use it.
-/

namespace Graph
variable {G : Graph} {k : Nat} {H : Nat → Nat → Bool} {label corner : Nat → Nat} {x y : Nat}

/-- A walk leads from `x` to `y`, first through the label of `x` and then through that of `y`. -/
def Linked (G : Graph) (label : Nat → Nat) (x y : Nat) : Prop :=
  ∃ u v, G.Adjacent u v ∧
    G.Walk (label · = label x) All x u ∧ G.Walk (label · = label y) All y v

theorem Linked.symm : G.Linked label x y → G.Linked label y x :=
  fun ⟨u, v, adjacent, there, back⟩ => ⟨v, u, adjacent.symm, back, there⟩

/-- Like a minor, except that the vertices with one label need not be connected. -/
structure Model (G : Graph) (k : Nat) (H : Nat → Nat → Bool) (label corner : Nat → Nat) : Prop where
  corners : ∀ i < k, corner i < G.n ∧ label (corner i) = i
  links : ∀ i < k, ∀ j < k, H i j = true → G.Linked label (corner i) (corner j)

/-- A walk stays among the vertices that its start reaches. -/
theorem Walk.amongReached {V E : Nat → Prop} {u v : Nat} (walk : G.Walk V E u v) :
    G.Walk (G.Walk V E u) E u v :=
  walk.keeps (G.Walk (G.Walk V E u) E u)
    (fun _ _ _ ha hb he joins before => before.trans <|
      .edge joins before.last (before.last.trans (.edge joins ha hb he)) he)
    (.stay (.stay walk.first))

/-- Branch set `i` is what corner `i` reaches through the label `i`. -/
theorem Model.hasMinor (model : G.Model k H label corner) : G.HasMinor k H := by
  classical
  let reached i := G.Walk (label · = i) All (corner i)
  let branch v := if reached (label v) v then label v else k
  have member {i v} (hi : i < k) : branch v = i ↔ reached i v := by
    have : reached i v → label v = i := Walk.last
    grind
  have fromCorner {i v} (hi : i < k) (hv : branch v = i) : G.Walk (branch · = i) All (corner i) v :=
    ((member hi).1 hv).amongReached.mono (fun _ => (member hi).2) fun _ => id
  refine ⟨branch, fun i hi => ?_, fun i hi u _ v _ hu hv => ?_, fun i hi j hj edge => ?_⟩
  · exact ⟨corner i, (model.corners i hi).1, (member hi).2 (.stay (model.corners i hi).2)⟩
  · exact (fromCorner hi hu).symm.trans (fromCorner hi hv)
  · obtain ⟨u, v, adjacent, there, back⟩ := model.links i hi j hj edge
    rw [(model.corners i hi).2] at there; rw [(model.corners j hj).2] at back
    exact ⟨u, v, adjacent, (member hi).2 there, (member hj).2 back⟩

end Graph

open Graph

namespace Subdivision
variable {G : Input}

/-- The stretch leads from corner `i` to corner `j`, and has the label `i` until it arrives. -/
abbrev Leads (W : Walks G) (label corner : Nat → Nat) (s : Stretch) (i j : Nat) : Prop :=
  W.vertices.get s.start = corner i ∧ W.vertices.get s.stop = corner j ∧
    s.path < W.count ∧ W.first s.path ≤ s.start ∧ s.start < s.stop ∧ s.stop ≤ W.last s.path ∧
    ∀ place, s.start ≤ place → place < s.stop → label (W.vertices.get place) = i

theorem Leads.linked {W : Walks G} {label corner s i j} (leads : Leads W label corner s i j) :
    G.graph.Linked label (corner i) (corner j) := by
  obtain ⟨start, stop, path, low, long, high, labelled⟩ := leads
  have := labelled s.start (Nat.le_refl _) long
  have lastEdge := W.joins (p := s.stop - 1) path (by omega) (by omega)
  rw [show s.stop - 1 + 1 = s.stop by omega, stop] at lastEdge
  exact ⟨_, _, ⟨_, lastEdge⟩, start ▸ W.stretch path low (by omega) (by omega)
    (fun place _ _ => this ▸ labelled place ‹_› (by omega)) fun _ _ _ => trivial, .stay rfl⟩

/-- The labels of a subdivision of `H`. A vertex that is on none of its paths is `unused`. -/
abbrev Labels (G : Input) (k : Nat) (H : Nat → Nat → Bool) :=
  {label : Flags // ∃ corner, G.graph.Model k H label.get corner}

/-- Disjoint stretches join the corners as the edges of `H` do. -/
def requireModel (W : Walks G) (k : Nat) (H : Nat → Nat → Bool) (layout : Layout)
    (reason : String) : Check (Labels G k H) := do
  require (layout.corners.length = k) reason
  let label ← labels W layout
  let corner i := layout.corners.getD i 0
  let ⟨corners⟩ ← confirm (∀ i < k, corner i < G.n ∧ label.get (corner i) = i) faultyHints
  let ⟨links⟩ ← confirm (∀ i < k, ∀ j < k, H i j = true → ∃ s ∈ layout.stretches,
    Leads W label.get corner s i j ∨ Leads W label.get corner s j i) reason
  return ⟨label, corner, corners, fun i hi j hj edge => by
    obtain ⟨s, _, forwards | backwards⟩ := links i hi j hj edge
    · exact forwards.linked
    · exact backwards.linked.symm⟩

def Labels.minor {k H} (labels : Labels G k H) : Proof (G.graph.HasMinor k H) :=
  ⟨labels.property.elim fun _ => Model.hasMinor⟩

def readPaths (G : Input) (w : Witness) (count : Nat) : Check (Walks G) := do
  let W ← Walks.read G w
  require (W.count = count) s!"there are not {count} paths"
  return W

def requireEachPair (G : Input) (w : Witness) (ends : Nat) : Check (Labels G ends complete) := do
  let W ← readPaths G w (ends * (ends - 1) / 2)
  requireModel W ends complete (wholePaths W) "the paths do not join each pair once"

end Subdivision

open Subdivision

/-- Six disjoint paths join the six pairs of four vertices. -/
def checkK4 (G : Input) (w : Witness) : Check (Proof (G.graph.HasMinor 4 complete)) :=
  Labels.minor <$> requireEachPair G w 4

/-- Ten disjoint paths join the ten pairs of five vertices. -/
def checkK5 (G : Input) (w : Witness) : Check (Proof (G.graph.HasMinor 5 complete)) :=
  Labels.minor <$> requireEachPair G w 5

/-- Three disjoint paths, each with an inner vertex, join the same two vertices. -/
def checkK23 (G : Input) (w : Witness) : Check (Proof (G.graph.HasMinor 5 (bipartite 2))) := do
  let W ← readPaths G w 3
  require (∀ path < W.count, W.lengths.get path ≠ 1) "a path has no inner vertex"
  Labels.minor <$> requireModel W 5 (bipartite 2) (cutAtSeconds W)
    "the paths do not all join the same two vertices"

/-- Nine disjoint paths join each of three vertices to each of three others. -/
def checkK33 (G : Input) (w : Witness) : Check (Proof (G.graph.HasMinor 6 (bipartite 3))) := do
  let W ← readPaths G w 9
  Labels.minor <$> requireModel W 6 (bipartite 3) (bySides W)
    "the paths do not join each of three vertices to three others"

def k4 (G : Input) : Kind (G.graph.HasMinor 4 complete) :=
  ⟨"k4-subdivision", Walks.fields, checkK4 G⟩

def k23 (G : Input) : Kind (G.graph.HasMinor 5 (bipartite 2)) :=
  ⟨"k23-subdivision", Walks.fields, checkK23 G⟩

def k5 (G : Input) : Kind (G.graph.HasMinor 5 complete) :=
  ⟨"k5-subdivision", Walks.fields, checkK5 G⟩

def k33 (G : Input) : Kind (G.graph.HasMinor 6 (bipartite 3)) :=
  ⟨"k33-subdivision", Walks.fields, checkK33 G⟩
