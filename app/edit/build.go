package edit

import (
	"context"
	"sync"
	"sync/atomic"
	"time"

	"zonoscope/app/fault"
	"zonoscope/app/model"
	"zonoscope/app/scene"
)

// A build is one order being carried out on its own goroutine.
type build struct {
	order
	started time.Time
	cancel  context.CancelCauseFunc
	// model, err and trial may be read once done is closed.
	done  chan struct{}
	model *model.Model
	err   error
	trial Trial
	// awaited says that Update is waiting for the build, and so needs no waking.
	awaited atomic.Bool

	mutex sync.Mutex
	stage string
	share float64
}

func startBuild(o order, s scene.Scene, hold func(context.Context), wake func()) *build {
	ctx, cancel := context.WithCancelCause(context.Background())
	b := &build{order: o, started: time.Now(), cancel: cancel, done: make(chan struct{}), share: -1}
	s.Recipe = o.recipe
	o.builder.MaxFaces, o.builder.Progress = o.allowed, b.report
	go func() {
		if hold != nil {
			hold(ctx)
		}
		b.err = fault.Guard(func() error { return b.run(ctx, s) })
		if cause := context.Cause(ctx); cause != nil && b.err != nil {
			b.err = cause
		}
		b.trial = Trial{*b.builder, s, b.model, b.err != nil}
		cancel(nil)
		close(b.done)
		if !b.awaited.Load() {
			wake()
		}
	}()
	return b
}

func (b *build) run(ctx context.Context, s scene.Scene) (err error) {
	b.model, err = b.builder.Build(ctx, s)
	if err != nil {
		return err
	}
	b.report("Preparing the picture", -1)
	if err := b.builder.Dress(ctx, b.model, s.Look); err != nil {
		return err
	}
	b.model.Shape.Prepare()
	return nil
}

func (b *build) report(stage string, share float64) {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	b.stage, b.share = stage, share
}

// endsWithin reports whether the build has ended by then.
func (b *build) endsWithin(wait time.Duration) bool {
	if wait > 0 {
		b.awaited.Store(true)
		select {
		case <-b.done:
			return true
		case <-time.After(wait):
			b.awaited.Store(false)
		}
	}
	select {
	case <-b.done:
		return true
	default:
		return false
	}
}
