package main

// faults has a line for each fault: the file, the right text, and the wrong text that replaces it.
var faults = []fault{
	{"experiments/occupancy.go", "2*e.deviation", "2.1*e.deviation"},
	{"experiments/occupancy.go", "attempt < mostEquilibriumRuns", "attempt <= mostEquilibriumRuns"},
	{"experiments/noise.go", "nudge = 1 + 1e-14", "nudge = 1"},
	{"experiments/noise.go", "rng.IntN(bitsLeft) < flipsLeft", "rng.IntN(bitsLeft) <= flipsLeft"},
	{"experiments/params_graph.go", "errors.AsType[*girth.Error](err); ok", "errors.AsType[*girth.Error](err); !ok"},
	{"experiments/shared.go", "slices.Delete(s.recent, 0, 1)", "s.recent[:len(s.recent)-1]"},
	{"experiments/files.go", "m.answers[key]; ok", "m.answers[key]; ok && known.err != nil"},

	{"internal/base/grid/layout.go", "len(names) == columns-1 && isShortHeader(", "len(names) == columns && isShortHeader("},
	{"internal/base/grid/idx.go", "float64(int8(data[i]))", "float64(data[i])"},

	{"internal/base/paths/paths.go", "if goesUp(path) {", "if goesUp(\"\") {"},

	{"internal/base/sheet/number.go", "m.withComma == \"\" && maybeThousands", "m.withComma != \"\" && maybeThousands"},
	{"internal/base/sheet/reader.go", "r.line = r.linesAbove + line", "r.line = line"},

	{"internal/base/textfile/textfile.go", "io.LimitReader(reader, limit+1)", "io.LimitReader(reader, limit)"},

	{"internal/check/check.go", "if edited {", "if !edited {"},
	{"internal/check/match.go", "if runner.Satisfied(config, matchedRows) {", "if runner.Satisfied(config, rows) {"},
	{"internal/check/summary.go", "len(suspects) == 0 && len(stored) == len(wanted)", "len(suspects) == 0"},
	{"internal/check/figures.go", " && !c.SameRelease", ""},
	{"internal/check/inventory.go", "level > deepestLevel", "level >= deepestLevel"},
	{"internal/check/statistical.go", "err != nil || checksum != manifest.SHA256", "err != nil"},

	{"internal/codeid/codeid.go", "!slices.Contains(s.LeftOut, folder) && ", ""},
	{"internal/codeid/codeid.go", "path == module || ", ""},

	{"internal/explorer/record.go", "now + sweepsIntoRun", "sweepsIntoRun"},
	{"internal/explorer/record.go", "min(interval, limit-now)", "interval"},

	{"internal/outcome/outcome.go", "unsatisfied(r.Final)", "unsatisfied(r.Stored)"},

	{"internal/pairing/pairing.go", "pairs.IndexOf(state); taken", "pairs.IndexOf(state); taken && false"},

	{"internal/param/number.go", "value <= p.Max", "value < p.Max"},
	{"internal/param/number.go", "p.Kind == Count && !exact.IsInt()", "p.Kind == Count && value != math.Trunc(value)"},
	{"internal/param/degrees.go", "weight / float64(degree)", "weight * float64(degree)"},
	{"internal/param/suggest.go", "distance < bestDistance", "distance <= bestDistance"},
	{"internal/param/parse.go", "return \"./\" + path, nil", "return path, nil"},

	{"internal/patterns/grey.go", "background * (opaque - pixel.A)", "0 * (opaque - pixel.A)"},
	{"internal/patterns/images.go", "images.width = size.X", "images.width = size.Y"},
	{"internal/patterns/reading.go", "len(found.lines) == most {", "len(found.lines) == most+1 {"},
	{"internal/patterns/hash.go", "bits.Reverse64(", "bits.ReverseBytes64("},
	{"internal/patterns/reading.go", "value >= onFrom", "value > onFrom"},
	{"internal/patterns/threshold.go", "case !isAutomatic(requested):", "case requested > 0:"},

	{"internal/pipeline/save.go", "changesRows: oldChecksum != checksum", "changesRows: oldChecksum == checksum"},
	{"internal/pipeline/load.go", "strings.ToLower(config.Name)", "config.Name"},

	{"internal/plotblock/keys.go", "textKey(&plot.ZLabel,", "textKey(&plot.YLabel,"},
	{"internal/plotblock/keys.go", "\"y_range\", &plot.LogY", "\"y_range\", &plot.LogX"},
	{"internal/plotblock/stale.go", "cmp.Or(stored.Kind, Curves)", "cmp.Or(stored.Kind, Heatmap)"},

	{"internal/progress/progress.go", "ctx.Err() != nil || len(r.stages) == 0", "len(r.stages) == 0"},
	{"internal/progress/progress.go", "r.terminal.makeWayFor(text)", ""},
	{"internal/progress/terminal.go", "t.columns() - 1", "t.columns()"},
	{"internal/progress/terminal.go", "t.drawnWidth < t.columns()", "t.drawnWidth > 0"},
	{"internal/progress/stage.go", "time.Duration(s.total-s.done)", "time.Duration(s.total)"},

	{"internal/runner/plan.go", "card = task.Point\n", "card = task.Instance\n"},
	{"internal/runner/plan.go", "SortByInstance(due.pending)", ""},
	{"internal/runner/stopping.go", "(instances + 3) / 4", "(instances + 2) / 4"},
	{"internal/runner/stopping.go", "narrowEnough && failedEnough", "narrowEnough || failedEnough"},
	{"internal/runner/memory.go", "l.usableBytes() - overheadBytes(config)", "l.usableBytes()"},

	{"internal/slurm/script.go", "strings.ReplaceAll(j.Logs, \"%\", \"%%\")", "j.Logs"},
	{"internal/slurm/options.go", "hasLetter && onlySwitchesBefore", "hasLetter || onlySwitchesBefore"},

	{"internal/stats/interval.go", "studentQuantile(r.instances - 1)", "studentQuantile(r.instances)"},
	{"internal/stats/interval.go", "r.variance * shrink * shrink", "r.variance * shrink"},
	{"internal/stats/interval.go", "upperEnd = 0.975", "upperEnd = 0.97"},
	{"internal/stats/interval.go", "min(trials, r.effectiveTrials())", "r.effectiveTrials()"},
	{"internal/stats/rare.go", "return pooled.instances", "return pooled.count"},
	{"internal/stats/rare.go", "min(pooled.count, mostUniformTrials)", "pooled.count"},
	{"internal/stats/rare.go", `point.Text("graph_file") != "" && `, ""},
	{"internal/stats/curve.go", "float64(len(instances)-1)", "float64(len(instances))"},
	{"internal/stats/estimate.go", "e.Value-e.Low, other.High-other.Value", "e.Value-e.Low, other.Value-other.Low"},
	{"internal/stats/quantile.go", "counts && row.Float(m.Sum) <= value", "row.Float(m.Sum) <= value"},
	{"internal/stats/overview.go", "i*last/(most-1)", "i*last/most"},

	{"internal/store/batch.go", "> abandonedAfter", "< abandonedAfter"},
	{"internal/store/manifest.go", "[]byte(\"\\r\"), nil", "[]byte(\"\\r\"), []byte(\"\\r\")"},
	{"internal/store/cacheline.go", "rowSeparator  = \";\"", "rowSeparator  = \"|\""},
	{"internal/store/cache.go", "!ok || keyOfLine != key", "!ok || len(keyOfLine) != len(key)"},
	{"internal/store/folder.go", "SummarySuffix + csvSuffix, csvSuffix", "csvSuffix, SummarySuffix + csvSuffix"},
	{"internal/store/origin.go", "filepath.EvalSymlinks(absolute)", "absolute, nil"},

	{"internal/sweep/plot.go", "plotblock.DropStaleChoices(stored, overrides)", "stored"},
	{"internal/sweep/point.go", "c.Experiment, c.Seed, c.Trials,", "c.Experiment, c.Seed, c.Instances,"},
	{"internal/sweep/files.go", "return &manifest.PatternFiles", "return &manifest.GraphFiles"},
	{"internal/sweep/exact.go", "slices.Clone(original.axes)", "original.axes"},
	{"internal/sweep/ranges.go", "math.Round(value)", "math.Ceil(value)"},

	{"internal/table/rows.go", "a[0].Float(name), b[0].Float(name)", "a[0].Text(name), b[0].Text(name)"},
	{"internal/table/table.go", "len(t.Values(name)) > 1", "len(t.Values(name)) > 2"},
	{"internal/table/header.go", "len(header) < len(headers[best])", "len(header) > len(headers[best])"},

	{"pkg/analysis/save.go", "err == nil && bytes.Equal(stored.Content, file.Content)", "err == nil || bytes.Equal(stored.Content, file.Content)"},
	{"pkg/analysis/stamp.go", " && maps.Equal(s.results, other.results)", " && maps.Equal(s.results, s.results)"},
	{"pkg/analysis/draw.go", " || !isIntact(file)", ""},
	{"pkg/analysis/verify.go", "!wasRead || !fits()", "!wasRead || fits == nil"},

	{"pkg/analysis/internal/chart/axis.go", "return !a.Log || value > 0", "return !a.Log || value >= 0"},
	{"pkg/analysis/internal/chart/frame.go", "return f.At(s.X[i], s.High[i])", "return f.At(s.X[i], f.y.Min)"},
	{"pkg/analysis/internal/chart/legend_place.go", "!isFirst && s.Line != Unjoined", "!isFirst && s.Line == Unjoined"},
	{"pkg/analysis/internal/chart/ruler.go", "middle-halfRoom < previousEnd", "middle+halfRoom < previousEnd"},
	{"pkg/analysis/internal/chart/shape.go", "s.pen.Color, s.pen.Dashed, hundredths", "s.pen.Color, hundredths"},
	{"pkg/analysis/internal/chart/sheet_layout.go", "s.Notes = slices.Clone(s.Notes)", ""},
	{"pkg/analysis/internal/chart/wrap.go", "len(lines) < mostLines-1", "len(lines) < mostLines"},

	{"pkg/analysis/internal/claims/criteria.go", "case estimate.Low > bound", "case estimate.Value > bound"},
	{"pkg/analysis/internal/claims/criteria.go", "case estimate.High <= bound", "case estimate.Value <= bound"},
	{"pkg/analysis/internal/claims/criteria.go", "case estimate.High < bound", "case estimate.Low < bound"},
	{"pkg/analysis/internal/claims/criteria.go", "allOf(above(estimate, low)", "min(above(estimate, low)"},
	{"pkg/analysis/internal/claims/criteria.go", "if control == Fails ||", "if control >= Undecided ||"},
	{"pkg/analysis/internal/claims/criteria.go", "Fails && exceptionsVanish == Holds", "Fails && exceptionsVanish != Fails"},
	{"pkg/analysis/internal/claims/criteria.go", "case estimate.High >= bound", "case !(estimate.High < bound)"},
	{"pkg/analysis/internal/claims/variants.go", "remedyWorks != Holds", "remedyWorks == Undecided"},
	{"pkg/analysis/internal/claims/applications.go", "allOf(overHalf(recoveredBy", "min(overHalf(recoveredBy"},
	{"pkg/analysis/internal/claims/exponents.go", "logRatio(start.High, end.Low)", "logRatio(start.Low, end.Low)"},

	{"pkg/analysis/internal/figures/forest.go", "float64(f.rows-1) - row", "row"},
	{"pkg/analysis/internal/figures/figE12_error_floor.go", "if y == 0 {", "if y != 0 {"},
	{"pkg/analysis/internal/figures/series.go", "x*xScale,", "x*xScale*1.03,"},
	{"pkg/analysis/internal/figures/needs.go", "return results[n.result] != nil", "return false"},
	{"pkg/analysis/internal/figures/needs.go", "n.hasShape != nil && !n.hasShape(rows)", "n.hasShape != nil && rows == nil"},
	{"pkg/analysis/internal/figures/automatic_layout.go", "parameter == \"corruption\" && values > 2", "parameter == \"corruption\""},
	{"pkg/analysis/internal/figures/automatic_split.go", "forPanels = parameters[1]", "forPanels = parameters[0]"},
	{"pkg/analysis/internal/figures/automatic_curves.go", "const amongAllTrials = true", "const amongAllTrials = false"},
	{"pkg/analysis/internal/figures/automatic_axes.go", "return number * stats.Scale(c.percent), nil", "return number + 0*stats.Scale(c.percent), nil"},
	{"pkg/analysis/internal/figures/automatic_pictures.go", "x > 0 && pixels[i-1] == 1", "i > 0 && pixels[i-1] == 1"},

	{"pkg/analysis/internal/measured/kinds.go", "key := strings.Join(header, \"\\n\")", "key := strings.Join(header[:1], \"\\n\")"},
	{"pkg/analysis/internal/measured/memories.go", "candidate.Value > best.Value", "candidate.Value > 0"},
	{"pkg/analysis/internal/measured/overlay.go", "= parameter.Default", "= \"\""},

	{"pkg/baseline/flipper.go", "portable.Exponential(rng)", "1.03 * portable.Exponential(rng)"},
	{"pkg/baseline/greedy.go", "leaders[rng.IntN(len(leaders))]", "leaders[0]"},
	{"pkg/baseline/greedy.go", "r.sorted[r.starts[highest]:]", "r.sorted[r.starts[1]:]"},
	{"pkg/baseline/greedy.go", "portable.Exponential(rng)", "1.05 * portable.Exponential(rng)"},

	{"pkg/memory/labeller.go", "cmp.Or(options.Tolerance, ", "cmp.Or(0.25, options.Tolerance, "},
	{"pkg/memory/labeller.go", "> l.tolerance*", ">= l.tolerance*"},
	{"pkg/memory/memory.go", " || message.NextOne(m.bits, message.Len()) < message.Len()", ""},
	{"pkg/memory/memory.go", "m.net.Unsatisfied(inputs) > 0 || ", ""},
	{"pkg/memory/memory.go", "StopAtRest: true, Held: held", "StopAtRest: true"},
	{"pkg/memory/bits.go", "(len(bits)+7)/8", "len(bits)/8"},

	{"pkg/theory/cavity_messages.go", "c.inputs.byEdge(), 1)", "c.inputs, 1)"},
	{"pkg/theory/twins.go", "nodes.byEdge().mean() - 1", "nodes.mean() - 1"},
	{"pkg/theory/twins_failures.go", "weight * float64(degree-1)", "weight * float64(min(1, degree-1))"},

	{"pkg/sim/uphill.go", "life >= elapsed", "life*1.03 >= elapsed"},
	{"pkg/sim/uphill.go", "float64(len(u.slots)))", "float64(len(u.slots)) * 1.03)"},
	{"pkg/sim/uphill.go", "u *= e.probability.at(-2)", "u *= e.probability.at(-2) * 1.05"},
	{"pkg/sim/uphill.go", "e.random.uniform() * e.probability.at(-1)", "e.random.uniform() * e.probability.at(-1) * 1.05"},
	{"pkg/sim/plateau.go", "2/float64(len(e.tickets))", "2.06/float64(len(e.tickets))"},
	{"pkg/sim/relax.go", "portable.Exp(-float64(i) / decaySteps)", "portable.Exp(-float64(i) / decaySteps / 1.05)"},
	{"pkg/sim/relax.go", "e.random.exponential() < elapsed", "e.random.exponential()*1.03 < elapsed"},
	{"pkg/sim/relax.go", "portable.Exp(-elapsed))", "portable.Exp(-elapsed*1.03))"},
	{"pkg/sim/relax.go", "/ float64(candidates)", "/ float64(candidates) * 1.03"},
	{"pkg/sim/reference.go", "math.Round(sweeps * neurons)", "math.Round(sweeps * neurons * 1.03)"},
	{"pkg/sim/coarse.go", "(float64(e.total) * lowest)", "(float64(e.total) * lowest * 0.9)"},
	{"pkg/sim/coarse.go", " && !options.holds(int(i))", ""},
	{"pkg/sim/coarse.go", "math.IsInf(e.beta, 1)", "!math.IsNaN(e.beta)"},
	{"pkg/sim/rest.go", " && !options.holds(input)", " && input >= 0"},
	{"pkg/sim/outcome.go", "AtRest: r.AtRest", "AtRest: true"},
}
