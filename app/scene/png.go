package scene

import (
	"bytes"
	"cmp"
	"compress/zlib"
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"image"
	"io"
	"slices"

	"zonoscope/app/internal/quickpng"
	"zonoscope/poly/format"
)

const (
	pngSignature = "\x89PNG\r\n\x1a\n"
	// sceneChunk starts an iTXt chunk: its type, its keyword, "compressed", and no language.
	sceneChunk = "iTXt" + sceneFormat + "\x00\x01\x00\x00\x00"
	// chunkFrame is what a chunk has beside its data: a length, a type and a checksum.
	chunkFrame = 12
	// pngHeaderSize takes in the IHDR chunk, which must come first.
	pngHeaderSize = len(pngSignature) + chunkFrame + 13
)

// sceneChunks also has the forms in which other programs write that chunk again.
var sceneChunks = []struct {
	start  string
	packed bool
}{
	{sceneChunk, true},
	{"iTXt" + sceneFormat + "\x00\x00\x00\x00\x00", false},
	{"zTXt" + sceneFormat + "\x00\x00", true},
	{"tEXt" + sceneFormat + "\x00", false},
}

// WritePNG writes an image that carries the scene.
func (s Scene) WritePNG(w io.Writer, img image.Image) error {
	chunk := bytes.NewBufferString(sceneChunk)
	packer := zlib.NewWriter(chunk)
	if err := cmp.Or(s.Write(packer), packer.Close()); err != nil {
		return err
	}
	length := binary.BigEndian.AppendUint32(nil, uint32(chunk.Len()-4))
	checksum := binary.BigEndian.AppendUint32(nil, crc32.ChecksumIEEE(chunk.Bytes()))
	return quickpng.Encode(&inserter{w, pngHeaderSize, slices.Concat(length, chunk.Bytes(), checksum)}, img)
}

// An inserter passes a stream on, with more bytes put in after the first few.
type inserter struct {
	w     io.Writer
	after int
	extra []byte
}

func (i *inserter) Write(p []byte) (int, error) {
	if i.extra == nil || len(p) < i.after {
		i.after -= len(p)
		return i.w.Write(p)
	}
	_, err := i.w.Write(slices.Concat(p[:i.after], i.extra, p[i.after:]))
	i.extra = nil
	return len(p), err
}

func isPNG(data []byte) bool { return bytes.HasPrefix(data, []byte(pngSignature)) }

// scenePNG returns the scene file that a picture carries.
func scenePNG(data []byte) ([]byte, error) {
	for rest := data[len(pngSignature):]; len(rest) > 0; {
		if len(rest) < chunkFrame || int64(binary.BigEndian.Uint32(rest)) > int64(len(rest)-chunkFrame) {
			return nil, errors.New("the picture is cut short")
		}
		length := int(binary.BigEndian.Uint32(rest))
		chunk := rest[4 : 8+length]
		if bytes.HasPrefix(chunk, []byte("IEND")) {
			break
		}
		for _, form := range sceneChunks {
			if text, found := bytes.CutPrefix(chunk, []byte(form.start)); found && form.packed {
				return unpack("picture", text)
			} else if found {
				return text, nil
			}
		}
		rest = rest[chunkFrame+length:]
	}
	return nil, errors.New("the picture carries no scene; only a PNG as Zonoscope exported it does")
}

// unpack measures before it takes memory, since a small file can unpack to any size.
func unpack(carrier string, packed []byte) ([]byte, error) {
	copyTo := func(w io.Writer) (int64, error) {
		unpacker, err := zlib.NewReader(bytes.NewReader(packed))
		if err != nil {
			return 0, err
		}
		return io.Copy(w, io.LimitReader(unpacker, format.MaxFileSize+1))
	}
	size, err := copyTo(io.Discard)
	if err != nil {
		return nil, fmt.Errorf("the %s's scene is damaged: %w", carrier, err)
	}
	if err := checkSceneSize(size); err != nil {
		return nil, err
	}
	text := bytes.NewBuffer(make([]byte, 0, size+bytes.MinRead))
	_, err = copyTo(text)
	return text.Bytes(), err
}
