import Certify.Hints.Spqr
import Certify.Rules.Spqr.Gluing
import Certify.Rules.Spqr.Shapes

/-!
# The components of a block form a tree

Every step is the first along its edge, or is the link of its component, and no two components have
the same link. So an edge that two components share is the link of the later one. Every vertex has a
*home* in the block, which is no later than any of its places, and is in the same component unless
the vertex is an end of the link. So a component shares no other vertex with earlier ones.
-/

namespace Spqr
open Graph

namespace Layout
variable {H : Input} (L : Layout H) (real : Nat) (blockOf : Column) (links : Links) (homes : Homes)
  (b c : Nat)

/-- The link of `c` is virtual, is the link of no other, and is first taken in the parent, which is
an earlier component of the block. -/
abbrev Linked : Prop :=
  let j := links.link.get c
  let e := L.edge j
  let parent := links.parent.get c
  let mate := links.firstStep.get e
  (L.step c ≤ j ∧ j < L.step (c + 1)) ∧ (real ≤ e ∧ links.child.get (e - real) = c) ∧
    (L.root b ≤ parent ∧ parent < c) ∧ L.step parent ≤ mate ∧ mate < L.step (parent + 1) ∧
    L.edge mate = e

/-- Each real step of `c` is the first along its edge, which belongs to the block. -/
abbrev Owned : Prop :=
  ∀ j, L.step c ≤ j → j < L.step (c + 1) → L.edge j < real →
    links.firstStep.get (L.edge j) = j ∧ blockOf.get (L.edge j) = b

/-- Each virtual step of `c` is the link, or is the first along its edge. -/
abbrev OneLink : Prop :=
  ∀ j, L.step c ≤ j → j < L.step (c + 1) → real ≤ L.edge j →
    L.root b < c ∧ j = links.link.get c ∨ links.firstStep.get (L.edge j) = j

/-- Each virtual edge of `c` is the link of a component of the block. -/
abbrev Paired : Prop :=
  ∀ j, L.step c ≤ j → j < L.step (c + 1) → real ≤ L.edge j →
    let child := links.child.get (L.edge j - real)
    L.root b < child ∧ child < L.root (b + 1) ∧ L.edge (links.link.get child) = L.edge j

/-- Each vertex of `c` is at home by its place: within `c`, unless it is an end of the link. -/
abbrev AtHome : Prop :=
  let link := L.edge (links.link.get c)
  let start := L.place c
  let x := H.graph.tail link
  let y := H.graph.head link
  ∀ p, start ≤ p → p < L.place (c + 1) →
    let v := L.vertex p
    let home := homes.get b v
    home ≤ p ∧ (start ≤ home ∨ v = x ∨ v = y)

/-- The place of `v` on the polygon `c`: at the link if it is an end of that, or else its home. -/
@[inline] def corner (v : Nat) : Nat :=
  let before := links.link.get c + L.path c
  let after := if links.link.get c + 1 = L.step (c + 1) then L.place c else before + 1
  if v = L.vertex before then before else if v = L.vertex after then after else homes.get b v

/-- All that is known of component `c` of block `b`. -/
structure Fits : Prop where
  shaped : L.kinds.get c = bond ∧ H.graph.Bond (L.component c).edges ∨
    L.kinds.get c = polygon ∧ H.graph.Polygon (L.component c).edges ∨
    L.kinds.get c = rigid ∧ H.graph.Rigid (L.component c).edges
  linked : L.root b < c → L.Linked real links b c
  owned : L.Owned real blockOf links b c
  oneLink : L.OneLink real links b c
  paired : L.Paired real links b c
  atHome : L.AtHome links homes b c
  unlike : L.root b < c → L.kinds.get (links.parent.get c) = L.kinds.get c → L.kinds.get c = rigid

variable {L real blockOf links homes b c}

/-- A step is the first along its edge, or is the link, which was first taken in the parent. -/
theorem Fits.first_or_link {j} (fits : L.Fits real blockOf links homes b c) (hc : c < L.count)
    (low : L.step c ≤ j) (high : j < L.step (c + 1)) :
    links.firstStep.get (L.edge j) = j ∨
      L.root b < c ∧ j = links.link.get c ∧ links.firstStep.get (L.edge j) < L.step c := by
  obtain isReal | virtual := Nat.lt_or_ge (L.edge j) real
  · exact .inl (fits.owned j low high isReal).1
  obtain ⟨later, rfl⟩ | first := fits.oneLink j low high virtual
  · obtain ⟨_, _, ⟨_, earlier⟩, _, inParent, _⟩ := fits.linked later
    exact .inr ⟨later, rfl, Nat.lt_of_lt_of_le inParent (L.step_mono earlier (Nat.le_of_lt hc))⟩
  · exact .inl first

theorem Fits.nodup (fits : L.Fits real blockOf links homes b c) (hc : c < L.count) :
    (L.component c).edges.Nodup := by
  rw [L.edges_eq hc, List.Nodup, List.pairwise_map]
  refine (List.nodup_range' 1).imp_of_mem fun {i j} hi hj different same => ?_
  simp only [List.mem_range'_1, size] at hi hj
  have at_i := fits.first_or_link hc hi.1 (by omega)
  have at_j := fits.first_or_link hc hj.1 (by omega)
  rw [same] at at_i; omega

/-- An edge that `c` shares with an earlier component `d` is its link, and `d` is its parent. -/
theorem Fits.sharedEdge {d e} (early : L.Fits real blockOf links homes b d)
    (late : L.Fits real blockOf links homes b c) (less : d < c) (hc : c < L.count)
    (inEarly : e ∈ (L.component d).edges) (inLate : e ∈ (L.component c).edges) :
    e = L.edge (links.link.get c) ∧ d = links.parent.get c := by
  have hd := Nat.lt_trans less hc
  obtain ⟨i, from_d, to_d, same⟩ := (L.mem_edges hd).1 inEarly
  obtain ⟨j, from_c, to_c, rfl⟩ := (L.mem_edges hc).1 inLate
  have ordered := L.step_mono (d := d + 1) less (Nat.le_of_lt hc)
  have at_i := early.first_or_link hd from_d to_d
  rw [same] at at_i
  obtain first | ⟨later, rfl, _⟩ := late.first_or_link hc from_c to_c
  · omega
  obtain ⟨_, ⟨_, child⟩, ⟨_, earlier⟩, from_parent, to_parent, _⟩ := late.linked later
  obtain first | ⟨later, rfl, _⟩ := at_i
  · have := L.step_mono (d := d + 1) (c := links.parent.get c)
    have := L.step_mono (d := links.parent.get c + 1) (c := d)
    exact ⟨rfl, by omega⟩
  · obtain ⟨_, ⟨_, other⟩, _⟩ := early.linked later
    rw [same] at other; omega

/-- A vertex that `c` shares with an earlier component `d` is an end of its link. -/
theorem Fits.sharedVertex {d v} (early : L.Fits real blockOf links homes b d)
    (late : L.Fits real blockOf links homes b c) (less : d < c) (hc : c < L.count)
    (inEarly : H.graph.Touches (L.component d).edges v)
    (inLate : H.graph.Touches (L.component c).edges v) :
    v = H.graph.tail (L.edge (links.link.get c)) ∨
      v = H.graph.head (L.edge (links.link.get c)) := by
  obtain ⟨p, from_d, to_d, same⟩ := L.place_of_touches (Nat.lt_trans less hc) inEarly
  obtain ⟨q, from_c, to_c, rfl⟩ := L.place_of_touches hc inLate
  have ordered := L.place_mono (d := d + 1) less (Nat.le_of_lt hc)
  have home := (early.atHome p from_d to_d).1
  rw [same] at home
  exact (late.atHome q from_c to_c).2.resolve_left (by omega)

theorem isTree (fits : L.Each (L.Fits real blockOf links homes)) (hb : b < L.blocks) :
    Tree H.graph real L.component (L.root b) (L.root (b + 1))
      (fun c => L.edge (links.link.get c)) links.parent.get :=
  have fits := fits b hb
  have inRange {c} (high : c < L.root (b + 1)) := Nat.lt_of_lt_of_le high (L.root_le hb)
  { isComponent c low high := ⟨(fits c low high).nodup (inRange high), (fits c low high).shaped⟩
    linked c low high := by
      obtain ⟨own, ⟨virtual, _⟩, ⟨inBlock, earlier⟩, inParent⟩ :=
        (fits c (Nat.le_of_lt low) high).linked low
      exact ⟨inBlock, earlier, virtual, (L.mem_edges (inRange high)).2 ⟨_, own.1, own.2, rfl⟩,
        (L.mem_edges (inRange (Nat.lt_trans earlier high))).2 ⟨_, inParent⟩⟩
    unlike c low high := (fits c (Nat.le_of_lt low) high).unlike low
    sharedEdge d c _ low less high :=
      (fits d low (by omega)).sharedEdge (fits c (by omega) high) less (inRange high)
    sharedVertex d c _ low less high :=
      (fits d low (by omega)).sharedVertex (fits c (by omega) high) less (inRange high)
    paired c e low high held virtual := by
      obtain ⟨j, from_c, to_c, rfl⟩ := (L.mem_edges (inRange high)).1 held
      exact ⟨_, (fits c low high).paired j from_c to_c virtual⟩ }

end Layout
end Spqr
