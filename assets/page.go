package assets

import "embed"

// Page holds the folder "page": the template, the style and the scripts of an exported web page.
//
//go:embed page
var Page embed.FS
