package portable

import "math/rand/v2"

// Marsaglia and Tsang's ziggurat covers the density e^-x with a stack of layers of equal area.
// A sample is a random position in a random layer, which nearly always lies under the curve.
// Layer 0 is the base, and includes the tail. The others are numbered from the top down.
const (
	layerCount = 256
	layerArea  = 3.949659822581572e-3
	tailStart  = 7.69711747013104972
	positions  = 1 << 32 // across each layer
)

// layer is one rectangle of the ziggurat, at Marsaglia and Tsang's 32-bit precision.
type layer struct {
	inside uint32  // positions below this lie under the curve for certain
	step   float32 // the distance between positions
	height float32 // of the curve at the layer's right edge; 1 for layer 0, as the top of layer 1
}

var layers = buildZiggurat()

func buildZiggurat() (stack [layerCount]layer) {
	baseWidth := layerArea / Exp(-tailStart)
	stack[0] = layer{
		inside: uint32(tailStart / baseWidth * positions),
		step:   float32(baseWidth / positions),
		height: 1,
	}
	width := tailStart
	for i := layerCount - 1; i > 0; i-- {
		bottom := Exp(-width)
		top := layerArea/width + bottom
		widthAbove := max(0, -Log(top))
		stack[i] = layer{
			inside: uint32(widthAbove / width * positions),
			step:   float32(width / positions),
			height: float32(bottom),
		}
		width = widthAbove
	}
	return stack
}

// Exponential returns a waiting time of mean 1. On every processor it gives the numbers that
// rng.ExpFloat64 gives on amd64. That method itself rounds differently on other processors.
func Exponential(rng *rand.Rand) float64 {
	for {
		word := rng.Uint64()
		position := uint32(word)
		i := uint8(word >> 32)
		chosen := layers[i]
		x := float64(float64(position) * float64(chosen.step))
		if position < chosen.inside {
			return x
		}
		if i == 0 {
			return tailStart - Log(rng.Float64()) // the tail is itself exponential
		}
		// The curve crosses this part of the layer, so a random height decides.
		thickness := layers[i-1].height - chosen.height
		y := chosen.height + float32(float32(rng.Float64())*thickness)
		if y < float32(Exp(-x)) {
			return x
		}
	}
}
