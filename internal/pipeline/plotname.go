package pipeline

import (
	"fmt"
	"slices"
	"strings"

	"example.com/acam/pkg/analysis"
)

// takenNames holds the names under which a plot would replace a figure that is not its own.
type takenNames []string

// namesOfStoredFigures returns the names of the folder's results and of the assembled figures.
func (p *Pipeline) namesOfStoredFigures() takenNames {
	names := p.Folder.Results()
	for _, figure := range analysis.Figures() {
		names = append(names, figure.Name)
	}
	return names
}

// has ignores case, as some file systems do.
func (taken takenNames) has(name string) bool {
	return slices.ContainsFunc(taken, func(other string) bool { return strings.EqualFold(other, name) })
}

// firstFree returns a name, or that name with -2, -3 and so on if it is taken.
func (taken takenNames) firstFree(name string) string {
	free := name
	for number := 2; taken.has(free); number++ {
		free = fmt.Sprintf("%s-%d", name, number)
	}
	return free
}

// plotNames returns the name under which the plot of each source is saved.
func (p *Pipeline) plotNames(sources []plotSource, request PlotRequest) []string {
	taken := p.namesOfStoredFigures()
	names := make([]string, len(sources))
	for i, source := range sources {
		names[i] = p.plotName(source, request, taken)
		taken = append(taken, names[i])
	}
	return names
}

// plotName returns the name under which a plot is saved. Only a stored result, as it was written and
// without flags, is drawn under a name that is taken. Everything else goes beside that figure.
func (p *Pipeline) plotName(source plotSource, request PlotRequest, taken takenNames) string {
	if request.Name != "" {
		return request.Name
	}
	name := source.name()
	if !source.isStored && taken.has(name) {
		suffix := "-other"
		if source.isEdited {
			suffix = "-edited"
		}
		name = taken.firstFree(name + suffix)
	}
	if len(request.Overrides) > 0 {
		return taken.firstFree(analysis.ViewName(p.Folder, name, source.choices))
	}
	return name
}
