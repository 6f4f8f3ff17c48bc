package experiments

import (
	"fmt"
	"sync"

	"example.com/acam/internal/patterns"
	"example.com/acam/pkg/label"
)

const mostPatterns = 20000

type patternsRequest struct {
	path   string
	onFrom float64
}

type patternsFile struct {
	*patterns.Set
	note string
	err  error

	// Every point of a sweep asks, so the costly answers are kept, by the number of patterns.
	mutex    sync.Mutex
	verdicts map[patternsQuestion]error
}

type patternsQuestion struct {
	count       int
	independent bool
}

func (f *GraphFiles) openPatterns(request patternsRequest) *patternsFile {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	if f.patterns[request] != nil {
		return f.patterns[request]
	}
	file := &patternsFile{verdicts: map[patternsQuestion]error{}}
	if file.Set, file.err = patterns.Read(f.locate(request.path), mostPatterns, request.onFrom); file.err == nil {
		file.note = fmt.Sprintf("%s: read %d patterns of %d bits, which are on from the value %v", request.path, len(file.Patterns), file.Patterns[0].Len(), file.OnFrom)
		if file.More {
			file.note += "; it has more, but that is the limit"
		}
	}
	if f.patterns == nil {
		f.patterns = map[patternsRequest]*patternsFile{}
	}
	f.patterns[request] = file
	return file
}

// check explains that the first so many patterns are not distinct or, if they must be, not independent.
func (f *patternsFile) check(q patternsQuestion) error {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	err, known := f.verdicts[q]
	if known {
		return err
	}
	if err = f.Distinct(q.count); err == nil && q.independent {
		if i := label.FirstDependent(f.Patterns[:min(q.count, f.Patterns[0].Len()+1)]); i >= 0 {
			err = fmt.Errorf("%s: this pattern is linearly dependent on those before it, so the pseudoinverse cannot give it a label of its own; remove it, or set patterns: %d", f.Place(i), i)
		}
	}
	f.verdicts[q] = err
	return err
}
