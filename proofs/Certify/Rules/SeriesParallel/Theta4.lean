import Certify.Rules.SeriesParallel.K4
import Certify.Rules.SeriesParallel.Pendant
import Certify.Rules.Subdivisions

/-!
# Two pendant pieces, and a K4 that may use an edge between their attachments

The pieces hold the terminals `s` and `t`. Give each piece the label of its attachment. A walk leads
from one attachment through its piece, the edge `st` and the other piece to the other attachment,
and can stand in for the edge between them. So `G + st` has a K4 minor, which it cannot have.
-/

namespace Graph
variable {G A B : Graph} {k : Nat} {H : Nat → Nat → Bool} {label wider corner : Nat → Nat}

/-- A model moves to another graph, in which the ends of each edge that it could use are linked.
The labels `wider` may take in more vertices. -/
theorem Model.transfer (model : A.Model k H label corner) (order : B.n = A.n)
    (agree : ∀ v, label v < k → wider v = label v)
    (linked : ∀ u v, A.Adjacent u v → label u < k → label v < k → B.Linked wider u v) :
    B.Model k H wider corner := by
  have move {x y} (used : label x < k) (walk : A.Walk (label · = label x) All x y) :
      B.Walk (wider · = wider x) All x y ∧ wider y = wider x := by
    have same {v} (h : label v = label x) : wider v = wider x := by
      rw [agree v (h ▸ used), agree x used, h]
    refine ⟨walk.keeps (B.Walk _ All x) (fun e u v hu hv _ joins before => ?_) (.stay rfl),
      same walk.last⟩
    obtain ⟨p, q, ⟨f, link⟩, there, back⟩ := linked u v ⟨e, joins⟩ (hu ▸ used) (hv ▸ used)
    rw [same hu] at there; rw [same hv] at back
    exact (before.trans there).trans (.step there.last trivial link back.symm)
  have used i (hi : i < k) : label (corner i) < k := (model.corners i hi).2.symm ▸ hi
  refine ⟨fun i hi => ?_, fun i hi j hj edge => ?_⟩
  · rw [order, agree _ (used i hi)]; exact model.corners i hi
  · obtain ⟨u, v, adjacent, toU, toV⟩ := model.links i hi j hj edge
    obtain ⟨p, q, link, toP, toQ⟩ :=
      linked u v adjacent (toU.last ▸ used i hi) (toV.last ▸ used j hj)
    obtain ⟨toU, sameU⟩ := move (used i hi) toU
    obtain ⟨toV, sameV⟩ := move (used j hj) toV
    exact ⟨p, q, link, toU.trans (sameU ▸ toP), toV.trans (sameV ▸ toQ)⟩

/-- The pieces `P` and `Q` are disjoint, and the K4 in `A`, which is `G + ab`, avoids them. -/
structure Theta4 (G A : Graph) (P Q : Nat → Prop) (a b : Nat) (label corner : Nat → Nat) :
    Prop where
  first : G.Pendant P a
  second : G.Pendant Q b
  disjoint : ∀ v, P v → ¬ Q v
  plus : A.IsPlusEdge G a b
  model : A.Model 4 complete label corner
  avoids : ∀ v, P v ∨ Q v → ¬ label v < 4

variable {P Q : Nat → Prop} {a b s t : Nat}

/-- The K4 is a minor of `B`, which is `G` with an edge from one piece to the other. -/
theorem Theta4.hasMinor (theta : G.Theta4 A P Q a b label corner) (connected : G.Connected All All)
    (plus : B.IsPlusEdge G s t) (hs : P s) (ht : Q t) : B.HasMinor 4 complete := by
  classical
  let wider v := if P v then label a else if Q v then label b else label v
  have agree v (used : label v < 4) : wider v = label v := by have := theta.avoids v; grind
  have terminals := plus.order ▸ plus.new.lt plus.wf
  have attachments := theta.plus.order ▸ theta.plus.new.lt theta.plus.wf
  have standIn (ha : label a < 4) (hb : label b < 4) : B.Linked wider a b := by
    have toA := theta.first.walk
      (connected s terminals.1 a attachments.1 trivial trivial) hs theta.first.outside
    have toB := theta.second.walk
      (connected t terminals.2 b attachments.2 trivial trivial) ht theta.second.outside
    have := agree a ha; have := agree b hb
    exact ⟨s, t, plus.new, (plus.walk toA).symm.mono (fun v => by grind) fun _ => id,
      (plus.walk toB).symm.mono (fun v => by have := theta.disjoint v; grind) fun _ => id⟩
  refine (theta.model.transfer (plus.order.trans theta.plus.order.symm) agree ?_).hasMinor
  intro u v adjacent hu hv
  obtain old | ⟨rfl, rfl⟩ | ⟨rfl, rfl⟩ := (theta.plus.adjacent u v).1 adjacent
  · exact ⟨u, v, plus.old old, .stay rfl, .stay rfl⟩
  · exact standIn hu hv
  · exact (standIn hv hu).symm

theorem Theta4.not_seriesParallel (theta : G.Theta4 A P Q a b label corner) (wf : G.WellFormed) :
    ¬ G.SeriesParallel false := by
  intro ⟨s, t, between⟩
  have ⟨hs, ht⟩ := between.terminals_lt wf
  have plus : (G.plusEdge s t).IsPlusEdge G s t := isPlusEdge wf hs ht
  apply between.no_k4 plus
  obtain inP | inP := theta.first.holds_terminal between <;>
    obtain inQ | inQ := theta.second.holds_terminal between
  · exact absurd inQ (theta.disjoint s inP)
  · exact theta.hasMinor between.connected plus inP inQ
  · exact theta.hasMinor between.connected plus.symm inP inQ
  · exact absurd inQ (theta.disjoint t inP)

end Graph
