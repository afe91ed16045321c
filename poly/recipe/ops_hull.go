package recipe

import (
	"zonoscope/poly/internal/hull"
	"zonoscope/poly/internal/job"
)

func hullOps() []*Op {
	return []*Op{{
		Name: "Hull", Group: groupSolidSteps, Gives: Solid, takes: need{given: 55}, takesPieces: true, run: convexHull, Example: "Hull[Random[60]]",
		Help:   "The convex hull of points, or of a solid's vertices. Coplanar triangles make one face, and flat points give a polygon.",
		Params: []*Param{pointsParam("Random[60]")},
	}}
}

func convexHull(c *call) (*Value, error) {
	points, precision, err := c.points()
	if err != nil {
		return nil, err
	}
	m, err := hull.Of(c.ctx, points, precision)
	if err == nil && m.NumFaces() == 1 {
		how := ""
		if precision > 0 {
			how = " to within their rounding"
		}
		job.Notice(c.ctx, "The points lie in one plane"+how+", so their hull is a polygon.")
	}
	return solidValue(m, err)
}
