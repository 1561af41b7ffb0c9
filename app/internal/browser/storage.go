package browser

import "github.com/maxence-charriere/go-app/v9/pkg/app"

// Storage is what stays on this device. go-app's own would wrap each value in JSON, and die where storage is blocked.
type Storage struct{}

// Load returns what is stored on this device under a key, or "".
func (Storage) Load(key string) (value string) {
	Try(func() {
		if stored := app.Window().Get("localStorage").Call("getItem", key); stored.Truthy() {
			value = stored.String()
		}
	})
	return value
}

// Store keeps a value on this device, or removes the key if the value is empty.
// It reports false when storage is blocked or full.
func (Storage) Store(key, value string) bool {
	storage := app.Window().Get("localStorage")
	written := Try(func() {
		if value == "" {
			storage.Call("removeItem", key)
		} else {
			storage.Call("setItem", key, value)
		}
	})
	// Where the browser blocks its own, the loader puts in one that ends with the page.
	return written && storage.InstanceOf(app.Window().Get("Storage"))
}
