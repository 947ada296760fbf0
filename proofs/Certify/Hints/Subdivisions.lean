import Certify.Core.Walks

/-! # Hints for subdivisions: the corners, and a label for each vertex on a path -/

namespace Subdivision
variable {G : Input}

/-- The part of walk `path` from the place `start` up to the place `stop`. -/
structure Stretch where
  (path start stop : Nat)

/-- How the paths are meant to form a subdivision: a corner for each vertex of the forbidden graph,
and a stretch for each of its edges. -/
structure Layout where
  (corners : List Nat) (stretches : List Stretch)

/-- Each path is a stretch. The corners are their ends, as they come. -/
def wholePaths (W : Walks G) : Layout :=
  let paths := (List.range W.count).map fun k => Stretch.mk k (W.first k) (W.last k)
  ⟨(paths.flatMap fun s => [W.vertices.get s.start, W.vertices.get s.stop]).eraseDups, paths⟩

/-- The corners that no path joins to the first one come before the others. -/
def bySides (W : Walks G) : Layout :=
  let ⟨corners, paths⟩ := wholePaths W
  let (far, near) := corners.partition fun v => paths.any fun s =>
    [W.vertices.get s.start, W.vertices.get s.stop].isPerm [corners.headD 0, v]
  ⟨near ++ far, paths⟩

/-- The second vertex of each path is a corner too, and cuts the path in two. -/
def cutAtSeconds (W : Walks G) : Layout :=
  let ⟨corners, paths⟩ := wholePaths W
  ⟨corners ++ paths.map fun s => W.vertices.get (s.start + 1),
    paths.flatMap fun s => [{s with stop := s.start + 1}, {s with start := s.start + 1}]⟩

/-- The label of a vertex that is on no path. -/
abbrev unused : Nat := 255

/-- Labels each corner with its number, and each inner vertex of a stretch like its start. -/
def labels (W : Walks G) (layout : Layout) : Check Flags := do
  let twice := "the paths pass through a vertex twice"
  require layout.corners.Nodup twice
  let mut label := Flags.filled G.n unused
  for (corner, i) in layout.corners.zipIdx do label := label.set corner i
  for s in layout.stretches do
    let i := label.get (W.vertices.get s.start)
    for place in [s.start + 1:s.stop] do
      require (label.get (W.vertices.get place) = unused) twice
      label := label.set (W.vertices.get place) i
  return label

end Subdivision
