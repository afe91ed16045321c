package plot

import (
	"math"
	"strconv"
	"strings"
)

// roundoff is the share by which two measures may differ and be the same.
const roundoff = 1e-10

func differ(a, b float64) bool { return math.Abs(a-b) > roundoff*(1+math.Abs(a)) }

// An axis has a tick at each multiple of its step, which is 1, 2 or 5 times a power of ten.
type axis struct{ low, high, step float64 }

// newAxis spans two values with no more than so many whole steps.
func newAxis(low, high, steps float64) axis {
	if !differ(low, high) {
		room := max(math.Abs(low)/100, 0.01)
		low, high = low-room, high+room
	}
	least := (high - low) / max(steps, 2)
	power := math.Pow10(int(math.Floor(math.Log10(least))))
	for _, digit := range []float64{1, 2, 5} {
		if digit*power >= least {
			return axis{low, high, digit * power}
		}
	}
	return axis{low, high, 10 * power}
}

// rounded returns the axis drawn out to a tick at each end.
func (a axis) rounded() axis {
	return axis{a.step * math.Floor(a.low/a.step+tickSlack), a.step * math.Ceil(a.high/a.step-tickSlack), a.step}
}

// tickSlack is the share of a step by which rounding may put a tick past an axis's end.
const tickSlack = 1e-4

func (a axis) ticks() (ticks []float64) {
	for i := int64(math.Ceil(a.low/a.step - tickSlack)); float64(i) <= a.high/a.step+tickSlack; i++ {
		ticks = append(ticks, float64(i)*a.step)
	}
	return ticks
}

// label writes a tick with the decimals that the step needs.
func (a axis) label(tick float64) string {
	decimals := max(0, int(math.Ceil(-math.Log10(a.step)-tickSlack)))
	return strings.Replace(strconv.FormatFloat(tick, 'f', decimals, 64), "-", "−", 1)
}

// share says how far along the axis a value is, from 0 to 1.
func (a axis) share(value float64) float64 { return (value - a.low) / (a.high - a.low) }

func (a axis) holds(value float64) bool {
	return a.low-tickSlack*a.step <= value && value <= a.high+tickSlack*a.step
}
