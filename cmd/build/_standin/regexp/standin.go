// Package regexp stands in for regexp, which only go-app's router uses. Ardoise
// has a single route, which matches every path.
package regexp

type Regexp struct{}

func MustCompile(pattern string) *Regexp {
	if pattern != ".*" {
		panic("cmd/build/_standin/regexp knows only the pattern .*")
	}
	return &Regexp{}
}

func (*Regexp) MatchString(string) bool { return true }
