package browser

import (
	"net/http"
	"net/http/httptest"
	"os"
	"path"
	"path/filepath"
	"strings"
	"sync"
	"time"
)

// PlainHost is a name for this machine that the browser does not trust as it
// does 127.0.0.1: a site there is plain http, with no service worker.
const PlainHost = "campus.test"

// subPath is where every test finds the site, so that none can rely on the root.
const subPath = "/cours/algebre/"

// A Server is a bare static host on loopback: it compresses nothing and sends
// no CORS header.
type Server struct {
	// URL is the site's address, ending in a slash.
	URL string

	server *httptest.Server
	mu     sync.Mutex
	dir    string
	hook   Hook
	sent   map[string]int
}

// A Hook sees each request first, with the file's path in the site (or from the
// root, with a leading slash, outside it). It reports whether it has answered.
type Hook func(w http.ResponseWriter, r *http.Request, name string) bool

// Serve serves dir until Stop.
func Serve(dir string) *Server {
	s := &Server{dir: dir, sent: map[string]int{}}
	s.server = httptest.NewServer(http.HandlerFunc(s.handle))
	s.URL = s.server.URL + subPath
	return s
}

// Stop takes the server off the network. It may be called again.
func (s *Server) Stop() {
	s.server.CloseClientConnections()
	s.server.Close()
}

// Deploy serves another folder from now on.
func (s *Server) Deploy(dir string) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.dir = dir
}

// Intercept sets the hook; nil removes it.
func (s *Server) Intercept(hook Hook) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.hook = hook
}

// Sent returns the bytes sent so far of the files whose names end in suffix.
func (s *Server) Sent(suffix string) int {
	s.mu.Lock()
	defer s.mu.Unlock()
	total := 0
	for name, n := range s.sent {
		if strings.HasSuffix(name, suffix) {
			total += n
		}
	}
	return total
}

func (s *Server) handle(w http.ResponseWriter, r *http.Request) {
	name, inside := strings.CutPrefix(r.URL.Path, subPath)
	if name == "" {
		name = "index.html"
	}
	s.mu.Lock()
	dir, hook := s.dir, s.hook
	s.mu.Unlock()
	if hook != nil && hook(w, r, name) {
		return
	}
	file, err := os.Open(filepath.Join(dir, filepath.FromSlash(path.Clean("/"+name))))
	if err == nil {
		defer file.Close()
	}
	if err != nil || !inside {
		http.NotFound(w, r)
		return
	}
	http.ServeContent(countingWriter{w, s, name}, r, name, time.Time{}, file)
}

type countingWriter struct {
	http.ResponseWriter
	server *Server
	name   string
}

func (w countingWriter) Write(b []byte) (int, error) {
	w.server.mu.Lock()
	w.server.sent[w.name] += len(b)
	w.server.mu.Unlock()
	return w.ResponseWriter.Write(b)
}
