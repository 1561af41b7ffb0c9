// Package http stands in for net/http, which only go-app's server uses.
package http

import (
	"errors"
	"io"
	"net/url"
)

const (
	StatusOK                  = 200
	StatusNotModified         = 304
	StatusNotFound            = 404
	StatusInternalServerError = 500
)

type (
	Dir     string
	Header  struct{}
	Handler interface {
		ServeHTTP(ResponseWriter, *Request)
	}
	ResponseWriter interface {
		io.Writer
		Header() Header
		WriteHeader(int)
	}
	Request struct {
		Header Header
		Host   string
		TLS    *struct{}
		URL    *url.URL
	}
	Response struct {
		Body       io.ReadCloser
		Header     Header
		StatusCode int
	}
)

func (Header) Get(string) string        { panic(errors.ErrUnsupported) }
func (Header) Set(string, string)       { panic(errors.ErrUnsupported) }
func FileServer(Dir) Handler            { panic(errors.ErrUnsupported) }
func Get(string) (*Response, error)     { panic(errors.ErrUnsupported) }
func NotFound(ResponseWriter, *Request) { panic(errors.ErrUnsupported) }
