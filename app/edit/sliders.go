package edit

import "zonoscope/poly/recipe"

// Slider returns the value and the range for a parameter's control. A frame's lengths and a perspective's eye
// have the values that were chosen for them if they are left out. The value is nil if there is none to show.
func (s Step) Slider(p *recipe.Param) (*recipe.Expr, recipe.Range) {
	value := s.Expr.Arg(p.Name)
	switch {
	case s.Expr.Op.Card == recipe.SliceCard && p.Kind == recipe.Number && value.Kind == recipe.Number:
		// Several normals have an offset each, though one 0 may stand for them all.
		if normals := s.Expr.Arg("normal"); normals.Kind == recipe.Star && len(normals.Items) > 1 {
			value = recipe.List(make([]float64, len(normals.Items))...)
		}
	case value == nil && s.Value != nil && p.Name == "eye":
		value = recipe.Num(s.Value.Eye)
	case value == nil && s.Value != nil && s.Value.Door != nil && p.Name == "width":
		value = recipe.Num(s.Value.Door.Width)
	case value == nil && s.Value != nil && s.Value.Door != nil && p.Name == "height":
		value = recipe.Num(s.Value.Door.Height)
	case value != nil || s.Value == nil || s.Value.Frame == nil || !p.Length:
	case p.Name == "width":
		value = recipe.Num(s.Value.Frame.Width)
	default:
		value = recipe.Num(s.Value.Frame.Thickness)
	}
	ends, _ := s.Range(p, 0)
	return value, ends
}

// Range returns the ends of the slider for a parameter, or for one item of a list. Fitted
// says that the step has found them to suit its input; otherwise they are the parameter's own.
func (s Step) Range(p *recipe.Param, item int) (ends recipe.Range, fitted bool) {
	var ranges []recipe.Range
	if s.failure != nil {
		ranges = s.failure.Ranges(p.Name)
	}
	if len(ranges) == 0 && s.Value != nil {
		ranges = s.Value.Ranges(p.Name)
	}
	if len(ranges) == 0 {
		return p.Slider, false
	}
	return ranges[min(item, len(ranges)-1)], true
}
