import Certify.Format.JsonText

/-! # The two encodings of a document: JSON, and .certb. See docs/certificates.md -/

namespace Format

private def magic : ByteArray := ⟨#[0x89]⟩ ++ "certb1\n".toUTF8

private def widths := [("int32", 4), ("int64", 8), ("float64", 8), ("json-lines", 1)]

/-- The offset and the length of each column. An object in a part of the envelope stands for one. -/
private def references (envelope : Json) : Check (List (Nat × Nat)) :=
  (envelope.members.flatMap (·.2.members)).filterMapM fun (key, value) => do
    let .object members := value | return none
    match members.length, widths.lookup (value.member "type").text,
      (value.member "offset").natural?, (value.member "bytes").natural? with
    | 3, some width, some offset, some length =>
      require (length % width = 0) s!"\"{key.take 40}\" does not have a whole number of entries"
      return some (offset, length)
    | _, _, _, _ => throw s!"\"{key.take 40}\" is an object, but names no column"

/-- After this, `Json.decode` reads the file as any other reader does. -/
def requireEncoding (file : ByteArray) : Check Unit := do
  if file.extract 0 6 != magic.extract 0 6 then return ← requireJson file
  require (file.extract 0 8 = magic) "this version of .certb is unknown, or the file is damaged"
  let body := 16 + (file.extract 8 16).toList.foldr (·.toNat + 256 * ·) 0
  require (body ≤ file.size ∧ body % 8 = 0) "the envelope is cut short, or is not aligned"
  let columns ← references (← parseStrictly (file.extract 16 body))
  let mut stop := body
  for (offset, length) in columns.mergeSort fun a b => a.1 < b.1 || a.1 == b.1 && a.2 ≤ b.2 do
    require (body + offset = stop) "the columns overlap, or leave a gap"
    stop := stop + (length + 7) / 8 * 8
    require (stop ≤ file.size) "the file is cut short"
    require ((file.extract (body + offset + length) stop).toList.all (· == 0))
      "a column is not padded with zeros"
  require (stop = file.size) "the file goes on after its last column"

/-- The length of a list, or of a column that may hold labels. One line is read at a time. -/
def countLabels : Json → Check Nat
  | .list items => return items.length
  | .column "int32" entries => return entries.size
  | .column "int64" entries => return entries.size / 2
  | .column "json-lines" ⟨bytes⟩ => do
    let mut (count, start) := (0, 0)
    while start < bytes.size do
      let stop := (bytes.findIdx? (· == '\n'.toUInt8) start).getD bytes.size
      if start < stop then
        match ← parseStrictly (bytes.extract start stop) with
        | .list items => count := count + items.length
        | .column _ entries => count := count + entries.size
        | _ => throw "a line of labels is not a list"
      start := stop + 1
    return count
  | _ => throw "\"labels\" is not a list"

end Format
