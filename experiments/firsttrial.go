package experiments

import (
	"context"
	"errors"

	"example.com/acam/pkg/network"
)

// withCues is an experiment whose trials start from a corrupted memory of its network.
type withCues interface {
	// firstCue returns the task's series of cues, at the cue of its first trial.
	firstCue(context.Context, *Task) (*cueSeries, error)
}

// FirstTrial returns the memory that the first trial of a task recalls, and the cue that it starts
// from, before any clamping. Both are whole states of the network that Model returns, even if the
// task itself runs without hidden neurons. Finding the memory can take very long.
func (p *Point) FirstTrial(ctx context.Context, task Task) (memory, cue network.State, err error) {
	cueSource, ok := p.experiment.(withCues)
	if !ok {
		return memory, cue, errors.New("this experiment does not recall a memory from a corrupted copy")
	}
	cues, err := cueSource.firstCue(ctx, p.start(task))
	if err != nil {
		return memory, cue, err
	}
	memory = cues.model.newState()
	cues.model.imprint(memory, cues.stored)
	return memory, cues.state, nil
}

func (p *cueParams) firstCue(ctx context.Context, task *Task) (*cueSeries, error) {
	return p.firstCueAt(ctx, task, corruptionLevel(p.corruption), p.corruption)
}

// firstCueAt starts a series of cues on the network's neurons, and draws one. newCues explains the level.
func (p *cueParams) firstCueAt(
	ctx context.Context, task *Task, level identity, corruption float64,
) (*cueSeries, error) {
	m, err := p.neuronModel(ctx, task)
	if err != nil {
		return nil, err
	}
	cues := p.newCues(task, m, level)
	cues.next(corruption)
	return cues, nil
}
