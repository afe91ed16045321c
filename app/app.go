// Package app is Zonoscope without a screen. It has a package for each job, and
// each imports only those before it:
//
//   - fault: errors that can be shown
//   - scene: the user's work, and its file
//   - model: a scene, built
//   - edit, export and motion: a scene being worked on, the files that are made from it, and what can move in a GIF
//   - config: settings, and the copy of unsaved work
//   - cli: the command line
package app

// Version is the program's. .ci/dist reads it from this line to name the packages.
const Version = "0.3.0"
