// Package figures lays out every figure from stored rows. It never simulates.
//
// An assembled figure is drawn from particular results, in a layout that was made for them. Each has a file of its
// name: fig1 to fig6, figS1 and figS2 are the paper's, and those that begin with figE are the extras. The overview
// is the README's picture. Catalogue lists them all. They are built from the parts in grid.go, axes.go, series.go,
// series_style.go, labels.go and legend.go. A sketch is a drawing without axes, and its parts are in sketch*.go.
//
// An automatic plot shows the result of any sweep, in a layout that follows from what was swept. See Automatic. It
// tells apart three kinds of column. Numbers can be a scale. Words, such as the kinds of noise, have no order. Names
// are texts that the user gave, such as the labels of cases, and count as names even if they look like numbers.
//
// Lengths on a page are in points, and positions count from its top left corner.
package figures
