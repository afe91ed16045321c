package format

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"iter"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"zonoscope/poly"
	"zonoscope/poly/internal/table"
)

const zipMark = "PK\x03\x04"

// readArchive reads a workbook, and refuses any other zip archive. The sizes
// that an archive declares can be believed, since archive/zip unpacks no more.
func (r *reader) readArchive(data string) error {
	archive, err := zip.NewReader(strings.NewReader(data), int64(len(data)))
	if archive == nil {
		return fmt.Errorf("this is a damaged workbook or zip archive (%w); save it again, or as CSV", err)
	}
	isWorkbook, size := false, 0.0
	for _, part := range archive.File {
		name := strings.ReplaceAll(part.Name, `\`, "/")
		if err := refuse(foreignArchives, name); err != nil {
			return err
		}
		isWorkbook = isWorkbook || strings.HasPrefix(name, "xl/")
		size += float64(part.UncompressedSize64)
	}
	if !isWorkbook {
		return errors.New("this is a zip archive" + unpackFirst)
	}
	if size > table.MaxBytes {
		return fmt.Errorf("the workbook is too large once unpacked; save the sheet as CSV: %w",
			&poly.LimitError{What: "bytes", Asked: int64(min(size, 9e18)), Limit: table.MaxBytes})
	}
	// The library reads a damaged sheet as far as it goes, and says nothing.
	for _, part := range archive.File {
		if err := r.ctx.Err(); err != nil {
			return err
		}
		if err := checkPart(part); err != nil {
			return damagedWorkbook(err)
		}
	}
	return r.readWorkbook(data)
}

// checkPart unpacks a part, to see that it has its declared size and checksum.
func checkPart(part *zip.File) error {
	content, err := part.Open()
	if err != nil {
		return err
	}
	defer content.Close()
	_, err = io.Copy(io.Discard, content)
	return err
}

func damagedWorkbook(cause error) error {
	return fmt.Errorf("the workbook is damaged (%w); save it again, or as CSV", cause)
}

func (r *reader) readWorkbook(data string) (err error) {
	// The library trusts a workbook's parts to agree with each other.
	defer func() {
		if fault := recover(); fault != nil {
			err = damagedWorkbook(fmt.Errorf("%v", fault))
		}
	}()
	// With equal limits no part goes to a temporary file.
	book, err := excelize.OpenReader(strings.NewReader(data), excelize.Options{UnzipSizeLimit: table.MaxBytes, UnzipXMLSizeLimit: table.MaxBytes})
	if err != nil {
		return damagedWorkbook(err)
	}
	defer book.Close()
	all := book.GetSheetList()
	tried, err := r.sheetsToTry(book, all)
	if err != nil {
		return err
	}
	placeholders := r.placeholders(book)
	for _, sheet := range tried {
		var notices []string
		r.Star, notices, err = table.ReadCells(r.ctx, storedRows(book, sheet, placeholders), r.tableOptions())
		if err == nil {
			if len(all) > 1 && r.options.Sheet == "" {
				r.notice("Of the sheets %s, the first with numbers is read: %q. For another, use sheet=.", quotedList(all), sheet)
			}
			r.Notices = append(r.Notices, notices...)
			return nil
		}
		err = fmt.Errorf("sheet %q: %w", sheet, err)
		if !errors.Is(err, table.ErrNoVectors) {
			break
		}
	}
	if len(all) > 1 && r.options.Sheet == "" {
		return table.NeedsOption("%w; sheet= chooses among %s", err, quotedList(all))
	}
	return err
}

// sheetsToTry returns the sheet that the option names or numbers, or else all that are not hidden.
func (r *reader) sheetsToTry(book *excelize.File, all []string) ([]string, error) {
	wanted := r.options.Sheet
	if wanted == "" {
		shown := slices.DeleteFunc(slices.Clone(all), func(sheet string) bool {
			visible, _ := book.GetSheetVisible(sheet)
			return !visible
		})
		if len(shown) == 0 {
			return nil, errors.New("the workbook shows no sheet")
		}
		return shown, nil
	}
	if i := slices.IndexFunc(all, func(sheet string) bool { return strings.EqualFold(sheet, wanted) }); i >= 0 {
		return all[i : i+1], nil
	}
	if n, err := strconv.Atoi(wanted); err == nil && n >= 1 && n <= len(all) {
		return all[n-1 : n], nil
	}
	return nil, table.NeedsOption("the workbook has no sheet %.40q, only %s", wanted, quotedList(all))
}

func quotedList(names []string) string {
	const most = 8
	var quoted []string
	for _, name := range names[:min(len(names), most)] {
		quoted = append(quoted, fmt.Sprintf("%.40q", name))
	}
	if len(names) > most {
		quoted = append(quoted, "…")
	}
	return strings.Join(quoted, ", ")
}

// storedRows yields what the cells hold, whatever they show.
func storedRows(book *excelize.File, sheet string, placeholders []string) iter.Seq2[[]string, error] {
	return func(yield func([]string, error) bool) {
		rows, err := book.Rows(sheet)
		if err != nil {
			yield(nil, fmt.Errorf("%w: %w", table.ErrNoVectors, err)) // as for a sheet that is a chart
			return
		}
		for line := 1; rows.Next(); line++ {
			cells, err := rows.Columns(excelize.Options{RawCellValue: true})
			if err == nil {
				err = markUncalculated(book, sheet, line, cells, placeholders)
			}
			if !yield(cells, err) {
				return
			}
		}
		if err := rows.Close(); err != nil {
			yield(nil, err)
		}
	}
}

// formulaValue matches the end of a formula, and the value that is stored after it.
var formulaValue = regexp.MustCompile(`<(?:/f>|f [^>]*/>)\s*(?:<v>([^<]*))?`)

// placeholders returns what the workbook's formulas store in place of a value. A script
// leaves nothing there, or else 0 and a request that all be calculated on opening.
func (r *reader) placeholders(book *excelize.File) (texts []string) {
	var empty, zero, other bool
	book.Pkg.Range(func(_, part any) bool {
		xml, _ := part.([]byte)
		if !bytes.Contains(xml, []byte("</f>")) {
			return true
		}
		for _, match := range formulaValue.FindAllSubmatch(xml, -1) {
			switch string(match[1]) {
			case "":
				empty = true
			case "0", "0.0":
				zero = true
			default:
				other = true
			}
		}
		return true
	})
	if empty {
		texts = append(texts, "")
	}
	settings, _ := book.GetCalcProps() // a workbook without them asks for nothing
	if !zero || settings.FullCalcOnLoad == nil || !*settings.FullCalcOnLoad {
		return texts
	}
	if other {
		r.notice("The workbook asks to be calculated again, and some formulas store 0. If those are wrong, open it in a spreadsheet and save it once.")
		return texts
	}
	return append(texts, "0", "0.0")
}

// markUncalculated replaces the placeholders of formulas, which would read as 0.
func markUncalculated(book *excelize.File, sheet string, line int, cells, placeholders []string) error {
	for i, text := range cells {
		// This spares most workbooks the loading of a whole sheet.
		if !slices.Contains(placeholders, text) {
			continue
		}
		name, err := excelize.CoordinatesToCellName(i+1, line)
		if err != nil {
			return err
		}
		formula, err := book.GetCellFormula(sheet, name)
		if err != nil {
			return err
		}
		givesEmptyText := text == "" && strings.Contains(formula, `""`)
		if formula != "" && !givesEmptyText {
			cells[i] = table.Uncalculated + name
		}
	}
	return nil
}
