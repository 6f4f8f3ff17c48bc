package store

import (
	"crypto/rand"
	"os"
	"sync"
	"time"

	"example.com/acam/internal/base/paths"
)

// syncDelay is the longest that a finished task waits to be synced, that is, flushed to the disk.
// To sync each task at once would take longer than many tasks do.
const syncDelay = 2 * time.Second

// ownLog is the log to which this process, and no other, appends.
type ownLog struct {
	file *os.File

	mutex   sync.Mutex  // guards the fields below, which the timer uses too
	size    int64       // of the lines that were written in full
	syncDue *time.Timer // set while some lines are not yet on the disk
	syncErr error       // of the latest sync that failed
}

// createOwnLog starts a log with a random name in a folder, which need not exist.
func createOwnLog(folder string) (*ownLog, error) {
	file, err := createNew(paths.Join(folder, rand.Text()+logSuffix))
	if err != nil {
		return nil, err
	}
	syncFolders(folder)
	return &ownLog{file: file}, nil
}

// syncFolders makes the name of a new log as durable as its lines, and also the names of the folders
// above it, which may be just as new. Not every system can sync a folder, so errors are ignored.
func syncFolders(folder string) {
	const levels = 4 // DIR/.cache/CODE/EXPERIMENT and each folder above it, up to DIR
	for range levels {
		if file, err := os.Open(folder); err == nil {
			_ = file.Sync()
			_ = file.Close()
		}
		folder = paths.Dir(folder)
	}
}

func (l *ownLog) path() string { return l.file.Name() }

// append writes a line and returns where it starts. It also fails if an earlier sync has failed,
// since the timer has nobody to tell.
func (l *ownLog) append(line []byte) (offset int64, err error) {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	if l.syncDue == nil {
		l.syncDue = time.AfterFunc(syncDelay, l.sync)
	}
	// Writing at an offset overwrites whatever a failed write left behind.
	offset = l.size
	if _, err := l.file.WriteAt(line, offset); err != nil {
		return 0, err
	}
	if l.syncErr != nil {
		return 0, l.syncErr
	}
	l.size += int64(len(line))
	return offset, nil
}

// sync flushes the lines that are not yet on the disk, if there are any.
func (l *ownLog) sync() {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	if l.syncDue == nil {
		return
	}
	l.syncDue.Stop()
	l.syncDue = nil
	if err := l.file.Sync(); err != nil {
		l.syncErr = err
	}
}

// close syncs the log and closes it. It fails if any sync has failed.
func (l *ownLog) close() error {
	l.sync()

	l.mutex.Lock()
	defer l.mutex.Unlock()
	_ = l.file.Close() // the sync has found out what matters
	return l.syncErr
}
