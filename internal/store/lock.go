package store

import (
	"errors"
	"os"
	"time"

	"example.com/acam/internal/base/paths"
)

// A folder's lock is an empty subfolder. Only one process can create it, on NFS too. It is held
// just for the moment in which finished files are renamed.
const (
	lockName = temporaryPrefix + "lock"
	// lockPause is how long a process sleeps before it tries again.
	lockPause = 10 * time.Millisecond
	// lockPatience is how long one holder is waited for. After that it is taken to have been killed.
	lockPatience = 5 * time.Second
)

// lockFolder waits until no other process is committing to a folder, and keeps others waiting
// until unlock is called.
func lockFolder(folder string) (unlock func()) {
	lock := paths.Join(folder, lockName)
	var holder lockHolder
	for {
		err := os.Mkdir(lock, folderPermissions)
		if err == nil {
			return func() { _ = os.Remove(lock) }
		}
		if !errors.Is(err, os.ErrExist) {
			// The folder cannot be written. The commit finds that out too, and names the file.
			return func() {}
		}
		if holder.seemsDead(lock) {
			if os.Remove(lock) != nil {
				return func() {} // the lock is another user's, and waiting longer would not help
			}
			continue
		}
		time.Sleep(lockPause)
	}
}

// lockHolder is what a waiting process knows of the one that has the lock.
type lockHolder struct {
	// lockedAt tells one holder from the next. It is on the file server's clock, which may be wrong,
	// so the wait is measured from firstSeen.
	lockedAt  time.Time
	firstSeen time.Time
}

// seemsDead looks at a lock, and reports whether the same holder has had it for too long.
func (h *lockHolder) seemsDead(lock string) bool {
	info, err := os.Lstat(lock)
	if err != nil {
		return false // it has just been released
	}
	if !info.ModTime().Equal(h.lockedAt) {
		h.lockedAt = info.ModTime()
		h.firstSeen = time.Now()
	}
	return time.Since(h.firstSeen) > lockPatience
}
