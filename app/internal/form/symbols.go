package form

import m "ardoise/app/internal/markup"

// Symbols draws the row of symbols for fields outside the form. [Form.Handle] types them in the one that has the focus.
func (form *Form) Symbols() *m.Node { return symbols(form.host.Lang()) }
