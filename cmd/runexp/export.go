package main

import (
	"time"

	"github.com/spf13/cobra"

	"example.com/acam/internal/pipeline"
	"example.com/acam/internal/progress"
)

// memorySearchTime is how long an export looks for the memory of its network.
const memorySearchTime = 10 * time.Second

type exportFlags struct {
	sharedFlags
	request pipeline.ExportRequest
}

func exportCommand(reporter *progress.Reporter) *cobra.Command {
	f := exportFlags{request: pipeline.ExportRequest{SearchTime: memorySearchTime}}
	cmd := &cobra.Command{
		Use:   "export CONFIG",
		Short: "Write a task's network, memory and cue for other tools",
		Long: `Write the network of one task to DIR/export:

  NAME.alist        the graph, inputs first
  NAME.graph.mtx    the graph, with a row per constraint node (Matrix Market)
  NAME.weights.mtx  the symmetric weights W: the inputs, then the hidden neurons
  NAME.biases.mtx   the biases b, as a column
  NAME.memory.mtx   the memory that the first trial recalls, as a column of all neurons
  NAME.cue.mtx      the state that the first trial starts from, before clamping

With states s of 0 and 1, the fields are Ws + b and the energy is -(s'Ws/2 + b's).

The memory and the cue are left out if the experiment has none, or if the memory
is not found within ` + memorySearchTime.String() + ".",
		Example:           "  runexp export my.yaml --set n=100 --instance 3",
		Args:              oneConfigFile,
		ValidArgsFunction: completeFiles("yaml", "yml"),
		RunE:              f.withPipeline(reporter, f.export),
	}
	f.addOut(cmd)
	f.addSet(cmd)
	flags := cmd.Flags()
	flags.IntVar(&f.request.Point, "point", 1, "the `number` of the point, from 1, in the order of the summary CSV")
	flags.IntVar(&f.request.Instance, "instance", 0, "the `number` in the CSV's instance column")
	flags.BoolVar(&f.request.GraphOnly, "graph-only", false, "write only the graph")
	return cmd
}

func (f *exportFlags) export(cmd *cobra.Command, work *pipeline.Pipeline, files []string) error {
	config, err := work.LoadOne(files[0], f.overrides)
	if err != nil {
		return err
	}
	return work.Export(cmd.Context(), config, f.request)
}
