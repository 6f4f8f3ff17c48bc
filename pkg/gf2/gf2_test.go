package gf2

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func randomSparse(rng *rand.Rand, rows, columns int, density float64) Sparse {
	h := Sparse{Columns: columns, Rows: make([][]int32, rows)}
	for r := range h.Rows {
		for _, column := range rng.Perm(columns) {
			if rng.Float64() < density {
				h.Rows[r] = append(h.Rows[r], int32(column))
			}
		}
	}
	return h
}

func solves(h Sparse, x Vector) bool {
	for _, row := range h.Rows {
		var sum uint32
		for _, column := range row {
			sum ^= x.Bit(int(column))
		}
		if sum != 0 {
			return false
		}
	}
	return true
}

func TestNullSpaceMatchesEnumeration(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for range 200 {
		h := randomSparse(rng, rng.IntN(12), 1+rng.IntN(8), rng.Float64())
		x, solutions := NewVector(h.Columns), map[string]float64{}
		for word := range uint64(1) << h.Columns {
			if x.words[0] = word; solves(h, x) {
				solutions[x.String()] = 0
			}
		}
		space := h.NullSpace()
		if 1<<space.Dimension() != len(solutions) {
			t.Fatalf("%v: dimension %d, but %d solutions", h, space.Dimension(), len(solutions))
		}
		const each = 100
		for range each * len(solutions) {
			if space.Sample(x, rng); !solves(h, x) {
				t.Fatalf("%v: sampled %v, which is no solution", h, x)
			}
			solutions[x.String()]++
		}
		for solution, count := range solutions {
			if math.Abs(count-each) > 5*math.Sqrt(each) {
				t.Fatalf("%v: sampled %s %v times, expected %d", h, solution, count, each)
			}
		}
	}
}

func TestStructuredRankMatchesDenseElimination(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 2))
	for range 60 {
		h := randomSparse(rng, 1+rng.IntN(400), 1+rng.IntN(400), rng.Float64()*rng.Float64()/8)
		rows := make([]Vector, len(h.Rows))
		for r, row := range h.Rows {
			rows[r] = NewVector(h.Columns)
			for _, column := range row {
				rows[r].Flip(int(column))
			}
		}
		space, x := h.NullSpace(), NewVector(h.Columns)
		if want := len(eliminate(rows, h.Columns).rows); space.Rank() != want {
			t.Fatalf("rank %d, dense elimination gives %d", space.Rank(), want)
		}
		if space.Sample(x, rng); !solves(h, x) {
			t.Fatal("a sample is no solution")
		}
	}
}

func TestVectorBehavesLikeBools(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 3))
	for length := range 200 {
		v := NewVector(length)
		v.Randomize(rng)
		values, ones := make([]bool, length), []int(nil)
		for i := range values {
			if values[i] = v.Get(i); values[i] {
				ones = append(ones, i)
			}
		}
		if !slices.Equal(slices.Collect(v.Ones()), ones) || v.Count() != len(ones) || v.Distance(NewVector(length)) != len(ones) {
			t.Fatalf("%v does not have ones at %v", v, ones)
		}
		sum := FromBools(values)
		if sum.Xor(v); sum.Count() != 0 {
			t.Fatalf("%v differs from its own bits", v)
		}
	}
}

func TestBasisGivesTheSamplesOfSubstitution(t *testing.T) {
	rng, h := rand.New(rand.NewPCG(7, 7)), Sparse{Columns: 150}
	for range 120 {
		var row []int32
		for _, column := range rng.Perm(150)[:6] {
			row = append(row, int32(column))
		}
		h.Rows = append(h.Rows, row)
	}
	space, got, want := h.NullSpace(), NewVector(150), NewVector(150)
	for seed := range uint64(100) {
		space.Sample(got, rand.New(rand.NewPCG(seed, 0)))
		if h.NullSpace().Sample(want, rand.New(rand.NewPCG(seed, 0))); got.Distance(want) != 0 {
			t.Fatalf("sample %d is %v, but substitution gives %v", seed, got, want)
		}
	}
	if space.basis.Load() == nil {
		t.Error("no basis was made")
	}
}
