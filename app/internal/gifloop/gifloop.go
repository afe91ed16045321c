// Package gifloop writes images as a GIF that loops for ever.
//
// All frames share one palette and none is dithered: flat faces then keep steady
// colours and pack well. A frame stores only what differs from the one before.
package gifloop

import (
	"cmp"
	"context"
	"image"
	"image/color"
	"image/gif"
	"io"
	"slices"
	"sync"

	"zonoscope/app/fault"
)

// Loop is a GIF before it is drawn.
type Loop struct {
	// Order lists the frames by their numbers, which start at 0. A number may come more than once.
	Order []int
	// Draw returns the frame with that number. All have one size, with their corner at the origin.
	Draw func(number int) (*image.RGBA, error)
	// AtOnce is how many calls of Draw may run together.
	AtOnce int
	// MaxHeldBytes bounds the frames that wait in full colour for the palette. The rest are drawn twice.
	MaxHeldBytes int
	// Background is kept exactly. If its alpha is 0, a pixel that is less than half covered is transparent.
	Background color.NRGBA
	// Delay is the time of one frame, in hundredths of a second.
	Delay int
	// Progress hears what share of a stage is done.
	Progress func(stage string, share float64)
}

// clearIndex is the palette's entry for a pixel that shows what is beneath.
const clearIndex = 0

// Write draws the frames, and then writes the file.
func (l Loop) Write(ctx context.Context, w io.Writer) error {
	frames, colors, err := l.drawAll()
	if err != nil {
		return err
	}
	size := frames[0].Rect.Size()
	file := &gif.GIF{Config: image.Config{ColorModel: colors.entries, Width: size.X, Height: size.Y}}
	// Nothing can make a pixel transparent again but clearing the frame.
	packer, disposal := newPacker(colors), byte(gif.DisposalBackground)
	if l.Background.A > 0 {
		packer.screen, disposal = make([]uint8, size.X*size.Y), gif.DisposalNone
	}
	for i, number := range l.Order {
		file.Image = append(file.Image, packer.patch(frames[number]))
		file.Delay, file.Disposal = append(file.Delay, l.Delay), append(file.Disposal, disposal)
		l.Progress("Packing frames", float64(i+1)/float64(len(l.Order)))
		if err := ctx.Err(); err != nil {
			return err
		}
	}
	return gif.EncodeAll(cancellableWriter{ctx, w}, file)
}

// drawAll returns the frames by number, in a palette that is chosen from all of them.
func (l Loop) drawAll() ([]*image.Paletted, *palette, error) {
	frames := make([]*image.Paletted, slices.Max(l.Order)+1)
	numbers := make([]int, len(frames))
	for number := range numbers {
		numbers[number] = number
	}
	var held []*image.RGBA
	counts := histogram{}
	err := l.drawEach("Drawing frames", numbers, func(number int, img *image.RGBA) {
		counts.add(img)
		if (number+1)*len(img.Pix) <= l.MaxHeldBytes {
			held = append(held, img)
		}
	})
	if err != nil {
		return nil, nil, err
	}
	colors := newPalette(counts, l.Background)
	reduce := func(number int, img *image.RGBA) { frames[number] = colors.reduce(img) }
	for number, img := range held {
		reduce(number, img)
	}
	return frames, colors, l.drawEach("Colouring frames", numbers[len(held):], reduce)
}

// drawEach draws a few frames at once, and hands them over in order on the caller's goroutine.
func (l Loop) drawEach(stage string, numbers []int, take func(number int, img *image.RGBA)) error {
	done := 0
	for batch := range slices.Chunk(numbers, max(l.AtOnce, 1)) {
		images, errs := make([]*image.RGBA, len(batch)), make([]error, len(batch))
		var group sync.WaitGroup
		for i, number := range batch {
			group.Go(func() {
				errs[i] = fault.Guard(func() (err error) {
					images[i], err = l.Draw(number)
					return err
				})
			})
		}
		group.Wait()
		if err := cmp.Or(errs...); err != nil {
			return err
		}
		for i, number := range batch {
			take(number, images[i])
		}
		done += len(batch)
		l.Progress(stage, float64(done)/float64(len(numbers)))
	}
	return nil
}

// A cancellableWriter fails once its context has ended, which stops the encoder.
type cancellableWriter struct {
	ctx context.Context
	w   io.Writer
}

func (c cancellableWriter) Write(p []byte) (int, error) {
	if err := c.ctx.Err(); err != nil {
		return 0, err
	}
	return c.w.Write(p)
}
