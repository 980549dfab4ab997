package engine

// MaxCells is the size of the largest tableau that the engine will build.
const MaxCells = 4_000_000

// defaultMaxPivots ends a run that Options does not limit.
const defaultMaxPivots = 100_000
