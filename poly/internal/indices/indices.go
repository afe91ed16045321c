// Package indices makes lists of the numbers of faces, corners or vertices.
package indices

// Sequence returns 0, 1, … n−1.
func Sequence(n int) []int32 {
	sequence := make([]int32, n)
	for i := range sequence {
		sequence[i] = int32(i)
	}
	return sequence
}
