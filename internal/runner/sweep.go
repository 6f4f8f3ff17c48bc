// Package runner computes the tasks of a sweep and assembles them into a result. The
// result depends only on the config: not on the workers, the order, the shards or what
// was already cached.
//
// A point is one combination of the values of the parameters. An instance is one random network
// at a point. A task computes the rows of one instance of one point.
package runner

import (
	"context"
	"io"

	"example.com/acam/internal/store"
	"example.com/acam/internal/sweep"
	"example.com/acam/internal/table"
)

// Sweep is a config being computed into a cache.
type Sweep struct {
	Config *sweep.Config
	Cache  *store.Cache
	Shard  Shard
	Pool   Pool

	// instances holds, by point, how many instances the result has. Plan fills it in.
	instances []int32
}

// Compute runs every task of the shard that is not cached.
func (s *Sweep) Compute(ctx context.Context) error {
	return s.Pool.dispatch(ctx, func() (*batch, error) { return s.begin(ctx) })
}

// begin announces the tasks that are due and not cached, and returns them as a batch.
func (s *Sweep) begin(ctx context.Context) (*batch, error) {
	pending, cached, err := s.Plan(ctx)
	if err != nil {
		return nil, err
	}
	b, err := s.Pool.beginBatch(s.Config, pending, cached, s.saveTask)
	if err != nil {
		return nil, err
	}
	if s.Config.Stop != nil {
		b.nextTasks = s.replanPoint
	}
	return b, nil
}

func (s *Sweep) saveTask(task Task, point sweep.Point, results [][]string) error {
	return s.Cache.Put(point.Key(task.Instance), results)
}

// Assemble writes the CSV of a sweep that Compute has finished, and returns its table.
// The path only names the table in messages.
func (s *Sweep) Assemble(ctx context.Context, path string, w io.Writer) (*table.Table, error) {
	result := table.New(path, s.Config.Header())
	out := table.NewWriter(w)
	if err := out.Write(result.Header()); err != nil {
		return nil, err
	}
	line := 1
	writeRow := func(cells []string) error {
		line++
		result.Append(cells, line)
		return out.Write(cells)
	}
	for number, instances := range s.instances {
		if err := s.eachCachedRow(s.Config.Point(number), int(instances), writeRow); err != nil {
			return nil, err
		}
		if err := ctx.Err(); err != nil {
			return nil, err
		}
	}
	out.Flush()
	return result, out.Error()
}

// eachCachedRow calls use with the CSV cells of each row of the first so many instances of a point.
func (s *Sweep) eachCachedRow(point sweep.Point, instances int, use func(cells []string) error) error {
	for instance := range instances {
		rows, err := s.Cache.Get(point.Key(instance))
		if err != nil {
			return err
		}
		for _, results := range rows {
			if err := use(point.Row(instance, results)); err != nil {
				return err
			}
		}
	}
	return nil
}
