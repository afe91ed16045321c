package poly

import (
	"fmt"
	"math"
	"runtime/debug"
	"strconv"
)

// The limits of a model. Work past one is refused before its memory is taken.
const (
	MaxZones     = 5000
	MaxFaces     = 30_000_000
	MaxDimension = 12
)

// MemoryLimit returns the most bytes that a step or an export may take, together with the meshes that it works
// from: 3 GB, or the runtime's limit, GOMEMLIMIT, if that is set higher; but no more than ulimit -v leaves.
func MemoryLimit() int64 {
	limit := int64(3_000_000_000)
	if set := debug.SetMemoryLimit(-1); set != math.MaxInt64 {
		limit = max(limit, set)
	}
	return min(limit, addressRoom())
}

// CheckMemory refuses work that is expected to take more bytes than MemoryLimit.
func CheckMemory(bytes float64) error {
	const (
		megabyte = 1e6
		little   = 100 * megabyte // is not worth asking the system about
	)
	if bytes <= little {
		return nil
	}
	limit := MemoryLimit()
	if bytes <= float64(limit) {
		return nil
	}
	return &LimitError{What: "MB of memory", Asked: int64(math.Ceil(bytes / megabyte)), Limit: limit / megabyte}
}

// LimitError says that a model would be larger than is allowed.
type LimitError struct {
	What         string // a plural noun, such as "faces"
	Asked, Limit int64
}

func (e *LimitError) Error() string {
	return fmt.Sprintf("%s %s asked for; the limit is %s", Grouped(e.Asked), e.What, Grouped(e.Limit))
}

// Grouped returns n with commas between its thousands.
func Grouped[T int | int64](n T) string {
	s := strconv.FormatInt(int64(n), 10)
	for i := len(s) - 3; i > 0 && s[i-1] != '-'; i -= 3 {
		s = s[:i] + "," + s[i:]
	}
	return s
}
