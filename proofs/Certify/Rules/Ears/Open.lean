import Certify.Hints.Ears

/-!
# A block of ears is biconnected

An edge or a cycle is biconnected, and stays so when a path joins two of its vertices through new
ones. Remove any vertex `x`. It lies at most once on such a path, so from each other place of the
path one way or the other leads to an end, and so to an earlier ear. On the first ear, one way leads
to the *root*, where it starts; or, if that is `x`, to the vertex after the root.
-/

namespace Ears
open Graph
variable {G : Input} (W : Walks G) (home : Column)

/-- The vertex `v` is the root of the block that starts with ear `a`, or was new in that block
before the place `stop`. -/
abbrev Earlier (a stop v : Nat) : Prop :=
  v = W.vertices.get (W.first a) ∨ W.first a < home.get v ∧ home.get v < stop

/-- The first ear of a block is an edge or is closed, and its root is not new later on. -/
abbrev Begins (a : Nat) : Prop :=
  (W.last a = W.first a + 1 ∨ W.vertices.get (W.last a) = W.vertices.get (W.first a)) ∧
    home.get (W.vertices.get (W.first a)) ≤ W.first a

/-- The vertices that ear `k` brings in are at home there, so they all differ. -/
abbrev BringsNew (a k : Nat) : Prop :=
  ∀ p, W.first k + 1 ≤ p → p < newBefore W a k → home.get (W.vertices.get p) = p

/-- A later ear has two different ends, on earlier ears of its block. -/
abbrev Attaches (a k : Nat) : Prop :=
  W.vertices.get (W.first k) ≠ W.vertices.get (W.last k) ∧
    Earlier W home a (W.first k) (W.vertices.get (W.first k)) ∧
    Earlier W home a (W.first k) (W.vertices.get (W.last k))

/-- The ears from `a` up to `b` are a block of ears. -/
structure BlockOfEars (a b : Nat) : Prop where
  ears : a < b ∧ b ≤ W.count
  begins : Begins W home a
  bringsNew : ∀ k, a ≤ k → k < b → BringsNew W home a k
  attaches : ∀ k, a + 1 ≤ k → k < b → Attaches W home a k

/-- A vertex stands at its home, if it has one. -/
abbrev AtHome : Prop := ∀ v < G.n, W.vertices.size ≤ home.get v ∨ W.vertices.get (home.get v) = v

@[inline] def confirmBlock (a b : Nat) : Check (Proof (BlockOfEars W home a b)) := do
  let ⟨ears⟩ ← confirm (a < b ∧ b ≤ W.count) "a block has no ear"
  let ⟨begins⟩ ← confirm (Begins W home a)
    "a first ear is neither a cycle nor an edge, or an ear passes through its start"
  let ⟨bringsNew⟩ ← confirm (∀ k, a ≤ k → k < b → BringsNew W home a k)
    "an ear passes through a vertex that is not new"
  let ⟨attaches⟩ ← confirm (∀ k, a + 1 ≤ k → k < b → Attaches W home a k)
    "a later ear is closed, or has an end outside its block"
  return ⟨ears, begins, bringsNew, attaches⟩

variable {W home} {V E : Nat → Prop} {a b x : Nat}

/-- The subgraph with the vertices `V` and the edges `E` holds the ears from `a` up to `b`. -/
def HoldsEars (W : Walks G) (V E : Nat → Prop) (a b : Nat) : Prop :=
  ∀ k, a ≤ k → k < b → ∀ p, W.first k ≤ p → p ≤ W.last k →
    V (W.vertices.get p) ∧ (p < W.last k → E (W.edges.get (p - k)))

/-- A stretch of an ear that does not hold `x` is a walk without `x`. -/
theorem HoldsEars.stretch (holds : HoldsEars W V E a b) {k : Nat} (hk : a ≤ k ∧ k < b ∧ b ≤ W.count)
    (p q : Nat) (within : W.first k ≤ p ∧ p ≤ q ∧ q ≤ W.last k)
    (avoids : ∀ i, p ≤ i → i ≤ q → W.vertices.get i ≠ x) :
    G.graph.Walk (fun v => V v ∧ v ≠ x) E (W.vertices.get p) (W.vertices.get q) :=
  W.stretch (k := k) (by omega) within.1 within.2.1 within.2.2
    (fun i low high => ⟨(holds k hk.1 hk.2.1 i (by omega) (by omega)).1, avoids i low high⟩)
    fun i _ _ => (holds k hk.1 hk.2.1 i (by omega) (by omega)).2 (by omega)

/-- Where all walks without `x` lead: the root, or else the vertex after it. -/
def base (W : Walks G) (a x : Nat) : Nat :=
  W.vertices.get (if x = W.vertices.get (W.first a) then W.first a + 1 else W.first a)

namespace BlockOfEars

theorem first_ear (block : BlockOfEars W home a b) (holds : HoldsEars W V E a b) {p : Nat}
    (low : W.first a ≤ p) (high : p ≤ W.last a) (stays : W.vertices.get p ≠ x) :
    G.graph.Walk (fun v => V v ∧ v ≠ x) E (W.vertices.get p) (base W a x) := by
  have stretch := holds.stretch (x := x) ⟨Nat.le_refl a, block.ears⟩
  have new := block.bringsNew a (Nat.le_refl _) block.ears.1
  have ⟨shape, root⟩ := block.begins
  clear block holds
  unfold BringsNew newBefore at new
  unfold base; split
  · exact (stretch _ p (by grind) fun i _ _ => by have := new i; clear stretch new; grind).symm
  by_cases blocked : W.first a < home.get x ∧ home.get x < p
  · have closed : W.vertices.get (W.last a) = W.vertices.get (W.first a) := by omega
    exact closed ▸ stretch p _ (by omega) fun i _ _ => by have := new i; clear stretch new; grind
  · exact (stretch _ p (by omega) fun i _ _ => by have := new i; clear stretch new; grind).symm

/-- From a later ear, one way or the other leads to an end. -/
theorem later_ear (block : BlockOfEars W home a b) (holds : HoldsEars W V E a b) {k p : Nat}
    (later : a < k) (hk : k < b) (low : W.first k ≤ p) (high : p ≤ W.last k)
    (stays : W.vertices.get p ≠ x) :
    ∃ v, G.graph.Walk (fun v => V v ∧ v ≠ x) E (W.vertices.get p) v ∧
      Earlier W home a (W.first k) v := by
  have stretch := holds.stretch (x := x) ⟨Nat.le_of_lt later, hk, block.ears.2⟩
  have new := block.bringsNew k (Nat.le_of_lt later) hk
  have ⟨isOpen, start, stop⟩ := block.attaches k later hk
  have root := block.begins.2
  have := W.first_mono (Nat.le_of_lt later) (by have := block.ears; omega)
  clear block holds
  unfold BringsNew newBefore at new
  by_cases blocked : x = W.vertices.get (W.first k) ∨ W.first k < home.get x ∧ home.get x < p
  · exact ⟨_, stretch p _ (by omega) fun i _ _ => by have := new i; clear stretch new; grind, stop⟩
  · refine ⟨_, .symm (stretch _ p (by omega) fun i _ _ => ?_), start⟩
    have := new i; clear stretch new; grind

/-- Every vertex of the block but `x` has a walk to the base, without `x`. -/
theorem to_base (block : BlockOfEars W home a b) (atHome : AtHome W home)
    (holds : HoldsEars W V E a b) {k : Nat} (later : a < k) (hk : k ≤ b) :
    ∀ v < G.n, Earlier W home a (W.first k) v → v ≠ x →
      G.graph.Walk (fun v => V v ∧ v ≠ x) E v (base W a x) := by
  have ⟨_, ears⟩ := block.ears
  have stands {v k} (hv : v < G.n) (hk : k ≤ b) (h : home.get v < W.first k) :
      W.vertices.get (home.get v) = v :=
    (atHome v hv).resolve_left (by have := W.first_le_size (k := k) (by omega); omega)
  induction later with
  | refl =>
    rintro v hv (rfl | ⟨low, high⟩) stays
    · exact block.first_ear holds (Nat.le_refl _) (Nat.le_of_lt (W.first_lt_last (by omega))) stays
    · have stands := stands hv hk high
      exact stands ▸ block.first_ear holds (Nat.le_of_lt low) (Nat.le_of_lt_succ high)
        (by rwa [stands])
  | @step k later ih =>
    intro v hv earlier stays
    by_cases old : Earlier W home a (W.first k) v
    · exact ih (by omega) v hv old stays
    have high : home.get v < W.first (k + 1) := (earlier.resolve_left (old ∘ .inl)).2
    have stands := stands hv hk high
    obtain ⟨w, walk, earlier⟩ := block.later_ear (x := x) holds later hk (p := home.get v)
      (by omega) (Nat.le_of_lt_succ high) (by rwa [stands])
    rw [stands] at walk
    exact walk.trans (ih (by omega) w (walk.lt G.wf hv) earlier walk.last.2)

/-- A subgraph that holds the ears, and has no other vertex, survives the loss of a vertex. -/
theorem survives (block : BlockOfEars W home a b) (atHome : AtHome W home)
    (holds : HoldsEars W V E a b) (only : ∀ v < G.n, V v → Earlier W home a (W.first b) v) :
    G.graph.Survives V E 1 := by
  intro X few u hu v hv inU inV
  obtain ⟨x, same⟩ : ∃ x, ∀ z < G.n, z ∉ X ↔ z ≠ x := by
    match X, few with
    | [], _ => exact ⟨G.n, by grind⟩
    | [x], _ => exact ⟨x, by simp⟩
  have go {z} (hz : z < G.n) (h : V z ∧ z ∉ X) := block.to_base (x := x) atHome holds block.ears.1
    (Nat.le_refl b) z hz (only z hz h.1) ((same z hz).1 h.2)
  exact (((go hu inU).trans (go hv inV).symm).within G.wf hu).mono
    (fun z ⟨hz, inside, stays⟩ => ⟨inside, (same z hz).2 stays⟩) fun _ => id

end BlockOfEars
end Ears
