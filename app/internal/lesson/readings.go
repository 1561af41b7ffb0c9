package lesson

// Typed returns the field's text if the mistake is that it cannot be read, and "" otherwise.
func (m *Mistake) Typed() string { return m.typed }

// Readings returns the field's text rewritten in each way that it may have been meant, if it is ambiguous.
func (m *Mistake) Readings() []string {
	if m.cause == nil {
		return nil
	}
	return m.cause.Readings(m.typed)
}
