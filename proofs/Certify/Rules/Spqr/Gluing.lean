import Certify.Core.Graph

/-!
# A tree of components can be glued

The components are glued in their order. At each stage, what is there is the edges of the components
so far, without their links. The next link is among those edges, as only its parent had it before.
In the end every virtual edge has been a link, so just the real edges are left.
-/

namespace Spqr
open Graph

/-- The components from `root` up to `stop` form a tree. Each but the root has a virtual edge, its
`link`, in common with an earlier one, its `parent`. The edges from `real` on are virtual. -/
structure Tree (H : Graph) (real : Nat) (component : Nat → Component) (root stop : Nat)
    (link parent : Nat → Nat) : Prop where
  isComponent : ∀ c, root ≤ c → c < stop → H.IsComponent (component c)
  linked : ∀ c, root < c → c < stop → root ≤ parent c ∧ parent c < c ∧ real ≤ link c ∧
    link c ∈ (component c).edges ∧ link c ∈ (component (parent c)).edges
  unlike : ∀ c, root < c → c < stop →
    (component (parent c)).kind = (component c).kind → (component c).kind = 2
  sharedEdge : ∀ d c e, root ≤ d → d < c → c < stop →
    e ∈ (component d).edges → e ∈ (component c).edges → e = link c ∧ d = parent c
  sharedVertex : ∀ d c v, root ≤ d → d < c → c < stop → H.Touches (component d).edges v →
    H.Touches (component c).edges v → v = H.tail (link c) ∨ v = H.head (link c)
  paired : ∀ c e, root ≤ c → c < stop → e ∈ (component c).edges → real ≤ e →
    ∃ d, root < d ∧ d < stop ∧ link d = e

/-- One of the components from `root` up to `stop` holds the edge `e`. -/
def Held (component : Nat → Component) (root stop e : Nat) : Prop :=
  ∃ c, root ≤ c ∧ c < stop ∧ e ∈ (component c).edges

/-- `E` lists, once each, the edges that the components up to `stop` hold, but for their links. -/
structure Remains (component : Nat → Component) (link : Nat → Nat) (root stop : Nat)
    (E : List Nat) : Prop where
  nodup : E.Nodup
  mem : ∀ e, e ∈ E ↔ Held component root stop e ∧ ∀ d, root < d → d < stop → link d ≠ e

namespace Tree
variable {H : Graph} {real root stop c : Nat} {component : Nat → Component}
  {link parent : Nat → Nat} {E : List Nat} (tree : Tree H real component root stop link parent)
include tree

theorem nodup (low : root ≤ c) (high : c < stop) : (component c).edges.Nodup :=
  (tree.isComponent c low high).1

/-- A link is in no later component, as two earlier ones hold it. -/
theorem link_not_later {d : Nat} (low : root < d) (earlier : d < c) (high : c < stop) :
    link d ∉ (component c).edges := fun later => by
  obtain ⟨inBlock, before, _, own, inParent⟩ := tree.linked d low (by omega)
  have := (tree.sharedEdge d c _ (by omega) earlier high own later).2
  have := (tree.sharedEdge (parent d) c _ inBlock (by omega) high inParent later).2
  omega

/-- Component `c` can be glued to what remains of the earlier ones. -/
theorem meets (low : root < c) (high : c < stop) (remains : Remains component link root c E) :
    link c ∈ E ∧ H.MeetIn (E.erase (link c)) ((component c).edges.erase (link c))
      (H.tail (link c)) (H.head (link c)) := by
  obtain ⟨inBlock, before, _, own, inParent⟩ := tree.linked c low high
  refine ⟨(remains.mem _).2 ⟨⟨_, inBlock, before, inParent⟩, fun d low earlier same =>
    tree.link_not_later low earlier high (same ▸ own)⟩, fun e old new => ?_, ?_⟩
  · obtain ⟨other, old⟩ := remains.nodup.mem_erase_iff.1 old
    obtain ⟨d, inBlock, earlier, held⟩ := ((remains.mem e).1 old).1
    exact other (tree.sharedEdge d c e inBlock earlier high held (List.mem_of_mem_erase new)).1
  · intro v ⟨e, old, atOld⟩ ⟨f, new, atNew⟩
    obtain ⟨d, inBlock, earlier, held⟩ := ((remains.mem e).1 (List.mem_of_mem_erase old)).1
    exact tree.sharedVertex d c v inBlock earlier high ⟨e, held, atOld⟩
      ⟨f, List.mem_of_mem_erase new, atNew⟩

/-- What remains once it is glued. -/
theorem remains_succ (low : root < c) (high : c < stop)
    (remains : Remains component link root c E) :
    Remains component link root (c + 1)
      (E.erase (link c) ++ (component c).edges.erase (link c)) := by
  have nodup := tree.nodup (Nat.le_of_lt low) high
  refine ⟨List.nodup_append.2 ⟨remains.nodup.erase _, nodup.erase _, fun e old _ new same =>
    (tree.meets low high remains).2.1 e old (same ▸ new)⟩, fun e => ?_⟩
  have fresh (d) (low : root < d) (earlier : d < c) := tree.link_not_later low earlier high
  rw [List.mem_append, remains.nodup.mem_erase_iff, nodup.mem_erase_iff, remains.mem]
  unfold Held; clear tree remains nodup; grind

/-- The root and the next `k` components can be glued. -/
theorem glued_upTo (k : Nat) (high : root + k < stop) :
    ∃ E, H.Glued real ((List.range' root (k + 1)).map component) E ∧
      Remains component link root (root + k + 1) E := by
  induction k with
  | zero =>
    refine ⟨_, .first (tree.isComponent root (Nat.le_refl _) high),
      tree.nodup (Nat.le_refl _) high, fun e => ?_⟩
    unfold Held; clear tree; grind
  | succ k ih =>
    obtain ⟨E, glued, remains⟩ := ih (by omega)
    have low : root < root + (k + 1) := by omega
    obtain ⟨_, _, virtual, own, _⟩ := tree.linked _ low high
    obtain ⟨there, meet⟩ := tree.meets low high remains
    refine ⟨_, ?_, tree.remains_succ low high remains⟩
    rw [List.range'_1_concat, List.map_append]
    refine .further glued (tree.isComponent _ (by omega) high) virtual there own meet ?_
    simp only [List.forall_mem_map, List.mem_range'_1]
    intro d ⟨inBlock, earlier⟩ held
    rw [(tree.sharedEdge d _ _ inBlock earlier high held own).2]
    exact tree.unlike _ low high

/-- The whole tree can be glued, which leaves the real edges of its components. -/
theorem glued (inhabited : root < stop) :
    ∃ E, H.Glued real ((List.range' root (stop - root)).map component) E ∧
      ∀ e, e ∈ E ↔ e < real ∧ Held component root stop e := by
  obtain ⟨k, rfl⟩ := Nat.exists_eq_add_of_lt inhabited
  obtain ⟨E, glued, remains⟩ := tree.glued_upTo k (by omega)
  refine ⟨E, by rwa [show root + k + 1 - root = k + 1 by omega], fun e => ?_⟩
  rw [remains.mem]
  refine ⟨fun ⟨held, noLink⟩ => ⟨Nat.lt_of_not_le fun virtual => ?_, held⟩,
    fun ⟨isReal, held⟩ => ⟨held, fun d low high => ?_⟩⟩
  · obtain ⟨c, low, high, held⟩ := held
    obtain ⟨d, low, high, isLink⟩ := tree.paired c e low high held virtual
    exact noLink d low high isLink
  · have := tree.linked d low high; omega

end Tree
end Spqr
