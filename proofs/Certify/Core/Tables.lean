import Certify.Trusted.Column

/-!
# Tables for hints

A `Column` or `Flags` that nothing else refers to is updated in place. An index beyond the end reads
as 0, and a write to it is lost.
-/

/-- `size` bytes that repeat `pattern`, whose length divides 4096. -/
def ByteArray.repeating (pattern : ByteArray) (size : Nat) : ByteArray := Id.run do
  let mut block := pattern
  for _ in [0:12] do
    if block.size < min size 4096 then block := block ++ block
  let mut bytes := ByteArray.emptyWithCapacity size
  for _ in [0:size / 4096] do bytes := bytes ++ block
  return bytes ++ block.extract 0 (size % 4096)

theorem ByteArray.size_uset' (a : ByteArray) (i x h) : (a.uset i x h).size = a.size := by
  cases a; exact Array.size_uset h

namespace Column

/-- An entry that is no vertex, edge or place. -/
abbrev absent : Nat := 0xffffffff

def empty : Column := ⟨.empty⟩

def filled (size : Nat) (x : Nat := 0) : Column :=
  ⟨(empty.push x.toUInt32).bytes.repeating (4 * size)⟩

@[inline] def set (c : Column) (i x : Nat) : Column :=
  let x := x.toUInt32
  if h : i < c.size then
    let a := c.bytes.uset _ x.toUInt8 (inside h 0)
    have ha : a.size = c.bytes.size := ByteArray.size_uset' ..
    let b := a.uset _ (x >>> 8).toUInt8 (ha ▸ inside h 1)
    have hb : b.size = c.bytes.size := (ByteArray.size_uset' ..).trans ha
    let d := b.uset _ (x >>> 16).toUInt8 (hb ▸ inside h 2)
    have hd : d.size = c.bytes.size := (ByteArray.size_uset' ..).trans hb
    ⟨d.uset _ (x >>> 24).toUInt8 (hd ▸ inside h 3)⟩
  else c

/-- The column with the entries `f 0, …, f (size - 1)`. -/
@[inline] def tabulate (size : Nat) (f : Nat → Nat) : Column := Id.run do
  let mut c := filled size
  for i in [0:size] do c := c.set i (f i)
  return c

def append (c d : Column) : Column :=
  ⟨ByteArray.emptyWithCapacity (c.bytes.size + d.bytes.size) ++ c.bytes ++ d.bytes⟩

theorem get_beyond {c : Column} {i : Nat} (h : c.size ≤ i) : c.get i = 0 := by
  simp [get, Nat.not_lt.2 h]

end Column

/-- A list of numbers below 256. -/
structure Flags where
  bytes : ByteArray

namespace Flags

def filled (size : Nat) (x : Nat := 0) : Flags := ⟨(ByteArray.empty.push x.toUInt8).repeating size⟩

@[inline] def get (f : Flags) (i : Nat) : Nat :=
  UInt8.toNat <| if h : i < f.bytes.size then f.bytes[i] else 0

@[inline] def set (f : Flags) (i x : Nat) : Flags := ⟨f.bytes.set! i x.toUInt8⟩

end Flags
