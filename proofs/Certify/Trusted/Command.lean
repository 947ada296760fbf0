import Certify.Trusted.Wording

/-! # The command, and what must be proved of it -/

inductive Verdict
  | verified (words : String) | rejected (reason : String) | notCovered (reason : String)

/-- The code that is not trusted. It is given the most vertices to allow, and the bytes of a file.
`vet` may reject a file whose graph is to be printed. -/
structure Checker where
  (judge : Nat → ByteArray → Verdict) (vet : Nat → ByteArray → Except String Unit) (help : String)

/-- **The statement.** If a file is verified, then the words are its claim about its graph, and the
claim is true. -/
def Checker.Sound (checker : Checker) : Prop :=
  ∀ maxOrder file words, checker.judge maxOrder file = .verified words →
    let document := Json.decode file
    ∃ G, document.graph? = some G ∧ document.IsRightAbout G ∧
      words = document.claimInWords G ++ (document.member "witness").finding

def say (lines : List String) : IO Unit := do lines.forM IO.println; (← IO.getStdout).flush

def complain (line : String) : BaseIO UInt32 :=
  (fun _ => 2) <$> (IO.eprintln (printable s!"certify-check-proved: {line}")).toBaseIO

/-- Prints the verdict on one file, or else its edges. Returns the exit code. -/
def Checker.handle (checker : Checker) (maxOrder : Nat) (edges : Bool) (path : String) :
    IO UInt32 := do
  let read : IO _ := do if path == "-" then (← IO.getStdin).readBinToEnd else IO.FS.readBinFile path
  match ← read.toBaseIO, edges with
  | .error fault, _ => complain s!"cannot read {path}: {((toString fault).splitOn "\n").headD ""}"
  | .ok file, false => match checker.judge maxOrder file with
    | .verified words => say [printable s!"VERIFIED {path}: {words}"]; return 0
    | .rejected reason => say [printable s!"REJECTED {path}: {reason}"]; return 1
    | .notCovered reason => say [printable s!"NOT COVERED {path}: {reason}"]; return 3
  | .ok file, true =>
    if let .error reason := checker.vet maxOrder file then return ← complain s!"{path}: {reason}"
    let document := Json.decode file
    match document.graph? >>= document.edgeList? with
    | some lines => say lines; return 0
    | none => complain s!"{path}: two vertices have the same name"

def Checker.run (checker : Checker) (maxOrder : Nat) (edges : Bool) (paths : List String) :
    List String → IO UInt32
  | "--help" :: _ | "--version" :: _ => do say [checker.help]; return 0
  | "--edges" :: rest => checker.run maxOrder true paths rest
  | "--max-order" :: n :: rest =>
    n.toNat?.elim (complain "--max-order takes a number") (checker.run · edges paths rest)
  | word :: rest => if word == "-" || !word.startsWith "-" then
    checker.run maxOrder edges (word :: paths) rest else complain s!"bad option {word}; see --help"
  | [] => if paths.isEmpty then complain "name a certificate; see --help" else do
    return ([2, 1, 3].find? (← paths.reverse.mapM (checker.handle maxOrder edges)).elem).getD 0
