package runner

import (
	"cmp"
	"context"
	"slices"

	"example.com/acam/internal/sweep"
	"example.com/acam/internal/table"
)

// Task is one instance of one point of a sweep.
type Task struct{ Point, Instance int }

// SortByInstance brings together the tasks that share an instance, and so a network, which then
// need be built only once. Otherwise it keeps their order.
func SortByInstance(tasks []Task) {
	slices.SortStableFunc(tasks, func(a, b Task) int { return cmp.Compare(a.Instance, b.Instance) })
}

// Shard is the share of a sweep that one of several processes computes: share Index, counted
// from 1, of Count. The zero Shard is the whole sweep.
type Shard struct{ Index, Count int }

// owns reports whether a task is the shard's. The tasks are dealt out in sweep order like cards, so
// that every shard gets an equal part of every point. But a stopping rule needs all instances of a
// point in one place, so under one it is whole points that are dealt out.
func (s Shard) owns(config *sweep.Config, task Task) bool {
	if s.Count == 0 {
		return true
	}
	card := task.Point*config.Instances + task.Instance
	if config.Stop != nil {
		card = task.Point
	}
	return card%s.Count == s.Index-1
}

// plan holds those of the shard's tasks that are due. Without a stopping rule, all are. With one, a
// task is due once the rule is known to need it (see stopping.go).
type plan struct {
	pending []Task // those that are not cached
	cached  int    // the number of the others
}

// Plan returns the shard's tasks that are due and not cached, sorted by instance, and the number
// that are cached. Under a stopping rule, more may fall due once these are done.
func (s *Sweep) Plan(ctx context.Context) (pending []Task, cached int, err error) {
	points := s.Config.Points()
	stage := s.Pool.Progress.BeginCounted(s.Config.Name+": looking in the cache", points, "points")
	defer stage.End()

	var due plan
	s.instances = make([]int32, points)
	for number := range points {
		if err := ctx.Err(); err != nil {
			return nil, 0, err
		}
		instances, err := s.planPoint(&due, number)
		if err != nil {
			return nil, 0, err
		}
		s.instances[number] = int32(instances)
		stage.Advance()
	}
	SortByInstance(due.pending)
	return due.pending, due.cached, ctx.Err()
}

// replanPoint returns the tasks that the stopping rule asks of a point, now that its earlier ones are cached.
func (s *Sweep) replanPoint(number int) ([]Task, error) {
	var due plan
	instances, err := s.planPoint(&due, number)
	if err != nil {
		return nil, err
	}
	s.instances[number] = int32(instances)
	return due.pending, nil
}

// planPoint adds the tasks of one point to a plan, and returns how many of its instances are due so far.
func (s *Sweep) planPoint(due *plan, number int) (int, error) {
	point := s.Config.Point(number)
	planned := 0
	for {
		look := NextLook(s.Config.Config, planned)
		allCached := true
		for instance := planned; instance < look; instance++ {
			task := Task{Point: number, Instance: instance}
			switch {
			case !s.Shard.owns(s.Config, task):
				allCached = false
			case s.Cache.Has(point.Key(instance)):
				due.cached++
			default:
				allCached = false
				due.pending = append(due.pending, task)
			}
		}
		planned = look

		// The stopping rule can judge a point only when it has all the rows up to this look.
		if planned == s.Config.Instances || !allCached {
			return planned, nil
		}
		satisfied, err := s.cacheSatisfies(point, planned)
		if err != nil {
			return 0, err
		}
		if satisfied {
			return planned, nil
		}
	}
}

// cacheSatisfies reports whether the first so many instances of a point, which are all cached,
// meet the stopping rule.
func (s *Sweep) cacheSatisfies(point sweep.Point, instances int) (bool, error) {
	rows := table.New("", s.Config.Header())
	err := s.eachCachedRow(point, instances, func(cells []string) error {
		rows.Append(cells, table.NoLine)
		return nil
	})
	if err != nil {
		return false, err
	}
	return Satisfied(s.Config, rows.Rows()), nil
}
