/-!
# The definitions

What each answer means. Nothing here knows of certificates. Graphs are finite and undirected, and
may have loops and parallel edges.

To read the notation: `v < G.n` says that `v` is a vertex, and `e < G.m` that `e` is an edge.
`Nat → Prop` is a set of numbers, and `(· ∉ X)` the set of those outside `X`. An `inductive`
property is the least one that is closed under its rules. In a rule, each `→` follows a premise.
-/

/-- The vertices are `0, …, n - 1`, and the edges `0, …, m - 1`. -/
structure Graph where
  (n m : Nat)
  (tail head : Nat → Nat)

namespace Graph
variable (G : Graph)

/-- The ends of every edge are vertices. -/
abbrev WellFormed : Prop := ∀ e < G.m, G.tail e < G.n ∧ G.head e < G.n

/-- `e` is an edge between `u` and `v`. -/
abbrev Joins (e u v : Nat) : Prop :=
  e < G.m ∧ (G.tail e = u ∧ G.head e = v ∨ G.tail e = v ∧ G.head e = u)

def Adjacent (u v : Nat) : Prop := ∃ e, G.Joins e u v

/-- The graph with `k` more edges. The `i`-th of them joins `a i` and `b i`. -/
def plusEdges (k : Nat) (a b : Nat → Nat) : Graph where
  n := G.n; m := G.m + k
  tail e := if e < G.m then G.tail e else a (e - G.m)
  head e := if e < G.m then G.head e else b (e - G.m)

def plusEdge (u v : Nat) : Graph := G.plusEdges 1 (fun _ => u) (fun _ => v)

/-! ## Connectivity -/

/-- A walk leads from `u` to `v`, through vertices in `V` and edges in `E`. -/
inductive Walk (V E : Nat → Prop) : Nat → Nat → Prop
  | stay {u} : V u → Walk V E u u
  | step {e u v w} : V u → E e → G.Joins e u v → Walk V E v w → Walk V E u w

/-- The subgraph with the vertices `V` and the edges `E` is connected. -/
def Connected (V E : Nat → Prop) : Prop := ∀ u < G.n, ∀ v < G.n, V u → V v → G.Walk V E u v

/-- That subgraph is connected after the removal of any `k` vertices, or fewer, or none. -/
def Survives (V E : Nat → Prop) (k : Nat) : Prop :=
  ∀ X : List Nat, X.length ≤ k → G.Connected (fun v => V v ∧ v ∉ X) E

/-- All the vertices, or all the edges. -/
abbrev All (_ : Nat) : Prop := True

/-- A single edge counts as biconnected. -/
def Biconnected : Prop := 2 ≤ G.n ∧ G.Survives All All 1

def Triconnected : Prop := 4 ≤ G.n ∧ G.Survives All All 2

/-- `k`-edge-connected: connected after the removal of any fewer than `k` edges. -/
def EdgeConnected (k : Nat) : Prop :=
  2 ≤ G.n ∧ ∀ F : List Nat, F.length < k → G.Connected All (· ∉ F)

/-! ## Series-parallel graphs -/

/-- `v` is an end of one of the edges `E`. -/
def Touches (E : List Nat) (v : Nat) : Prop := ∃ e ∈ E, G.tail e = v ∨ G.head e = v

/-- `E` and `F` share no edge, and no vertex but `x` and `y`. -/
def MeetIn (E F : List Nat) (x y : Nat) : Prop :=
  (∀ e ∈ E, e ∉ F) ∧ ∀ v, G.Touches E v → G.Touches F v → v = x ∨ v = y

/-- `Part gen s t E`: the edges `E` are composed into a series-parallel graph with the source `s`
and the sink `t`. If `gen` (generalized), a part may also dangle from the source of another. -/
inductive Part (gen : Bool) : Nat → Nat → List Nat → Prop
  | edge {e s t} : G.Joins e s t → s ≠ t → Part gen s t [e]
  | series {s x t E F} : Part gen s x E → Part gen x t F → G.MeetIn E F x x → Part gen s t (E ++ F)
  | parallel {s t E F} : Part gen s t E → Part gen s t F → G.MeetIn E F s t → Part gen s t (E ++ F)
  | dangling {s t x E F} : gen = true →
      Part gen s t E → Part gen s x F → G.MeetIn E F s s → Part gen s t (E ++ F)

/-- One part from `s` to `t` holds every vertex, and every edge but the loops. -/
def SeriesParallelBetween (gen : Bool) (s t : Nat) : Prop :=
  ∃ E, G.Part gen s t E ∧ (∀ v < G.n, G.Touches E v) ∧ ∀ e < G.m, G.tail e ≠ G.head e → e ∈ E

def SeriesParallel (gen : Bool) : Prop := ∃ s t, G.SeriesParallelBetween gen s t

/-! ## Drawings

Points lie on a line, and go by numbers. Two points are joined by a half-circle. Several between the
same two points can be drawn side by side, and so can loops. -/

/-- The half-circles `ab` and `cd`, on one side of the line, cross: their ends alternate, with
`ab` first. -/
abbrev Cross (a b c d : Nat) : Prop := min a b < min c d ∧ min c d < max a b ∧ max a b < max c d

/-- No two of `0, …, n - 1` have the same `place`. -/
def Distinct (n : Nat) (place : Nat → Nat) : Prop := ∀ u < n, ∀ v < n, place u = place v → u = v

/-- The vertices lie on the line, and all edges above it, without a crossing. So every vertex is on
the outer face, which holds all that is below the line. -/
def Outerplanar : Prop :=
  ∃ place, Distinct G.n place ∧
    ∀ a b c d, G.Adjacent a b → G.Adjacent c d → ¬ Cross (place a) (place b) (place c) (place d)

/-- Outerplanar, and no longer so with an edge between any two vertices that have none. -/
def MaximalOuterplanar : Prop :=
  G.Outerplanar ∧ ∀ u < G.n, ∀ v < G.n, u ≠ v → ¬ G.Adjacent u v → ¬ (G.plusEdge u v).Outerplanar

/-- The vertices lie on the line. Edge `e` is a curve of any number `arcs e` of half-circles: the
`i`-th leads from `point e i` to `point e (i + 1)`, `above` the line or below it. Between its ends,
a curve meets the line at points of its own. No two half-circles on one side cross. -/
def Planar : Prop :=
  ∃ (place arcs : Nat → Nat) (point : Nat → Nat → Nat) (above : Nat → Nat → Bool),
    Distinct G.n place ∧
    (∀ e < G.m, point e 0 = place (G.tail e) ∧ point e (arcs e) = place (G.head e)) ∧
    (∀ e < G.m, ∀ i < arcs e, 0 < i → (∀ v < G.n, place v ≠ point e i) ∧
      ∀ f < G.m, ∀ j < arcs f, point f j = point e i → f = e ∧ j = i) ∧
    ∀ e < G.m, ∀ i < arcs e, ∀ f < G.m, ∀ j < arcs f, above e i = above f j →
      ¬ Cross (point e i) (point e (i + 1)) (point f j) (point f (j + 1))

/-! ## Triconnected components

Here a subgraph is a list of edges, with the vertices that they touch. -/

/-- It has edges but no loop, and is connected after the removal of any `k` vertices or fewer. -/
def Withstands (E : List Nat) (k : Nat) : Prop :=
  E ≠ [] ∧ (∀ e ∈ E, e < G.m ∧ G.tail e ≠ G.head e) ∧ G.Survives (G.Touches E) (· ∈ E) k

/-- A maximal biconnected subgraph. -/
def Block (B : List Nat) : Prop := G.Withstands B 1 ∧ ∀ E, G.Withstands E 1 → B ⊆ E → E ⊆ B

/-- Two or more parallel edges. -/
def Bond (E : List Nat) : Prop := 2 ≤ E.length ∧ ∃ u v, u ≠ v ∧ ∀ e ∈ E, G.Joins e u v

/-- A cycle of three or more edges. -/
def Polygon (E : List Nat) : Prop :=
  3 ≤ E.length ∧ ∃ corner, Distinct E.length corner ∧
    ∀ i < E.length, G.Joins E[i]! (corner i) (corner ((i + 1) % E.length))

/-- A simple 3-connected graph. -/
def Rigid (E : List Nat) : Prop :=
  G.Withstands E 2 ∧ (∃ corner, Distinct 4 corner ∧ ∀ i < 4, G.Touches E (corner i)) ∧
    ∀ e ∈ E, ∀ f ∈ E, G.Joins f (G.tail e) (G.head e) → e = f

/-- Its `kind` is 0 for a bond, 1 for a polygon, and 2 for a rigid one. -/
structure Component where
  (kind : Nat) (edges : List Nat)

def IsComponent : Component → Prop
  | ⟨kind, E⟩ => E.Nodup ∧ (kind = 0 ∧ G.Bond E ∨ kind = 1 ∧ G.Polygon E ∨ kind = 2 ∧ G.Rigid E)

/-- `Glued real T E`: the components `T` are glued as a tree, which leaves the edges `E`. The edges
from `real` on are virtual. Each further component shares one virtual edge with what is there, and
no vertex but its ends; that edge is then removed from both. No bond is glued to a bond, and no
polygon to a polygon. -/
inductive Glued (real : Nat) : List Component → List Nat → Prop
  | first {C} : G.IsComponent C → Glued real [C] C.edges
  | further {T E C e} : Glued real T E → G.IsComponent C → real ≤ e → e ∈ E → e ∈ C.edges →
      G.MeetIn (E.erase e) (C.edges.erase e) (G.tail e) (G.head e) →
      (∀ D ∈ T, e ∈ D.edges → D.kind = C.kind → C.kind = 2) →
      Glued real (T ++ [C]) (E.erase e ++ C.edges.erase e)

/-- `H` is the graph with its virtual edges. There are `count` blocks, which hold every edge but the
loops, once. Block `b` is a bridge, with no component, or is what remains when `tree b` is glued. A
component has three or more edges, unless it is the whole block. -/
def DecomposesInto (H : Graph) (count : Nat) (tree : Nat → List Component) : Prop :=
  ∃ block : Nat → List Nat,
    (∀ e < G.m, G.tail e ≠ G.head e → ∃ b < count, ∀ c < count, e ∈ block c ↔ c = b) ∧
    ∀ b < count, G.Block (block b) ∧
      (tree b = [] ∧ (block b).length = 1 ∨ H.Glued G.m (tree b) (block b)) ∧
      ∀ C ∈ tree b, 3 ≤ C.edges.length ∨ tree b = [C]

end Graph
