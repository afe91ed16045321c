//go:build !linux

package poly

import "math"

func addressRoom() int64 { return math.MaxInt64 }
