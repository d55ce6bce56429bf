# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# A manifest as JSON, and back.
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
  study-value:
    value: &study
      layout: sections
      version: 1
      session_id: 42
      output_type: remote
      sections:
        - id: 3
          system_type: grid
          telemetry: "on"
          challenge_mode: random
          prelude: Enter the password shown.
          html: section.htm
          new_challenge: {timer: 0, strictness: S, expression: "1"}
          new_secret: {timer: 0, strictness: S, expression: "_2,0,>"}
          end: {timer: 0, strictness: S, expression: "_1,2,>"}
  flat-value:
    value: &flat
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
  - id: decode/sections
    about: Each line becomes the member that its position names.
    rules: [manifest.layout.fields]
    errata: [M1]
    op: decode
    input: {base: study}
    expect: {verdict: valid, value: *study}

  - id: decode/flat
    about: The flat layout is one section, with no id, system type or prelude.
    rules: [manifest.layout.fields]
    errata: [M1]
    profile: spec
    op: decode
    input: {base: flat}
    expect: {verdict: valid, value: *flat}

  - id: decode/order-of-sections
    about: Sections keep the file's order, not that of their ids.
    rules: [manifest.layout.fields]
    op: decode
    input: {base: two-sections, patch: [{line: 4, text: "9"}]}
    expect: {verdict: valid, at: {/sections/0/id: 9, /sections/1/id: 4, /sections/1/html: thanks.htm}}

  - id: decode/condition
    about: The timer is decimal, and the expression stays as written.
    rules: [manifest.condition.prefix]
    errata: [M11]
    op: decode
    input: {base: study, patch: [{line: 12, text: "T030L007"}]}
    expect: {verdict: valid, at: {/sections/0/end: {timer: 30, strictness: L, expression: "007"}}}

  - id: encode/sections
    about: The fields are written in order, with no newline after the last.
    rules: [manifest.layout.fields]
    errata: [M1]
    op: encode
    input: {base: study-value}
    expect: {verdict: valid, output: {base: study, patch: [{truncate: 91}]}}

  - id: encode/flat
    about: The flat layout has the output type second.
    rules: [manifest.layout.fields, manifest.header.order]
    errata: [M2]
    profile: spec
    op: encode
    input: {base: flat-value}
    expect: {verdict: valid, output: {base: flat}}

  - id: encode/empty-prelude
    about: An empty prelude keeps its line.
    rules: [manifest.section.prelude]
    errata: [M4]
    op: encode
    input: {base: study-value, patch: [{set: /sections/0/prelude, value: ""}]}
    expect: {verdict: valid, output: {base: study, patch: [{truncate: 91}, {line: 8, text: ""}]}}

  - id: encode/newline-in-prelude
    about: No field can hold a newline.
    rules: [manifest.file.extra-line]
    op: encode
    input: {base: study-value, patch: [{set: /sections/0/prelude, value: "a\nb"}]}
    expect: {verdict: invalid}

  - id: encode/id-too-large
    about: An id past 65535 cannot be written.
    rules: [manifest.header.session-id]
    op: encode
    input: {base: study-value, patch: [{set: /session_id, value: 65536}]}
    expect: {verdict: invalid}

  - id: encode/member-missing
    about: Every field must be given.
    rules: [manifest.file.missing-line]
    op: encode
    input: {base: study-value, patch: [{remove: /sections/0/html}]}
    expect: {verdict: invalid}
