package store

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"sync"

	"example.com/acam/internal/base/paths"
)

// Key identifies a task by everything that decides its result.
type Key [16]byte

// Cache holds finished tasks in a folder of logs. Each process appends to a log of its own, with
// one write and one checksummed line per task (see cacheline.go). So a kill loses at most a torn
// last line, damage costs only the lines that it hits, and caches merge by copying files.
//
// A Cache is safe for concurrent use.
type Cache struct {
	// Damaged counts the lines that were skipped when the cache was opened, and Unreadable
	// the logs.
	Damaged, Unreadable int

	folder string

	mutex  sync.Mutex // guards the fields below
	index  map[Key]location
	logs   logList
	own    *ownLog // nil until the first Put
	closed bool
}

// location says where the line of a task is. Only this is kept in memory, and not the task's rows.
type location struct {
	offset int64
	length int32
	log    logNumber
}

// OpenCache indexes the logs in a folder, which need not exist. It writes nothing.
func OpenCache(folder string) (*Cache, error) {
	entries, err := os.ReadDir(folder)
	if err != nil && !errors.Is(err, os.ErrNotExist) {
		return nil, cacheReadError(err)
	}
	cache := &Cache{folder: folder, index: map[Key]location{}}
	for _, entry := range entries {
		if !strings.HasSuffix(entry.Name(), logSuffix) {
			continue
		}
		err := cache.indexLog(paths.Join(folder, entry.Name()))
		switch {
		case errors.Is(err, os.ErrPermission), errors.Is(err, os.ErrNotExist):
			cache.Unreadable++
		case err != nil:
			return nil, cacheReadError(err)
		}
	}
	return cache, nil
}

func cacheReadError(err error) error {
	return fmt.Errorf("cannot read the cache: %w", err)
}

// indexLog adds the tasks of one log to the index.
func (c *Cache) indexLog(path string) error {
	file, err := os.Open(path)
	if err != nil {
		return err
	}
	defer file.Close()

	log := c.logs.add(path)
	lines := bufio.NewReader(file)
	var offset int64
	for {
		line, err := lines.ReadBytes('\n')
		if errors.Is(err, io.EOF) {
			return nil // an unfinished line is a task in flight, not damage
		}
		if err != nil {
			return err
		}
		if key, _, ok := decodeLine(line); ok {
			c.index[key] = location{offset: offset, length: int32(len(line)), log: log}
		} else {
			c.Damaged++
		}
		offset += int64(len(line))
	}
}

// Has reports whether a task is finished.
func (c *Cache) Has(key Key) bool {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	_, ok := c.index[key]
	return ok
}

// Get returns the result cells of a finished task, row by row.
func (c *Cache) Get(key Key) ([][]string, error) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	place, ok := c.index[key]
	if !ok {
		return nil, errors.New("a task is missing from the cache")
	}
	file, err := c.logs.open(place.log)
	if err != nil {
		return nil, cacheReadError(err)
	}
	line := make([]byte, place.length)
	if _, err := file.ReadAt(line, place.offset); err != nil {
		return nil, changedLogError(file)
	}
	keyOfLine, rowsText, ok := decodeLine(line)
	if !ok || keyOfLine != key {
		return nil, changedLogError(file)
	}
	return decodeRows(rowsText), nil
}

func changedLogError(log *os.File) error {
	return fmt.Errorf("%s changed during the run; run again to recompute what it lost", log.Name())
}

// Put records a finished task of at least one row of numbers. Once it returns, the
// task survives the death of the process, and after syncDelay that of the machine.
func (c *Cache) Put(key Key, rows [][]string) error {
	line := encodeLine(key, rows)

	c.mutex.Lock()
	defer c.mutex.Unlock()
	place, err := c.appendLine(line)
	if err != nil {
		return fmt.Errorf("cannot save a finished task in %s: %w", c.folder, withoutFileNames(err))
	}
	c.index[key] = place
	return nil
}

// appendLine writes a line to this process's log, which it creates if need be.
func (c *Cache) appendLine(line []byte) (location, error) {
	if c.closed {
		return location{}, os.ErrClosed
	}
	if c.own == nil {
		own, err := createOwnLog(c.folder)
		if err != nil {
			return location{}, err
		}
		c.own = own
		c.logs.add(own.path())
	}
	offset, err := c.own.append(line)
	if err != nil {
		return location{}, err
	}
	// No log is added after this process's own.
	return location{offset: offset, length: int32(len(line)), log: c.logs.last()}, nil
}

// Close flushes the finished tasks to the disk and releases the logs. Later calls of Put fail.
func (c *Cache) Close() error {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	c.closed = true
	c.logs.closeAll()
	if c.own == nil {
		return nil
	}
	return c.own.close()
}
