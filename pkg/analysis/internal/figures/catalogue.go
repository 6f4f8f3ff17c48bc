package figures

import (
	"fmt"
	"slices"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
)

// Figure is an assembled figure. Each is declared in the file of its name.
type Figure struct {
	Name, Title, Caption string
	// Drawn names the results that it shows, and Supporting others that are computed with
	// it, for the claims. Both follow from its needs.
	Drawn, Supporting []string
	// Added names results that it also shows, if they are there.
	Added []string
	// Extra marks a figure that is not the paper's.
	Extra bool

	needs []need
	draw  func(table.Results) *chart.Page
}

// Catalogue lists the paper's figures and then the extras.
func Catalogue() []Figure {
	all := []Figure{
		fig1, fig2, fig3, fig4, fig5, fig6, figS1, figS2,
		figE1, figE2, figE3, figE4, figE5, figE6, figE7, figE8, figE9, figE10, figE11, figE12, figE13, figE14, figE15,
	}
	for i := range all {
		for _, n := range all[i].needs {
			switch f := &all[i]; {
			case n.forClaims:
				f.Supporting = append(f.Supporting, n.result)
			case n.mayLack:
				f.Added = append(f.Added, n.result)
			default:
				f.Drawn = append(f.Drawn, n.result)
			}
		}
	}
	return all
}

// Results names every result that is computed for the figure.
func (f Figure) Results() []string { return slices.Concat(f.Drawn, f.Added, f.Supporting) }

// Draw lays the figure out, if the results meet its needs.
func (f Figure) Draw(results table.Results) (*chart.Page, error) {
	for _, n := range f.needs {
		if err := n.check(results[n.result]); err != nil && !n.forClaims && (!n.mayLack || results[n.result] != nil) {
			return nil, fmt.Errorf("cannot draw %s: %w; with the paper's config, runexp paper %[1]s makes it again", f.Name, err)
		}
	}
	page := f.draw(results)
	return page, results.Err()
}
