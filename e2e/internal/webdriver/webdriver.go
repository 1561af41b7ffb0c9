//go:build unix

// Package webdriver drives Firefox and WebKit, with the few WebDriver commands
// that the checks across browsers need. Chromium has its own package, browser.
package webdriver

import (
	"encoding/json"
	"os"
	"os/exec"
	"syscall"
	"testing"
	"time"
)

const patience = 90 * time.Second

// A command has one name in Firefox's own protocol, and a method and path over HTTP.
type command struct{ name, method, path string }

var (
	navigate   = command{"Navigate", "POST", "/url"}
	execute    = command{"ExecuteScript", "POST", "/execute/sync"}
	actions    = command{"PerformActions", "POST", "/actions"}
	resize     = command{"SetWindowRect", "POST", "/window/rect"}
	screenshot = command{"TakeScreenshot", "GET", "/screenshot"}
)

type object = map[string]any

// A Session is a browser's window. It is closed when its test ends.
type Session struct {
	t testing.TB
	// send returns the command's answer, an object whose "value" is the result.
	send func(c command, parameters object) (json.RawMessage, error)
}

func (s *Session) try(c command, parameters object, result any) error {
	answer, err := s.send(c, parameters)
	if err != nil || result == nil {
		return err
	}
	return json.Unmarshal(answer, &struct{ Value any }{result})
}

func (s *Session) do(c command, parameters object, result any) {
	s.t.Helper()
	if err := s.try(c, parameters, result); err != nil {
		s.t.Fatalf("%s: %v", c.name, err)
	}
}

// Open loads an address.
func (s *Session) Open(url string) { s.t.Helper(); s.do(navigate, object{"url": url}, nil) }

// Resize sets the size of the window.
func (s *Session) Resize(width, height int) {
	s.t.Helper()
	s.do(resize, object{"width": width, "height": height}, nil)
}

// WaitEqual waits until the expression js is the string want.
func (s *Session) WaitEqual(js, want string) {
	s.t.Helper()
	var got string
	var err error
	if !poll(func() bool {
		err = s.try(execute, object{"script": "return String(" + js + ")", "args": []any{}}, &got)
		return err == nil && got == want
	}) {
		s.t.Fatalf("%s is %q, want %q (%v)", js, got, want, err)
	}
}

// The keys that have no character.
const (
	Home       = "\ue011"
	End        = "\ue010"
	ArrowRight = "\ue014"
)

// Press presses a key.
func (s *Session) Press(key string) {
	s.t.Helper()
	strokes := []object{{"type": "keyDown", "value": key}, {"type": "keyUp", "value": key}}
	s.do(actions, object{"actions": []object{{"type": "key", "id": "keyboard", "actions": strokes}}}, nil)
}

// Screenshot saves what the window shows as a PNG file.
func (s *Session) Screenshot(file string) {
	s.t.Helper()
	var png []byte
	s.do(screenshot, object{"full": false}, &png)
	if err := os.WriteFile(file, png, 0o644); err != nil {
		s.t.Fatal(err)
	}
}

func poll(done func() bool) bool {
	for deadline := time.Now().Add(patience); time.Now().Before(deadline); time.Sleep(100 * time.Millisecond) {
		if done() {
			return true
		}
	}
	return false
}

// start runs a program with a home of its own, and ends it and its children with the test.
func start(t testing.TB, home, name string, args ...string) {
	t.Helper()
	cmd := exec.Command(name, args...)
	cmd.Env = append(os.Environ(), "HOME="+home, "TMPDIR="+home, "XDG_RUNTIME_DIR="+home)
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	if err := cmd.Start(); err != nil {
		t.Fatalf("%v: make verify installs it", err)
	}
	t.Cleanup(func() {
		_ = syscall.Kill(-cmd.Process.Pid, syscall.SIGTERM) // It may have ended already.
		_ = cmd.Wait()                                      // It ends by that signal.
	})
}
