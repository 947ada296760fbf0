import Certify.Core.Graph

/-!
# No cut of two edges parts the ends of a firm edge

Colour the vertices in two colours, and count the edges between the colours. No component has just
one, so gluing never lowers the count: if the virtual edge is among them, it goes from both parts,
and each part has another. A rigid component, or a bond of three or more, has none, or at least
three.
-/

namespace ThreeEdges
open Graph

/-- Its edges are *firm*. -/
def Firm (C : Component) : Prop := C.kind = 2 ∨ C.kind = 0 ∧ 3 ≤ C.edges.length

/-- The ends of the edge `e` differ in colour. -/
def leaves (H : Graph) (side : Nat → Bool) (e : Nat) : Bool := side (H.tail e) != side (H.head e)

variable {H : Graph} {side : Nat → Bool} {E : List Nat} {e u v : Nat}

theorem leaves_eq (joins : H.Joins e u v) : leaves H side e = (side u != side v) := by
  unfold leaves; grind

/-- In a bond, all edges leave or none does. -/
theorem bond_count (bond : H.Bond E) (mem : e ∈ E) (left : leaves H side e) :
    E.countP (leaves H side) = E.length := by
  obtain ⟨-, u, v, -, parallel⟩ := bond
  refine List.countP_eq_length.2 fun f hf => ?_
  rwa [leaves_eq (parallel f hf), ← leaves_eq (parallel e mem)]

/-- A cycle that leaves a colour comes back by another edge. -/
theorem polygon_returns (polygon : H.Polygon E) (nodup : E.Nodup) (mem : e ∈ E)
    (left : leaves H side e) : ∃ f ∈ E, f ≠ e ∧ leaves H side f := by
  obtain ⟨-, corner, -, joins⟩ := polygon
  obtain ⟨i, hi, rfl⟩ := List.getElem_of_mem mem
  have step (j) (hj : j < E.length) :
      leaves H side E[j] = (side (corner j) != side (corner ((j + 1) % E.length))) :=
    leaves_eq (by simpa [hj] using joins j hj)
  false_or_by_contra; rename_i alone
  have same (j) (hj : j < E.length) (other : j ≠ i) :
      side (corner ((j + 1) % E.length)) = side (corner j) := by
    have := step j hj
    have : ¬ leaves H side E[j] := fun leaving =>
      alone ⟨_, List.getElem_mem hj, other ∘ (List.getElem_inj nodup).1, leaving⟩
    clear step alone joins nodup; grind
  have along (a b) (le : a ≤ b) (hb : b ≤ E.length) (misses : b ≤ i ∨ i < a) :
      side (corner (b % E.length)) = side (corner (a % E.length)) := by
    induction le with
    | refl => rfl
    | @step b le ih =>
      have le : a ≤ b := le
      rw [← ih (by omega) (by omega), same b hb (by omega), Nat.mod_eq_of_lt hb]
  have before := along 0 i (by omega) (by omega) (by omega)
  have after := along (i + 1) E.length hi (by omega) (by omega)
  simp only [Nat.mod_self, Nat.zero_mod, Nat.mod_eq_of_lt hi] at before after
  simp [step i hi, before, after] at left

/-- If only `e` and `f` leave a colour of a rigid component, then without an end of each, all its
vertices have one colour. Among four vertices that cannot hold for every choice of ends. -/
theorem rigid_third (wf : H.WellFormed) (rigid : H.Rigid E) {f : Nat} (he : e ∈ E) (hf : f ∈ E)
    (leftE : leaves H side e) (leftF : leaves H side f) :
    ¬ ∀ g ∈ E, leaves H side g → g = e ∨ g = f := by
  intro only
  obtain ⟨⟨-, edges, survives⟩, ⟨corner, distinct, corners⟩, -⟩ := rigid
  have lt {v} : H.Touches E v → v < H.n := fun ⟨g, hg, _⟩ => by have := wf g (edges g hg).1; omega
  have ends {g} (hg : g ∈ E) (left : leaves H side g) :
      ∃ a b, H.Joins g a b ∧ side a = true ∧ side b = false := by
    have joins := joins_ends (edges g hg).1
    cases colour : side (H.tail g)
    · exact ⟨_, _, joins.symm, by simpa [leaves, colour] using left, colour⟩
    · exact ⟨_, _, joins, colour, by simpa [leaves, colour] using left⟩
  have oneColour {x x' y y' p q} (atE : H.Joins e x x') (atF : H.Joins f y y') (hp : H.Touches E p)
      (hq : H.Touches E q) (stay : p ≠ x ∧ p ≠ y ∧ q ≠ x ∧ q ≠ y) : side p = side q := by
    refine (survives [x, y] (Nat.le_refl _) p (lt hp) q (lt hq) ⟨hp, by simp [stay]⟩
      ⟨hq, by simp [stay]⟩).keeps (side p = side ·) (fun g a b ⟨_, ha⟩ ⟨_, hb⟩ hg joins => ?_) rfl
    have := only g hg; rw [leaves_eq joins] at this
    clear only edges survives distinct corners lt ends wf; grind
  obtain ⟨a, b, atE, ha, hb⟩ := ends he leftE
  obtain ⟨c, d, atF, hc, hd⟩ := ends hf leftF
  have among (i) (hi : i < 4) : corner i = a ∨ corner i = b ∨ corner i = c ∨ corner i = d := by
    have := oneColour atE atF (corners i hi) (atE.symm.touches he)
    have := oneColour atE.symm atF.symm (corners i hi) (atE.touches he)
    clear only edges survives distinct corners lt ends wf oneColour atE atF; grind
  have apart : a = c ∨ b = d := by
    have := oneColour atE atF.symm (atF.touches hf) (atE.symm.touches he)
    clear only edges survives distinct corners lt ends wf oneColour atE atF among; grind
  have differ (i j) (h : i < j ∧ j < 4) : corner i ≠ corner j := fun same => by
    have := distinct i (by omega) j h.2 same; omega
  have := among 0; have := among 1; have := among 2; have := among 3
  have := differ 0 1; have := differ 0 2; have := differ 0 3
  have := differ 1 2; have := differ 1 3; have := differ 2 3
  clear only edges survives distinct corners lt ends wf oneColour atE atF among differ
  grind (splits := 40)

/-- Of a list with at most two members that satisfy `p`, one of which is `e`, there is the other. -/
theorem at_most_two {p : Nat → Bool} (few : E.countP p ≤ 2) (mem : e ∈ E) (has : p e) :
    ∃ f ∈ E, p f ∧ (∀ g ∈ E, p g → g = e ∨ g = f) ∧ (E.countP p ≤ 1 → f = e) := by
  have members (g) : g ∈ E.filter p ↔ g ∈ E ∧ p g := List.mem_filter
  rw [List.countP_eq_length_filter] at *
  match E.filter p, few, members with
  | [], _, members => simpa using (members e).2 ⟨mem, has⟩
  | [x], _, members => exact ⟨e, mem, has, by grind, by simp⟩
  | [x, y], _, members =>
    exact ⟨if x = e then y else x, by have := members x; have := members y; grind⟩

/-- A component with one edge between the colours has two, and if it is firm, three. -/
theorem component_count (wf : H.WellFormed) {C : Component} (is : H.IsComponent C)
    (mem : e ∈ C.edges) (left : leaves H side e) :
    2 ≤ C.edges.countP (leaves H side) ∧ (Firm C → 3 ≤ C.edges.countP (leaves H side)) := by
  by_cases few : C.edges.countP (leaves H side) ≤ 2
  case neg => omega
  obtain ⟨f, hf, leftF, only, single⟩ := at_most_two few mem left
  obtain ⟨nodup, ⟨kind, bond⟩ | ⟨kind, polygon⟩ | ⟨-, rigid⟩⟩ := is
  · have := bond_count bond mem left; have := bond.1; unfold Firm; omega
  · obtain ⟨g, hg, other, leftG⟩ := polygon_returns polygon nodup mem left
    have := only g hg leftG; unfold Firm; omega
  · exact (rigid_third wf rigid mem hf left leftF only).elim

theorem component_count_ne_one (wf : H.WellFormed) {C : Component} (is : H.IsComponent C) :
    C.edges.countP (leaves H side) ≠ 1 := fun one => by
  obtain ⟨e, mem, left⟩ := List.countP_pos_iff.1 (by omega : 0 < C.edges.countP (leaves H side))
  have := (component_count wf is mem left).1; omega

/-- What is glued has at least as many edges between the colours as each of its components. -/
theorem glued_count (wf : H.WellFormed) {real T} (glued : H.Glued real T E) :
    E.Nodup ∧ E.countP (leaves H side) ≠ 1 ∧
      ∀ C ∈ T, H.IsComponent C ∧ C.edges.countP (leaves H side) ≤ E.countP (leaves H side) := by
  induction glued with
  | first is => exact ⟨is.1, component_count_ne_one wf is, by simpa⟩
  | @further T E C e _ is _ inE inC meet _ ih =>
    obtain ⟨nodup, notOne, earlier⟩ := ih
    have := component_count_ne_one (side := side) wf is
    have count {F : List Nat} (mem : e ∈ F) := (List.perm_cons_erase mem).countP_eq (leaves H side)
    have inE := count inE; have inC := count inC
    simp only [List.countP_cons] at inE inC
    refine ⟨List.nodup_append.2 ⟨nodup.erase e, is.1.erase e, fun f hf _ hg same =>
      meet.1 f hf (same ▸ hg)⟩, ?_, fun D mem => ?_⟩ <;> rw [List.countP_append]
    · split at inE <;> simp only [*, if_true] at inC <;> grind
    · have := earlier D; clear earlier count meet; grind

/-- No two colours with at most two edges of `G` between them part `u` from `v`. -/
def Together (G : Graph) (u v : Nat) : Prop :=
  ∀ (side : Nat → Bool) (F : List Nat), F.length ≤ 2 → (∀ e < G.m, leaves G side e → e ∈ F) →
    side u = side v

theorem together_equivalence (G : Graph) : Equivalence (Together G) where
  refl _ _ _ _ _ := rfl
  symm h side F few cut := (h side F few cut).symm
  trans h k side F few cut := (h side F few cut).trans (k side F few cut)

theorem firm_together {G : Graph} {k a b count tree} (wf : (G.plusEdges k a b).WellFormed)
    (decomposes : G.DecomposesInto (G.plusEdges k a b) count tree) {block : Nat} {C : Component}
    (hb : block < count) (hC : C ∈ tree block) (firm : Firm C) (mem : e ∈ C.edges) :
    Together G ((G.plusEdges k a b).tail e) ((G.plusEdges k a b).head e) := by
  intro side F few cut
  obtain ⟨edges, -, blocks⟩ := decomposes
  obtain ⟨isBlock, ⟨empty, -⟩ | glued, -⟩ := blocks block hb
  · simp [empty] at hC
  obtain ⟨nodup, -, components⟩ := glued_count (side := side) wf glued
  have ⟨is, le⟩ := components C hC
  have : (edges block).countP (leaves (G.plusEdges k a b) side) ≤ F.length := by
    rw [List.countP_eq_length_filter]
    refine (nodup.sublist List.filter_sublist).length_le_of_subset fun f hf => ?_
    have ⟨inside, left⟩ := List.mem_filter.1 hf
    have real := (isBlock.1.2.1 f inside).1
    exact cut f real (by simpa [leaves, plusEdges, real] using left)
  false_or_by_contra; rename_i apart
  have := (component_count (side := side) wf is mem (by simpa [leaves])).2 firm
  omega

/-- Colour the vertices by whether a walk without the removed edges reaches them. -/
theorem three_edge_connected {G : Graph} (two : 2 ≤ G.n) (together : ∀ v < G.n, Together G v 0) :
    G.EdgeConnected 3 := by
  refine ⟨two, fun F few u hu v hv _ _ => ?_⟩
  classical
  have same := (together_equivalence G).trans (together u hu)
    ((together_equivalence G).symm (together v hv)) (G.Walk All (· ∉ F) u ·) F (by omega)
    fun e he left => by
      false_or_by_contra; rename_i stays
      have joins := joins_ends he
      refine bne_iff_ne.1 left (decide_eq_decide.2 ⟨?_, ?_⟩)
      · exact (·.trans (.edge joins trivial trivial stays))
      · exact (·.trans (.edge joins.symm trivial trivial stays))
  exact (decide_eq_decide.1 same).1 (.stay trivial)

end ThreeEdges
