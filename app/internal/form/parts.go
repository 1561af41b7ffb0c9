package form

import (
	"ardoise/app/internal/lesson"
	m "ardoise/app/internal/markup"
)

// Field draws one field with its remark, for a page that lays its inputs out itself.
func (form *Form) Field(field lesson.Field) *m.Node { return form.field(field, form.host.Lang()) }
