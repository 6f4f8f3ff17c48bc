package graph

import (
	"slices"
	"strconv"
	"strings"

	"example.com/acam/internal/base/grid"
)

// An alist file holds, in this order: the two dimensions; the greatest degree in
// each; the degrees in each; and the neighbour lists of each, counted from 1 and
// often padded with zeros. The second set of lists may be absent. The reduced form
// has no degrees either, and so needs one list to a line.

// number is a value in an alist file and the line that it stands on.
type number struct{ value, line int32 }

type alist struct {
	size, widest [2]int
	body         []number // everything after the first four numbers
	lastLine     int
}

func parseAlist(text string) (matrix, *syntaxError) {
	a, problem := scanAlist(text)
	if problem != nil {
		return matrix{}, problem
	}
	m := matrix{second: a.size[1], format: "alist", usual: InputsFirst}
	if header, _, _ := strings.Cut(text, "\n"); a.size[0] < a.size[1] && !strings.HasSuffix(header, strconv.Itoa(a.size[1])+inputsFirstMark) {
		m.usual, m.guessed = NodesFirst, true
	}
	m.lists, problem = a.full()
	if problem != nil && a.looksReduced() {
		m.format = "reduced alist"
		m.lists, problem = a.reduced()
	}
	return m, problem
}

func scanAlist(text string) (*alist, *syntaxError) {
	numbers := make([]number, 0, countFields(text)) // a slice that grew would need twice the memory
	lines := lineReader{rest: text}
	for fields := lines.next(); fields != nil; fields = lines.next() {
		if len(fields) > grid.MaxColumns {
			return nil, errorAt(lines.number, "this line has more than %d values, which is the limit", grid.MaxColumns)
		}
		for _, field := range fields {
			value, err := strconv.ParseInt(field, 10, 32)
			if err != nil || value < 0 {
				return nil, errorAt(lines.number, "%.40q is not a whole number from 0 to 2^31, as an alist file needs; a Matrix Market file starts with %%%%MatrixMarket, and a table holds only 0 and 1", field)
			}
			numbers = append(numbers, number{int32(value), int32(lines.number)})
		}
		if len(numbers) == 3 && len(fields) == 3 && numbers[2].value > 1 {
			return nil, errorAt(lines.number, "a header of three numbers marks a non-binary code, here over GF(%d); only binary codes can be read", numbers[2].value)
		}
	}
	if len(numbers) > 8 && numbers[0].line != numbers[len(numbers)-1].line && !slices.ContainsFunc(numbers, func(n number) bool { return n.value > 1 }) {
		return nil, errorAt(int(numbers[0].line), "an alist file cannot hold only 0 and 1")
	}
	if len(numbers) < 5 {
		return nil, errorAt(lines.number, "the file is empty or ends within its header")
	}
	a := &alist{body: numbers[4:], lastLine: lines.number}
	for layer := range 2 {
		a.size[layer], a.widest[layer] = int(numbers[layer].value), int(numbers[2+layer].value)
	}
	if err := checkSize(a.size[0], a.size[1]); err != nil {
		return nil, errorAt(int(numbers[0].line), "%v", err)
	}
	return a, nil
}

func countFields(text string) int {
	count := 0
	for range strings.FieldsSeq(text) {
		count++
	}
	return count
}

func (a *alist) full() (adjacency, *syntaxError) {
	if len(a.body) < a.size[0]+a.size[1] {
		return adjacency{}, errorAt(a.lastLine, "the file ends within the %d and %d degrees that its header announces", a.size[0], a.size[1])
	}
	degrees := [2][]number{a.body[:a.size[0]], a.body[a.size[0]:][:a.size[1]]}
	announced := 0
	for _, degree := range a.body[:a.size[0]+a.size[1]] {
		announced += int(degree.value)
	}
	entries := withoutZeros(a.body[a.size[0]+a.size[1]:], announced+1) // one more shows a surplus
	first, entries, problem := a.lists(0, degrees[0], entries)
	if problem != nil {
		return adjacency{}, problem
	}
	implied := first.transposed(a.size[1])
	if len(entries) == 0 {
		for j, degree := range degrees[1] {
			if got := len(implied.of(j)); got != int(degree.value) {
				return adjacency{}, errorAt(int(degree.line), "degree number %d is %d, but the lists name %d %d times", j+1, degree.value, j+1, got)
			}
		}
		return first, nil
	}
	second, surplus, problem := a.lists(1, degrees[1], entries)
	if problem != nil {
		return adjacency{}, problem
	}
	if len(surplus) > 0 {
		return adjacency{}, errorAt(int(surplus[0].line), "unexpected number %d after the last list", surplus[0].value)
	}
	for j := range a.size[1] {
		if !slices.Equal(second.of(j), implied.of(j)) {
			line := entries[min(int(second.start[j]), len(entries)-1)].line
			return adjacency{}, errorAt(int(line), "the two sets of lists disagree: list %d of the second set is %v, but the first set implies %v",
				j+1, fromOne(second.of(j)), fromOne(implied.of(j)))
		}
	}
	return first, nil
}

// lists takes the neighbour lists of one layer from the front of entries.
func (a *alist) lists(layer int, degrees, entries []number) (adjacency, []number, *syntaxError) {
	lists := adjacency{start: make([]int32, 1, len(degrees)+1)}
	for i, degree := range degrees {
		count := int(degree.value)
		if count > a.widest[layer] {
			return adjacency{}, nil, errorAt(int(degree.line), "degree %d is above the header's greatest degree, %d", count, a.widest[layer])
		}
		if count > len(entries) {
			return adjacency{}, nil, errorAt(a.lastLine, "the file is truncated: it ends in list %d of %d", i+1, len(degrees))
		}
		// Lists may wrap or share lines, but one that spills into the middle of the
		// next line has lost an entry.
		if count > 0 && count < len(entries) && entries[0].line != entries[count-1].line &&
			entries[count].line == entries[count-1].line && len(firstLine(a.body)) == a.size[0] {
			return adjacency{}, nil, errorAt(int(entries[0].line), "list %d does not have the %d entries that its degree announces", i+1, count)
		}
		if problem := lists.appendList(entries[:count], a.size[1-layer]); problem != nil {
			return adjacency{}, nil, problem
		}
		entries = entries[count:]
	}
	return lists, entries, nil
}

func (a *alist) looksReduced() bool {
	width := len(firstLine(a.body))
	return width <= a.widest[0] && width != a.size[0]
}

func (a *alist) reduced() (adjacency, *syntaxError) {
	lists := adjacency{start: []int32{0}}
	for rest := a.body; len(rest) > 0; {
		line := firstLine(rest)
		rest = rest[len(line):]
		if len(line) > a.widest[0] {
			return adjacency{}, errorAt(int(line[0].line), "a list of %d is above the header's greatest degree, %d", len(line), a.widest[0])
		}
		if problem := lists.appendList(withoutZeros(line, len(line)), a.size[1]); problem != nil {
			return adjacency{}, problem
		}
	}
	if lists.size() != a.size[0] {
		return adjacency{}, errorAt(a.lastLine, "the header announces %d lists, but the file has %d", a.size[0], lists.size())
	}
	return lists, nil
}

// appendList adds one list of indices between 1 and limit.
func (a *adjacency) appendList(entries []number, limit int) *syntaxError {
	for _, entry := range entries {
		if int(entry.value) > limit {
			return errorAt(int(entry.line), "index %d is outside 1 to %d", entry.value, limit)
		}
		a.neighbours = append(a.neighbours, entry.value-1)
	}
	a.start = append(a.start, int32(len(a.neighbours)))
	list := a.of(a.size() - 1)
	slices.Sort(list)
	for k := 1; k < len(list); k++ {
		if list[k] == list[k-1] {
			return errorAt(int(entries[0].line), "index %d appears twice in one list", list[k]+1)
		}
	}
	return nil
}

func firstLine(numbers []number) []number {
	end := 0
	for end < len(numbers) && numbers[end].line == numbers[0].line {
		end++
	}
	return numbers[:end]
}

// withoutZeros returns the first numbers that are not padding, up to so many.
func withoutZeros(numbers []number, most int) []number {
	kept := make([]number, 0, min(most, len(numbers)))
	for _, n := range numbers {
		if n.value != 0 && len(kept) < most {
			kept = append(kept, n)
		}
	}
	return kept
}

func fromOne(indices []int32) []int32 {
	shifted := make([]int32, len(indices))
	for k, index := range indices {
		shifted[k] = index + 1
	}
	return shifted
}
