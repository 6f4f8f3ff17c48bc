package pipeline

import (
	"errors"
	"fmt"
	"strings"

	"example.com/acam/internal/plotblock"
	"example.com/acam/internal/runner"
	"example.com/acam/internal/stats"
	"example.com/acam/internal/sweep"
	"example.com/acam/internal/table"
)

// report tells the user what an update has saved. Its error names the plots that could not be drawn.
func (p *Pipeline) report(update *update) error {
	var undrawn []error
	for _, result := range update.results {
		if result.plotError != nil {
			undrawn = append(undrawn, fmt.Errorf("%s is saved, but has no plot: %w", result.rows.Path, result.plotError))
		} else if result.wantsPlot {
			if err := p.reportResult(result.config, result.rows); err != nil {
				return err
			}
		}
	}
	if len(update.figuresDrawn) > 0 {
		p.say("wrote %s", strings.Join(update.figuresDrawn, ", "))
	}
	return Failed(errors.Join(undrawn...))
}

// reportResult prints a short table of a result that has a plot of its own, and names its files.
func (p *Pipeline) reportResult(config *sweep.Config, rows *table.Table) error {
	if err := p.printTable(config.Result(rows), config.Plot); err != nil {
		return err
	}
	if config.Stop != nil {
		p.say("%s: %s", config.Name, describeStopping(config, rows))
	}
	p.say("wrote %s, %s and %s", rows.Path, p.Folder.Summary(config.Name), p.Folder.Figure(config.Name, allFormats))
	return nil
}

// describeStopping says how many tasks a stopping rule needed, and how many points never met it.
func describeStopping(config *sweep.Config, rows *table.Table) string {
	usedTasks := 0
	unmetPoints := 0
	for _, point := range rows.Rows().GroupBy(rows.Swept()...) {
		usedTasks += len(point.GroupBy(table.InstanceColumn))
		if !runner.Satisfied(config, point) {
			unmetPoints++
		}
	}
	text := fmt.Sprintf("used %d of %d tasks", usedTasks, config.Points()*config.Instances)
	if unmetPoints > 0 {
		text += fmt.Sprintf("; %d of %d points need more than %d instances to meet the stopping rule",
			unmetPoints, config.Points(), config.Instances)
	}
	return text
}

// printTable prints a short table of a result, with the measures of its plot first.
func (p *Pipeline) printTable(result stats.Result, choices plotblock.Plot) error {
	return Failed(result.WriteOverview(p.Out, choices.X, choices.Y, choices.Z))
}
