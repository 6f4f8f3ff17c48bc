package memory

import "example.com/acam/pkg/gf2"

// Bits returns the bits of some bytes, highest first.
func Bits(data []byte) []bool {
	bits := make([]bool, 8*len(data))
	for i := range bits {
		bits[i] = data[i/8]&(0x80>>(i%8)) != 0
	}
	return bits
}

// Bytes undoes Bits. It pads the last byte with zeros.
func Bytes(bits []bool) []byte {
	data := make([]byte, (len(bits)+7)/8)
	for i, on := range bits {
		if on {
			data[i/8] |= 0x80 >> (i % 8)
		}
	}
	return data
}

func bools(v gf2.Vector) []bool {
	bits := make([]bool, v.Len())
	for i := range v.Ones() {
		bits[i] = true
	}
	return bits
}
