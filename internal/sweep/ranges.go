package sweep

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"slices"
	"strconv"

	"gopkg.in/yaml.v3"

	"example.com/acam/internal/base/portable"
	"example.com/acam/internal/param"
)

// sequence expands a range. Both ends are included, and decimal steps are exact.
func (r *reader) sequence(node *yaml.Node, p *param.Param) []string {
	before := len(r.mistakes)
	f := r.mapping(node, "the range of "+p.Name, rangeKeys, nil)
	exact := func(key string) *big.Rat {
		if f[key] == nil {
			return nil
		}
		value, err := p.Exact(f[key].Value)
		if err == nil && key != "step" {
			_, err = p.Canonical(value, f[key].Value)
		}
		if err != nil {
			r.fail(f[key], "%s: %s: %v", p.Name, key, err)
		}
		return value
	}
	from, to, step := exact("from"), exact("to"), exact("step")
	count := int(r.number(f["count"], param.Param{Name: p.Name + ": count", Kind: param.Count, Min: 2, Max: MaxValues}, 0))
	logarithmic := r.name(f["scale"], p.Name+": scale", []string{"linear", "log"}) == "log"
	if r.expanded > mostExpanded {
		r.fail(node, "%s: the config's ranges give more than %d values in all", p.Name, mostExpanded)
	}
	if len(r.mistakes) > before || r.expanded > mostExpanded {
		return nil
	}

	var numbers []*big.Rat
	var err error
	switch {
	case from == nil || to == nil || (step == nil) == (count == 0) || logarithmic && count == 0:
		err = errors.New("a range is {from, to, step}, {from, to, count} or {from, to, count, scale: log}")
	case step != nil:
		if numbers, err = stepped(from, to, step); err != nil {
			node, err = f["step"], fmt.Errorf("step %q %w", f["step"].Value, err)
		}
	default:
		numbers, err = spaced(from, to, count, logarithmic, p.Kind == param.Count)
	}
	r.expanded += len(numbers)
	values := make([]string, len(numbers))
	for i := 0; i < len(numbers) && err == nil; i++ {
		approximate, _ := numbers[i].Float64()
		values[i], err = p.Canonical(numbers[i], param.FormatNumber(approximate))
	}
	if err != nil {
		r.fail(node, "%s: %v", p.Name, err)
		return nil
	}
	return slices.Compact(values)
}

func stepped(from, to, step *big.Rat) ([]*big.Rat, error) {
	if step.Sign() == 0 {
		return nil, errors.New("is zero")
	}
	steps := new(big.Rat).Sub(to, from)
	steps.Quo(steps, step)
	switch count, _ := steps.Float64(); {
	case count < 0:
		return nil, errors.New("leads away from the end of the range")
	case count >= MaxValues:
		return nil, fmt.Errorf("gives %.6g values; the limit is %d", count+1, MaxValues)
	case !steps.IsInt():
		return nil, fmt.Errorf("does not land on the end of the range, which is %.6g steps away", count)
	}
	numbers := []*big.Rat{from}
	for range steps.Num().Int64() {
		numbers = append(numbers, new(big.Rat).Add(numbers[len(numbers)-1], step))
	}
	return numbers, nil
}

// spaced rounds the inner values: to whole numbers if they must be, and otherwise to
// four digits on a logarithmic scale and twelve on a linear one.
func spaced(from, to *big.Rat, count int, logarithmic, whole bool) ([]*big.Rat, error) {
	a, _ := from.Float64()
	b, _ := to.Float64()
	if logarithmic && min(a, b) <= 0 {
		return nil, errors.New("a logarithmic range needs ends above zero")
	}
	numbers := []*big.Rat{from}
	for i := 1; i < count-1; i++ {
		share := float64(i) / float64(count-1)
		value, digits := a+float64((b-a)*share), 12
		if logarithmic {
			value, digits = portable.Exp(float64(portable.Log(a)*(1-share))+float64(portable.Log(b)*share)), 4
		}
		text := strconv.FormatFloat(value, 'g', digits, 64)
		if whole {
			text = strconv.FormatFloat(math.Round(value), 'f', 0, 64)
		}
		number, _ := new(big.Rat).SetString(text)
		numbers = append(numbers, number)
	}
	return append(numbers, to), nil
}
