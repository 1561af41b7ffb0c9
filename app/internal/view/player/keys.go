package player

import (
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/view/board"
	"ardoise/app/internal/view/ui"
)

var moves = map[string]string{
	"ArrowRight": "next", "PageDown": "next", "ArrowLeft": "previous", "PageUp": "previous",
	"Home": "first", "End": "last", " ": "play",
}

// Some clickers send these. Outside the hall they scroll the page.
var hallMoves = map[string]string{"ArrowDown": "next", "ArrowUp": "previous"}

// hallKeys maps a key to its action in the hall.
var hallKeys = map[string]string{
	"b": "blank", ".": "blank", "+": "larger", "=": "larger", "-": "smaller",
	"a": "ask", "n": "numbers", "q": "qr", "f": "fullscreen", "escape": "lecture",
}

// anywhereKeys work in and out of the hall.
var anywhereKeys = map[string]string{"l": "lecture", "p": "proof", "?": "keys"}

var keyList = []struct {
	keys, does text.T
}{
	{text.T{EN: "→, Page Down", FR: "→, Page suivante"}, text.T{EN: "Next step", FR: "Étape suivante"}},
	{text.T{EN: "←, Page Up", FR: "←, Page précédente"}, text.T{EN: "Previous step", FR: "Étape précédente"}},
	{text.T{EN: "Home, End", FR: "Début, Fin"}, text.T{EN: "First step, last step", FR: "Première étape, dernière étape"}},
	{text.T{EN: "Space", FR: "Espace"}, text.T{EN: "Play or pause", FR: "Lecture ou pause"}},
	{text.Same("P"), text.T{EN: "Each proof in turn, then the calculation again", FR: "Les démonstrations une à une, puis retour au calcul"}},
	{text.Same("L"), text.T{EN: "Enter or leave lecture mode, where the keys below work", FR: "Activer ou quitter le mode cours, requis pour les touches ci-dessous"}},
	{text.Same("N"), text.T{EN: "Type a new question, or new numbers", FR: "Saisir une autre question, ou d'autres nombres"}},
	{text.Same("A"), text.T{EN: "Ask the room: hide each value until the next click", FR: "Interroger la salle : masquer chaque valeur jusqu'au clic suivant"}},
	{text.Same("+, −"), text.T{EN: "Larger or smaller text", FR: "Agrandir ou réduire le texte"}},
	{text.Same("B, ."), text.T{EN: "Blank the screen", FR: "Écran noir"}},
	{text.Same("Q"), text.T{EN: "QR code of the link", FR: "QR code du lien"}},
	{text.Same("F"), text.T{EN: "Full screen", FR: "Plein écran"}},
}

// press acts on a key, if it is one of the player's.
func (p *player) press(key string, e app.Event) {
	typing := browser.Within(e, "textarea, select, input:not([type=range], [type=checkbox])")
	scrolls := strings.HasPrefix(key, "Arrow") && e.Get("target").Call("matches", ".pane").Bool()
	isClicker := strings.HasPrefix(key, "Page")
	move, action := moves[key], anywhereKeys[strings.ToLower(key)]
	if p.inHall() {
		move, action = move+hallMoves[key], action+hallKeys[strings.ToLower(key)]
	}
	switch {
	case p.hall.blank:
		p.hall.blank = false
	case typing && key == "Enter":
		e.Get("target").Call("blur")
		if p.state() != ui.Failed {
			p.hall.dialog = ""
		}
	case !isClicker && (typing || scrolls), browser.Find("dialog[open]").Truthy() && p.hall.dialog == "", board.IsScrolledAway():
		return
	case move != "":
		p.hall.dialog = ""
		p.move(move)
	case action != "":
		p.act(action)
	default:
		return
	}
	e.PreventDefault()
	p.Update()
}
