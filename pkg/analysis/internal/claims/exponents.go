package claims

import (
	"math"

	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/measured"
)

// exponent returns the power k with which a value grows, if it goes as size^k. It takes the rows of
// each network size in increasing order, and compares the first with the last.
//
// Its interval spans those of the two ends, so it is wide, and allows for a value of zero.
func exponent(sizes []table.Rows, sizeColumn string, value func(table.Rows) stats.Estimate) stats.Estimate {
	if len(sizes) < 2 {
		return unmeasured()
	}
	smallest := sizes[0]
	largest := sizes[len(sizes)-1]
	sizeGrowth := logRatio(smallest.Mean(sizeColumn), largest.Mean(sizeColumn))
	start := value(smallest)
	end := value(largest)
	return stats.Estimate{
		Value: logRatio(start.Value, end.Value) / sizeGrowth,
		Low:   logRatio(start.High, end.Low) / sizeGrowth,
		High:  logRatio(start.Low, end.High) / sizeGrowth,
	}
}

// logRatio returns log(end/start). An interval can reach below zero, and that counts as zero.
func logRatio(start, end float64) float64 { return math.Log(max(end, 0) / max(start, 0)) }

// exponentInN returns the power of N with which a measure grows.
func exponentInN(rows table.Rows, measure string) stats.Estimate {
	return exponent(rows.Along("n"), "n", measured.Of(rows, measure).Estimate)
}

// bitsExponent returns the power of the number of neurons with which the bits grow. The bits are
// log2 of the number of stable states. sizeParameter is the parameter that sets a network's size.
func bitsExponent(rows table.Rows, sizeParameter string) stats.Estimate {
	return exponent(rows.Along(sizeParameter), "neurons", measured.Of(rows, "log2_states").Estimate)
}

// errorsExponent returns the power of N with which the number of errors at the threshold grows.
func errorsExponent(rows table.Rows) stats.Estimate {
	// This is a hundred times the number of errors, which has the same exponent.
	errorsAtThreshold := func(size table.Rows) stats.Estimate {
		return InterpolatedThreshold(size).Times(size.Mean("n"))
	}
	return exponent(rows.Along("n"), "n", errorsAtThreshold)
}
