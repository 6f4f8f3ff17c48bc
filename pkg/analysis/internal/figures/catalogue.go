package figures

import (
	"fmt"
	"slices"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
)

// Figure is an assembled figure. Each is declared in the file of its name, with its needs: the results that it takes,
// and what it takes for granted of them.
type Figure struct {
	Name, Title, Caption string
	// Drawn names the results that it shows, and Supporting others that are computed with
	// it, for the claims. Both follow from its needs.
	Drawn, Supporting []string
	// Added names results that it also shows, if they are there.
	Added []string
	// Extra marks a figure whose results go beyond the paper.
	Extra bool

	needs []need
	// draw lays the figure out. It may take for granted that the results meet the needs.
	draw func(table.Results) *chart.Page
}

// Catalogue lists the paper's figures, the overview of them, and then the extras.
func Catalogue() []Figure {
	catalogue := []Figure{
		fig1, fig2, fig3, fig4, fig5, fig6, figS1, figS2,
		overviewFigure,
		figE1, figE2, figE3, figE4, figE5, figE6, figE7, figE8, figE9, figE10, figE11, figE12, figE13, figE14, figE15,
		figE16, figE17,
	}
	for i, figure := range catalogue {
		catalogue[i].Drawn = figure.resultsInRole(drawnResult)
		catalogue[i].Added = figure.resultsInRole(addedResult)
		catalogue[i].Supporting = figure.resultsInRole(supportingResult)
	}
	return catalogue
}

// resultsInRole names the results that the figure needs in one role.
func (f Figure) resultsInRole(role resultRole) []string {
	var names []string
	for _, n := range f.needs {
		if n.role == role {
			names = append(names, n.result)
		}
	}
	return names
}

// Results names every result that is computed for the figure.
func (f Figure) Results() []string {
	return slices.Concat(f.Drawn, f.Added, f.Supporting)
}

// Draw lays the figure out, if the results meet its needs. To read a column that a result lacks is an error too.
func (f Figure) Draw(results table.Results) (*chart.Page, error) {
	for _, n := range f.needs {
		if !n.isDrawnFrom(results) {
			continue
		}
		if err := n.check(results[n.result]); err != nil {
			return nil, fmt.Errorf("cannot draw %s: %w; with the paper's config, runexp paper %s makes it again",
				f.Name, err, f.Name)
		}
	}
	page := f.draw(results)
	return page, results.Err()
}
