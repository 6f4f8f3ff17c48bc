package memory

import (
	"fmt"
	"testing"
)

func BenchmarkEncode(b *testing.B) {
	for _, bits := range []int{500, 1000, 2000} {
		b.Run(fmt.Sprint(bits), func(b *testing.B) {
			m, err := New(bits, 1)
			if err != nil {
				b.Fatal(err)
			}
			message := make([]bool, bits)
			for i := range message {
				message[i] = i%3 == 0
			}
			for b.Loop() {
				if _, err := m.Encode(message); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
