// Package experiments defines what runexp can simulate. It serves runexp and is not part of the
// library; programs should use the packages under pkg.
//
// # Terms
//
// A [Kind] is a kind of experiment, such as recall. A [Point] is a kind with one value for each of
// its parameters. A [Task] is one instance of a point: it draws its own network, runs some trials
// on it and gives rows of results.
//
// A memory is a stable state of the network, and a cue is a corrupted copy of one. In a trial a
// decoder tries to turn a cue back into its memory. The decoder is the paper's network, or a rival
// such as belief propagation. Time is counted in sweeps, of one update per neuron. A cold network
// runs at zero temperature, and can come to rest. A warm one runs at a finite temperature, and
// keeps making errors of its own.
//
// # An experiment
//
// Each kind has a file exp_NAME.go, and is listed in [Kinds]. The file holds the kind's measures, a
// struct for a row of its results, and a struct for its parameters, which has three methods:
//
//   - declare lists the parameters in column order, and ties each to a field.
//   - resolve runs once for a point. It fills in the automatic values, refuses an impossible
//     combination and estimates the RAM that a task needs.
//   - run computes one task. Many tasks run at once, so it must not change the struct.
//
// # The chain of parameters
//
// Experiments share parameters through a chain of structs, in the files params_NAME.go. Each link
// embeds the one above it and answers one more question. Its declare and resolve call those of that
// link. An experiment embeds the last link that it needs.
//
//	link             question                             embedded by
//	graphParams      Which graph?                         expansion, minima, trapParams
//	networkParams    Which constraints on the graph?      capacity
//	dynamicsParams   Which engine, and which memory?      equilibrium, lifetime, labelling
//	cueParams        How is the memory corrupted?         trace, paths
//	decoderParams    What corrects the cue?               recall, threshold
//
// For a task, the links build in turn a graph, a builtNetwork, a model, a cueSeries and a
// trialSeries. A new parameter belongs in the first link whose product it changes. If it changes
// what is drawn at random or shared, it must also enter that link's identity, which task.go
// explains.
package experiments
