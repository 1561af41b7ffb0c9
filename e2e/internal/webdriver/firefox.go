//go:build unix

package webdriver

import (
	"bufio"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// Firefox starts Debian's firefox-esr with its files in dir. Debian has no driver
// for it, so this speaks Marionette, the protocol that such a driver would.
func Firefox(t testing.TB, dir string) *Session {
	t.Helper()
	// Port 0 is any free one, which Firefox then writes in the profile.
	const preferences = `user_pref("marionette.port", 0);`
	if err := os.WriteFile(filepath.Join(dir, "user.js"), []byte(preferences), 0o600); err != nil {
		t.Fatal(err)
	}
	start(t, dir, "firefox-esr", "--headless", "--marionette", "--no-remote", "--profile", dir)
	var conn net.Conn
	if !poll(func() bool {
		port, err := os.ReadFile(filepath.Join(dir, "MarionetteActivePort"))
		if err == nil {
			conn, err = net.Dial("tcp", "127.0.0.1:"+strings.TrimSpace(string(port)))
		}
		return err == nil
	}) {
		t.Fatal("Firefox did not start")
	}
	t.Cleanup(func() { conn.Close() })
	m := &marionette{conn: conn, reader: bufio.NewReader(conn)}
	if _, err := m.read(); err != nil {
		t.Fatalf("Firefox's greeting: %v", err)
	}
	s := &Session{t, m.send}
	s.do(command{name: "NewSession"}, object{}, nil)
	return s
}

// Each message is its length, a colon, and JSON.
type marionette struct {
	conn   net.Conn
	reader *bufio.Reader
	sent   int
}

func (m *marionette) read() ([]byte, error) {
	var length int
	if err := m.conn.SetDeadline(time.Now().Add(patience)); err != nil {
		return nil, err
	}
	if _, err := fmt.Fscanf(m.reader, "%d:", &length); err != nil {
		return nil, err
	}
	message := make([]byte, length)
	_, err := io.ReadFull(m.reader, message)
	return message, err
}

func (m *marionette) send(c command, parameters object) (json.RawMessage, error) {
	m.sent++
	request, err := json.Marshal([]any{0, m.sent, "WebDriver:" + c.name, parameters})
	if err != nil {
		return nil, err
	}
	if _, err := fmt.Fprintf(m.conn, "%d:%s", len(request), request); err != nil {
		return nil, err
	}
	message, err := m.read()
	if err != nil {
		return nil, err
	}
	var reply [4]json.RawMessage // kind, number, error, result
	if err := json.Unmarshal(message, &reply); err != nil {
		return nil, err
	}
	if string(reply[2]) != "null" {
		return nil, errors.New(string(reply[2]))
	}
	return reply[3], nil
}
