# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# Which lines a manifest has: the header and sections of the original, or the nine lines of the spec.
version: 1
format: manifest
bases:
  study:
    text: |
      1
      42
      remote
      3
      grid
      on
      random
      Enter the password shown.
      section.htm
      T0S1
      T0S_2,0,>
      T0S_1,2,>
  two-sections:
    base: study
    patch:
      - append: true
        text: |
          4
          other
          off
          static
          Thank you.
          thanks.htm
          T0S0
          T0S0
          T0S1
  flat:
    text: |-
      1
      remote
      42
      on
      random
      section.htm
      T0S1
      T0S_2,0,>
      T0S_1,2,>
vectors:
  - id: layout/one-section
    about: Three header lines and nine for a section.
    rules: [manifest.layout.flat, manifest.layout.fields, manifest.header.order, manifest.section.none, manifest.file.missing-line, manifest.file.extra-line]
    errata: [M1]
    input: {base: study}
    expect: {verdict: valid, findings: []}

  - id: layout/two-sections
    about: Each further section adds nine lines.
    rules: [manifest.layout.fields, manifest.section.duplicate-id]
    errata: [M1]
    input: {base: two-sections}
    expect: {verdict: valid, findings: []}

  - id: layout/empty
    about: An empty file has no header.
    rules: [manifest.file.missing-line]
    errata: [M1]
    input: {text: ""}
    expect:
      verdict: invalid
      findings: [{rule: manifest.file.missing-line, line: 1}]

  - id: layout/header-cut-short
    about: The header needs its output type.
    rules: [manifest.file.missing-line]
    errata: [M1]
    input: {text: "1\n42\n"}
    expect:
      verdict: invalid
      findings: [{rule: manifest.file.missing-line, line: 1, message: "output type"}]

  - id: layout/last-line-missing
    about: A section that stops short is marked at its first line.
    rules: [manifest.file.missing-line]
    errata: [M1]
    input: {base: two-sections, patch: [{line: 21, length: 1}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.file.missing-line, line: 13, message: "end condition"}]

  - id: layout/section-of-one-line
    about: A lone section id after the last section starts another.
    rules: [manifest.file.missing-line]
    errata: [M1]
    input: {base: study, patch: [{append: true, text: "4\n"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.file.missing-line, line: 13}]

  - id: layout/keyword-missing
    about: A lost line is one fault, though every later field has moved.
    rules: [manifest.file.missing-line]
    errata: [M1]
    input: {base: two-sections, patch: [{line: 6, length: 1}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.file.missing-line, line: 6, message: "telemetry flag"}]

  - id: layout/prelude-missing
    about: An empty prelude still needs its line.
    rules: [manifest.file.missing-line]
    errata: [M1, M3]
    input: {base: two-sections, patch: [{line: 8, length: 1}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.file.missing-line, line: 8, message: "prelude"}]

  - id: layout/prelude-of-two-lines
    about: A prelude cannot run on to a second line.
    rules: [manifest.file.extra-line]
    errata: [M1]
    input: {base: two-sections, patch: [{line: 9, length: 0, text: "Then press Submit."}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.file.extra-line, line: 9}]

  - id: layout/comment
    about: There are no comments.
    rules: [manifest.file.extra-line]
    errata: [M1]
    input: {base: study, patch: [{line: 4, length: 0, text: "# training"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.file.extra-line, line: 4}]

  - id: layout/text-after-last-section
    about: Nothing but white space follows the last section.
    rules: [manifest.file.extra-line]
    errata: [M1]
    input: {base: study, patch: [{append: true, text: "The end\n"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.file.extra-line, line: 13}]

  - id: layout/header-in-spec-order
    about: Before sections, the session id comes first.
    rules: [manifest.header.order]
    errata: [M2]
    input: {base: study, patch: [{line: 2, text: "remote"}, {line: 3, text: "42"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.header.order, line: 2}]

  - id: layout/flat-header-in-deployed-order
    about: In the flat layout, the output type comes first.
    rules: [manifest.header.order]
    errata: [M2]
    input: {base: flat, patch: [{line: 2, text: "42"}, {line: 3, text: "remote"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.header.order, line: 2}]

  - id: layout/other-text
    about: A file with nothing of a manifest in it gets one finding.
    rules: [manifest.header.version]
    errata: [M7]
    input: {text: "Dear participant,\nthank you\nfor coming.\n"}
    expect:
      verdict: invalid
      findings: [{rule: manifest.header.version, line: 1}]

  - id: layout/header-only
    about: A study with no sections loads, and does nothing.
    rules: [manifest.section.none]
    errata: [M13]
    input: {text: "1\n42\nremote\n"}
    expect:
      verdict: valid
      findings: [{rule: manifest.section.none, line: 3}]

  - id: layout/flat
    about: The spec's nine lines are well formed, but the original cannot load them.
    rules: [manifest.layout.flat]
    errata: [M1]
    input: {base: flat}
    expect:
      verdict: either
      erratum: M1
      findings: [{rule: manifest.layout.flat, line: 1}]

  - id: layout/flat-bad-flag
    about: The fields of the flat layout are checked too.
    rules: [manifest.section.telemetry]
    errata: [M1]
    input: {base: flat, patch: [{line: 4, text: "yes"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.section.telemetry, line: 4, pointer: /sections/0/telemetry}]

  - id: layout/flat-eight-lines
    about: The flat layout has exactly nine lines.
    rules: [manifest.file.missing-line]
    errata: [M1]
    input: {base: flat, patch: [{line: 5, length: 1}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.file.missing-line, line: 5, message: "challenge mode"}]

  - id: layout/spec-flat
    about: By the letter of the spec, its nine lines are the layout.
    rules: [manifest.layout.sections, manifest.header.order]
    errata: [M1, M2]
    profile: spec
    input: {base: flat}
    expect: {verdict: valid, findings: []}

  - id: layout/spec-sections
    about: By the letter of the spec, the layout in use is wrong.
    rules: [manifest.layout.sections]
    errata: [M1]
    profile: spec
    input: {base: study}
    expect:
      verdict: invalid
      findings: [{rule: manifest.layout.sections, line: 2}]

  - id: layout/flat-with-two-sections
    about: The flat layout has room for one section.
    rules: [manifest.file.extra-line]
    input: {base: flat, patch: [{append: true, text: "\non\nrandom\nb.htm\nT0S1\nT0S0\nT0S1"}]}
    expect: {verdict: invalid}
