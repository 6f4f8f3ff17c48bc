version: "2"
linters:
  default: standard
  enable: [copyloopvar, depguard, errorlint, exhaustive, forbidigo, gocritic, misspell, nilerr, nolintlint, revive, unconvert, unparam]
  settings:
    # Imports point down the list in docs/architecture.md.
    depguard:
      rules:
        reports:
          files:
            - "**/internal/check/**"
            - "**/pkg/analysis/**"
          deny:
            - {pkg: example.com/acam/internal/pipeline}
        sweeps:
          files:
            - "**/internal/runner/**"
            - "**/internal/sweep/**"
            - "**/internal/slurm/**"
          deny:
            - {pkg: example.com/acam/internal/pipeline}
            - {pkg: example.com/acam/internal/check}
            - {pkg: example.com/acam/pkg/analysis}
        storage:
          files:
            - "**/internal/store/**"
            - "**/internal/plotblock/**"
            - "**/internal/provenance/**"
          deny:
            - {pkg: example.com/acam/internal/pipeline}
            - {pkg: example.com/acam/internal/check}
            - {pkg: example.com/acam/pkg/analysis}
            - {pkg: example.com/acam/internal/runner}
            - {pkg: example.com/acam/internal/sweep}
            - {pkg: example.com/acam/internal/slurm}
        experiments:
          files:
            - "**/experiments/*.go"
            - "**/internal/table/**"
            - "**/internal/stats/**"
            - "**/internal/param/**"
            - "**/internal/patterns/**"
            - "**/internal/retrieval/**"
          deny:
            - {pkg: example.com/acam/internal/pipeline}
            - {pkg: example.com/acam/internal/check}
            - {pkg: example.com/acam/pkg/analysis}
            - {pkg: example.com/acam/internal/runner}
            - {pkg: example.com/acam/internal/sweep}
            - {pkg: example.com/acam/internal/slurm}
            - {pkg: example.com/acam/internal/store}
            - {pkg: example.com/acam/internal/plotblock}
        records:
          files:
            - "**/internal/table/**"
            - "**/internal/stats/**"
            - "**/internal/param/**"
            - "**/internal/patterns/**"
            - "**/internal/retrieval/**"
          deny:
            - {pkg: example.com/acam/experiments}
        library:
          files:
            - "**/pkg/**"
            - "**/internal/outcome/**"
            - "**/internal/pairing/**"
            - "**/internal/star/**"
            - "!**/pkg/analysis/**"
          list-mode: lax
          allow:
            - example.com/acam/internal/base
            - example.com/acam/internal/outcome
            - example.com/acam/internal/pairing
            - example.com/acam/internal/star
          deny:
            - {pkg: example.com/acam/internal}
            - {pkg: example.com/acam/experiments}
            - {pkg: example.com/acam/configs}
            - {pkg: example.com/acam/pkg/analysis}
        foundations:
          files:
            - "**/internal/base/**"
            - "**/internal/codeid/**"
            - "**/internal/progress/**"
          list-mode: lax
          allow: [example.com/acam/internal/base]
          deny: [{pkg: example.com/acam}]
    exhaustive:
      default-signifies-exhaustive: true
    forbidigo:
      forbid:
        - pattern: ^math\.(Exp|Expm1|Log|Log1p|Log2|Tanh|Pow|Lgamma|Gamma|Erfc?)$|\.(Exp|Norm)Float64$
          msg: its last bit depends on the processor; use internal/base/portable
        - pattern: ^filepath\.(Join|Dir|Abs|Clean)$
          msg: it removes ".." after a symbolic link; use internal/base/paths
        - pattern: ^recover$
          msg: check what is needed first, and return an error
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
      - linters: [forbidigo]
        text: symbolic link
        path: _test\.go|scripts/|internal/base/paths
      # These compute no stored rows.
      - linters: [forbidigo]
        text: processor
        path: _test\.go|pkg/analysis|internal/stats|internal/base/portable
      # Deferred clean-up of things that were only read.
      - linters: [errcheck]
        source: 'defer (file\.Close|tasks\.Cache\.Close|os\.Remove)\('
