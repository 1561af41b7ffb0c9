package export

import "ardoise/app/internal/lesson/listing"

// python returns the program that prints the problem's results.
func python(r request) string {
	program := listing.Of(r.Problem).String()
	if r.address == "" {
		return program
	}
	return "# " + r.address + "\n" + program
}
