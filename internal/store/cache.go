package store

import (
	"bufio"
	"bytes"
	"crypto/rand"
	"encoding/hex"
	"errors"
	"fmt"
	"hash/crc32"
	"os"
	"strconv"
	"strings"
	"sync"
	"time"

	"example.com/acam/internal/paths"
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
	// Damaged counts the lines that were skipped when the cache was opened.
	Damaged int

	folder   string
	mutex    sync.Mutex
	logs     []*os.File
	index    map[Key]location
	own      *os.File // created by the first Put, and then the last of logs
	ownSize  int64
	lastSync time.Time
	closed   bool
}

type location struct {
	offset      int64
	length, log int32
}

// OpenCache indexes the logs in a folder, which need not exist. It writes nothing.
func OpenCache(folder string) (*Cache, error) {
	c := &Cache{folder: folder, index: map[Key]location{}}
	entries, err := os.ReadDir(folder)
	if err != nil && !errors.Is(err, os.ErrNotExist) {
		return nil, fmt.Errorf("cannot read the cache: %w", err)
	}
	for _, entry := range entries {
		if !strings.HasSuffix(entry.Name(), ".log") {
			continue
		}
		if log, err := os.Open(paths.Join(folder, entry.Name())); err != nil {
			c.Damaged++
		} else {
			c.scan(log)
		}
	}
	return c, nil
}

func (c *Cache) scan(log *os.File) {
	c.logs = append(c.logs, log)
	lines := bufio.NewReader(log)
	for offset := int64(0); ; {
		line, err := lines.ReadBytes('\n')
		if err != nil {
			return // an unfinished line is a task in flight, not damage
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
	_, err := c.logs[at.log].ReadAt(line, at.offset)
	found, text, ok := parseRecord(line)
	if err != nil || !ok || found != key {
		return nil, fmt.Errorf("%s changed during the run; run again to recompute what it lost", c.logs[at.log].Name())
	}
	var rows [][]string
	for row := range strings.SplitSeq(string(text), ";") {
		rows = append(rows, strings.Split(row, ","))
	}
	return rows, nil
}

// Put records a finished task of at least one row of numbers. Once it returns, the
// task survives the death of the process, and within seconds that of the machine.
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
		c.logs = append(c.logs, c.own)
	}
	// Writing at an offset overwrites whatever a failed write left behind.
	if _, err = c.own.WriteAt(line, c.ownSize); err != nil || time.Since(c.lastSync) < 2*time.Second {
		return err
	}
	c.lastSync = time.Now()
	return c.own.Sync()
}

// Close releases the logs. Later calls of Put fail.
func (c *Cache) Close() error {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	var err error
	if c.own != nil && !c.closed {
		err = c.own.Sync()
	}
	for _, log := range c.logs {
		_ = log.Close() // Sync has reported what matters
	}
	c.closed = true
	return err
}
