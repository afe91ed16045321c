package parts

import (
	"context"
	"fmt"
	"slices"
	"sort"

	"zonoscope/poly"
	"zonoscope/poly/internal/job"
)

// Pattern is one way to saw up a length of stock.
type Pattern struct {
	// Count is how many lengths are sawn so.
	Count  int
	Struts []Batch
	// Offcut is what is left of each, after the last kerf.
	Offcut float64
}

// Batch is some struts of one length.
type Batch struct {
	// Type is their index in List.Struts.
	Type  int32
	Count int
}

const (
	// maxStockLengths keeps the search, which is quadratic in them, to a second.
	maxStockLengths = 5000
	// stockTrials is shared among the lengths, as the ways tried of filling each piece of stock.
	stockTrials = 200_000
)

// StockCount returns how many lengths of stock the patterns take.
func (c *Cuts) StockCount() int { return lengthsOf(c.Stock) }

func lengthsOf(stock []Pattern) (count int) {
	for _, p := range stock {
		count += p.Count
	}
	return count
}

// demand is the struts of one length that are yet to be sawn. Its size includes one kerf.
type demand struct {
	Batch
	size float64
}

func (c *Cuts) fillStock(ctx context.Context) error {
	var wanted []demand
	for _, cut := range slices.Backward(c.Struts) {
		switch last := len(wanted) - 1; {
		case c.Types.Struts[cut.Type].Floor:
		case last >= 0 && wanted[last].Type == cut.Type:
			wanted[last].Count += cut.Count
		default:
			wanted = append(wanted, demand{Batch{cut.Type, cut.Count}, cut.Length + c.workshop.Kerf})
		}
	}
	stock, notices, err := c.workshop.sawUp(ctx, wanted, "strut")
	c.Stock, c.Notices = stock, append(c.Notices, notices...)
	return err
}

// sawUp tries first-fit decreasing, and a search for the least offcut, and keeps the better. The pieces run from the longest down.
func (w Workshop) sawUp(ctx context.Context, wanted []demand, piece string) (best []Pattern, notices []string, err error) {
	if w.Stock == 0 {
		return nil, nil, nil
	}
	const (
		exactFit = 1e-12 // of a length of stock: what the sum of its pieces may round by
		noOffcut = 1e-9  // of the same: an offcut that is only rounding
	)
	// The last piece of a length needs no cut after it. The factor forgives rounding in an exact fit.
	room := (w.Stock + w.Kerf) * (1 + exactFit)
	tooLong := 0
	for len(wanted) > 0 && wanted[0].size > room {
		tooLong += wanted[0].Count
		wanted = wanted[1:]
	}
	if tooLong > 0 {
		notices = append(notices, fmt.Sprintf("%s %ss are longer than the stock, and are left out of its count.", poly.Grouped(tooLong), piece))
	}
	if len(wanted) > maxStockLengths {
		return nil, append(notices, fmt.Sprintf("The stock is not counted for more than %s lengths of %s; a wider tolerance gives fewer.", poly.Grouped(maxStockLengths), piece)), nil
	}
	for _, trials := range []int{0, stockTrials / (1 + len(wanted))} {
		s := sawyer{wanted: slices.Clone(wanted)}
		var other []Pattern
		for len(s.wanted) > 0 {
			if err := job.Progress(ctx, "Counting stock", 1-float64(len(s.wanted))/float64(len(wanted))); err != nil {
				return nil, nil, err
			}
			p := s.next(room, min(trials, 5000))
			p.Offcut -= w.Kerf
			if p.Offcut < noOffcut*room {
				p.Offcut = 0
			}
			other = append(other, p)
		}
		if best == nil || lengthsOf(other) < lengthsOf(best) {
			best = other
		}
	}
	return best, notices, nil
}

// sawyer finds patterns one after another.
type sawyer struct {
	// wanted runs from the longest down.
	wanted []demand
	// tried and best hold places in wanted as their types.
	tried, best []Batch
	least       float64
	trials      int
}

// next takes the longest strut that is left, and whatever then leaves the least room, as often as it can.
func (s *sawyer) next(room float64, trials int) Pattern {
	s.best, s.least, s.trials = nil, 2*room, trials
	s.search(0, room)
	p := Pattern{Count: s.wanted[0].Count, Offcut: s.least}
	for _, b := range s.best {
		p.Count = min(p.Count, s.wanted[b.Type].Count/b.Count)
	}
	for _, b := range s.best {
		s.wanted[b.Type].Count -= p.Count * b.Count
		p.Struts = append(p.Struts, Batch{s.wanted[b.Type].Type, b.Count})
	}
	s.wanted = slices.DeleteFunc(s.wanted, func(d demand) bool { return d.Count == 0 })
	return p
}

// search fills the room from wanted[from:]. Its first way is the greedy one.
func (s *sawyer) search(from int, room float64) {
	first := from + sort.Search(len(s.wanted)-from, func(i int) bool { return s.wanted[from+i].size <= room })
	if first == len(s.wanted) {
		if room < s.least {
			s.best, s.least = slices.Clone(s.tried), room
		}
		s.trials--
	}
	for i := first; i < len(s.wanted) && (from > 0 || i == 0); i++ {
		d := s.wanted[i]
		for count := int(min(float64(d.Count), room/d.size)); count > 0; count-- {
			s.tried = append(s.tried, Batch{int32(i), count})
			s.search(i+1, max(0, room-float64(count)*d.size))
			s.tried = s.tried[:len(s.tried)-1]
			if s.trials < 0 {
				return
			}
		}
	}
}
