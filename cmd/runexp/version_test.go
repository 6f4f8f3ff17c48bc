package main

import (
	"runtime/debug"
	"testing"
)

func TestVersionNamesTheCommit(t *testing.T) {
	edited := []debug.BuildSetting{{Key: "vcs.revision", Value: "abc"}, {Key: "vcs.modified", Value: "true"}}
	for want, info := range map[string]debug.BuildInfo{
		"unknown":                      {},
		"3b57f6a01234":                 {Main: debug.Module{Version: "v0.0.0-20261220010203-3b57f6a01234"}},
		"abc with uncommitted changes": {Settings: edited},
	} {
		if got := commit(&info); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
