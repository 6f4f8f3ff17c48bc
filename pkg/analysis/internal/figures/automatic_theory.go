package figures

import (
	"math"
	"slices"
	"strings"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
)

// theoryName is what every legend calls a prediction.
const theoryName = "theory"

// predictionName names a series of predicted rows by those of its settings that bear on them, and as theory.
func (l *layout) predictionName(rows table.Rows) string {
	var columns []string
	for _, column := range l.series {
		isSimulationsOnly := rows[0].Text(column) == ""
		isIrrelevantSize := column == "n" && l.measure.In(rows).SameAtEverySize
		if !isSimulationsOnly && !isIrrelevantSize {
			columns = append(columns, column)
		}
	}
	name := l.labels.settingsText(rows[0], columns...)
	if strings.Contains(strings.ToLower(name), theoryName) {
		return name
	}
	return qualifiedName(name, theoryName)
}

// predictionOf returns the points of one predicted series as a dashed line. They keep their markers only
// if there is no line to show them.
func (l *layout) predictionOf(points []table.Rows, style chart.Series, places valuePlaces) chart.Series {
	curve := style
	for _, point := range points {
		l.addPointOf(&curve, point, estimateAt(point, l.measure), places)
	}
	hasSizeAxis := l.x == "n" && l.xMeasure == nil && places == nil
	if hasSizeAxis && len(points) == 1 && l.measure.In(points[0]).SameAtEverySize {
		sizes := l.rows.Floats("n")
		level := estimateAt(points[0], l.measure)
		curve = style
		addPoint(&curve, slices.Min(sizes), level)
		addPoint(&curve, slices.Max(sizes), level)
	}

	values := slices.DeleteFunc(slices.Clone(curve.Y), math.IsNaN)
	if curve.Line != chart.Unjoined && len(values) > 1 {
		curve.Line = chart.Broken
		curve.Marker = chart.NoMarker
	}
	return curve
}
