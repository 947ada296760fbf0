/-!
# A union-find forest that carries its proof

Each number points to a lesser one to which `R` relates it, or to itself. Uniting follows Rem's
method: climb from both numbers at once, and hang the one with the greater leader under the other.
-/

structure Leaders (R : Nat → Nat → Prop) where
  table : Array Nat
  related : ∀ v (h : v < table.size), R v table[v]

namespace Leaders
variable {R : Nat → Nat → Prop} (same : Equivalence R)
include same

def apart (size : Nat) : Leaders R := ⟨Array.range size, fun v _ => by simpa using same.refl v⟩

@[inline] def get (L : Leaders R) (v : Nat) : Nat := L.table.getD v v

theorem related_get (L : Leaders R) (v : Nat) : R v (L.get v) := by
  unfold get Array.getD; split
  · exact L.related v _
  · exact same.refl v

@[inline] def set (L : Leaders R) (v leader : Nat) (h : R v leader) : Leaders R :=
  ⟨L.table.setIfInBounds v leader, fun u hu => by have := L.related u; grind⟩

def unite (L : Leaders R) (u v : Nat) (h : R u v) : Leaders R :=
  let a := L.get u
  let b := L.get v
  have ha : R a v := same.trans (same.symm (L.related_get same u)) h
  have hb : R u b := same.trans h (L.related_get same v)
  if b < a then
    if a < u then (L.set u b hb).unite a v ha else L.set u b hb
  else if a < b then
    if b < v then (L.set v a (same.symm ha)).unite u b hb else L.set v a (same.symm ha)
  else L
termination_by u + v

/-- If only 0 points to itself, all numbers are related to it. -/
theorem related_zero (L : Leaders R) {size : Nat} (lower : ∀ v, 1 ≤ v → v < size → L.get v < v)
    (v : Nat) (hv : v < size) : R v 0 := by
  induction v using Nat.strongRecOn with | _ v ih
  by_cases zero : v = 0
  · exact zero ▸ same.refl v
  have less := lower v (by omega) hv
  exact same.trans (L.related_get same v) (ih _ less (by omega))

end Leaders
