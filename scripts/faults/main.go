// Command faults plants small faults in the source, one at a time, and demands that the tests
// of the same package catch each. Those tests compare with no stored bytes. It runs from the
// root of the checkout, which it leaves unchanged. If it has arguments, it plants only the
// faults in files whose paths contain one of them.
package main

import (
	"context"
	"fmt"
	"log"
	"os"
	"strings"
)

func main() {
	log.SetFlags(0)
	missed := 0
	for _, f := range choose(faults, os.Args[1:]) {
		failure, err := f.firstFailure(context.Background())
		if err != nil {
			log.Fatalf("%s: %v", f.file, err)
		}
		verdict := failure
		if failure == "" {
			verdict = "MISSED"
			missed++
		}
		fmt.Printf("%s: %q for %q\n\t%s\n", f.file, f.wrong, f.right, verdict)
	}
	if missed > 0 {
		log.Fatalf("the tests miss %d faults", missed)
	}
}

// choose returns the faults whose files have one of some parts in their paths, or all faults
// if no part is given.
func choose(all []fault, pathParts []string) []fault {
	if len(pathParts) == 0 {
		return all
	}
	var chosen []fault
	for _, f := range all {
		for _, part := range pathParts {
			if strings.Contains(f.file, part) {
				chosen = append(chosen, f)
				break
			}
		}
	}
	return chosen
}
