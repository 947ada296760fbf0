import Certify.Core.Witness

/-!
# The graph is too small, or comes apart

A side is a set of vertices. If every edge that leaves it is removed, or has a removed end, then a
walk that starts in the side stays there. So what is left is not connected, provided that it has a
vertex in the side and one beyond it.
-/

namespace Graph
variable {G : Graph}

/-- Without the vertices `X` and the edges `F`, no edge leaves `side`, which has `a` and lacks `b`.
-/
abbrev Cut (G : Graph) (side : Nat → Nat) (X F : List Nat) (a b : Nat) : Prop :=
  a < G.n ∧ b < G.n ∧ a ∉ X ∧ b ∉ X ∧ side a ≠ side b ∧
    ∀ e < G.m, side (G.tail e) = side (G.head e) ∨ G.tail e ∈ X ∨ G.head e ∈ X ∨ e ∈ F

theorem Cut.not_connected {side X F a b} {V E : Nat → Prop} (cut : G.Cut side X F a b)
    (vertices : ∀ v, V v ↔ v ∉ X) (edges : ∀ e, E e → e ∉ F) : ¬ G.Connected V E := by
  intro connected
  obtain ⟨ha, hb, aStays, bStays, apart, closed⟩ := cut
  have walk := connected a ha b hb ((vertices a).2 aStays) ((vertices b).2 bStays)
  refine apart <| walk.keeps (side a = side ·) (fun e u v _ _ _ joins => ?_) rfl
  have := closed e joins.1; have := vertices u; have := vertices v; have := edges e
  clear closed vertices edges walk; grind

theorem Survives.connected {k} (h : G.Survives All All k) : G.Connected All All :=
  fun u hu v hv _ _ => (h [] (Nat.zero_le _) u hu v hv ⟨trivial, nofun⟩ ⟨trivial, nofun⟩).mono
    (fun _ _ => trivial) fun _ => id

theorem EdgeConnected.connected {k} (h : G.EdgeConnected (k + 1)) : G.Connected All All :=
  fun u hu v hv _ _ => (h.2 [] (by simp) u hu v hv trivial trivial).mono
    (fun _ => id) fun _ _ => trivial

end Graph

open Graph

/-- The entries of a column that is known to be short. -/
def Column.toList (c : Column) : List Nat := (List.range c.size).map c.get

/-- Without `X` and `F` there are two parts that are not empty, and no edge joins them. -/
def requireCut (G : Input) (w : Witness) (X F : List Nat) :
    Check (Proof (∃ side a b, G.graph.Cut side X F a b)) := do
  let (members, side) ← w.vertexSet G "side"
  require (∀ x ∈ X, side.get x = 0) "the side overlaps the separator"
  require (∀ e ∈ F, side.get (G.tails.get e) ≠ side.get (G.heads.get e))
    "an edge that is named does not leave the side"
  require (0 < members.size) "the side is empty"
  for b in [0:G.n] do
    if side.get b = 0 ∧ b ∉ X then
      let ⟨cut⟩ ← confirm (G.graph.Cut side.get X F (members.get 0) b) "an edge leaves the side"
      return ⟨_, _, _, cut⟩
  throw "no vertex lies beyond the side"

def checkDisconnection (G : Input) (w : Witness) : Check (Proof (¬ G.graph.Connected All All)) := do
  let ⟨cut⟩ ← requireCut G w [] []
  return ⟨have ⟨_, _, _, cut⟩ := cut; cut.not_connected (by simp) (by simp)⟩

def checkSeparator (G : Input) (atMost : Nat) (w : Witness) :
    Check (Proof (¬ G.graph.Survives All All atMost)) := do
  let (separator, _) ← w.vertexSet G "separator"
  let ⟨small⟩ ← confirm (separator.size ≤ atMost) s!"the separator is larger than {atMost}"
  let ⟨cut⟩ ← requireCut G w separator.toList []
  return ⟨fun survives => have ⟨_, _, _, cut⟩ := cut
    cut.not_connected (by simp) (by simp) (survives separator.toList (by simpa [Column.toList]))⟩

/-- The `count` edges under `key`, and no others, leave the side. -/
def checkEdgeCut (G : Input) (key : String) (count : Nat) (w : Witness) :
    Check (Proof (∀ k, count < k → ¬ G.graph.EdgeConnected k)) := do
  let edges := (← w.ints key G.m count).toList
  let ⟨few, _⟩ ← confirm (edges.length = count ∧ edges.Nodup) s!"\"{key}\" repeats an edge"
  let ⟨cut⟩ ← requireCut G w [] edges
  return ⟨fun k more connected => have ⟨_, _, _, cut⟩ := cut
    cut.not_connected (by simp) (fun _ => id) (connected.2 edges (few ▸ more))⟩

def tooFewVertices (G : Input) (needed : Nat) : Kind ¬ needed ≤ G.n :=
  ⟨"too-few-vertices", [], fun _ => confirm _ s!"the order of the graph is at least {needed}"⟩

def disconnection (G : Input) : Kind ¬ G.graph.Connected All All :=
  ⟨"disconnection", ["side"], checkDisconnection G⟩

def separatorOf (G : Input) (atMost : Nat) : Kind ¬ G.graph.Survives All All atMost :=
  ⟨"separator", ["side", "separator"], checkSeparator G atMost⟩

def bridge (G : Input) : Kind (∀ k, 1 < k → ¬ G.graph.EdgeConnected k) :=
  ⟨"bridge", ["side", "edge"], checkEdgeCut G "edge" 1⟩

def twoEdgeCut (G : Input) : Kind (∀ k, 2 < k → ¬ G.graph.EdgeConnected k) :=
  ⟨"two-edge-cut", ["side", "edges"], checkEdgeCut G "edges" 2⟩

/-- The proofs that a graph does not have `needed` vertices, or does not survive the loss of `k`. -/
def vertexCuts (G : Input) (needed k : Nat) :
    List (Kind ¬ (needed ≤ G.n ∧ G.graph.Survives All All k)) :=
  [(tooFewVertices G needed).implies (mt And.left),
   (disconnection G).implies (mt fun h => h.2.connected),
   (separatorOf G k).implies (mt And.right)]

/-- The proofs that a graph is not 2-edge-connected, and so not `k + 2`-edge-connected. -/
def edgeCuts (G : Input) (k : Nat) : List (Kind ¬ G.graph.EdgeConnected (k + 2)) :=
  [(tooFewVertices G 2).implies (mt And.left),
   (disconnection G).implies (mt EdgeConnected.connected),
   (bridge G).implies (· _ (by omega))]
