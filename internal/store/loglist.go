package store

import "os"

// mostOpenLogs keeps well within a limit on open files, however many shards there were.
const mostOpenLogs = 64

// logNumber is the position of a log in a logList.
type logNumber int32

// logList numbers the logs of a cache, and keeps a few of them open for reading.
type logList struct {
	paths []string
	files map[logNumber]*os.File // those that are open
}

func (l *logList) add(path string) logNumber {
	l.paths = append(l.paths, path)
	return l.last()
}

func (l *logList) last() logNumber { return logNumber(len(l.paths) - 1) }

// open returns a log's file, which stays open at least until the next call.
func (l *logList) open(log logNumber) (*os.File, error) {
	if file, isOpen := l.files[log]; isOpen {
		return file, nil
	}
	if len(l.files) >= mostOpenLogs {
		l.closeAnyOne()
	}
	file, err := os.Open(l.paths[log])
	if err != nil {
		return nil, err
	}
	if l.files == nil {
		l.files = map[logNumber]*os.File{}
	}
	l.files[log] = file
	return file, nil
}

func (l *logList) closeAnyOne() {
	for log, file := range l.files {
		_ = file.Close() // it was only read
		delete(l.files, log)
		break
	}
}

func (l *logList) closeAll() {
	for _, file := range l.files {
		_ = file.Close() // it was only read
	}
}
