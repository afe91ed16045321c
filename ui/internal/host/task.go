//go:build cgo

package host

import (
	"context"

	"zonoscope/ui/internal/widget"
)

// A Task works something out off the window's thread whenever its key changes.
// One runs at a time, and the last result stays in sight until the next is ready.
type Task[Key comparable, Result any] struct {
	Value Result
	Err   error
	// done is the key that Value and Err are for, if there are any.
	done   *Key
	wanted Key
	cancel context.CancelFunc // of the work that is running
}

// Get starts work for the key if need be, and reports whether Value is for that key.
func (t *Task[Key, Result]) Get(w *Window, key Key, work func(context.Context) (Result, error)) (current bool) {
	current = t.done != nil && *t.done == key
	if t.cancel != nil && t.wanted != key {
		t.cancel()
	}
	if current || t.cancel != nil {
		return current
	}
	ctx, cancel := context.WithCancel(context.Background())
	t.wanted, t.cancel = key, cancel
	var value Result
	w.InBackground(func() (err error) {
		value, err = work(ctx)
		return err
	}, func(err error) {
		if err == nil || ctx.Err() == nil {
			t.Value, t.Err, t.done = value, err, &key
		}
		cancel()
		t.cancel = nil
	})
	return false
}

// Stop cancels the work that is running. The next Get starts it again.
func (t *Task[Key, Result]) Stop() {
	if t.cancel != nil {
		t.cancel()
	}
}

// DrawState says why the task has nothing to show, or else reports that it has. Current is what Get returned.
func (t *Task[Key, Result]) DrawState(current bool) (hasValue bool) {
	switch {
	case t.Err != nil && current:
		widget.Fault(t.Err)
	case t.Err != nil || t.done == nil:
		widget.Text(widget.Colors.Dim, "Working…")
	}
	return t.Err == nil && t.done != nil
}
