package format

import (
	"context"
	"fmt"
	"iter"
	"strings"

	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/table"
)

// VRML 1 and 2 share a syntax, which can be parsed without knowing any type of
// node: a word before a brace is a type, one in capitals is a value, and any other names a field.

// A vrmlNode is one node, however many times USE places it.
type vrmlNode struct {
	kind   string
	at     int // in the text
	fields []*vrmlField
	// proto is the PROTO that the node is a copy of: its fields are the defaults, and its body is in the field "".
	proto *vrmlNode
}

type vrmlField struct {
	name     string
	from, to int // the text of its numbers or words
	nodes    []*vrmlNode
	is       string // the field of the PROTO round it that gives the value
}

func (n *vrmlNode) field(name string) *vrmlField {
	for _, f := range n.fields {
		if f.name == name {
			return f
		}
	}
	return nil
}

// vrmlToken returns the place of the first token at or after from. At the end it is empty.
func vrmlToken(text string, from int) (start, end int) {
	start = from
	for start < len(text) {
		if n := blank(text[start:]); n > 0 {
			start += n
		} else if text[start] == ',' {
			start++
		} else if text[start] != '#' {
			break
		} else if n := strings.IndexAny(text[start:], "\r\n"); n >= 0 {
			start += n
		} else {
			start = len(text)
		}
	}
	switch {
	case start == len(text):
		return start, start
	case strings.IndexByte("{}[]", text[start]) >= 0:
		return start, start + 1
	case text[start] == '"':
		return start, start + quotedLength(text[start:])
	}
	end = start + 1
	for end < len(text) && blank(text[end:]) == 0 && strings.IndexByte(`{}[],#"`, text[end]) < 0 {
		end++
	}
	return start, end
}

// vrmlText is the text of a file, and the first fault in it.
type vrmlText struct {
	ctx   context.Context
	text  string
	err   error
	steps int
}

func (t *vrmlText) failAt(at int, format string, args ...any) {
	if t.err == nil {
		t.err = fmt.Errorf("line %d: %w", table.LineAt(t.text, at), fmt.Errorf(format, args...))
	}
}

// step counts a piece of work, and reports whether to go on.
func (t *vrmlText) step() bool {
	t.steps++
	if t.steps%(1<<16) == 0 && t.err == nil {
		t.err = job.Progress(t.ctx, "Reading", -1)
	}
	return t.err == nil
}

// words yields a field's numbers or words, with their places. The field may be nil.
func (t *vrmlText) words(f *vrmlField) iter.Seq2[string, int] {
	return func(yield func(string, int) bool) {
		if f == nil {
			return
		}
		for start, end := vrmlToken(t.text[:f.to], f.from); start < end && t.step(); start, end = vrmlToken(t.text[:f.to], end) {
			if !yield(t.text[start:end], start) {
				return
			}
		}
	}
}

const (
	maxVRMLDepth = 200
	// maxVRMLNodes bounds the nodes and fields of a file, and the nodes of the scene that USE makes of it.
	maxVRMLNodes = 10_000_000
)

type vrmlParser struct {
	*vrmlText
	start, end    int // of the current token
	named, protos map[string]*vrmlNode
	made          int
}

// parseVRML returns a node that holds the file's nodes.
func parseVRML(text *vrmlText) *vrmlNode {
	p := vrmlParser{vrmlText: text, named: map[string]*vrmlNode{}, protos: map[string]*vrmlNode{}}
	root := &vrmlNode{kind: "Group"}
	p.body(root, "", 0)
	return root
}

func (p *vrmlParser) next() string {
	p.start, p.end = vrmlToken(p.text, p.end)
	return p.text[p.start:p.end]
}

func (p *vrmlParser) peek() string {
	start, end := vrmlToken(p.text, p.end)
	return p.text[start:end]
}

func (p *vrmlParser) addField(n *vrmlNode, name string) *vrmlField {
	p.made++
	if p.made > maxVRMLNodes {
		p.failAt(p.start, "the file has too many nodes; export it as OBJ or PLY")
	}
	f := &vrmlField{name: name}
	n.fields = append(n.fields, f)
	return f
}

// body reads fields and nodes up to the closer, which is "" for the end of the text.
func (p *vrmlParser) body(n *vrmlNode, closer string, depth int) {
	opened := p.start
	if depth > maxVRMLDepth {
		p.failAt(opened, "the nodes are nested too deeply")
	}
	f := p.addField(n, "")
	inList := false
	for p.step() {
		switch word := p.next(); {
		case word == "]" && inList:
			inList = false
		case word == closer && !inList:
			return
		case word == "":
			p.failAt(opened, "the file ends before this node does")
		case word == "[" && !inList:
			inList = true
		case len(word) == 1 && strings.Contains("{}[]", word):
			p.failAt(p.start, "%s has no partner", word)
		case strings.IndexByte(`"+-.0123456789`, word[0]) >= 0:
			p.addWord(f)
		case word == "ROUTE":
			p.next()
			p.next()
			p.next()
		case word == "PROTO" || word == "EXTERNPROTO":
			p.proto(word == "PROTO", depth)
		case word == "IS":
			f.is = p.next()
		case word == "DEF" || word == "USE" || p.peek() == "{":
			f.nodes = append(f.nodes, p.node(word, depth))
		case word == "field" || word == "exposedField" || word == "eventIn" || word == "eventOut":
			p.next() // the type
			f = p.addField(n, p.next())
		case inList || word == strings.ToUpper(word) || isNotFinite(word):
			p.addWord(f)
		default:
			f = p.addField(n, word)
		}
	}
}

func isNotFinite(word string) bool {
	return strings.EqualFold(word, "nan") || strings.EqualFold(word, "inf")
}

func (p *vrmlParser) addWord(f *vrmlField) {
	if f.to == 0 {
		f.from = p.start
	}
	f.to = p.end
}

// node reads a node from its first word. A name is known only after its node, so no node holds itself.
func (p *vrmlParser) node(word string, depth int) *vrmlNode {
	if word == "USE" {
		name := p.next()
		if n := p.named[name]; n != nil {
			return n
		}
		return &vrmlNode{kind: "USE " + name, at: p.start}
	}
	name := ""
	if word == "DEF" {
		name = p.next()
		word = p.next()
	}
	n := &vrmlNode{kind: word, at: p.start, proto: p.protos[word]}
	if p.next() != "{" {
		p.failAt(n.at, "%.40q is not followed by {", word)
	}
	p.body(n, "}", depth+1)
	if name != "" {
		p.named[name] = n
	}
	return n
}

func (p *vrmlParser) proto(hasBody bool, depth int) {
	n := &vrmlNode{kind: p.next(), at: p.start}
	if p.next() != "[" {
		p.failAt(n.at, "the PROTO %.40q has no list of fields", n.kind)
	}
	p.body(n, "]", depth+1)
	if !hasBody {
		if p.next() == "[" {
			p.body(new(vrmlNode), "]", depth+1)
		}
		return
	}
	if p.next() != "{" {
		p.failAt(n.at, "the PROTO %.40q has no body", n.kind)
	}
	// A PROTO's names are its own.
	outer := p.named
	p.named = map[string]*vrmlNode{}
	var body vrmlNode
	p.body(&body, "}", depth+1)
	n.fields[0].nodes = body.fields[0].nodes
	p.named = outer
	p.protos[n.kind] = n
}
