// Package runner computes the tasks of a sweep and assembles them into a result. The
// result depends only on the config: not on the workers, the order, the shards or what
// was already cached.
package runner

import (
	"cmp"
	"context"
	"encoding/csv"
	"io"
	"slices"

	"example.com/acam/internal/stats"
	"example.com/acam/internal/store"
	"example.com/acam/internal/sweep"
	"example.com/acam/internal/table"
)

// Shard is share Index, counted from 1, of Count. The zero Shard is everything.
type Shard struct{ Index, Count int }

// Sweep is a config being computed into a cache.
type Sweep struct {
	Config *sweep.Config
	Cache  *store.Cache
	Shard  Shard
	Pool   Pool

	instances []int32 // by point: how many the result has
}

// owns deals out the tasks in sweep order like cards, so that every shard gets an equal
// part of every point. A stopping rule needs all instances of a point in one place.
func (s *Sweep) owns(t Task) bool {
	if s.Shard.Count == 0 {
		return true
	}
	card := t.Point*s.Config.Instances + t.Instance
	if s.Config.Stop != nil {
		card = t.Point
	}
	return card%s.Shard.Count == s.Shard.Index-1
}

// Plan returns the tasks that are due and not cached, and the number that are cached.
// Under a stopping rule, more may fall due once these are done. Tasks that share an
// instance, and so a network, come together.
func (s *Sweep) Plan(ctx context.Context) (pending []Task, cached int, err error) {
	stage := s.Pool.Progress.BeginCounted(s.Config.Name+": looking in the cache", s.Config.Points(), "points")
	defer stage.End()
	s.instances = make([]int32, s.Config.Points())
	for number := 0; number < len(s.instances) && ctx.Err() == nil; number++ {
		stage.Advance()
		point, before := s.Config.Point(number), len(pending)
		for done, satisfied := 0, false; !satisfied && done < s.Config.Instances; {
			for due := NextLook(s.Config.Config, done); done < due; done++ {
				if task := (Task{number, done}); !s.owns(task) {
					satisfied = true
				} else if s.Cache.Has(point.Key(done)) {
					cached++
				} else {
					pending = append(pending, task)
				}
			}
			s.instances[number] = int32(done)
			if satisfied = satisfied || len(pending) > before || s.Config.Stop == nil; !satisfied {
				if satisfied, err = s.knownWellEnough(point, done); err != nil {
					return nil, 0, err
				}
			}
		}
	}
	slices.SortStableFunc(pending, func(a, b Task) int { return cmp.Compare(a.Instance, b.Instance) })
	return pending, cached, ctx.Err()
}

// NextLook returns the number of instances at which a point that has some is next judged.
func NextLook(config store.Config, instances int) int {
	if config.Stop == nil {
		return config.Instances
	}
	return min(config.Instances, max(config.Stop.MinInstances, instances+(instances+3)/4))
}

// Satisfied reports whether the rows of a point meet a stopping rule.
func Satisfied(config *sweep.Config, rows table.Rows) bool {
	if config.Stop == nil {
		return false
	}
	m, _ := stats.Pick(config.Kind.Measures, config.Stop.Measure)
	e := m.Estimate(rows)
	return (config.Stop.IntervalWidth == 0 || e.High-e.Low <= config.Stop.IntervalWidth) &&
		(config.Stop.Failures == 0 || rows.Sum("trials")-rows.Sum("recovered") >= float64(config.Stop.Failures))
}

func (s *Sweep) knownWellEnough(point sweep.Point, instances int) (bool, error) {
	data := table.New("", s.Config.Header())
	err := s.eachRow(point, instances, func(cells []string) { data.Append(cells, 0) })
	return Satisfied(s.Config, data.Rows()), err
}

func (s *Sweep) eachRow(point sweep.Point, instances int, use func(cells []string)) error {
	for instance := range instances {
		rows, err := s.Cache.Get(point.Key(instance))
		if err != nil {
			return err
		}
		for _, row := range rows {
			use(point.Row(instance, row))
		}
	}
	return nil
}

// Compute runs every task of the shard that is not cached.
func (s *Sweep) Compute(ctx context.Context) error {
	for round := 0; ; round++ {
		pending, cached, err := s.Plan(ctx)
		if err != nil || len(pending) == 0 && round > 0 {
			return err
		}
		err = s.Pool.Execute(ctx, s.Config, pending, cached, func(task Task, point sweep.Point, rows [][]string) error {
			return s.Cache.Put(point.Key(task.Instance), rows)
		})
		if err != nil || len(pending) == 0 || s.Config.Stop == nil {
			return err
		}
	}
}

// Assemble writes the CSV of a sweep that Compute has finished, and returns its table.
func (s *Sweep) Assemble(ctx context.Context, path string, w io.Writer) (*table.Table, error) {
	out, data, line := csv.NewWriter(w), table.New(path, s.Config.Header()), 1
	_ = out.Write(data.Header()) // Error reports any failure
	for number, instances := range s.instances {
		err := s.eachRow(s.Config.Point(number), int(instances), func(cells []string) {
			line++
			data.Append(cells, line)
			_ = out.Write(cells)
		})
		if err = cmp.Or(err, ctx.Err(), out.Error()); err != nil {
			return nil, err
		}
	}
	out.Flush()
	return data, out.Error()
}
