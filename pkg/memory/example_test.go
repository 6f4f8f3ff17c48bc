package memory_test

import (
	"context"
	"fmt"
	"log"

	"example.com/acam/pkg/memory"
)

func ExampleMemory() {
	m, _ := memory.New(8*5, 1)
	state, _ := m.Encode(memory.Bits([]byte("hello")))
	for i := 0; i < len(state); i += 20 {
		state[i] = !state[i]
	}
	state, err := m.Recall(context.Background(), state)
	message, _ := m.Decode(state)
	fmt.Println(string(memory.Bytes(message)), err)
	// Output: hello <nil>
}

func ExampleRetriever() {
	ctx := context.Background()
	bits := func(text string) []bool { return memory.Bits(fmt.Appendf(nil, "%-16s", text)) }
	patterns := [][]bool{bits("hippocampus"), bits("cerebellum"), bits("olfactory bulb")}
	labeller, err := memory.NewLabeller(ctx, patterns, memory.Options{Ridge: 0.05, Tolerance: 0.1})
	if err != nil {
		log.Fatal(err)
	}
	retriever, err := memory.NewRetriever(labeller)
	if err != nil {
		log.Fatal(err)
	}
	pattern, err := retriever.Retrieve(ctx, bits("cerebelium"))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%s\n", memory.Bytes(pattern))
	// Output: cerebellum
}

func ExampleLabeller() {
	bits := func(text string) []bool { return memory.Bits(fmt.Appendf(nil, "%-16s", text)) }
	patterns := [][]bool{bits("hippocampus"), bits("cerebellum"), bits("olfactory bulb")}
	l, err := memory.NewLabeller(context.Background(), patterns, memory.Options{Tolerance: 0.1})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(l.Identify(context.Background(), bits("cerebelium")))
	fmt.Println(l.Identify(context.Background(), bits("thalamus")))
	// Output:
	// 1 <nil>
	// -1 not recognised
}
