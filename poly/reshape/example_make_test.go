package reshape_test

import (
	"context"
	"fmt"
	"log"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/gc"
	"zonoscope/poly/reshape"
	"zonoscope/poly/solid"
	"zonoscope/poly/zono"
)

// Half of a 2V sphere is the dome of 65 struts, 40 panels and 26 hubs.
func ExampleDome() {
	ctx := context.Background()
	sphere, err := gc.Build(ctx, solid.Icosahedron(), gc.Options{A: 2, Method: gc.Gnomonic})
	if err != nil {
		log.Fatal(err)
	}
	upright, _, err := reshape.Stand(ctx, sphere.Mesh, reshape.Vertex, 0)
	if err != nil {
		log.Fatal(err)
	}
	dome, err := reshape.Dome(ctx, upright, 0.5, true)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(dome.NumEdges(), dome.NumFaces(), len(dome.Positions), dome.Validate(poly.Surface))
	// Output: 65 40 26 <nil>
}

// A box without its lid keeps all its edges.
func ExampleOpen() {
	box, err := reshape.Open(solid.Cube(), 1)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(box.NumFaces(), box.NumEdges(), box.Closed(), box.Validate(poly.Surface))
	// Output: 5 12 false <nil>
}

// The frame of a cube is a solid with five handles.
func ExampleFrame() {
	frame, err := reshape.Frame(context.Background(), solid.Cube(), 0.1, 0.1)
	if err != nil {
		log.Fatal(err)
	}
	euler := len(frame.Positions) - frame.NumEdges() + frame.NumFaces()
	fmt.Println(frame.Closed(), (2-euler)/2, frame.Validate(poly.Oriented))
	// Output: true 5 <nil>
}

// rhombicDodecahedron has the volume 16, in four parallelepipeds.
func rhombicDodecahedron() *zono.Zonohedron {
	star := poly.NewStar(r3.Vec{X: 1, Y: 1, Z: 1}, r3.Vec{X: 1, Y: -1, Z: -1}, r3.Vec{X: -1, Y: 1, Z: -1}, r3.Vec{X: -1, Y: -1, Z: 1})
	z, err := zono.Build(context.Background(), star, zono.Tolerance(star))
	if err != nil {
		log.Fatal(err)
	}
	return z
}

// A cube is the zonohedron of three zones, so adding four gives that of all seven: 6 squares and 12 hexagons.
func ExampleSum() {
	sum, err := reshape.Sum(context.Background(), solid.Cube(), rhombicDodecahedron())
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(sum.NumFaces(), sum.Validate(poly.Convex))
	// Output: 18 <nil>
}

func ExampleDissect() {
	puzzle, err := reshape.Dissect(context.Background(), rhombicDodecahedron(), 1, 0.5)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%d pieces, volume %.1f, %v\n", puzzle.NumPieces(), puzzle.Volume(), puzzle.Validate(poly.Convex))
	// Output: 4 pieces, volume 16.0, <nil>
}

// A cell and its twelve neighbours.
func ExampleTile() {
	cells, err := reshape.Tile(context.Background(), rhombicDodecahedron(), 1, 0)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%d pieces, volume %.1f, %v\n", cells.NumPieces(), cells.Volume(), cells.Validate(poly.Convex))
	// Output: 13 pieces, volume 208.0, <nil>
}
