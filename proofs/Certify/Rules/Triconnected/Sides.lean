import Certify.Rules.Triconnected.Conditions

/-!
# Sides, and the stretches that they cannot cut

Remove the vertices `u` and `v`. A *side* is a set that no remaining step enters or leaves. The aim
is that all remaining vertices are on the same side. It rests on this: a stretch of a path has both
ends on one side, unless `u` or `v` lies on it.
-/

namespace Sequences
variable {G : Input} {W : Walks G} {start stop : Nat} {N : Numbering} {L : Links}
  {u v : Nat} {side : Nat → Prop}

/-- No step enters or leaves `side`, unless it touches `u` or `v`. -/
def IsSide (W : Walks G) (start stop : Nat) (N : Numbering) (u v : Nat) (side : Nat → Prop) :=
  ∀ k p, OnPath W start stop k p → p < W.last k →
    N.label p ≠ u ∧ N.label p ≠ v → N.label (p + 1) ≠ u ∧ N.label (p + 1) ≠ v →
      (side (N.label p) ↔ side (N.label (p + 1)))

/-- `x` and `y` are on one side, unless `u` or `v` is one of them, or is `inner`. -/
def Tied (u v : Nat) (side : Nat → Prop) (x y : Nat) (inner : Nat → Prop) : Prop :=
  (side x ↔ side y) ∨ (u = x ∨ u = y ∨ inner u) ∨ (v = x ∨ v = y ∨ inner v)

theorem Tied.mono {x y inner wider} (tied : Tied u v side x y inner)
    (widen : ∀ z, z ≠ x → z ≠ y → inner z → wider z) : Tied u v side x y wider := by
  have := widen u; have := widen v
  unfold Tied at *; grind

theorem Tied.symm {x y inner} (tied : Tied u v side x y inner) : Tied u v side y x inner := by
  unfold Tied at *; grind

theorem Tied.trans {x y z one other} (first : Tied u v side x y one)
    (second : Tied u v side y z other) : Tied u v side x z fun w => one w ∨ w = y ∨ other w := by
  unfold Tied at *; grind

/-- The home of `z` is an inner place of path `k`. -/
def Inside (W : Walks G) (L : Links) (k z : Nat) : Prop :=
  W.first k < L.home z ∧ L.home z < W.last k

namespace Replayed
variable (R : Replayed W start stop N L)
include R

theorem ends_on {k} (low : start ≤ k) (high : k < stop) :
    OnPath W start stop k (W.first k) ∧ OnPath W start stop k (W.last k) := by
  have := W.first_lt_last (Nat.lt_of_lt_of_le high R.inRange); omega

theorem last_lt_first {j k} (earlier : j < k) (within : k ≤ stop) : W.last j < W.first k :=
  W.first_mono (j := j + 1) earlier (Nat.le_trans within R.inRange)

/-- Two paths have no place in common. -/
theorem path_eq {j k p} (one : OnPath W start stop j p) (other : OnPath W start stop k p) :
    j = k := by
  have := R.last_lt_first (j := j) (k := k); have := R.last_lt_first (j := k) (k := j); omega

theorem labelled_on {k p} (on : OnPath W start stop k p) :
    N.label p < N.size ∧ N.vertices.get (N.label p) = W.vertices.get p := by
  obtain ⟨low, high, _, _⟩ := on
  have := W.first_mono low (Nat.le_trans (Nat.le_of_lt high) R.inRange)
  have := R.last_lt_first high (Nat.le_refl _)
  exact R.labelled p (by omega) (by omega)

theorem label_lt {k p} (on : OnPath W start stop k p) : N.label p < N.size := (R.labelled_on on).1

theorem vertex_label {k p} (on : OnPath W start stop k p) :
    N.vertices.get (N.label p) = W.vertices.get p := (R.labelled_on on).2

/-- A stretch of a path ties its ends. -/
theorem stretch (closed : IsSide W start stop N u v side) {k i j}
    (hi : OnPath W start stop k i) (hj : OnPath W start stop k j) :
    Tied u v side (N.label i) (N.label j) fun z => Between i j (L.home z) := by
  refine Classical.or_iff_not_imp_right.2 fun free => ?_
  have stays (p) (within : min i j ≤ p ∧ p ≤ max i j) : N.label p ≠ u ∧ N.label p ≠ v := by
    have := R.homes k hi.1 hi.2.1 p
    clear R closed; grind
  clear free
  have along (d) (h : min i j + d ≤ max i j) :
      side (N.label (min i j)) ↔ side (N.label (min i j + d)) := by
    induction d with
    | zero => rfl
    | succ d ih =>
      exact (ih (by omega)).trans <|
        closed k _ (by omega) (by omega) (stays _ (by omega)) (stays _ (by omega))
  have := along (max i j - min i j) (by omega)
  clear R closed stays along; grind

/-- So does the stretch from the home of `x` to another place of its own path. -/
theorem from_home (closed : IsSide W start stop N u v side) {x place} (known : x < N.size)
    (within : W.first (L.path x) ≤ place ∧ place ≤ W.last (L.path x)) : N.label place < N.size ∧
      Tied u v side x (N.label place) fun z => Between (L.home x) place (L.home z) := by
  obtain ⟨onHome, atHome⟩ := R.housed x known
  have on : OnPath W start stop (L.path x) place := by omega
  have tied := R.stretch closed onHome on
  rw [atHome] at tied
  exact ⟨R.label_lt on, tied⟩

/-- So does a whole path. -/
theorem whole (closed : IsSide W start stop N u v side) {k x y} (low : start ≤ k) (high : k < stop)
    (ends : Ends W N k x y) : y < N.size ∧ Tied u v side x y (Inside W L k) := by
  obtain ⟨onFirst, onLast⟩ := R.ends_on low high
  have tied := (R.stretch closed onFirst onLast).mono (wider := Inside W L k)
    (by unfold Inside; omega)
  obtain ⟨rfl, rfl⟩ | ⟨rfl, rfl⟩ := ends
  · exact ⟨R.label_lt onLast, tied⟩
  · exact ⟨R.label_lt onFirst, tied.symm⟩

end Replayed
end Sequences
