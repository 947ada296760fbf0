import Certify.Trusted.Definitions
import Certify.Trusted.Column

/-! # What a certificate claims -/

/-- The fields of a `triconnected-components` witness that state the decomposition. -/
structure Forest where
  (virtualTails virtualHeads componentCounts kinds pathCounts pathLengths pathEdges : Column)

/-- A component is a run of paths, and a path is a run of edges. -/
def Forest.component (F : Forest) (c : Nat) : Graph.Component :=
  ⟨F.kinds.get c, ((F.pathCounts.run c).flatMap F.pathLengths.run).map F.pathEdges.get⟩

/-- Each block has a run of components, and together they are all of `kinds`. -/
def Forest.Decomposes (F : Forest) (G : Graph) : Prop :=
  let H := G.plusEdges F.virtualTails.size F.virtualTails.get F.virtualHeads.get
  H.WellFormed ∧ F.componentCounts.start F.componentCounts.size = F.kinds.size ∧
    G.DecomposesInto H F.componentCounts.size fun b => (F.componentCounts.run b).map F.component

inductive Problem
  | biconnected | triconnected | edgeConnected (k : Nat) | components (stated : Forest)
  | seriesParallel (generalized : Bool) | seriesParallelBetween (s t : Nat)
  | outerplanar | maximalOuterplanar | planar

/-- The answer is yes. -/
def Problem.Yes (G : Graph) : Problem → Prop
  | biconnected => G.Biconnected
  | triconnected => G.Triconnected
  | edgeConnected k => G.EdgeConnected k
  | components stated => stated.Decomposes G
  | seriesParallel generalized => G.SeriesParallel generalized
  | seriesParallelBetween s t => G.SeriesParallelBetween false s t
  | outerplanar => G.Outerplanar
  | maximalOuterplanar => G.MaximalOuterplanar
  | planar => G.Planar

structure Claim where
  (problem : Problem) (answer : Bool) (order : Nat) (tails heads : Column)

/-- The edges are between vertices, and the stated answer is the true one. -/
def Claim.Holds (c : Claim) : Prop :=
  let G : Graph := ⟨c.order, c.tails.size, c.tails.get, c.heads.get⟩
  c.heads.size = c.tails.size ∧ G.WellFormed ∧ (c.answer = true ↔ c.problem.Yes G)
