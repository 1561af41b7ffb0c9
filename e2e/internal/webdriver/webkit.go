//go:build unix

package webdriver

import (
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"net"
	"net/http"
	"testing"
)

// WebKit starts Debian's webkit2gtk-driver with its files in dir, on a virtual screen, since it has no headless mode.
func WebKit(t testing.TB, dir string) *Session {
	t.Helper()
	address := freeAddress(t)
	_, port, _ := net.SplitHostPort(address)
	start(t, dir, "xvfb-run", "--auto-servernum", "--server-args=-screen 0 1400x900x24", "WebKitWebDriver", "--port="+port)
	root := "http://" + address
	s := &Session{t, func(c command, parameters object) (json.RawMessage, error) {
		return request(c.method, root+c.path, parameters)
	}}
	if !poll(func() bool { return s.try(command{method: "GET", path: "/status"}, nil, nil) == nil }) {
		t.Fatal("WebKit's driver did not start")
	}
	var created struct{ SessionID string }
	s.do(command{"NewSession", "POST", "/session"}, object{"capabilities": object{}}, &created)
	root += "/session/" + created.SessionID
	t.Cleanup(func() { s.do(command{"DeleteSession", "DELETE", ""}, nil, nil) })
	return s
}

func freeAddress(t testing.TB) string {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	defer listener.Close()
	return listener.Addr().String()
}

func request(method, url string, parameters object) (json.RawMessage, error) {
	var body bytes.Buffer
	if method == "POST" {
		if err := json.NewEncoder(&body).Encode(parameters); err != nil {
			return nil, err
		}
	}
	r, err := http.NewRequest(method, url, &body)
	if err != nil {
		return nil, err
	}
	response, err := (&http.Client{Timeout: patience}).Do(r)
	if err != nil {
		return nil, err
	}
	defer response.Body.Close()
	answer, err := io.ReadAll(response.Body)
	if err == nil && response.StatusCode != http.StatusOK {
		err = errors.New(string(answer))
	}
	return answer, err
}
