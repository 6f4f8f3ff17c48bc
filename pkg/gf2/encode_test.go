package gf2

import (
	"math/rand/v2"
	"testing"
)

func TestMessagesAndSolutionsCorrespond(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for range 200 {
		h := Sparse{Columns: 3 + rng.IntN(150)}
		for range rng.IntN(h.Columns + 5) {
			order := rng.Perm(h.Columns)
			h.Rows = append(h.Rows, []int32{int32(order[0]), int32(order[1]), int32(order[2])})
		}
		space := h.NullSpace()
		solution, again, message := NewVector(h.Columns), NewVector(h.Columns), NewVector(space.Dimension())
		space.Sample(solution, rng)
		space.Decode(message, solution)
		if space.Encode(again, message); !again.Equal(solution) {
			t.Fatalf("%v decodes to %v, which encodes to %v", solution, message, again)
		}
		message.Randomize(rng)
		space.Encode(solution, message)
		decoded := NewVector(message.Len())
		if space.Decode(decoded, solution); !decoded.Equal(message) {
			t.Fatalf("%v comes back as %v", message, decoded)
		}
	}
}
