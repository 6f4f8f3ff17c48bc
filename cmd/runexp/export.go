package main

import (
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"example.com/acam/experiments"
	"example.com/acam/internal/base/paths"
	"example.com/acam/internal/store"
	"example.com/acam/pkg/graph"
	"example.com/acam/pkg/network"
)

// mostSynapses keeps a weight file to about 1.5 GB.
const mostSynapses = 100_000_000

func exportCommand() *cobra.Command {
	var o options
	var point, instance int
	var graphOnly bool
	cmd := &cobra.Command{
		Use:   "export CONFIG",
		Short: "Write a task's graph, weights and biases for other tools",
		Long: `Write the network of one task to DIR/export:

  NAME.alist        the graph, inputs first
  NAME.graph.mtx    the graph, with a row per constraint node (Matrix Market)
  NAME.weights.mtx  the symmetric weights W: the inputs, then the hidden neurons
  NAME.biases.mtx   the biases b, as a column

With states s of 0 and 1, the fields are Ws + b and the energy is -(s'Ws/2 + b's).`,
		Example: "  runexp export my.yaml --set n=100 --instance 3",
		Args:    needs("one config file", 1, 1), ValidArgsFunction: completeFiles("yaml", "yml"),
		RunE: func(cmd *cobra.Command, args []string) error {
			configs, err := o.load(cmd, args)
			if err != nil {
				return err
			}
			config := configs[0]
			if point < 1 || point > config.Points() || instance < 0 || instance >= config.Instances {
				return fmt.Errorf("%s has points 1 to %d and instances 0 to %d, not point %d and instance %d", config.Path, config.Points(), config.Instances-1, point, instance)
			}
			if err := o.fit(configs); err != nil && !graphOnly {
				return err
			}
			chosen := config.Point(point - 1)
			g, net, err := chosen.Model(chosen.Task(instance, experiments.NewShared(1)), !graphOnly)
			if err == nil && net != nil && net.SynapseCount() > mostSynapses {
				err = fmt.Errorf("the network has %d weights, and the limit for export is %d", net.SynapseCount(), mostSynapses)
			}
			if err != nil && g != nil {
				err = fmt.Errorf("%w; --graph-only exports just the graph", err)
			}
			if err != nil {
				return fmt.Errorf("%s: %w", config.Path, err)
			}
			fmt.Fprintf(cmd.ErrOrStderr(), "point %d of %d, instance %d %s\n", point, config.Points(), instance, config.Describe(point-1))
			return failed(export(cmd.ErrOrStderr(), paths.Join(o.out, "export", config.Name), g, net))
		},
	}
	o.addOut(cmd)
	o.addSet(cmd)
	cmd.Flags().IntVar(&point, "point", 1, "the `number` of the point, from 1, in the order of the summary CSV")
	cmd.Flags().IntVar(&instance, "instance", 0, "the `number` in the CSV's instance column")
	cmd.Flags().BoolVar(&graphOnly, "graph-only", false, "leave out the weights and biases")
	return cmd
}

// export takes a nil network to write only the graph.
func export(log io.Writer, stem string, g *graph.Bipartite, net *network.Network) error {
	suffixes, writers := []string{".alist", ".graph.mtx"}, []func(io.Writer) error{g.WriteAlist, g.WriteMatrixMarket}
	if net != nil {
		suffixes, writers = append(suffixes, ".weights.mtx", ".biases.mtx"), append(writers, net.WriteWeights, net.WriteBiases)
	}
	var batch store.Batch
	defer batch.Discard()
	for i, suffix := range suffixes {
		if _, err := batch.Stream(stem+suffix, writers[i]); err != nil {
			return err
		}
	}
	if err := batch.Commit(); err != nil {
		return err
	}
	for _, suffix := range suffixes {
		fmt.Fprintln(log, "wrote", stem+suffix)
	}
	return nil
}
