// Package theory predicts how a large parity network behaves, without simulating one. Nothing is fitted.
//
// Seen from any one input, a large random graph looks like a tree. So it is enough to know the degrees of
// the two layers, and to follow probabilities in place of neurons. There are three methods.
//
//   - An approximate master equation follows a recall in time. It gives the errors that are left at each
//     time, the threshold of corruption, and the time in which a warm memory melts. It takes its flip
//     rates from the coarse engine of package sim, so it checks the simulations but not those rates.
//   - The cavity method gives the equilibrium of a warm network, and its melting point.
//   - Counting twins, which are pairs of inputs that share most of their nodes, gives the error floor.
//
// The network has lateral inhibition, as in the paper. Times are in sweeps, and corruption and errors are
// shares of the inputs. Every result has the same bits on every processor.
package theory
