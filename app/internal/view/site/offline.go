package site

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/notation/text"
)

// offlineStates words each value of the loader's ardoise.offline.
var offlineStates = map[string]text.T{
	"ready":     {EN: "Ready for offline use on this device.", FR: "Prêt à fonctionner hors ligne sur cet appareil."},
	"local":     {EN: "Opened from a file: no network is needed.", FR: "Ouvert depuis un fichier : aucun réseau n'est nécessaire."},
	"preparing": {EN: "Not yet ready for offline use: keep this page open…", FR: "Pas encore prêt à fonctionner hors ligne : gardez cette page ouverte…"},
	"failed": {
		EN: "Not ready for offline use: a file could not be saved. Reload with a network, or download Ardoise as one file.",
		FR: "Pas prêt à fonctionner hors ligne : un fichier n'a pas pu être enregistré. Rechargez la page avec du réseau, ou téléchargez Ardoise en un seul fichier.",
	},
	"unavailable": {
		EN: "A network is needed at this address. For offline use, download Ardoise as one file.",
		FR: "Il faut du réseau à cette adresse. Pour travailler hors ligne, téléchargez Ardoise en un seul fichier.",
	},
}

// offlineStatus is the component that says whether the site would work with no network.
type offlineStatus struct {
	app.Compo
	Lang text.Lang

	stop func()
}

func (o *offlineStatus) OnInit() {
	o.stop = browser.Listen(app.Window(), "ardoise-offline", func(app.Event) { o.Update() })
}

func (o *offlineStatus) OnDismount() { o.stop() }

func (o *offlineStatus) Render() app.UI {
	state := browser.Loader().Get("offline").String()
	return app.Div().Class("offline-status").DataSet("offline", state).Attr("role", "status").Text(offlineStates[state].In(o.Lang))
}
