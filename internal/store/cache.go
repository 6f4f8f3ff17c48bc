package store

import (
	"bufio"
	"bytes"
	"cmp"
	"crypto/rand"
	"encoding/hex"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"maps"
	"os"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"

	"example.com/acam/internal/base/paths"
)

// Key identifies a task by everything that decides its result.
type Key [16]byte

// Cache holds finished tasks. Each process appends to a log of its own, with one
// write and one checksummed line per task:
//
//	CRC32 KEY ROW;ROW;...
//
// So a kill loses at most a torn last line, damage costs only the lines that it hits,
// and caches merge by copying files. It is safe for concurrent use.
type Cache struct {
	// Damaged counts the lines that were skipped when the cache was opened, and Unreadable
	// the logs.
	Damaged, Unreadable int

	folder  string
	mutex   sync.Mutex
	logs    []string           // paths
	open    map[int32]*os.File // a few of the logs, for reading
	index   map[Key]location
	own     *os.File // created by the first Put, and then the last of logs
	ownSize int64
	syncDue *time.Timer // set while own has lines that are not yet on the disk
	syncErr error
	closed  bool
}

const (
	// mostOpenLogs keeps well within a limit on open files, however many shards there were.
	mostOpenLogs = 64
	// syncDelay is the longest that a finished task waits to be flushed to the disk.
	syncDelay = 2 * time.Second
)

type location struct {
	offset      int64
	length, log int32
}

// OpenCache indexes the logs in a folder, which need not exist. It writes nothing.
func OpenCache(folder string) (*Cache, error) {
	c := &Cache{folder: folder, index: map[Key]location{}, open: map[int32]*os.File{}}
	entries, err := os.ReadDir(folder)
	if err != nil && !errors.Is(err, os.ErrNotExist) {
		return nil, fmt.Errorf("cannot read the cache: %w", err)
	}
	for _, entry := range entries {
		if !strings.HasSuffix(entry.Name(), ".log") {
			continue
		}
		if err := c.scan(paths.Join(folder, entry.Name())); errors.Is(err, os.ErrPermission) || errors.Is(err, os.ErrNotExist) {
			c.Unreadable++
		} else if err != nil {
			return nil, fmt.Errorf("cannot read the cache: %w", err)
		}
	}
	return c, nil
}

func (c *Cache) scan(path string) error {
	file, err := os.Open(path)
	if err != nil {
		return err
	}
	defer file.Close()
	c.logs = append(c.logs, path)
	lines := bufio.NewReader(file)
	for offset := int64(0); ; {
		line, err := lines.ReadBytes('\n')
		if errors.Is(err, io.EOF) {
			return nil // an unfinished line is a task in flight, not damage
		} else if err != nil {
			return err
		}
		if key, _, ok := parseRecord(line); ok {
			c.index[key] = location{offset, int32(len(line)), int32(len(c.logs) - 1)}
		} else {
			c.Damaged++
		}
		offset += int64(len(line))
	}
}

func parseRecord(line []byte) (key Key, rows []byte, ok bool) {
	sum, body, _ := bytes.Cut(bytes.TrimSuffix(line, []byte("\n")), []byte(" "))
	want, err := strconv.ParseUint(string(sum), 16, 32)
	keyText, rows, _ := bytes.Cut(body, []byte(" "))
	if err != nil || crc32.ChecksumIEEE(body) != uint32(want) || len(keyText) != 2*len(key) {
		return key, nil, false
	}
	_, err = hex.Decode(key[:], keyText)
	return key, rows, err == nil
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
	at, ok := c.index[key]
	if !ok {
		return nil, errors.New("a task is missing from the cache")
	}
	line := make([]byte, at.length)
	log, err := c.reader(at.log)
	if err != nil {
		return nil, fmt.Errorf("cannot read the cache: %w", err)
	}
	_, err = log.ReadAt(line, at.offset)
	found, text, ok := parseRecord(line)
	if err != nil || !ok || found != key {
		return nil, fmt.Errorf("%s changed during the run; run again to recompute what it lost", c.logs[at.log])
	}
	var rows [][]string
	for row := range strings.SplitSeq(string(text), ";") {
		rows = append(rows, strings.Split(row, ","))
	}
	return rows, nil
}

func (c *Cache) reader(log int32) (file *os.File, err error) {
	if c.open[log] != nil {
		return c.open[log], nil
	}
	for other, file := range c.open {
		if len(c.open) >= mostOpenLogs {
			_ = file.Close() // it was only read
			delete(c.open, other)
		}
	}
	if file, err = os.Open(c.logs[log]); err == nil {
		c.open[log] = file
	}
	return file, err
}

// Put records a finished task of at least one row of numbers. Once it returns, the
// task survives the death of the process, and after syncDelay that of the machine.
func (c *Cache) Put(key Key, rows [][]string) error {
	joined := make([]string, len(rows))
	for i, row := range rows {
		joined[i] = strings.Join(row, ",")
	}
	body := fmt.Appendf(nil, "%x %s", key, strings.Join(joined, ";"))
	line := fmt.Appendf(nil, "%08x %s\n", crc32.ChecksumIEEE(body), body)

	c.mutex.Lock()
	defer c.mutex.Unlock()
	if err := c.append(line); err != nil {
		return fmt.Errorf("cannot save a finished task in %s: %w", c.folder, cause(err))
	}
	c.index[key] = location{c.ownSize, int32(len(line)), int32(len(c.logs) - 1)}
	c.ownSize += int64(len(line))
	return nil
}

func (c *Cache) append(line []byte) (err error) {
	if c.closed {
		return os.ErrClosed
	}
	if c.own == nil {
		if c.own, err = create(paths.Join(c.folder, rand.Text()+".log")); err != nil {
			return err
		}
		c.logs = append(c.logs, c.own.Name())
		syncFolders(c.folder)
	}
	if c.syncDue == nil {
		c.syncDue = time.AfterFunc(syncDelay, func() {
			c.mutex.Lock()
			defer c.mutex.Unlock()
			c.sync()
		})
	}
	// Writing at an offset overwrites whatever a failed write left behind.
	_, err = c.own.WriteAt(line, c.ownSize)
	return cmp.Or(err, c.syncErr)
}

func (c *Cache) sync() {
	if c.syncDue != nil {
		c.syncDue.Stop()
		c.syncDue, c.syncErr = nil, cmp.Or(c.own.Sync(), c.syncErr)
	}
}

// syncFolders makes the name of a new log as durable as its lines, and so those of the cache's
// folders above it. Not every system can.
func syncFolders(folder string) {
	for range 4 {
		if file, err := os.Open(folder); err == nil {
			_, _ = file.Sync(), file.Close()
		}
		folder = paths.Dir(folder)
	}
}

// Close releases the logs. Later calls of Put fail.
func (c *Cache) Close() error {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	c.sync()
	for _, log := range append(slices.Collect(maps.Values(c.open)), c.own) {
		_ = log.Close() // sync has reported what matters, and a nil file only gives an error
	}
	c.closed = true
	return c.syncErr
}
