package check

import (
	"math"
	"slices"

	"example.com/acam/internal/runner"
)

// chooseTasks returns at most so many of a result's tasks, evenly spread over its points and
// instances. A number of 0 chooses all.
func chooseTasks(tasks []storedTask, wanted int) []storedTask {
	if wanted == 0 || wanted >= len(tasks) {
		return tasks
	}
	var chosen []storedTask
	for _, index := range spreadIndices(wanted, len(tasks)) {
		chosen = append(chosen, tasks[index])
	}
	return chosen
}

// chooseTasksToFindEdit is chooseTasks for a CSV that has been edited. It adds every task of the
// suspects, which are the points whose summary has changed. Without suspects the edit may be
// anywhere, so it chooses all tasks.
func chooseTasksToFindEdit(tasks []storedTask, wanted int, suspects []string) []storedTask {
	if len(suspects) == 0 {
		return tasks
	}
	isChosen := map[runner.Task]bool{}
	for _, task := range chooseTasks(tasks, wanted) {
		isChosen[task.Task] = true
	}
	var chosen []storedTask
	for _, task := range tasks {
		point := describePoint(task.rows.First(), task.rows.Table())
		if isChosen[task.Task] || slices.Contains(suspects, point) {
			chosen = append(chosen, task)
		}
	}
	return chosen
}

// spreadIndices cuts the indices below total into so many equal stretches, and returns one from each,
// in order and without repeats. The place within a stretch moves on by the golden ratio. At a
// fixed place, the choice could fall on the same instance of every point.
func spreadIndices(stretches, total int) []int {
	const goldenStep = math.Phi - 1
	var indices []int
	position := goldenStep / 2
	for stretch := range stretches {
		_, within := math.Modf(position)
		index := (float64(stretch) + within) * float64(total) / float64(stretches)
		indices = append(indices, int(index))
		position += goldenStep
	}
	return slices.Compact(indices)
}
