// Flatapi prints the module's public Go API as one package of declarations, for
// apidiff to compare. Run it in the module's folder.
//
// On its own, apidiff looks at one package at a time. It calls a type that has
// moved and left an alias behind a break, and it cannot see a method go missing
// from a type in an internal package. Within one package it judges both rightly.
//
// A name takes its package's path as a prefix: view.Camera becomes
// Poly_view_Camera. A type that callers can reach but cannot name starts in
// lower case, so apidiff lets it be renamed or moved.
package main

import (
	"fmt"
	"go/types"
	"log"
	"slices"
	"strings"

	"golang.org/x/tools/go/packages"
)

const module = "zonoscope"

func main() {
	log.SetFlags(0)
	log.SetPrefix("flatapi: ")
	loaded, err := packages.Load(&packages.Config{Mode: packages.NeedName | packages.NeedTypes}, "./...")
	if err != nil {
		log.Fatal(err)
	}
	if packages.PrintErrors(loaded) > 0 {
		log.Fatal("the module does not compile")
	}
	var public []*types.Package
	for _, p := range loaded {
		if isPublic(p.PkgPath) && p.Name != "main" {
			public = append(public, p.Types)
		}
	}
	slices.SortFunc(public, func(a, b *types.Package) int { return strings.Compare(a.Path(), b.Path()) })
	if _, err := fmt.Print(flatten(public)); err != nil {
		log.Fatal(err)
	}
}

func isOurs(path string) bool { return strings.HasPrefix(path, module+"/") }

func isPublic(path string) bool { return isOurs(path) && !strings.Contains(path+"/", "/internal/") }
