# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# A section's id, keywords and text, and the checks across its fields.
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
  - id: section/id-limits
    about: Ids run from 0 to 65535, in any order.
    rules: [manifest.section.id, manifest.section.duplicate-id]
    errata: [M8]
    input: {base: two-sections, patch: [{line: 4, text: "65535"}, {line: 13, text: "0"}]}
    expect: {verdict: valid, findings: []}

  - id: section/id-65536
    about: One more than 16 bits hold.
    rules: [manifest.section.id]
    errata: [M8]
    input: {base: study, patch: [{line: 4, text: "65536"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.section.id, line: 4, pointer: /sections/0/id}]

  - id: section/id-negative
    about: An id is never negative.
    rules: [manifest.section.id]
    errata: [M8]
    input: {base: study, patch: [{line: 4, text: "-1"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.section.id, line: 4, pointer: /sections/0/id}]

  - id: section/id-empty
    about: An empty line is not 0.
    rules: [manifest.section.id]
    errata: [M8]
    input: {base: study, patch: [{line: 4, text: ""}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.section.id, line: 4, pointer: /sections/0/id}]

  - id: section/id-letters
    about: The original would store this as 0.
    rules: [manifest.section.id]
    errata: [M8]
    input: {base: study, patch: [{line: 4, text: "abc"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.section.id, line: 4, pointer: /sections/0/id}]

  - id: section/id-hex
    about: An id is decimal.
    rules: [manifest.section.id]
    errata: [M8]
    input: {base: study, patch: [{line: 4, text: "0x10"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.section.id, line: 4, pointer: /sections/0/id}]

  - id: section/id-repeated
    about: Two sections with one id load, but their telemetry cannot be told apart.
    rules: [manifest.section.duplicate-id]
    errata: [M13]
    input: {base: two-sections, patch: [{line: 13, text: "03"}]}
    expect:
      verdict: valid
      findings: [{rule: manifest.section.duplicate-id, line: 13, message: "line 4"}]

  - id: section/other-keywords
    about: The keywords that the base does not use.
    rules: [manifest.section.system-type, manifest.section.telemetry, manifest.section.challenge-mode]
    errata: [M3]
    input:
      base: study
      patch:
        - {line: 5, text: "grid-numeric"}
        - {line: 6, text: "off"}
        - {line: 7, text: "static"}
    expect: {verdict: valid, findings: []}

  - id: section/system-type-dial
    about: "`dial` is in the original's README, and does not load."
    rules: [manifest.section.system-type]
    errata: [M3]
    input: {base: study, patch: [{line: 5, text: "dial"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.section.system-type, line: 5}]

  - id: section/system-type-longer
    about: A keyword is the whole line, not its start.
    rules: [manifest.section.system-type]
    errata: [M3]
    input: {base: study, patch: [{line: 5, text: "grids"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.section.system-type, line: 5}]

  - id: section/telemetry-upper-case
    about: Keywords are lower case.
    rules: [manifest.section.telemetry]
    errata: [M3]
    input: {base: study, patch: [{line: 6, text: "ON"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.section.telemetry, line: 6}]

  - id: section/telemetry-in-last-section
    about: Every section is checked, not just the first.
    rules: [manifest.section.telemetry]
    errata: [M3]
    input: {base: two-sections, patch: [{line: 15, text: "no"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.section.telemetry, line: 15, pointer: /sections/1/telemetry}]

  - id: section/challenge-mode-padded
    about: Fields are not trimmed.
    rules: [manifest.section.challenge-mode]
    errata: [M3]
    input: {base: study, patch: [{line: 7, text: "random "}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.section.challenge-mode, line: 7, message: "white space"}]

  - id: section/challenge-mode-of-a-page
    about: An `other` section has no challenge, and still needs a mode.
    rules: [manifest.section.challenge-mode]
    errata: [M3]
    input: {base: two-sections, patch: [{line: 16, text: ""}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.section.challenge-mode, line: 16}]

  - id: section/prelude-empty
    about: The prelude is the one line that may be blank.
    rules: [manifest.section.prelude, manifest.file.blank-line]
    errata: [M4]
    input: {base: study, patch: [{line: 8, text: ""}]}
    expect: {verdict: valid, findings: []}

  - id: section/prelude-like-a-field
    about: A prelude may read like a condition.
    rules: [manifest.section.prelude]
    errata: [M3]
    input: {base: study, patch: [{line: 8, text: "T0S1"}]}
    expect: {verdict: valid, findings: []}

  - id: section/prelude-with-separators
    about: Only LF ends a line.
    rules: [manifest.section.prelude, manifest.file.extra-line]
    errata: [M5]
    input: {base: study, patch: [{line: 8, text: "a\u2028b\u0085c\fd"}]}
    expect: {verdict: valid, findings: []}

  - id: section/prelude-verbatim
    about: A prelude keeps its spaces, and `#` starts no comment.
    rules: [manifest.section.prelude]
    errata: [M3]
    op: decode
    input: {base: study, patch: [{line: 8, text: " # Hello "}]}
    expect: {verdict: valid, at: {/sections/0/prelude: " # Hello "}}

  - id: section/html-absent-file
    about: Whether the page exists is outside the format.
    rules: [manifest.section.html]
    errata: [M10]
    input: {base: study, patch: [{line: 9, text: "x"}]}
    expect: {verdict: valid, findings: []}

  - id: section/html-empty
    about: A section names its page.
    rules: [manifest.section.html]
    errata: [M10]
    input: {base: study, patch: [{line: 9, text: ""}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.section.html, line: 9}]

  - id: section/spec-html-empty
    about: The spec does not say what `html` holds.
    rules: [manifest.section.html]
    errata: [M10]
    profile: spec
    input: {base: flat, patch: [{line: 6, text: ""}]}
    expect:
      verdict: valid
      findings: [{rule: manifest.section.html, line: 6}]

  - id: section/never-ends-constant
    about: An end condition of 0 keeps the participant for ever.
    rules: [manifest.section.never-ends]
    input: {base: study, patch: [{line: 12, text: "T0S0"}]}
    expect:
      verdict: valid
      findings: [{rule: manifest.section.never-ends, line: 12, column: 4}]

  - id: section/never-ends-swapped-operands
    about: No count is below 0.
    rules: [manifest.section.never-ends]
    input: {base: study, patch: [{line: 12, text: "T0S0,_1,>"}]}
    expect:
      verdict: valid
      findings: [{rule: manifest.section.never-ends, line: 12, column: 4}]

  - id: section/never-ends-before-a-submission
    about: An untimed condition is tested only after a submission, when `_0` is not 0.
    rules: [manifest.section.never-ends]
    input: {base: study, patch: [{line: 12, text: "T0S_0,!"}]}
    expect:
      verdict: valid
      findings: [{rule: manifest.section.never-ends, line: 12, column: 4}]

  - id: section/ends-when-idle
    about: A timer may find that nothing was submitted.
    rules: [manifest.section.never-ends]
    input: {base: study, patch: [{line: 12, text: "T60S_0,!"}]}
    expect: {verdict: valid, findings: []}

  - id: section/ends-on-a-ratio
    about: An end condition that needs a long run is no mistake.
    rules: [manifest.section.never-ends]
    input: {base: study, patch: [{line: 12, text: "T0S_1,_3,/,1000,>"}]}
    expect: {verdict: valid, findings: []}

  - id: section/page-with-new-challenge
    about: A page has no challenge to renew.
    rules: [manifest.section.page-condition]
    input: {base: two-sections, patch: [{line: 19, text: "T0S1"}]}
    expect:
      verdict: valid
      findings: [{rule: manifest.section.page-condition, line: 19, column: 4}]

  - id: section/page-with-telemetry
    about: A page may record telemetry, and spell "never" with `L`.
    rules: [manifest.section.page-condition]
    input: {base: two-sections, patch: [{line: 15, text: "on"}, {line: 20, text: "T0L0"}]}
    expect: {verdict: valid, findings: []}

  - id: section/system-type-capital
    about: Keywords are lower case.
    rules: [manifest.section.system-type]
    input: {base: study, patch: [{line: 5, text: "Grid"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.section.system-type, line: 5}]}

  - id: section/system-type-padded
    about: Keywords are not trimmed.
    rules: [manifest.section.system-type]
    input: {base: study, patch: [{line: 5, text: "grid "}]}
    expect: {verdict: invalid, findings: [{rule: manifest.section.system-type, line: 5}]}

  - id: section/system-type-empty
    about: There is no default.
    rules: [manifest.section.system-type]
    input: {base: study, patch: [{line: 5, text: ""}]}
    expect: {verdict: invalid, findings: [{rule: manifest.section.system-type, line: 5}]}

  - id: section/telemetry-true
    about: Other spellings of a flag do not count.
    rules: [manifest.section.telemetry]
    input: {base: study, patch: [{line: 6, text: "true"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.section.telemetry, line: 6}]}

  - id: section/telemetry-padded
    about: Keywords are not trimmed.
    rules: [manifest.section.telemetry]
    input: {base: study, patch: [{line: 6, text: "on "}]}
    expect: {verdict: invalid, findings: [{rule: manifest.section.telemetry, line: 6}]}

  - id: section/telemetry-empty
    about: There is no default.
    rules: [manifest.section.telemetry]
    input: {base: study, patch: [{line: 6, text: ""}]}
    expect: {verdict: invalid, findings: [{rule: manifest.section.telemetry, line: 6}]}

  - id: section/challenge-mode-capital
    about: Keywords are lower case.
    rules: [manifest.section.challenge-mode]
    input: {base: study, patch: [{line: 7, text: "Random"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.section.challenge-mode, line: 7}]}

  - id: section/challenge-mode-of-telemetry
    about: A telemetry file's name for the mode is not the manifest's.
    rules: [manifest.section.challenge-mode]
    input: {base: study, patch: [{line: 7, text: "challengeModeIdentity"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.section.challenge-mode, line: 7}]}

  - id: section/html-shared
    about: Sections may show the same page.
    rules: [manifest.section.html]
    input: {base: two-sections, patch: [{line: 18, text: "section.htm"}]}
    expect: {verdict: valid, findings: []}

  - id: section/html-in-another-folder
    about: The name is relative to the manifest's folder.
    rules: [manifest.section.html]
    input: {base: study, patch: [{line: 9, text: "../pages/a b.htm"}]}
    expect: {verdict: valid, findings: []}

  - id: section/prelude-long
    about: A line has no limit.
    rules: [manifest.section.prelude]
    input: {base: study, patch: [{replace: "Enter", text: "word ", repeat: 14000}]}
    expect: {verdict: valid, findings: []}

  - id: section/prelude-not-normalised
    about: Control characters and combining marks stay as they are.
    rules: [manifest.section.prelude]
    op: decode
    input: {base: study, patch: [{line: 8, text: "e\u0301\v\0x"}]}
    expect: {verdict: valid, at: {/sections/0/prelude: "e\u0301\v\0x"}}
