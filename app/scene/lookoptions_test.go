package scene

import (
	"encoding/json"
	"reflect"
	"testing"
)

func TestEachFieldOfALookHasOneOptionUnderItsKey(t *testing.T) {
	fields := reflect.TypeFor[Look]()
	if fields.NumField() != len(LookOptions) {
		t.Fatalf("%d fields have %d options", fields.NumField(), len(LookOptions))
	}
	keysOf := func(l Look) (keys map[string]json.RawMessage) {
		data, err := json.Marshal(l)
		if err == nil {
			err = json.Unmarshal(data, &keys)
		}
		if err != nil {
			t.Fatal(err)
		}
		return keys
	}
	seen, zero := map[string]bool{}, keysOf(Look{})
	for _, o := range LookOptions {
		var l Look
		values := []string{"1", "#123456"}
		for _, choice := range o.Choices {
			if choice.Value != o.blank {
				values = append(values, choice.Value)
			}
		}
		for len(values) > 0 && o.Set(&l, values[0]) != nil {
			values = values[1:]
		}
		for key, value := range keysOf(l) {
			if changed := string(value) != string(zero[key]); changed != (key == o.Key) || seen[o.Key] {
				t.Errorf("the option %s leaves %s as %s", o.Key, key, value)
			}
		}
		seen[o.Key] = true
		if o.Usual != "" && o.Text(New("").Look) != o.Usual {
			t.Errorf("%s is usually %q, but %q in a new scene", o.Key, o.Usual, o.Text(New("").Look))
		}
		for _, bad := range []string{"fur", "-1", "NaN", "1e9", ""} {
			if o.Set(&l, bad) == nil {
				t.Errorf("%s takes %q", o.Key, bad)
			}
		}
	}
}
