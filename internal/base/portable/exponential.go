package portable

import "math/rand/v2"

const zigguratTail = 7.69711747013104972

// layer is one rectangle of Marsaglia and Tsang's ziggurat, at their 32-bit precision.
type layer struct {
	inside       uint32 // positions below this lie under the curve for certain
	step, height float32
}

var layers = func() (layers [256]layer) {
	const area, positions = 3.949659822581572e-3, 1 << 32
	edge := zigguratTail
	base := area / Exp(-edge)
	layers[0] = layer{uint32(edge / base * positions), float32(base / positions), 1}
	for i := 255; i > 0; i-- {
		inner := max(0, -Log(area/edge+Exp(-edge)))
		layers[i], edge = layer{uint32(inner / edge * positions), float32(edge / positions), float32(Exp(-edge))}, inner
	}
	return layers
}()

// Exponential returns a waiting time of mean 1. It is the stream of rng.ExpFloat64 on
// amd64, whose rejection step other processors round differently.
func Exponential(rng *rand.Rand) float64 {
	for {
		word := rng.Uint64()
		position, i := uint32(word), uint8(word>>32)
		l := layers[i]
		x := float64(float64(position) * float64(l.step))
		switch {
		case position < l.inside:
			return x
		case i == 0:
			return zigguratTail - Log(rng.Float64())
		case l.height+float32(float32(rng.Float64())*(layers[i-1].height-l.height)) < float32(Exp(-x)):
			return x
		}
	}
}
