package param

// Conflict is an impossible combination of values. Names lists the parameters
// involved, the likeliest culprit first, so that the error can point at a line.
type Conflict struct {
	Names []string
	Cause error
}

func (c *Conflict) Error() string { return c.Cause.Error() }

// Blame returns a Conflict among the named parameters, or nil if cause is nil.
func Blame(cause error, names ...string) error {
	if cause == nil {
		return nil
	}
	return &Conflict{Names: names, Cause: cause}
}
