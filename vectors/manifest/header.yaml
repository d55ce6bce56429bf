# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# The version, the session id and the output type.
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
vectors:
  - id: header/version-leading-zero
    about: The version is judged by its value.
    rules: [manifest.header.version]
    errata: [M7]
    input: {base: study, patch: [{line: 1, text: "01"}]}
    expect: {verdict: valid, findings: []}

  - id: header/version-2
    about: Only version 1 exists.
    rules: [manifest.header.version]
    errata: [M7]
    input: {base: study, patch: [{line: 1, text: "2"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.header.version, line: 1, pointer: /version}]

  - id: header/version-0
    about: An earlier version is no better than a later one.
    rules: [manifest.header.version]
    errata: [M7]
    input: {base: study, patch: [{line: 1, text: "0"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.header.version, line: 1, pointer: /version}]

  - id: header/version-suffix
    about: Nothing follows the digits, though the original ignores it.
    rules: [manifest.header.version]
    errata: [M7]
    input: {base: study, patch: [{line: 1, text: "1.9beta"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.header.version, line: 1, pointer: /version}]

  - id: header/version-signed
    about: The version has no sign.
    rules: [manifest.header.version]
    errata: [M7]
    input: {base: study, patch: [{line: 1, text: "+1"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.header.version, line: 1, pointer: /version}]

  - id: header/version-wraps
    about: 65537 is not 1, even in 16 bits.
    rules: [manifest.header.version]
    errata: [M7]
    input: {base: study, patch: [{line: 1, text: "65537"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.header.version, line: 1, pointer: /version}]

  - id: header/session-id-0
    about: The lowest session id.
    rules: [manifest.header.session-id]
    errata: [M8]
    input: {base: study, patch: [{line: 2, text: "0"}]}
    expect: {verdict: valid, findings: []}

  - id: header/session-id-65535
    about: The highest session id.
    rules: [manifest.header.session-id]
    errata: [M8]
    input: {base: study, patch: [{line: 2, text: "65535"}]}
    expect: {verdict: valid, findings: []}

  - id: header/session-id-leading-zero
    about: An id is decimal, whatever zeros lead it.
    rules: [manifest.header.session-id]
    errata: [M8]
    op: decode
    input: {base: study, patch: [{line: 2, text: "0000010"}]}
    expect: {verdict: valid, at: {/session_id: 10}}

  - id: header/session-id-65536
    about: One more than 16 bits hold.
    rules: [manifest.header.session-id]
    errata: [M8]
    input: {base: study, patch: [{line: 2, text: "65536"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.header.session-id, line: 2}]

  - id: header/session-id-negative
    about: An id is never negative.
    rules: [manifest.header.session-id]
    errata: [M8]
    input: {base: study, patch: [{line: 2, text: "-1"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.header.session-id, line: 2}]

  - id: header/session-id-empty
    about: An empty line is not 0.
    rules: [manifest.header.session-id]
    errata: [M8]
    input: {base: study, patch: [{line: 2, text: ""}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.header.session-id, line: 2}]

  - id: header/session-id-letters
    about: The original would store this as 0.
    rules: [manifest.header.session-id]
    errata: [M8]
    input: {base: study, patch: [{line: 2, text: "abc"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.header.session-id, line: 2}]

  - id: header/session-id-hex
    about: An id is decimal.
    rules: [manifest.header.session-id]
    errata: [M8]
    input: {base: study, patch: [{line: 2, text: "0x10"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.header.session-id, line: 2}]

  - id: header/session-id-exponent
    about: An id has no exponent.
    rules: [manifest.header.session-id]
    errata: [M8]
    input: {base: study, patch: [{line: 2, text: "1e3"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.header.session-id, line: 2}]

  - id: header/session-id-fraction
    about: An id has no point.
    rules: [manifest.header.session-id]
    errata: [M8]
    input: {base: study, patch: [{line: 2, text: "1.0"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.header.session-id, line: 2}]

  - id: header/session-id-signed
    about: An id has no sign.
    rules: [manifest.header.session-id]
    errata: [M8]
    input: {base: study, patch: [{line: 2, text: "+7"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.header.session-id, line: 2}]

  - id: header/session-id-padded
    about: Fields are not trimmed.
    rules: [manifest.header.session-id]
    errata: [M8]
    input: {base: study, patch: [{line: 2, text: " 7"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.header.session-id, line: 2}]

  - id: header/session-id-other-digits
    about: Digits are ASCII.
    rules: [manifest.header.session-id]
    errata: [M8]
    input: {base: study, patch: [{line: 2, text: "\u0667"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.header.session-id, line: 2}]

  - id: header/output-none
    about: "`none` discards the telemetry."
    rules: [manifest.header.output-type, manifest.header.output-local]
    input: {base: study, patch: [{line: 3, text: "none"}]}
    expect: {verdict: valid, findings: []}

  - id: header/output-local
    about: "`local` loads, and uploads the data all the same."
    rules: [manifest.header.output-local]
    errata: [M9]
    input: {base: study, patch: [{line: 3, text: "local"}]}
    expect:
      verdict: valid
      findings: [{rule: manifest.header.output-local, line: 3}]

  - id: header/output-unknown
    about: There are only three output types.
    rules: [manifest.header.output-type]
    errata: [M3]
    input: {base: study, patch: [{line: 3, text: "ftp"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.header.output-type, line: 3, pointer: /output_type}]

  - id: header/output-capital
    about: Keywords are lower case.
    rules: [manifest.header.output-type]
    errata: [M3]
    input: {base: study, patch: [{line: 3, text: "Remote"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.header.output-type, line: 3, message: "lower case"}]

  - id: header/version-fraction
    about: The version is digits alone, whatever its value.
    rules: [manifest.header.version]
    input: {base: study, patch: [{line: 1, text: "1.0"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.header.version, line: 1}]}

  - id: header/output-padded
    about: Keywords are not trimmed.
    rules: [manifest.header.output-type]
    input: {base: study, patch: [{line: 3, text: "remote "}]}
    expect: {verdict: invalid, findings: [{rule: manifest.header.output-type, line: 3}]}

  - id: header/output-empty
    about: There is no default.
    rules: [manifest.header.output-type]
    input: {base: study, patch: [{line: 3, text: ""}]}
    expect: {verdict: invalid, findings: [{rule: manifest.header.output-type, line: 3}]}

  - id: header/output-of-another-field
    about: Each field has keywords of its own.
    rules: [manifest.header.output-type]
    input: {base: study, patch: [{line: 3, text: "off"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.header.output-type, line: 3}]}
