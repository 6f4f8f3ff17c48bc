package grid

import (
	"cmp"
	"encoding/binary"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
)

// The kinds of number, by NumPy's letters for them.
const (
	npyBoolean  = 'b'
	npySigned   = 'i'
	npyUnsigned = 'u'
	npyFloat    = 'f'
	npyComplex  = 'c'
)

// npyType is a type of number that an array may have.
type npyType struct {
	kind  byte
	size  int // in bytes
	order binary.ByteOrder
}

var npySizes = map[byte][]int{
	npyBoolean:  {1},
	npySigned:   {1, 2, 4, 8},
	npyUnsigned: {1, 2, 4, 8},
	npyFloat:    {2, 4, 8, 12, 16},
	npyComplex:  {8, 16, 24, 32},
}

// npyAliases holds the other names of types, as NumPy takes them on a 64-bit Linux.
var npyAliases = map[string]string{
	"?": "b1", "bool": "b1", "bool_": "b1",
	"b": "i1", "h": "i2", "i": "i4", "l": "i8", "q": "i8",
	"B": "u1", "H": "u2", "I": "u4", "L": "u8", "Q": "u8",
	"e": "f2", "f": "f4", "d": "f8", "g": "f16", "F": "c8", "D": "c16", "G": "c32",
	"int8": "i1", "int16": "i2", "int32": "i4", "int64": "i8",
	"byte": "i1", "short": "i2", "intc": "i4", "int": "i8",
	"uint8": "u1", "uint16": "u2", "uint32": "u4", "uint64": "u8",
	"ubyte": "u1", "ushort": "u2", "uintc": "u4", "uint": "u8",
	"float16": "f2", "float32": "f4", "float64": "f8", "float128": "f16",
	"half": "f2", "single": "f4", "double": "f8", "float": "f8", "longdouble": "f16",
	"complex64": "c8", "complex128": "c16", "complex": "c16",
}

// npyOtherContents says what an array holds whose type starts with a letter.
var npyOtherContents = map[byte]string{
	'O': "pickled Python objects, which are never loaded because they can run code",
	'S': "strings",
	'U': "strings",
	'V': "raw bytes",
	'M': "dates",
	'm': "time spans",
}

func npyTypeOf(descr string) (npyType, error) {
	var order binary.ByteOrder = binary.LittleEndian
	if strings.HasPrefix(descr, ">") {
		order = binary.BigEndian
	}
	name := strings.TrimLeft(descr, "<>|=")
	name = cmp.Or(npyAliases[name], name, "unnamed")
	size, _ := strconv.Atoi(name[1:])
	if slices.Contains(npySizes[name[0]], size) {
		return npyType{kind: name[0], size: size, order: order}, nil
	}
	content := cmp.Or(npyOtherContents[name[0]], "values of an unknown type")
	return npyType{}, fmt.Errorf("the array holds %s (%.20q); save an array of numbers, "+
		"or a sparse matrix with scipy.sparse.save_npz", content, descr)
}

// value returns the number at the start of data, or the real part of a complex one.
func (t npyType) value(data []byte) float64 {
	switch t.kind {
	case npyBoolean:
		return float64(min(data[0], 1))
	case npyUnsigned:
		return float64(t.bits(data))
	case npySigned:
		unused := 64 - 8*t.size
		return float64(int64(t.bits(data)<<unused) >> unused)
	case npyComplex:
		return t.part().value(data)
	}
	switch t.size {
	case 2:
		return halfFloat(t.order.Uint16(data))
	case 4:
		return float64(math.Float32frombits(t.order.Uint32(data)))
	case 8:
		return math.Float64frombits(t.order.Uint64(data))
	default:
		value, _ := t.longDouble(data)
		return value
	}
}

func (t npyType) bits(data []byte) uint64 {
	switch t.size {
	case 1:
		return uint64(data[0])
	case 2:
		return uint64(t.order.Uint16(data))
	case 4:
		return uint64(t.order.Uint32(data))
	default:
		return t.order.Uint64(data)
	}
}

// part returns the type of each half of a complex number.
func (t npyType) part() npyType { return npyType{kind: npyFloat, size: t.size / 2, order: t.order} }

// check refuses the values of an array if they are not all what value makes of them.
func (t npyType) check(body []byte) error {
	switch {
	case t.kind == npyComplex:
		if err := t.part().check(body); err != nil {
			return err
		}
		for number := range slices.Chunk(body, t.size) {
			if t.part().value(number[t.size/2:]) != 0 {
				return errors.New("the array holds complex numbers with imaginary parts; " +
					"save their real parts or their magnitudes")
			}
		}
	case t.kind == npyFloat && t.size > 8 && !t.areIntelLongDoubles(body):
		return errors.New("the array holds long doubles, whose layout depends on the processor; " +
			"save it with .astype(float)")
	}
	return nil
}

// halfFloat decodes a sign, 5 bits of exponent and 10 of fraction.
func halfFloat(bits uint16) float64 {
	const (
		fractionBits = 10
		bias         = 15
		notFinite    = 0x1f
	)
	exponent := int(bits >> fractionBits & notFinite)
	fraction := float64(bits & (1<<fractionBits - 1))
	var magnitude float64
	switch {
	case exponent == notFinite && fraction != 0:
		return math.NaN()
	case exponent == notFinite:
		magnitude = math.Inf(1)
	case exponent == 0:
		magnitude = math.Ldexp(fraction, 1-bias-fractionBits)
	default:
		magnitude = math.Ldexp(1<<fractionBits+fraction, exponent-bias-fractionBits)
	}
	return math.Copysign(magnitude, float64(int16(bits)))
}

// longDouble decodes Intel's 80 bits: 64 of significand, 15 of exponent and a sign. The bytes after
// them are padding. It also reports whether they are a sound number that a float64 can hold.
func (t npyType) longDouble(data []byte) (value float64, sound bool) {
	const (
		bias         = 16383
		fractionBits = 63
	)
	significandAt, exponentAt := 0, 8
	if t.order == binary.BigEndian {
		significandAt, exponentAt = t.size-8, t.size-10
	}
	significand := t.order.Uint64(data[significandAt:])
	signAndExponent := t.order.Uint16(data[exponentAt:])
	exponent := int(signAndExponent & math.MaxInt16)
	magnitude := math.Ldexp(float64(significand), exponent-bias-fractionBits)

	isZero := significand == 0 && exponent == 0
	isNormal := significand>>fractionBits == 1 && magnitude != 0 && !math.IsInf(magnitude, 0)
	return math.Copysign(magnitude, float64(int16(signAndExponent))), isZero || isNormal
}

// areIntelLongDoubles tells them from the 128-bit floats that other processors save under the same
// name. Read as Intel's, those are unsound, or all zero if they are round numbers.
func (t npyType) areIntelLongDoubles(body []byte) bool {
	anyNonzero := false
	for number := range slices.Chunk(body, t.size) {
		value, sound := t.longDouble(number)
		if !sound {
			return false
		}
		anyNonzero = anyNonzero || value != 0
	}
	return anyNonzero
}
