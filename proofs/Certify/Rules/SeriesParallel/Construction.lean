import Certify.Core.Witness
import Certify.Rules.SeriesParallel.Program
import Certify.Rules.SeriesParallel.Stock

/-!
# Running a construction sequence

This rule needs no hints. The loop that runs the program carries a proof that the parts on its stack
were built from the edges so far, and that it has taken each retired vertex from the stock.
-/

open Graph

namespace Composition

/-- The codes of the operations. -/
abbrev edgeCode := 0
abbrev seriesCode := 2
abbrev parallelCode := 3
abbrev danglingCode := 4

/-- The stack was built from the first `used` edges. The vertices out of stock are retired. -/
def Running (G : Input) (gen : Bool) (edges : Column) (used : Nat) (stack : Stack) (stock : Flags) :
    Prop :=
  ∃ R, Stacked G.graph gen stack (firstOf edges used) R ∧ Taken stock G.n R

section
variable {G : Input} {gen : Bool} {edges : Column} {used a b c d : Nat} {stack : Stack}
  {stock : Flags}

theorem Running.edge (joins : G.graph.Joins (edges.get used) a b) :
    Running G gen edges used stack stock → Running G gen edges (used + 1) (stack.push a b) stock :=
  fun ⟨R, stacked, taken⟩ => ⟨R, firstOf_succ .. ▸ stacked.push (.edge joins), taken⟩

theorem Running.series (meet : b = c) (there : stock.get b ≠ 0) :
    Running G gen edges used ((stack.push a b).push c d) stock →
      Running G gen edges used (stack.push a d) (stock.set b 0) :=
  fun ⟨_, stacked, taken⟩ => ⟨_, stacked.compose [b] (meet ▸ .series), taken.take there⟩

theorem Running.parallel (meet : a = c ∧ b = d) :
    Running G gen edges used ((stack.push a b).push c d) stock →
      Running G gen edges used (stack.push a b) stock :=
  fun ⟨_, stacked, taken⟩ => ⟨_, stacked.compose [] (meet.1 ▸ meet.2 ▸ .parallel), taken⟩

theorem Running.dangling (meet : gen = true ∧ a = c) (there : stock.get d ≠ 0) :
    Running G gen edges used ((stack.push a b).push c d) stock →
      Running G gen edges used (stack.push a b) (stock.set d 0) :=
  fun ⟨_, stacked, taken⟩ => ⟨_, stacked.compose [d] (meet.2 ▸ .dangling meet.1), taken.take there⟩

end

def notGlued := "two parts share a vertex that is not glued"

def notOneEdgeEach := "there is not one edge for each edge operation"

/-- Runs the operations from `step` on. Returns the stack and the stock that they leave. -/
def run (G : Input) (gen : Bool) (operations edges : Column) (step used : Nat) (stack : Stack)
    (stock : Flags) (running : Running G gen edges used stack stock) :
    Check {last : Stack × Flags // Running G gen edges edges.size last.1 last.2} :=
  if step < operations.size then
    let operation := operations.get step
    if operation < seriesCode then
      let e := edges.get used
      if he : e < G.m then
        if operation = edgeCode then
          run G gen operations edges (step + 1) _ _ _ (running.edge (joins_ends he))
        else run G gen operations edges (step + 1) _ _ _ (running.edge (joins_ends he).symm)
      else throw notOneEdgeEach
    else match stack, running with
      | .push (.push _ a b) c d, running =>
        if operation = seriesCode then
          if meet : b = c then
            if there : stock.get b ≠ 0 then
              run G gen operations edges (step + 1) _ _ _ (running.series meet there)
            else throw notGlued
          else throw s!"parts ({a}, {b}) and ({c}, {d}) do not meet in series"
        else if operation = parallelCode then
          if meet : a = c ∧ b = d then
            run G gen operations edges (step + 1) _ _ _ (running.parallel meet)
          else throw s!"parallel parts ({a}, {b}) and ({c}, {d}) have different terminals"
        else if meet : gen = true ∧ a = c then
          if there : stock.get d ≠ 0 then
            run G gen operations edges (step + 1) _ _ _ (running.dangling meet there)
          else throw notGlued
        else throw s!"dangling parts ({a}, {b}) and ({c}, {d}) have different sources"
      | _, _ => throw "a composition has fewer than two parts before it"
  else if all : used = edges.size then return ⟨(stack, stock), all ▸ running⟩
  else throw notOneEdgeEach
termination_by operations.size - step

/-- No edge is listed twice, and only loops are left out. -/
def requireEachEdge (G : Input) (edges : Column) : Check (Proof ((firstOf edges edges.size).Nodup ∧
    ∀ e < G.m, G.tails.get e ≠ G.heads.get e → e ∈ firstOf edges edges.size)) := do
  let ⟨stock, full⟩ ← fullStock G.m
  let ⟨stock, taken⟩ ←
    takeAll edges G.m "an edge is used twice, or a loop is used" 0 stock (Nat.zero_le _) full
  let ⟨listed⟩ ← confirm (∀ e < G.m, stock.get e = 0 ∨ G.tails.get e = G.heads.get e)
    "an edge of the graph is left out"
  return ⟨(List.reverse_perm _).nodup taken.nodup, fun e he proper =>
    List.mem_reverse.1 (taken.member e he ((listed e he).resolve_right proper))⟩

/-- The program builds the whole graph between `s` and `t`. A loop among its edges would repeat a
vertex, so that needs no test of its own. -/
def requireBuilt (G : Input) (gen : Bool) (operations edges : Column) (s t : Nat) :
    Check (Proof (G.graph.SeriesParallelBetween gen s t)) := do
  let ⟨once, listed⟩ ← requireEachEdge G edges
  require (G.n ≤ edges.size + 1) "a vertex lies in no part"
  let ⟨stock, full⟩ ← fullStock G.n
  let ⟨(.push .empty source sink, stock), running⟩ ←
      run G gen operations edges 0 0 .empty stock ⟨[], .empty, full⟩
    | throw "the program does not end with exactly one part"
  let ⟨hs, ht⟩ ← confirm (source = s ∧ sink = t) "the stated terminals are wrong"
  let ⟨sinkThere⟩ ← confirm (stock.get t ≠ 0) notGlued
  let ⟨sourceThere⟩ ← confirm ((stock.set t 0).get s ≠ 0) notGlued
  let rest := (stock.set t 0).set s 0
  let ⟨spans⟩ ← confirm (∀ v < G.n, rest.get v = 0) "a vertex lies in no part"
  return ⟨by
    subst hs ht
    obtain ⟨R, stacked, retired⟩ := running
    have taken := (retired.take sinkThere).take sourceThere
    exact ⟨_, stacked.single.part once taken.nodup,
      fun v hv => (stacked.single.touches v).2 (taken.member v hv (spans v hv)), listed⟩⟩

end Composition
