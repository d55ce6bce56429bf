# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# How the file is saved: its encoding, its line endings and the white space at its ends.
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
  - id: text/non-ascii
    about: A prelude may hold any Unicode character, in UTF-8.
    rules: [manifest.file.encoding, manifest.section.prelude]
    errata: [M6]
    input: {base: study, patch: [{line: 8, text: "Caf\u00e9 \u4f60\u597d \U0001F511"}]}
    expect: {verdict: valid, findings: []}

  - id: text/replacement-character
    about: U+FFFD written as UTF-8 is a character like any other.
    rules: [manifest.file.encoding]
    errata: [M6]
    input: {base: study, patch: [{line: 8, text: "\ufffd"}]}
    expect: {verdict: valid, findings: []}

  - id: text/windows-1252
    about: The byte E9, an accented e in Windows-1252, is not UTF-8.
    rules: [manifest.file.encoding]
    errata: [M6]
    input: {base: study, patch: [{replace: "password", hex: "63 61 66 e9"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.file.encoding, line: 8, column: 14, offset: 42, length: 1}]

  - id: text/overlong-sequence
    about: UTF-8 has no two-byte form of `/`.
    rules: [manifest.file.encoding]
    errata: [M6]
    input: {base: study, patch: [{replace: "shown", hex: "c0 af"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.file.encoding, line: 8, column: 20}]

  - id: text/bad-byte-in-keyword
    about: A bad byte is reported once, and not again as a bad keyword.
    rules: [manifest.file.encoding]
    errata: [M6]
    input: {base: study, patch: [{replace: "grid", hex: "67 72 ed 64"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.file.encoding, line: 5, column: 3}]

  - id: text/utf-16
    about: A header saved as UTF-16 with its byte-order mark.
    rules: [manifest.file.encoding]
    errata: [M6]
    input: {hex: "fffe 3100 0a00 3400 3200 0a00 7200 6500 6d00 6f00 7400 6500 0a00"}
    expect:
      verdict: invalid
      findings: [{rule: manifest.file.encoding, line: 1, offset: 0, message: "UTF-16LE"}]

  - id: text/utf-16-unmarked
    about: A header saved as big-endian UTF-16 without a mark.
    rules: [manifest.file.encoding]
    errata: [M6]
    input: {hex: "0031 000a 0034 0032 000a 0072 0065 006d 006f 0074 0065 000a"}
    expect:
      verdict: invalid
      findings: [{rule: manifest.file.encoding, line: 1, message: "UTF-16BE"}]

  - id: text/byte-order-mark
    about: A UTF-8 byte-order mark is dropped.
    rules: [manifest.file.byte-order-mark, manifest.file.encoding]
    errata: [M6]
    input: {base: study, patch: [{at: 0, length: 0, hex: "ef bb bf"}]}
    expect: {verdict: valid, findings: []}

  - id: text/byte-order-mark-decoded
    about: The mark is no part of the version.
    rules: [manifest.file.byte-order-mark]
    errata: [M6]
    op: decode
    input: {base: study, patch: [{at: 0, length: 0, hex: "ef bb bf"}]}
    expect: {verdict: valid, at: {/version: 1}}

  - id: text/mark-inside-a-field
    about: Only a mark at the very start is dropped.
    rules: [manifest.file.byte-order-mark, manifest.section.prelude]
    errata: [M6]
    op: decode
    input: {base: study, patch: [{line: 8, text: "\ufeffHello"}]}
    expect: {verdict: valid, at: {/sections/0/prelude: "\ufeffHello"}}

  - id: text/lf
    about: Lines end in LF alone.
    rules: [manifest.file.line-ending, manifest.file.carriage-return]
    errata: [M5]
    input: {base: study}
    expect: {verdict: valid, findings: []}

  - id: text/crlf
    about: CRLF is one fault, at the first keyword that it spoils.
    rules: [manifest.file.line-ending]
    errata: [M5]
    input: {text: "1\r\n42\r\nremote\r\n3\r\ngrid\r\non\r\nrandom\r\nHello\r\na.htm\r\nT0S1\r\nT0S0\r\nT0S1\r\n"}
    expect:
      verdict: invalid
      findings: [{rule: manifest.file.line-ending, line: 3, column: 7, offset: 13, length: 1, message: "CRLF"}]

  - id: text/one-crlf
    about: A single CRLF among LFs is named as a line ending too.
    rules: [manifest.file.line-ending]
    errata: [M5]
    input: {base: study, patch: [{line: 6, text: "on\r"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.file.line-ending, line: 6, column: 3}]

  - id: text/crlf-after-number
    about: A CR after a number is an error, though the original reads past it.
    rules: [manifest.file.line-ending]
    errata: [M5]
    input: {base: study, patch: [{line: 2, text: "42\r"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.file.line-ending, line: 2, column: 3}]

  - id: text/bare-cr
    about: A bare CR does not end a line.
    rules: [manifest.file.line-ending]
    errata: [M5]
    input: {text: "1\r42\rremote\r3\rgrid\ron\rrandom\rHello\ra.htm\rT0S1\rT0S0\rT0S1\r"}
    expect:
      verdict: invalid
      findings: [{rule: manifest.file.line-ending, line: 1, column: 2, message: "bare CR"}]

  - id: text/cr-in-prelude
    about: A CR in free text stays there, and harms no other field.
    rules: [manifest.file.carriage-return]
    errata: [M5]
    input: {base: study, patch: [{line: 8, text: "Hello\r"}]}
    expect:
      verdict: either
      erratum: M5
      findings: [{rule: manifest.file.carriage-return, line: 8, column: 6}]

  - id: text/no-final-newline
    about: The last line needs no newline.
    rules: [manifest.file.trailing-space, manifest.file.missing-line]
    errata: [M4]
    input: {base: study, patch: [{truncate: 91}]}
    expect: {verdict: valid, findings: []}

  - id: text/trailing-blank-lines
    about: All white space at the end of the file is dropped.
    rules: [manifest.file.trailing-space, manifest.file.blank-line, manifest.file.extra-line]
    errata: [M4]
    input: {base: study, patch: [{append: true, text: "\n \t\n\n"}]}
    expect: {verdict: valid, findings: []}

  - id: text/space-after-last-token
    about: White space at the end of the file is no part of the last expression.
    rules: [manifest.file.trailing-space]
    errata: [M4]
    op: decode
    input: {base: study, patch: [{line: 12, text: "T0S1 \t"}]}
    expect: {verdict: valid, at: {/sections/0/end/expression: "1"}}

  - id: text/leading-blank-line
    about: The start of the file is not trimmed.
    rules: [manifest.file.blank-line]
    errata: [M4]
    input: {base: study, patch: [{at: 0, length: 0, text: "\n"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.file.blank-line, line: 1}]

  - id: text/blank-line-between-sections
    about: Nothing separates sections, and a blank line there is the only fault reported.
    rules: [manifest.file.blank-line]
    errata: [M4]
    input: {base: two-sections, patch: [{replace: "4\nother", text: "\n4\nother"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.file.blank-line, line: 13}]

  - id: text/blank-line-after-header
    about: A line of spaces counts as blank.
    rules: [manifest.file.blank-line]
    errata: [M4]
    input: {base: study, patch: [{line: 4, length: 0, text: "  "}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.file.blank-line, line: 4}]

  - id: text/spec-no-final-newline
    about: By the letter of the spec, the file stops with its last token.
    rules: [manifest.file.final-newline]
    errata: [M4]
    profile: spec
    input: {base: flat}
    expect: {verdict: valid, findings: []}

  - id: text/spec-final-newline
    about: By the letter of the spec, no newline follows the last line.
    rules: [manifest.file.final-newline]
    errata: [M4]
    profile: spec
    input: {base: flat, patch: [{append: true, text: "\n"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.file.final-newline, line: 9, column: 10}]

  - id: text/surrogate
    about: UTF-8 has no surrogates.
    rules: [manifest.file.encoding]
    input: {base: study, patch: [{replace: "Enter", hex: "eda080"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.file.encoding, line: 8}]}

  - id: text/cut-character-at-the-end
    about: A decoder that streams must not drop the last bytes.
    rules: [manifest.file.encoding]
    input: {base: study, patch: [{replace: "_1,2,>\n", hex: "31e282"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.file.encoding, line: 12}]}

  - id: text/two-marks
    about: Only one byte-order mark is dropped.
    rules: [manifest.header.version]
    input: {base: study, patch: [{at: 0, length: 0, hex: "efbbbf efbbbf"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.header.version, line: 1}]}

  - id: text/final-nul
    about: NUL is not white space.
    rules: [manifest.file.extra-line]
    input: {base: study, patch: [{append: true, hex: "00"}]}
    expect: {verdict: invalid}
