import Certify.Rules.Cuts
import Certify.Rules.Triconnected.Survives

/-!
# A Barnette-Gruenbaum sequence shows that a graph is 3-connected

The first four paths are a subdivision of K4, and no two vertices separate its corners. Any other
vertex `x` becomes a branch vertex when a path first ends at it. At that moment it has a *fan*:
three legs that meet only in `x`, and lead to older branch vertices. Two of them are the halves of
the link that `x` subdivides. The third is the new path; if that subdivides a second link, the leg
goes on along it, to an end that the first link does not have.

Two removed vertices leave one leg of each fan. So from every remaining vertex a walk leads to older
and older ones, and at last to a corner.

The folder has the `Conditions` on the hints, what they say of `Sides`, and the argument for the
`Fans`, for the `Corners`, and that the whole `Survives`. `Rules/Rigid.lean` uses it as well.
-/

open Sequences

/-- The sequence builds the whole graph. -/
def checkTriconnected (G : Input) (w : Witness) : Check (Proof G.graph.Triconnected) := do
  let paths ← Walks.read G w
  G.requireEachEdgeOnce paths.edges
  require (G.n ≤ paths.vertices.size) "a vertex lies on no path"
  let ⟨N, replayed⟩ ← replay paths 0 paths.count (Nat.le_refl _) (.filled G.n)
  let ⟨order, numbered⟩ ← confirm (N.size = G.n ∧
    ∀ v < G.n, N.numbers.get v < N.size ∧ N.vertices.get (N.numbers.get v) = v)
    "a vertex lies on no path"
  return ⟨have ⟨_, R⟩ := replayed
    ⟨Nat.le_trans R.large (Nat.le_of_eq order),
      R.survives (by simp) fun v hv _ => ⟨_, numbered v hv⟩⟩⟩

def triconnected (G : Input) : Rules G.graph.Triconnected where
  yes := [⟨"barnette-gruenbaum-sequence", Walks.fields, checkTriconnected G⟩]
  no := vertexCuts G 4 2
