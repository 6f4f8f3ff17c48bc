package runner

import (
	"context"

	"example.com/acam/internal/sweep"
	"example.com/acam/internal/table"
)

// Partial is as much of a result as the cache holds.
type Partial struct {
	Rows *table.Table
	// CachedTasks counts the tasks behind the rows, and DueTasks those that the sweep is known to
	// need. Under a stopping rule, more may fall due once those are done.
	CachedTasks, DueTasks int
}

// Partial collects the rows of the tasks that are finished. It computes nothing. The name stands
// for the table in messages.
func (s *Sweep) Partial(ctx context.Context, name string) (Partial, error) {
	pending, cached, err := s.Plan(ctx)
	if err != nil {
		return Partial{}, err
	}
	partial := Partial{
		Rows:        table.New(name, s.Config.Header()),
		CachedTasks: cached,
		DueTasks:    cached + len(pending),
	}
	for number, instances := range s.instances {
		if err := s.appendCachedRows(partial.Rows, s.Config.Point(number), int(instances)); err != nil {
			return Partial{}, err
		}
	}
	return partial, nil
}

// appendCachedRows adds the rows of those of a point's first instances that are in the cache.
func (s *Sweep) appendCachedRows(rows *table.Table, point sweep.Point, instances int) error {
	for instance := range instances {
		key := point.Key(instance)
		if !s.Cache.Has(key) {
			continue
		}
		cachedRows, err := s.Cache.Get(key)
		if err != nil {
			return err
		}
		for _, results := range cachedRows {
			rows.Append(point.Row(instance, results), table.NoLine)
		}
	}
	return nil
}
