package pipeline

import (
	"cmp"
	"context"
	"errors"
	"os"
	"path/filepath"
	"strings"

	"example.com/acam/internal/base/paths"
	"example.com/acam/internal/slurm"
)

// PrepareJob completes a Slurm job, which holds the user's options, so that it runs a config.
func (p *Pipeline) PrepareJob(job slurm.Job, configFile string, overrides []string) (slurm.Job, error) {
	if err := p.setPaths(&job, configFile); err != nil {
		return slurm.Job{}, Failed(err)
	}
	for _, override := range overrides {
		job.Command = append(job.Command, "--set="+override)
	}
	if err := job.Check(); err != nil {
		return slurm.Job{}, err
	}
	config, err := p.LoadOne(configFile, overrides)
	if err != nil {
		return slurm.Job{}, err
	}
	job.Name = config.Name

	// Shards share out the tasks, or whole points if there is a stopping rule.
	mostShards := config.Points() * config.Instances
	if config.Stop != nil {
		mostShards = config.Points()
	}
	job.Shards = min(job.Shards, mostShards)
	return job, nil
}

// setPaths gives a job its command and its folders. The paths are absolute, so that they mean
// the same on every node.
func (p *Pipeline) setPaths(job *slurm.Job, configFile string) error {
	binary, binaryErr := os.Executable()
	here, hereErr := os.Getwd()
	config, configErr := paths.Abs(configFile)
	out, outErr := paths.Abs(string(p.Folder))
	if err := cmp.Or(binaryErr, hereErr, configErr, outErr); err != nil {
		return err
	}
	if strings.Contains(binary, string(filepath.Separator)+"go-build") {
		return errors.New("go run deletes its binary before the jobs could start; use go install ./cmd/runexp or make build")
	}
	job.Folder = here
	job.Logs = paths.Join(out, ".cache", "slurm")
	job.Command = []string{binary, "run", config, "--out", out}
	return nil
}

// Submit hands a prepared job to Slurm.
func (p *Pipeline) Submit(ctx context.Context, job slurm.Job) error {
	if err := p.Folder.CheckWritable(); err != nil {
		return Failed(err)
	}
	p.Folder.HideCache()
	return Failed(job.Submit(ctx, p.Out, p.Pool.Progress))
}
