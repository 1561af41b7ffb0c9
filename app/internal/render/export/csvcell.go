package export

import "strings"

const (
	digits = "0123456789"
	// exactDigits is how many digits a spreadsheet keeps of a number.
	exactDigits = 15
)

// csvCell returns a cell of a CSV file. An apostrophe goes before whatever a
// spreadsheet would run as a formula, round, or take for a date.
func csvCell(cell string) string {
	if isAltered(cell) {
		cell = "'" + cell
	}
	if strings.ContainsAny(cell, ",;\"\t\r\n") {
		return `"` + strings.ReplaceAll(cell, `"`, `""`) + `"`
	}
	return cell
}

func isAltered(cell string) bool {
	bare := strings.TrimSpace(cell)
	whole, decimals, _ := strings.Cut(strings.Replace(strings.TrimPrefix(bare, "-"), ",", ".", 1), ".")
	switch {
	case bare == "":
		return false
	case whole != "" && strings.Trim(whole+decimals, digits) == "":
		return len(whole+decimals) > exactDigits || len(whole) > 1 && whole[0] == '0'
	case strings.ContainsAny(bare[:1], "=+-@"):
		return true
	}
	// 1/2 would be a date, 1E5 a power of ten, and (3) a debt.
	return strings.ContainsAny(bare, digits) && strings.Trim(bare, digits+"/.,:-+eE%() ") == ""
}
