// Command build writes the site into a folder, and can then serve or pack it.
//
//	go run ./cmd/build [-out dist] [-serve] [-addr 127.0.0.1:8080] [-zip file]
package main

import (
	"flag"
	"fmt"
	"log"
	"net"
	"net/http"
	"time"
)

const defaultAddress = "127.0.0.1:8080"

func main() {
	log.SetFlags(0)
	log.SetPrefix("build: ")
	out := flag.String("out", "dist", "the `folder` to write; an earlier build there is replaced")
	serving := flag.Bool("serve", false, "serve the site once built")
	address := flag.String("addr", defaultAddress, "the `address` to serve on")
	archive := flag.String("zip", "", "also pack the site into this `file`")
	flag.Parse()
	if flag.NArg() > 0 {
		log.Fatalf("unexpected argument %q", flag.Arg(0))
	}

	files, err := buildSite()
	if err == nil {
		err = files.write(*out)
	}
	if err == nil && *archive != "" {
		err = files.pack(*archive)
	}
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("Built %s: first visit %.2f MB, %s %.2f MB\n",
		*out, float64(files.offlineSize())/1e6, singleFile, float64(len(files[singleFile]))/1e6)
	if *serving {
		log.Fatal(serve(*out, *address))
	}
}

// serve serves dir until it fails. If the default port is taken, any free one does.
func serve(dir, address string) error {
	listener, err := net.Listen("tcp", address)
	if err != nil && address == defaultAddress {
		listener, err = net.Listen("tcp", "127.0.0.1:0")
	}
	if err != nil {
		return err
	}
	fmt.Printf("Ardoise is at http://%s/ (Ctrl-C stops it)\n", listener.Addr())
	server := http.Server{Handler: http.FileServer(http.Dir(dir)), ReadHeaderTimeout: time.Minute}
	return server.Serve(listener)
}
