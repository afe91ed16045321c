# Read by every script that builds with cgo. The Makefile gives the same value, with its reason.
export CGO_CPPFLAGS="${CGO_CPPFLAGS:--D__cgo_undefined__2=_GoStringLen}"
