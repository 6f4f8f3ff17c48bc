package chart

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

// significantDigits is few enough to hide the error of a sum such as 0.1 + 0.2.
const significantDigits = 10

// Number formats a value for a label. A very small or very large one gets a power of ten.
func Number(value float64) string {
	if needsPowerOfTen(value) {
		return scientificNumber(value)
	}
	return decimalNumber(value)
}

func needsPowerOfTen(value float64) bool {
	size := math.Abs(value)
	return size != 0 && (size < 1e-4 || size >= 1e7)
}

func decimalNumber(value float64) string {
	digits := strconv.FormatFloat(value, 'g', significantDigits, 64)
	rounded, _ := strconv.ParseFloat(digits, 64) // it reads whatever FormatFloat writes
	if rounded == 0 {
		return "0" // and never "−0"
	}
	return withMinusSigns(strconv.FormatFloat(rounded, 'f', -1, 64))
}

// scientificNumber writes 2.5e-7 as 2.5×10^{−7}, and 1e-7 as 10^{−7}.
func scientificNumber(value float64) string {
	digits := strconv.FormatFloat(value, 'e', significantDigits-1, 64)
	mantissa, exponentDigits, _ := strings.Cut(digits, "e")
	mantissa = strings.TrimRight(mantissa, "0")
	mantissa = strings.TrimSuffix(mantissa, ".")
	exponent, _ := strconv.Atoi(exponentDigits) // only an infinity has none
	if mantissa == "1" {
		return powerOfTen(exponent)
	}
	return withMinusSigns(mantissa) + "×" + powerOfTen(exponent)
}

func powerOfTen(exponent int) string {
	return withMinusSigns(fmt.Sprintf("10^{%d}", exponent))
}

// withMinusSigns replaces hyphens by the longer minus signs of print.
func withMinusSigns(text string) string { return strings.ReplaceAll(text, "-", "−") }
