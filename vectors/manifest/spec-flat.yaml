# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# Each rule under the `spec` profile, where the flat layout is the only one.
version: 1
format: manifest
bases:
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
  - id: spec-flat/version-2
    about: Only version 1 exists.
    rules: [manifest.header.version]
    profile: spec
    input: {base: flat, patch: [{line: 1, text: "2"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.header.version, line: 1}]}
  - id: spec-flat/version-0
    about: There is no earlier version.
    rules: [manifest.header.version]
    profile: spec
    input: {base: flat, patch: [{line: 1, text: "0"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.header.version, line: 1}]}
  - id: spec-flat/version-suffix
    about: Nothing follows the digits.
    rules: [manifest.header.version]
    profile: spec
    input: {base: flat, patch: [{line: 1, text: "1x"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.header.version, line: 1}]}
  - id: spec-flat/output-unknown
    about: There are only three output types.
    rules: [manifest.header.output-type]
    profile: spec
    input: {base: flat, patch: [{line: 2, text: ftp}]}
    expect: {verdict: invalid, findings: [{rule: manifest.header.output-type, line: 2}]}
  - id: spec-flat/output-capital
    about: Keywords are lower case.
    rules: [manifest.header.output-type]
    profile: spec
    input: {base: flat, patch: [{line: 2, text: Remote}]}
    expect: {verdict: invalid, findings: [{rule: manifest.header.output-type, line: 2}]}
  - id: spec-flat/session-id-65536
    about: One more than 16 bits hold.
    rules: [manifest.header.session-id]
    profile: spec
    input: {base: flat, patch: [{line: 3, text: "65536"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.header.session-id, line: 3}]}
  - id: spec-flat/session-id-negative
    about: An id has no sign.
    rules: [manifest.header.session-id]
    profile: spec
    input: {base: flat, patch: [{line: 3, text: "-1"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.header.session-id, line: 3}]}
  - id: spec-flat/session-id-letters
    about: An id is digits.
    rules: [manifest.header.session-id]
    profile: spec
    input: {base: flat, patch: [{line: 3, text: abc}]}
    expect: {verdict: invalid, findings: [{rule: manifest.header.session-id, line: 3}]}
  - id: spec-flat/telemetry-padded
    about: Keywords are not trimmed.
    rules: [manifest.section.telemetry]
    profile: spec
    input: {base: flat, patch: [{line: 4, text: "on "}]}
    expect: {verdict: invalid, findings: [{rule: manifest.section.telemetry, line: 4}]}
  - id: spec-flat/challenge-mode-unknown
    about: There are only two modes.
    rules: [manifest.section.challenge-mode]
    profile: spec
    input: {base: flat, patch: [{line: 5, text: shuffled}]}
    expect: {verdict: invalid, findings: [{rule: manifest.section.challenge-mode, line: 5}]}
  - id: spec-flat/new-challenge-prefix
    about: The first condition has a prefix.
    rules: [manifest.condition.prefix]
    profile: spec
    input: {base: flat, patch: [{line: 7, text: T0X1}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.prefix, line: 7}]}
  - id: spec-flat/new-secret-prefix
    about: So has the second.
    rules: [manifest.condition.prefix]
    profile: spec
    input: {base: flat, patch: [{line: 8, text: TS1}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.prefix, line: 8}]}
  - id: spec-flat/end-prefix
    about: So has the third.
    rules: [manifest.condition.prefix]
    profile: spec
    input: {base: flat, patch: [{line: 9, text: "0S1"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.prefix, line: 9}]}
  - id: spec-flat/new-challenge-underflow
    about: The first expression is checked.
    rules: [manifest.condition.stack-underflow]
    profile: spec
    input: {base: flat, patch: [{line: 7, text: "T0S1,+"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.stack-underflow, line: 7}]}
  - id: spec-flat/new-secret-token
    about: So is the second.
    rules: [manifest.condition.unknown-token]
    profile: spec
    input: {base: flat, patch: [{line: 8, text: "T0S1,x"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.unknown-token, line: 8}]}
  - id: spec-flat/end-empty-token
    about: So is the third.
    rules: [manifest.condition.empty-token]
    profile: spec
    input: {base: flat, patch: [{line: 9, text: "T0S1,"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.empty-token, line: 9}]}
  - id: spec-flat/literal
    about: A number is digits alone.
    rules: [manifest.condition.literal-syntax]
    profile: spec
    input: {base: flat, patch: [{line: 9, text: T0S1.5}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.literal-syntax, line: 9}]}
  - id: spec-flat/operator
    about: An operator is one character.
    rules: [manifest.condition.operator-syntax]
    profile: spec
    input: {base: flat, patch: [{line: 9, text: "T0S_1,2,>="}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.operator-syntax, line: 9}]}
  - id: spec-flat/register
    about: A register has one digit.
    rules: [manifest.condition.register-syntax]
    profile: spec
    input: {base: flat, patch: [{line: 9, text: T0S_01}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.register-syntax, line: 9}]}
  - id: spec-flat/one-crlf
    about: A CR stays in its field.
    rules: [manifest.file.line-ending]
    profile: spec
    input: {base: flat, patch: [{line: 4, text: "on\r"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.file.line-ending, line: 4}]}
  - id: spec-flat/not-utf-8
    about: The text is UTF-8.
    rules: [manifest.file.encoding]
    profile: spec
    input: {base: flat, patch: [{replace: section, hex: e9}]}
    expect: {verdict: invalid, findings: [{rule: manifest.file.encoding, line: 6}]}
  - id: spec-flat/blank-line
    about: Nine fields and a blank line are ten lines.
    rules: [manifest.file.blank-line]
    profile: spec
    input: {base: flat, patch: [{line: 4, length: 0, text: ""}]}
    expect: {verdict: invalid, findings: [{rule: manifest.file.blank-line, line: 4}]}
  - id: spec-flat/ten-lines
    about: A tenth line is not ignored.
    rules: [manifest.file.extra-line]
    profile: spec
    input: {base: flat, patch: [{append: true, text: "\nT0S1"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.file.extra-line}]}
  - id: spec-flat/no-end-condition
    about: The last field has no default.
    rules: [manifest.file.missing-line]
    profile: spec
    input: {base: flat, patch: [{replace: "\nT0S_1,2,>", text: ""}]}
    expect: {verdict: invalid, findings: [{rule: manifest.file.missing-line}]}
  - id: spec-flat/swapped-header
    about: The output type comes first.
    rules: [manifest.header.order]
    profile: spec
    input: {base: flat, patch: [{line: 2, text: "42"}, {line: 3, text: remote}]}
    expect: {verdict: invalid, findings: [{rule: manifest.header.order}]}
  - id: spec-flat/final-space
    about: Nothing is trimmed from the end.
    rules: [manifest.file.final-newline]
    profile: spec
    input: {base: flat, patch: [{append: true, text: " "}]}
    expect: {verdict: invalid, findings: [{rule: manifest.file.final-newline}]}
  - id: spec-flat/stack-257
    about: The spec limits neither the stack nor what is left on it.
    rules: [manifest.condition.arithmetic]
    profile: spec
    input: {base: flat, patch: [{replace: "_1,2,>", text: "1"}, {append: true, text: ",1", repeat: 256}]}
    expect: {verdict: valid, findings: []}
  - id: spec-flat/any-timer
    about: A timer may be long, and may be on the new-secret condition.
    rules: [manifest.condition.prefix]
    profile: spec
    op: decode
    input: {base: flat, patch: [{line: 8, text: T2147484S1}]}
    expect: {verdict: valid, at: {/sections/0/new_secret/timer: 2147484}, findings: []}
  - id: spec-flat/byte-order-mark
    about: The mark is dropped under this profile too.
    rules: [manifest.file.byte-order-mark]
    profile: spec
    input: {concat: [{hex: efbbbf}, {base: flat}]}
    expect: {verdict: valid, findings: []}
  - id: spec-flat/other-values
    about: The keywords that the base does not use, and the highest id.
    rules: [manifest.layout.fields, manifest.header.session-id]
    profile: spec
    op: decode
    input:
      base: flat
      patch:
        - {line: 2, text: none}
        - {line: 3, text: "65535"}
        - {line: 4, text: "off"}
        - {line: 5, text: static}
        - {line: 7, text: T5L1}
    expect:
      verdict: valid
      at:
        /output_type: none
        /session_id: 65535
        /sections/0/telemetry: "off"
        /sections/0/challenge_mode: static
        /sections/0/new_challenge: {timer: 5, strictness: L, expression: "1"}
      findings: []
  - id: spec-flat/output-local
    about: "`local` is an output type in this layout too."
    rules: [manifest.header.output-local]
    profile: spec
    op: decode
    input: {base: flat, patch: [{line: 2, text: local}, {line: 3, text: "0"}]}
    expect:
      verdict: valid
      at: {/layout: flat, /output_type: local, /session_id: 0}
      findings: [{rule: manifest.header.output-local}]
