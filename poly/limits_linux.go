package poly

import (
	"fmt"
	"math"
	"os"
	"syscall"
)

// addressRoom returns the bytes that a cap on the address space leaves for data. The
// runtime and the C library reserve more than a gigabyte of that space without using it.
func addressRoom() int64 {
	var most syscall.Rlimit
	if syscall.Getrlimit(syscall.RLIMIT_AS, &most) != nil || most.Cur >= math.MaxInt64 {
		return math.MaxInt64
	}
	var all, data, other int64 // in pages
	if text, err := os.ReadFile("/proc/self/statm"); err == nil {
		_, _ = fmt.Sscan(string(text), &all, &other, &other, &other, &other, &data)
	}
	const spare = 250_000_000 // for stacks, and for threads that are yet to start
	return max(int64(most.Cur)-(all-data)*int64(os.Getpagesize())-spare, 0)
}
