# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# The text of a submitted form. Its payload starts at byte 78.
version: 1
format: telemetry
bases:
  form:
    value:
      session_id: 42
      sections:
        - id: 3
          registers: []
          buffers:
            - {moves: []}
            - {clicks: []}
            - events:
                - {time: 100, type: activation-change}
                - {time: 100, type: activation}
                - time: 150
                  type: other-data
                  text: |
                    otherDataAgeNumber
                    42
                    otherDataCountryText
                    Canada
                    otherDataComment
                    The red dog.
                - {time: 200, type: deactivation}
  wide-characters:
    hex: |
      0100 0000 2a00 01000000  0100 0000 0300 00000000 03000000
      0100 00000000  0200 00000000  0300 23000000
      64000000 0000 0000 2c00 0000  64000000 0000 0000 2a00 0000
      96000000 0000 0000 2d00 0b00  # OTHERDATA, of 11 words
      c300 a900 0a00                # é
      e600 9700 a500                # 日
      f000 9f00 9800 8000 0a00      # 😀
      c8000000 0000 0000 2b00 0000
vectors:
  - id: forms/example
    about: The spec's example.
    rules: [telemetry.form.byte, telemetry.form.utf8, telemetry.form.size, telemetry.form.pairs]
    input: {base: form}
    expect: {verdict: valid, findings: []}
  - id: forms/example-decoded
    about: Lines are names and values by turns.
    rules: [telemetry.form.text]
    op: decode
    input: {base: form}
    expect:
      verdict: valid
      at:
        /sections/0/buffers/2/events/2/fields:
          - {name: otherDataAgeNumber, value: "42"}
          - {name: otherDataCountryText, value: Canada}
          - {name: otherDataComment, value: "The red dog."}
  - id: forms/wide-characters
    about: Sequences of two, three and four bytes take a word for each byte.
    rules: [telemetry.form.byte, telemetry.form.utf8]
    errata: [T9]
    input: {base: wide-characters}
    expect: {verdict: valid, findings: []}
  - id: forms/wide-characters-decoded
    about: The bytes are joined before they are decoded.
    rules: [telemetry.form.text]
    op: decode
    input: {base: wide-characters}
    expect: {verdict: valid, at: {/sections/0/buffers/2/events/2/fields: [{name: "é", value: "日😀"}]}}
  - id: forms/wide-characters-encoded
    about: The length counts bytes, not characters.
    rules: [telemetry.form.text]
    op: encode
    input:
      value:
        version: 1
        reserved: 0
        session_id: 42
        sections:
          - version: 1
            reserved: 0
            id: 3
            registers: []
            buffers:
              - {moves: []}
              - {clicks: []}
              - events:
                  - {time: 100, x: 0, y: 0, type: activation-change}
                  - {time: 100, x: 0, y: 0, type: activation}
                  - {time: 150, x: 0, y: 0, type: other-data, fields: [{name: "é", value: "日😀"}]}
                  - {time: 200, x: 0, y: 0, type: deactivation}
    expect: {verdict: valid, output: {base: wide-characters}}
  - id: forms/nothing-trimmed
    about: Values may be empty, and no other character ends a line.
    rules: [telemetry.form.text, telemetry.form.pairs]
    errata: [T10]
    op: decode
    input: {base: form, patch: [{set: /sections/0/buffers/2/events/2/text, value: "a\n b\r\u2028 \nc\n\n"}]}
    expect:
      verdict: valid
      at: {/sections/0/buffers/2/events/2/fields: [{name: a, value: " b\r\u2028 "}, {name: c, value: ""}]}
  - id: forms/word-256
    about: A word holds one byte.
    rules: [telemetry.form.byte]
    errata: [T9]
    input:
      base: form
      patch:
        - {set: /sections/0/buffers/2/events/2, value: {time: 150, type: raw, code: 45, words: [97, 10, 256, 10]}}
    expect:
      verdict: invalid
      findings: [{rule: telemetry.form.byte, offset: 82, pointer: /sections/0/buffers/2/events/2}]
  - id: forms/utf-16
    about: The value is 日 as a UTF-16 unit.
    rules: [telemetry.form.byte]
    input:
      base: form
      patch:
        - {set: /sections/0/buffers/2/events/2, value: {time: 150, type: raw, code: 45, words: [97, 10, 26085, 10]}}
    expect:
      verdict: invalid
      findings: [{rule: telemetry.form.byte, offset: 82, pointer: /sections/0/buffers/2/events/2}]
  - id: forms/latin-1
    about: The value is é as one byte.
    rules: [telemetry.form.utf8]
    errata: [T9]
    input:
      base: form
      patch:
        - {set: /sections/0/buffers/2/events/2, value: {time: 150, type: raw, code: 45, words: [97, 10, 233, 10]}}
    expect:
      verdict: invalid
      findings: [{rule: telemetry.form.utf8, offset: 82, pointer: /sections/0/buffers/2/events/2}]
  - id: forms/overlong
    about: The value is NUL in two bytes.
    rules: [telemetry.form.utf8]
    input:
      base: form
      patch:
        - set: /sections/0/buffers/2/events/2
          value: {time: 150, type: raw, code: 45, words: [97, 10, 192, 128, 10]}
    expect:
      verdict: invalid
      findings: [{rule: telemetry.form.utf8, offset: 82, pointer: /sections/0/buffers/2/events/2}]
  - id: forms/surrogate
    about: The value is U+D800 in three bytes.
    rules: [telemetry.form.utf8]
    input:
      base: form
      patch:
        - set: /sections/0/buffers/2/events/2
          value: {time: 150, type: raw, code: 45, words: [97, 10, 237, 160, 128, 10]}
    expect:
      verdict: invalid
      findings: [{rule: telemetry.form.utf8, offset: 82, pointer: /sections/0/buffers/2/events/2}]
  - id: forms/newline-in-value
    about: The original does not escape a newline, so the lines no longer pair up.
    rules: [telemetry.form.pairs]
    errata: [T10]
    input:
      base: form
      patch: [{set: /sections/0/buffers/2/events/2/text, value: "comment\nfirst line\nsecond line\n"}]
    expect:
      verdict: valid
      findings:
        - {rule: telemetry.form.pairs, offset: 78, pointer: /sections/0/buffers/2/events/2, message: "3 lines"}
  - id: forms/no-final-newline
    about: The last value has no newline.
    rules: [telemetry.form.pairs]
    input: {base: form, patch: [{set: /sections/0/buffers/2/events/2/text, value: "a\nb"}]}
    expect:
      verdict: valid
      findings: [{rule: telemetry.form.pairs, offset: 78, pointer: /sections/0/buffers/2/events/2}]
  - id: forms/empty
    about: The original logs nothing for an empty form.
    rules: [telemetry.form.size]
    errata: [T9]
    input: {base: form, patch: [{set: /sections/0/buffers/2/events/2/text, value: ""}]}
    expect:
      verdict: valid
      findings: [{rule: telemetry.form.size, offset: 76, pointer: /sections/0/buffers/2/events/2}]
  - id: forms/16384-bytes
    about: The longest text that the original logs.
    rules: [telemetry.form.size]
    input:
      concat:
        - hex: |
            0100 0000 2a00 01000000  0100 0000 0300 00000000 03000000
            0100 00000000  0200 00000000  0300 18400000
            64000000 0000 0000 2c00 0000  64000000 0000 0000 2a00 0000
            96000000 0000 0000 2d00 0040  # OTHERDATA, of 16384 words
        - {hex: "6100 0a00"}
        - {hex: "6200", repeat: 16381}
        - {hex: "0a00  c8000000 0000 0000 2b00 0000"}
    expect: {verdict: valid, findings: []}
  - id: forms/16385-bytes
    about: It would have logged nothing.
    rules: [telemetry.form.size]
    input:
      concat:
        - hex: |
            0100 0000 2a00 01000000  0100 0000 0300 00000000 03000000
            0100 00000000  0200 00000000  0300 19400000
            64000000 0000 0000 2c00 0000  64000000 0000 0000 2a00 0000
            96000000 0000 0000 2d00 0140  # OTHERDATA, of 16385 words
        - {hex: "6100 0a00"}
        - {hex: "6200", repeat: 16382}
        - {hex: "0a00  c8000000 0000 0000 2b00 0000"}
    expect: {verdict: valid, findings: [{rule: telemetry.form.size, offset: 76}]}
  - id: forms/nothing-cleaned
    about: A mark, a CR, a NUL, a combining accent, an empty name and a repeated one all stay.
    rules: [telemetry.form.text]
    op: decode
    input:
      base: form
      patch:
        - {set: /sections/0/buffers/2/events/2/text, value: "\uFEFFa\nb\r\n\n\0\uFFFD\uFFFF\nc\ne\u0301\nc\nd\n"}
    expect:
      verdict: valid
      at:
        /sections/0/buffers/2/events/2/fields:
          - {name: "\uFEFFa", value: "b\r"}
          - {name: "", value: "\0\uFFFD\uFFFF"}
          - {name: c, value: "e\u0301"}
          - {name: c, value: d}
  - id: forms/cut-character-at-the-end
    about: A decoder that streams must not drop the last bytes.
    rules: [telemetry.form.utf8]
    input:
      base: form
      patch:
        - {set: /sections/0/buffers/2/events/2, value: {time: 150, type: raw, code: 45, words: [97, 10, 98, 10, 230, 151]}}
    expect: {verdict: invalid, findings: [{rule: telemetry.form.utf8, offset: 86}]}
  - id: forms/long-wide-text-decoded
    about: A long form is decoded as a whole, since a piece of it may end inside a character.
    rules: [telemetry.form.text]
    op: decode
    input:
      base: wide-characters
      patch: [{at: 38, hex: "d304"}, {at: 76, hex: "bb04"}, {at: 78, length: 0, hex: "e600 9700 a500", repeat: 400}]
    expect: {verdict: valid, at: {/sections/0/buffers/2/events/2/fields/0/value: "日😀"}}
  - id: forms/bad-byte-far-in
    about: The whole text is checked.
    rules: [telemetry.form.utf8]
    input:
      base: wide-characters
      patch:
        - {at: 38, hex: "d304"}
        - {at: 76, hex: "bb04"}
        - {at: 80, hex: "ff00"}
        - {at: 78, length: 0, hex: "6100", repeat: 1200}
    expect: {verdict: invalid, findings: [{rule: telemetry.form.utf8, offset: 2478}]}
