package table

import (
	"math"
	"strconv"
	"strings"
)

// column keeps each distinct value once. A value's code is its index among them, in order of appearance.
type column struct {
	texts   []string          // by code
	numbers []float64         // by code; NaN for what is not a number
	codeOf  map[string]uint32 // by text
	codes   []uint32          // by row; nil for as long as every row has code 0
}

// find returns the code of a text, if any row has it.
func (c *column) find(text string) (code uint32, known bool) {
	if len(c.texts) == 1 { // a short cut, since most columns are constant
		return 0, text == c.texts[0]
	}
	code, known = c.codeOf[text]
	return code, known
}

// holds reports whether any row has the given text.
func (c *column) holds(text string) bool {
	_, known := c.find(text)
	return known
}

// appendCell adds a cell below the given number of rows. A column stores no codes until it gets a
// second value, and the rows above then all get code 0.
func (c *column) appendCell(text string, rowsAbove int) {
	code, known := c.find(text)
	if !known {
		code = c.addValue(text)
	}
	if c.codes == nil {
		if code == 0 {
			return
		}
		c.codes = make([]uint32, rowsAbove)
	}
	c.codes = append(c.codes, code)
}

// addValue returns the code of a value that is new to the column.
func (c *column) addValue(text string) uint32 {
	text = strings.Clone(text) // or it would keep the whole line that it is part of in memory
	number, err := strconv.ParseFloat(text, 64)
	if err != nil {
		number = math.NaN()
	}
	if c.codeOf == nil {
		c.codeOf = map[string]uint32{}
	}
	code := uint32(len(c.texts))
	c.codeOf[text] = code
	c.texts = append(c.texts, text)
	c.numbers = append(c.numbers, number)
	return code
}

// cell returns a row's value as text and as a number.
func (c *column) cell(row int) (string, float64) {
	var code uint32
	if c.codes != nil {
		code = c.codes[row]
	}
	return c.texts[code], c.numbers[code]
}
