import Certify.Core.Runs
import Certify.Core.Witness

/-!
# The walks of a witness

Walk `k` takes the *steps* from `offset k` up to `offset (k + 1)`. Step `j` follows `edges[j]`, from
the *place* `j + k` of `vertices` to the next.
-/

structure Walks (G : Input) where
  (lengths vertices edges : Column)
  starts : Starts lengths
  total : lengths.start lengths.size = edges.size
  places : vertices.size = edges.size + lengths.size
  follows : ∀ k < lengths.size, 0 < lengths.get k ∧
    ∀ j, starts.table.get k ≤ j → j < starts.table.get (k + 1) →
      G.graph.Joins (edges.get j) (vertices.get (j + k)) (vertices.get (j + k + 1))

namespace Walks
variable {G : Input}

def fields : List String := ["lengths", "vertices", "edges"]

@[inline, reducible] def count (W : Walks G) : Nat := W.lengths.size

@[inline, reducible] def offset (W : Walks G) (k : Nat) : Nat := W.starts.table.get k

/-- The first place of walk `k`. -/
@[inline, reducible] def first (W : Walks G) (k : Nat) : Nat := W.offset k + k

/-- The last place of walk `k`. -/
@[inline, reducible] def last (W : Walks G) (k : Nat) : Nat := W.offset (k + 1) + k

/-- The names of the fields begin with `prefixed`. -/
def read (G : Input) (w : Witness) (prefixed := "") : Check (Walks G) := do
  let lengths ← w.ints (prefixed ++ "lengths")
  let edges ← w.ints (prefixed ++ "edges") G.m
  let vertices ← w.ints (prefixed ++ "vertices") G.n
  require (∀ k < lengths.size, 0 < lengths.get k) "a path has no edge"
  let ⟨starts, total⟩ ← Starts.of lengths edges.size "the lengths do not add up to the edges"
  let ⟨places⟩ ← confirm (vertices.size = edges.size + lengths.size)
    "the paths do not each have one more vertex than edges"
  let ⟨follows⟩ ← confirm (∀ k < lengths.size, 0 < lengths.get k ∧
    ∀ j, starts.table.get k ≤ j → j < starts.table.get (k + 1) →
      G.graph.Joins (edges.get j) (vertices.get (j + k)) (vertices.get (j + k + 1)))
    "an edge does not join the vertices before and after it"
  return ⟨lengths, vertices, edges, starts, total, places, follows⟩

theorem first_lt_last (W : Walks G) {k : Nat} (hk : k < W.count) : W.first k < W.last k := by
  have := (W.follows k hk).1; have := @Column.start_succ W.lengths k
  have := W.starts.get_eq k (Nat.le_of_lt hk); have := W.starts.get_eq (k + 1) hk
  simp only [first, last, offset]; omega

theorem offset_mono (W : Walks G) {j k : Nat} (le : j ≤ k) (hk : k ≤ W.count) :
    W.offset j ≤ W.offset k := by
  rw [offset, offset, W.starts.get_eq j (Nat.le_trans le hk), W.starts.get_eq k hk]
  exact Column.start_mono le

theorem first_mono (W : Walks G) {j k : Nat} (le : j ≤ k) (hk : k ≤ W.count) :
    W.first j ≤ W.first k := Nat.add_le_add (W.offset_mono le hk) le

theorem first_zero (W : Walks G) : W.first 0 = 0 := W.starts.get_eq 0 (Nat.zero_le _)

theorem first_succ (W : Walks G) (k : Nat) : W.first (k + 1) = W.last k + 1 := rfl

theorem first_count (W : Walks G) : W.first W.count = W.vertices.size := by
  rw [first, offset, W.starts.get_eq _ (Nat.le_refl _), W.total, W.places]

theorem first_le_size (W : Walks G) {k : Nat} (hk : k ≤ W.count) : W.first k ≤ W.vertices.size :=
  W.first_count ▸ W.first_mono hk (Nat.le_refl _)

/-- Each place belongs to a walk. -/
theorem exists_walk (W : Walks G) {p : Nat} (hp : p < W.vertices.size) :
    ∃ k < W.count, W.first k ≤ p ∧ p ≤ W.last k := by
  rw [← W.first_count] at hp
  generalize W.count = count at hp
  induction count with
  | zero => have := W.first_zero; omega
  | succ k ih =>
    by_cases earlier : p < W.first k
    · obtain ⟨j, _, within⟩ := ih earlier; exact ⟨j, by omega, within⟩
    · exact ⟨k, by omega, by omega, Nat.le_of_lt_succ hp⟩

/-- From place `p` of walk `k`, an edge leads to the next place. -/
theorem joins (W : Walks G) {k p : Nat} (hk : k < W.count) (low : W.first k ≤ p)
    (high : p < W.last k) :
    G.graph.Joins (W.edges.get (p - k)) (W.vertices.get p) (W.vertices.get (p + 1)) := by
  simp only [first, last, offset] at low high
  have := (W.follows k hk).2 (p - k) (by omega) (by omega)
  rwa [show p - k + k = p by omega] at this

/-- A stretch of walk `k`, from place `p` up to place `q`, is a walk in the graph. -/
theorem stretch (W : Walks G) {V E : Nat → Prop} {k p q : Nat} (hk : k < W.count)
    (low : W.first k ≤ p) (le : p ≤ q) (high : q ≤ W.last k)
    (vertices : ∀ i, p ≤ i → i ≤ q → V (W.vertices.get i))
    (edges : ∀ i, p ≤ i → i < q → E (W.edges.get (i - k))) :
    G.graph.Walk V E (W.vertices.get p) (W.vertices.get q) := by
  induction le with
  | refl => exact .stay (vertices p (Nat.le_refl _) (Nat.le_refl _))
  | @step q le ih =>
    have le : p ≤ q := le
    have before := ih (by omega) (fun i _ _ => vertices i ‹_› (by omega))
      fun i _ _ => edges i ‹_› (by omega)
    exact before.trans <| .edge (W.joins hk (by omega) high) before.last
      (vertices _ (by omega) (Nat.le_refl _)) (edges q le (by omega))

end Walks
