// Package netip stands in for net/netip, with which net/url checks a host in brackets.
// The only addresses that go-app parses are those that the browser has already checked.
package netip

type Addr struct{}

func ParseAddr(string) (Addr, error) { return Addr{}, nil }
func (Addr) Is4() bool               { return false }
