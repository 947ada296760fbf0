/-! # A list of numbers, in four bytes each -/

structure Column where
  bytes : ByteArray

namespace Column

@[inline] def size (c : Column) : Nat := c.bytes.size / 4

theorem inside {c : Column} {i : Nat} (h : i < c.size) (k : USize) (hk : k.toNat < 4 := by simp) :
    (4 * i.toUSize + k).toNat < c.bytes.size := by
  have := Nat.mod_le (4 * i + k.toNat) (2 ^ System.Platform.numBits); simp [size] at *; omega

/-- Entry `i`, read as little-endian; 0 beyond the end. -/
@[inline] def get (c : Column) (i : Nat) : Nat :=
  UInt32.toNat <| if h : i < c.size then
    (c.bytes.uget _ (inside h 0)).toUInt32 ||| (c.bytes.uget _ (inside h 1)).toUInt32 <<< 8 |||
    (c.bytes.uget _ (inside h 2)).toUInt32 <<< 16 ||| (c.bytes.uget _ (inside h 3)).toUInt32 <<< 24
  else 0

@[inline] def push (c : Column) (x : UInt32) : Column :=
  ⟨c.bytes.push x.toUInt8 |>.push (x >>> 8).toUInt8 |>.push (x >>> 16).toUInt8
    |>.push (x >>> 24).toUInt8⟩

/-- The sum of the first `k` entries. If they are the sizes of runs, run `k` starts there. -/
def start (sizes : Column) (k : Nat) : Nat := ((List.range k).map sizes.get).sum

/-- The places that run `k` takes up. -/
def run (sizes : Column) (k : Nat) : List Nat := List.range' (sizes.start k) (sizes.get k)

end Column
