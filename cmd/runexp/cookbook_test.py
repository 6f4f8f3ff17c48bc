"""Runs the cookbook's scripts that the arguments name, and checks what they computed.

python_test.go starts this in a folder that holds the scripts and the results that they read.
One process runs them all, because importing their packages takes most of the time.
"""

import runpy
import sys

import numpy as np
from numpy.testing import assert_allclose, assert_array_equal
from scipy.io import mmread

# The summary keeps six significant digits.
ROUNDING = 1e-5


def check_grouping(script, summary):
    points = script["points"]
    assert len(script["trap"]) == 0, "groupby no longer drops the rows"
    assert_array_equal(points[["n", "corruption"]], summary[["n", "corruption"]])
    assert_allclose(points["recovered_rate"], summary["recovered_rate"], rtol=ROUNDING)


def check_error_bars(script, summary):
    ends = []
    for bars in script["axes"].collections:
        ends += [segment[:, 1] for segment in bars.get_segments()]
    assert_allclose(ends, summary[["recovered_low", "recovered_high"]], rtol=ROUNDING)


def check_recall(script):
    memory, cue, inputs = script["memory"], script["cue"], script["inputs"]
    fields = script["weights"] @ memory + script["biases"]
    assert_array_equal(np.sign(fields), 2 * memory - 1, "the memory is not stable")

    graph = mmread("export/first.graph.mtx")
    assert not np.any(graph @ memory[:inputs] % 2), "the memory leaves a node unsatisfied"
    assert np.any(graph @ cue[:inputs] % 2), "the cue has nothing to repair"

    state = script["state"]
    assert_array_equal(state[:inputs], memory[:inputs], "the cue was not repaired")
    assert_array_equal(script["fields"], script["weights"] @ state + script["biases"], "the fields went astray")


variables = {name: runpy.run_path(name) for name in sys.argv[1:]}
loaded = variables["load.py"]["summary"]
assert np.isposinf(loaded["beta"]).all(), "a beta of inf did not load as infinity"
check_grouping(variables["group.py"], loaded)
check_error_bars(variables["draw.py"], loaded)
check_recall(variables["recall.py"])
