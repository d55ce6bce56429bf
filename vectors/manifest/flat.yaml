# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# Each rule in the flat layout, which a reader is likely to parse with code of its own.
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
  flat-value:
    value:
      layout: flat
      version: 1
      session_id: 42
      output_type: remote
      sections:
        - telemetry: "on"
          challenge_mode: random
          html: section.htm
          new_challenge: {timer: 0, strictness: S, expression: "1"}
          new_secret: {timer: 0, strictness: S, expression: "_2,0,>"}
          end: {timer: 0, strictness: S, expression: "_1,2,>"}
vectors:
  - id: flat/version-2
    about: Only version 1 exists.
    rules: [manifest.header.version]
    input: {base: flat, patch: [{line: 1, text: "2"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.header.version, line: 1}]}
  - id: flat/version-0
    about: There is no earlier version.
    rules: [manifest.header.version]
    input: {base: flat, patch: [{line: 1, text: "0"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.header.version, line: 1}]}
  - id: flat/version-suffix
    about: Nothing follows the digits.
    rules: [manifest.header.version]
    input: {base: flat, patch: [{line: 1, text: "1x"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.header.version, line: 1}]}
  - id: flat/output-unknown
    about: There are only three output types.
    rules: [manifest.header.output-type]
    input: {base: flat, patch: [{line: 2, text: ftp}]}
    expect: {verdict: invalid, findings: [{rule: manifest.header.output-type, line: 2}]}
  - id: flat/output-capital
    about: Keywords are lower case.
    rules: [manifest.header.output-type]
    input: {base: flat, patch: [{line: 2, text: Remote}]}
    expect: {verdict: invalid, findings: [{rule: manifest.header.output-type, line: 2}]}
  - id: flat/session-id-65536
    about: One more than 16 bits hold.
    rules: [manifest.header.session-id]
    input: {base: flat, patch: [{line: 3, text: "65536"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.header.session-id, line: 3}]}
  - id: flat/session-id-negative
    about: An id has no sign.
    rules: [manifest.header.session-id]
    input: {base: flat, patch: [{line: 3, text: "-1"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.header.session-id, line: 3}]}
  - id: flat/session-id-letters
    about: An id is digits.
    rules: [manifest.header.session-id]
    input: {base: flat, patch: [{line: 3, text: abc}]}
    expect: {verdict: invalid, findings: [{rule: manifest.header.session-id, line: 3}]}
  - id: flat/telemetry-padded
    about: Keywords are not trimmed.
    rules: [manifest.section.telemetry]
    input: {base: flat, patch: [{line: 4, text: "on "}]}
    expect: {verdict: invalid, findings: [{rule: manifest.section.telemetry, line: 4}]}
  - id: flat/challenge-mode-unknown
    about: There are only two modes.
    rules: [manifest.section.challenge-mode]
    input: {base: flat, patch: [{line: 5, text: shuffled}]}
    expect: {verdict: invalid, findings: [{rule: manifest.section.challenge-mode, line: 5}]}
  - id: flat/new-challenge-prefix
    about: The first condition has a prefix.
    rules: [manifest.condition.prefix]
    input: {base: flat, patch: [{line: 7, text: T0X1}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.prefix, line: 7}]}
  - id: flat/new-secret-prefix
    about: So has the second.
    rules: [manifest.condition.prefix]
    input: {base: flat, patch: [{line: 8, text: TS1}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.prefix, line: 8}]}
  - id: flat/end-prefix
    about: So has the third.
    rules: [manifest.condition.prefix]
    input: {base: flat, patch: [{line: 9, text: "0S1"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.prefix, line: 9}]}
  - id: flat/new-challenge-underflow
    about: The first expression is checked.
    rules: [manifest.condition.stack-underflow]
    input: {base: flat, patch: [{line: 7, text: "T0S1,+"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.stack-underflow, line: 7}]}
  - id: flat/new-secret-token
    about: So is the second.
    rules: [manifest.condition.unknown-token]
    input: {base: flat, patch: [{line: 8, text: "T0S1,x"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.unknown-token, line: 8}]}
  - id: flat/end-empty-token
    about: So is the third.
    rules: [manifest.condition.empty-token]
    input: {base: flat, patch: [{line: 9, text: "T0S1,"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.empty-token, line: 9}]}
  - id: flat/literal
    about: A number is digits alone.
    rules: [manifest.condition.literal-syntax]
    input: {base: flat, patch: [{line: 9, text: T0S1.5}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.literal-syntax, line: 9}]}
  - id: flat/operator
    about: An operator is one character.
    rules: [manifest.condition.operator-syntax]
    input: {base: flat, patch: [{line: 9, text: "T0S_1,2,>="}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.operator-syntax, line: 9}]}
  - id: flat/register
    about: A register has one digit.
    rules: [manifest.condition.register-syntax]
    input: {base: flat, patch: [{line: 9, text: T0S_01}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.register-syntax, line: 9}]}
  - id: flat/one-crlf
    about: A CR stays in its field.
    rules: [manifest.file.line-ending]
    input: {base: flat, patch: [{line: 4, text: "on\r"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.file.line-ending, line: 4}]}
  - id: flat/not-utf-8
    about: The text is UTF-8.
    rules: [manifest.file.encoding]
    input: {base: flat, patch: [{replace: section, hex: e9}]}
    expect: {verdict: invalid, findings: [{rule: manifest.file.encoding, line: 6}]}
  - id: flat/blank-line
    about: Nine fields and a blank line are ten lines.
    rules: [manifest.file.blank-line]
    input: {base: flat, patch: [{line: 4, length: 0, text: ""}]}
    expect: {verdict: invalid, findings: [{rule: manifest.file.blank-line, line: 4}]}
  - id: flat/ten-lines
    about: A tenth line is not ignored.
    rules: [manifest.file.extra-line]
    input: {base: flat, patch: [{append: true, text: "\nT0S1"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.file.extra-line}]}
  - id: flat/no-end-condition
    about: The last field has no default.
    rules: [manifest.file.missing-line]
    input: {base: flat, patch: [{replace: "\nT0S_1,2,>", text: ""}]}
    expect: {verdict: invalid, findings: [{rule: manifest.file.missing-line}]}
  - id: flat/html-empty
    about: The section names its page.
    rules: [manifest.section.html]
    input: {base: flat, patch: [{line: 6, text: ""}]}
    expect: {verdict: invalid, findings: [{rule: manifest.section.html, line: 6}]}
  - id: flat/stack-257
    about: The stack is no deeper in this layout.
    rules: [manifest.condition.stack-depth]
    input: {base: flat, patch: [{replace: "_1,2,>", text: "1"}, {append: true, text: ",1", repeat: 256}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.stack-depth}]}
  - id: flat/decoded
    about: A reader that accepts the layout gives one section, with no id, system type or prelude.
    rules: [manifest.layout.fields]
    op: decode
    input: {base: flat}
    expect:
      verdict: valid
      value:
        layout: flat
        version: 1
        session_id: 42
        output_type: remote
        sections:
          - telemetry: "on"
            challenge_mode: random
            html: section.htm
            new_challenge: {timer: 0, strictness: S, expression: "1"}
            new_secret: {timer: 0, strictness: S, expression: "_2,0,>"}
            end: {timer: 0, strictness: S, expression: "_1,2,>"}
      findings: [{rule: manifest.layout.flat}]
  - id: flat/mark-and-final-newline
    about: Both ends are trimmed before the lines are counted.
    rules: [manifest.file.byte-order-mark, manifest.file.trailing-space]
    op: decode
    input: {concat: [{hex: efbbbf}, {base: flat}, {text: "\n\n"}]}
    expect:
      verdict: valid
      value:
        layout: flat
        version: 1
        session_id: 42
        output_type: remote
        sections:
          - telemetry: "on"
            challenge_mode: random
            html: section.htm
            new_challenge: {timer: 0, strictness: S, expression: "1"}
            new_secret: {timer: 0, strictness: S, expression: "_2,0,>"}
            end: {timer: 0, strictness: S, expression: "_1,2,>"}
      findings: [{rule: manifest.layout.flat}]
  - id: flat/encoded
    about: A writer that takes the layout puts the output type second.
    rules: [manifest.layout.fields, manifest.header.order]
    op: encode
    input: {base: flat-value}
    expect: {verdict: either, erratum: M1, output: {base: flat}}
  - id: flat/other-values
    about: The keywords that the base does not use, and the highest id.
    rules: [manifest.layout.fields, manifest.header.session-id]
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
      findings: [{rule: manifest.layout.flat}]
  - id: flat/output-local
    about: "`local` is an output type in this layout too."
    rules: [manifest.header.output-local]
    op: decode
    input: {base: flat, patch: [{line: 2, text: local}, {line: 3, text: "0"}]}
    expect:
      verdict: valid
      at: {/layout: flat, /output_type: local, /session_id: 0}
      findings: [{rule: manifest.layout.flat}, {rule: manifest.header.output-local}]
