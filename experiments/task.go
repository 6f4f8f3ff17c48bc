package experiments

import (
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"math/rand/v2"
)

// Task is one instance of a point.
type Task struct {
	Seed     uint64
	Instance int
	Trials   int
	Shared   *Shared

	holdings *holdings // set when the task starts
}

// identity names one use of randomness, such as drawing a graph, within the seed and the instance.
// It must include the parameters that the use depends on, and no others: then curves share their
// graphs, and no row depends on the rest of the sweep.
//
// The text of an identity is hashed to seed its random stream, so every identity is frozen. A new
// parameter may enter one only where it differs from its default. Each part of the text starts with
// a space, which is why the identities that are constants do too.
type identity string

// newIdentity returns the identity that consists of a name and the values that it depends on.
func newIdentity(name string, values ...any) identity {
	return identity(fmt.Sprintf(" %s%v", name, values))
}

// with returns the identity of something that depends on all that id does, and on more values.
func (id identity) with(name string, values ...any) identity {
	return id + newIdentity(name, values...)
}

// at returns the identity of the same use at one level of corruption, such as corruptionLevel gives.
func (id identity) at(level identity) identity { return id + level }

// key tells an identity in this task from the same one under another seed or instance.
func (t *Task) key(id identity) string { return fmt.Sprintf("%d %d%s", t.Seed, t.Instance, id) }

// stream returns the random numbers that belong to an identity, from their start.
func (t *Task) stream(id identity) *rand.Rand {
	hash := sha256.Sum256([]byte(t.key(id)))
	firstSeed := binary.LittleEndian.Uint64(hash[:8])
	secondSeed := binary.LittleEndian.Uint64(hash[8:16])
	return rand.New(rand.NewPCG(firstSeed, secondSeed))
}
