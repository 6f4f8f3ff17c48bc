version: "2"
linters:
  default: standard
  enable: [copyloopvar, errorlint, exhaustive, forbidigo, gocritic, misspell, nilerr, nolintlint, revive, unconvert, unparam]
  settings:
    exhaustive:
      default-signifies-exhaustive: true
    forbidigo:
      forbid:
        - pattern: ^math\.(Exp|Expm1|Log|Log1p|Log2|Tanh|Pow|Lgamma|Gamma|Erfc?)$|\.(Exp|Norm)Float64$
          msg: its last bit depends on the processor; use internal/portable
    misspell:
      locale: UK
      mode: restricted
      ignore-rules: [color, randomize] # as Go spells them in names
    errcheck:
      exclude-functions:
        # Messages for people. Data goes through buffers whose Flush is checked.
        - fmt.Fprint
        - fmt.Fprintf
        - fmt.Fprintln
  exclusions:
    rules:
      # These compute no stored rows.
      - linters: [forbidigo]
        path: _test\.go|pkg/analysis|internal/stats|internal/portable
      # Deferred clean-up of things that were only read.
      - linters: [errcheck]
        source: 'defer (file\.Close|s\.Cache\.Close|os\.Remove)\('
