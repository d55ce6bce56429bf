# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# Headers, counts and lengths, as edits to the bytes of one small file.
version: 1
format: telemetry
bases:
  small:
    hex: |
      0100 0000 2a00 01000000               #   0 version, reserved, session 42, one section
      0100 0000 0300 05000000               #  10 version, reserved, section 3, five registers
      0100 0100 0100 0000 0000              #  20 one submission, which was correct
      03000000                              #  30 three buffers
      0100 04000000                         #  34 TELE, 4 words
      6e000100 0201 fbff                    #  40 time 65646, at 258, 65531
      0200 06000000                         #  48 ACTION, 6 words
      78000100 0500 0600 0200 0000          #  54 time 65656, at 5, 6: OTHER
      0300 1a000000                         #  66 EVENT, 26 words
      64000100 0000 0000 2c00 0000          #  72 time 65636: ACTIVATIONCHANGE
      64000100 0000 0000 2a00 0000          #  84 ACTIVATION
      78000100 0500 0600 2e00 0200 01000200 #  96 TIMESYNC, with the clock 131073
      c8000100 0000 0000 2b00 0000          # 112 time 65736: DEACTIVATION
  idle-section:
    hex: |
      0100 0000 0400 00000000 03000000  0100 00000000  0200 00000000  0300 12000000
      64000100 0000 0000 2c00 0000  64000100 0000 0000 2a00 0000  c8000100 0000 0000 2b00 0000
vectors:
  - id: framing/small
    about: Every count leads exactly to the next header, and the last to the end of the file.
    rules:
      - telemetry.file.byte-order
      - telemetry.file.version
      - telemetry.file.header
      - telemetry.file.reserved
      - telemetry.file.section-count
      - telemetry.file.truncated
      - telemetry.file.trailing-bytes
      - telemetry.file.other-cause
      - telemetry.section.version
      - telemetry.section.reserved
      - telemetry.section.register-count
      - telemetry.section.buffer-count
      - telemetry.section.buffers
      - telemetry.buffer.type
      - telemetry.buffer.record-size
      - telemetry.buffer.length
      - telemetry.event.length
    errata: [T3]
    input: {base: small}
    expect: {verdict: valid, findings: []}
  - id: framing/decoded
    about: Each field is little-endian and unsigned, with the low word of a time first.
    rules: [telemetry.record.fields, telemetry.file.structure]
    errata: [T1, T15, T24]
    op: decode
    input: {base: small}
    expect:
      verdict: valid
      value:
        version: 1
        reserved: 0
        session_id: 42
        sections:
          - version: 1
            reserved: 0
            id: 3
            registers: [1, 1, 1, 0, 0]
            buffers:
              - {moves: [{time: 65646, x: 258, y: 65531}]}
              - {clicks: [{time: 65656, x: 5, y: 6, type: other, data: 0}]}
              - events:
                  - {time: 65636, x: 0, y: 0, type: activation-change}
                  - {time: 65636, x: 0, y: 0, type: activation}
                  - {time: 65656, x: 5, y: 6, type: time-sync, clock: 131073}
                  - {time: 65736, x: 0, y: 0, type: deactivation}
  - id: framing/encoded
    about: The value gives the same bytes back.
    rules: [telemetry.record.fields, telemetry.file.structure]
    errata: [T2]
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
            registers: [1, 1, 1, 0, 0]
            buffers:
              - {moves: [{time: 65646, x: 258, y: 65531}]}
              - {clicks: [{time: 65656, x: 5, y: 6, type: other, data: 0}]}
              - events:
                  - {time: 65636, x: 0, y: 0, type: activation-change}
                  - {time: 65636, x: 0, y: 0, type: activation}
                  - {time: 65656, x: 5, y: 6, type: time-sync, clock: 131073}
                  - {time: 65736, x: 0, y: 0, type: deactivation}
    expect: {verdict: valid, output: {base: small}}

  # The file
  - id: framing/no-sections
    about: A study with telemetry off everywhere leaves a header alone.
    rules: [telemetry.file.structure, telemetry.file.section-count]
    errata: [T18]
    input: {hex: "0100 0000 ffff 00000000"}
    expect: {verdict: valid, findings: []}
  - id: framing/no-sections-decoded
    about: The session id is unsigned.
    rules: [telemetry.file.structure]
    op: decode
    input: {hex: "0100 0000 ffff 00000000"}
    expect: {verdict: valid, value: {version: 1, reserved: 0, session_id: 65535, sections: []}}
  - id: framing/big-endian
    about: The bytes of each word are swapped.
    rules: [telemetry.file.byte-order]
    errata: [T1]
    input: {hex: "0001 0000 002a 00000000"}
    expect: {verdict: invalid, findings: [{rule: telemetry.file.byte-order, offset: 0}]}
  - id: framing/version-2
    about: Only version 1 exists.
    rules: [telemetry.file.version]
    errata: [T5]
    input: {base: small, patch: [{at: 0, hex: "0200"}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.file.version, offset: 0}]}
  - id: framing/version-0
    about: Nor is there an earlier one.
    rules: [telemetry.file.version]
    input: {base: small, patch: [{at: 0, hex: "0000"}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.file.version, offset: 0}]}
  - id: framing/reserved-7
    about: The reserved word has no known use.
    rules: [telemetry.file.reserved]
    errata: [T5]
    input: {base: small, patch: [{at: 2, hex: "0700"}]}
    expect: {verdict: valid, findings: [{rule: telemetry.file.reserved, offset: 2}]}
  - id: framing/bare-section
    about: A section without a file header is what the stand-alone decoder expects, and no writer makes.
    rules: [telemetry.file.header]
    errata: [T22]
    input: {base: small, patch: [{at: 0, length: 10}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.file.header, offset: 0}]}
  - id: framing/one-section-short
    about: The file ends cleanly after the first of two sections, which a cut could also explain.
    rules: [telemetry.file.section-count, telemetry.file.other-cause]
    input: {base: small, patch: [{at: 6, hex: "02"}]}
    expect:
      verdict: invalid
      findings: [{rule: telemetry.file.section-count, offset: 6}, {rule: telemetry.file.other-cause, offset: 124}]
  - id: framing/section-count-huge
    about: Nothing is allocated for 4,294,967,295 sections.
    rules: [telemetry.file.section-count]
    errata: [T3]
    input: {base: small, patch: [{at: 6, hex: ffffffff}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.file.section-count, offset: 6}]}
  - id: framing/section-count-high-word
    about: The count has a high word too.
    rules: [telemetry.file.section-count]
    input: {base: small, patch: [{at: 8, hex: "01"}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.file.section-count, offset: 6}]}
  - id: framing/empty
    about: An empty file has no header.
    rules: [telemetry.file.truncated]
    input: {hex: ""}
    expect: {verdict: invalid, findings: [{rule: telemetry.file.truncated, offset: 0}]}
  - id: framing/cut-in-header
    about: The file stops after 9 of its 124 bytes.
    rules: [telemetry.file.truncated]
    input: {base: small, patch: [{truncate: 9}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.file.truncated, offset: 9}]}
  - id: framing/cut-after-header
    about: The file stops after 10 of its 124 bytes.
    rules: [telemetry.file.truncated]
    input: {base: small, patch: [{truncate: 10}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.file.truncated, offset: 10}]}
  - id: framing/cut-in-registers
    about: The file stops after 25 of its 124 bytes.
    rules: [telemetry.file.truncated]
    input: {base: small, patch: [{truncate: 25}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.file.truncated, offset: 25}]}
  - id: framing/cut-in-move
    about: The file stops after 44 of its 124 bytes.
    rules: [telemetry.file.truncated]
    input: {base: small, patch: [{truncate: 44}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.file.truncated, offset: 44}]}
  - id: framing/cut-between-buffers
    about: The file stops after 66 of its 124 bytes.
    rules: [telemetry.file.truncated]
    input: {base: small, patch: [{truncate: 66}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.file.truncated, offset: 66}]}
  - id: framing/cut-between-events
    about: The file stops after 112 of its 124 bytes.
    rules: [telemetry.file.truncated]
    input: {base: small, patch: [{truncate: 112}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.file.truncated, offset: 112}]}
  - id: framing/cut-by-one-byte
    about: The file stops after 123 of its 124 bytes.
    rules: [telemetry.file.truncated]
    input: {base: small, patch: [{truncate: 123}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.file.truncated, offset: 123}]}
  - id: framing/trailing-byte
    about: One byte follows the last section.
    rules: [telemetry.file.trailing-bytes]
    errata: [T23]
    input: {base: small, patch: [{append: true, hex: "00"}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.file.trailing-bytes, offset: 124}]}
  - id: framing/joined-uploads
    about: The upload server's fallback file is whole uploads end to end.
    rules: [telemetry.file.trailing-bytes]
    errata: [T23]
    input: {base: small, repeat: 2}
    expect:
      verdict: invalid
      findings: [{rule: telemetry.file.trailing-bytes, offset: 124, message: "another upload"}]
  - id: framing/uncounted-section
    about: A section follows the none that are declared.
    rules: [telemetry.file.trailing-bytes, telemetry.file.other-cause]
    input: {base: small, patch: [{at: 6, hex: "00"}]}
    expect:
      verdict: invalid
      findings: [{rule: telemetry.file.trailing-bytes, offset: 10}, {rule: telemetry.file.other-cause, offset: 6}]

  # Sections
  - id: framing/section-version-2
    about: The original decoder does not look at a section's version.
    rules: [telemetry.section.version]
    errata: [T5, T21]
    input: {base: small, patch: [{at: 10, hex: "0200"}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.section.version, offset: 10}]}
  - id: framing/section-reserved-1
    about: A section's reserved word has no known use either.
    rules: [telemetry.section.reserved]
    input: {base: small, patch: [{at: 12, hex: "0100"}]}
    expect: {verdict: valid, findings: [{rule: telemetry.section.reserved, offset: 12}]}
  - id: framing/registers-in-bytes
    about: Five registers are counted as ten.
    rules: [telemetry.section.register-count]
    input: {base: small, patch: [{at: 16, hex: "0a"}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.section.register-count, offset: 16, message: "holds 5"}]}
  - id: framing/register-count-huge
    about: Nothing is allocated for the registers.
    rules: [telemetry.section.register-count]
    input: {base: small, patch: [{at: 16, hex: ffffffff}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.section.register-count, offset: 16}]}
  - id: framing/four-buffers-declared
    about: Three buffers follow a count of four.
    rules: [telemetry.section.buffer-count]
    input: {base: small, patch: [{at: 30, hex: "04"}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.section.buffer-count, offset: 30, message: "holds 3"}]}
  - id: framing/buffer-count-huge
    about: Nothing is allocated for the buffers.
    rules: [telemetry.section.buffer-count]
    input: {base: small, patch: [{at: 30, hex: ffffffff}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.section.buffer-count, offset: 30}]}
  - id: framing/no-tele-buffer
    about: The original writes all three buffers, even when empty.
    rules: [telemetry.section.buffers]
    errata: [T18]
    input: {base: small, patch: [{at: 30, hex: "02000000", length: 18}]}
    expect: {verdict: valid, findings: [{rule: telemetry.section.buffers, offset: 30}]}
  - id: framing/tele-buffer-second
    about: It also writes them in the order of their types.
    rules: [telemetry.section.buffers]
    errata: [T18]
    input: {base: small, patch: [{at: 66, hex: "0100 00000000", length: 0}, {at: 34, length: 14}]}
    expect: {verdict: valid, findings: [{rule: telemetry.section.buffers, offset: 34}]}
  - id: framing/repeated-section-id
    about: Ids may repeat, and buffers may be empty. The original recorded this file.
    rules: [telemetry.file.structure]
    errata: [T18]
    input: {file: files/timers-and-idle.dat}
    expect: {verdict: valid, findings: []}

  # Buffers
  - id: framing/buffer-type-4
    about: Types end at 3. The buffer is passed over by its length.
    rules: [telemetry.buffer.type]
    errata: [T16]
    input: {base: small, patch: [{at: 48, hex: "0400"}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.buffer.type, offset: 48}]}
  - id: framing/mistyped-buffer-with-decoy
    about: The end of a mistyped buffer reads like an empty ACTION buffer, yet the length before it is not blamed.
    rules: [telemetry.buffer.type]
    input: {base: small, patch: [{at: 66, hex: "0200 00000000", length: 0}, {at: 48, hex: "0400 09000000"}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.buffer.type, offset: 48}]}
  - id: framing/buffer-type-0
    about: Unlike actions and events, buffers have no type 0.
    rules: [telemetry.buffer.type]
    input: {base: small, patch: [{at: 34, hex: "0000"}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.buffer.type, offset: 34}]}
  - id: framing/ten-byte-action
    about: The action lacks its last field, as if the 10 bytes that the spec names were right.
    rules: [telemetry.buffer.record-size]
    errata: [T2]
    input: {base: small, patch: [{at: 64, length: 2}, {at: 50, hex: "05"}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.buffer.record-size, offset: 50}]}
  - id: framing/partial-move
    about: The move lacks its Y.
    rules: [telemetry.buffer.record-size]
    errata: [T2]
    input: {base: small, patch: [{at: 46, length: 2}, {at: 36, hex: "03"}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.buffer.record-size, offset: 36}]}
  - id: framing/length-in-records
    about: The TELE length counts its one record.
    rules: [telemetry.buffer.record-size]
    input: {base: small, patch: [{at: 36, hex: "01"}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.buffer.record-size, offset: 36}]}
  - id: framing/length-in-bytes
    about: The TELE length counts its eight bytes.
    rules: [telemetry.buffer.length]
    errata: [T3]
    input: {base: small, patch: [{at: 36, hex: "08"}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.buffer.length, offset: 36, message: "holds 4"}]}
  - id: framing/length-huge
    about: Nothing is allocated for the records.
    rules: [telemetry.buffer.length]
    input: {base: small, patch: [{at: 36, hex: fcffffff}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.buffer.length, offset: 36}]}
  - id: framing/last-length-too-long
    about: The events end with the file, one word before their buffer would.
    rules: [telemetry.buffer.length, telemetry.file.other-cause]
    input: {base: small, patch: [{at: 68, hex: "1b"}]}
    expect:
      verdict: invalid
      findings: [{rule: telemetry.buffer.length, offset: 68}, {rule: telemetry.file.other-cause, offset: 124}]

  # Events in their buffer
  - id: framing/event-overruns-buffer
    about: The last event claims a word that the buffer does not have.
    rules: [telemetry.event.length]
    errata: [T3]
    input: {base: small, patch: [{at: 122, hex: "01"}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.event.length, offset: 122}]}
  - id: framing/event-length-with-header
    about: The TIMESYNC counts its header too.
    rules: [telemetry.event.payload-size]
    input: {base: small, patch: [{at: 106, hex: "08"}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.event.payload-size, offset: 106}]}
  - id: framing/event-length-one-over
    about: The TIMESYNC claims the first word of the next event.
    rules: [telemetry.event.length]
    input: {base: small, patch: [{at: 106, hex: "03"}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.event.length, offset: 106, message: "starts after 2"}]}
  - id: framing/stray-word
    about: The buffer has one word more than its events.
    rules: [telemetry.event.length]
    input: {base: small, patch: [{at: 68, hex: "1b"}, {append: true, hex: "0000"}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.event.length, offset: 124}]}
  - id: framing/version-257
    about: Both bytes of the version count.
    rules: [telemetry.file.version]
    input: {base: small, patch: [{at: 1, hex: "01"}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.file.version, offset: 0}]}
  - id: framing/section-version-0
    about: The version is exactly 1.
    rules: [telemetry.section.version]
    input: {base: small, patch: [{at: 10, hex: "00"}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.section.version, offset: 10}]}
  - id: framing/section-version-257
    about: Both bytes of a section's version count.
    rules: [telemetry.section.version]
    input: {base: small, patch: [{at: 11, hex: "01"}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.section.version, offset: 10}]}
  - id: framing/second-section-version
    about: Every section has a version.
    rules: [telemetry.section.version]
    input:
      concat: [{base: small}, {base: idle-section}]
      patch: [{at: 6, hex: "02"}, {at: 124, hex: "02"}]
    expect: {verdict: invalid, findings: [{rule: telemetry.section.version, offset: 124}]}
  - id: framing/register-count-high-word
    about: The count is 65,541, not 5.
    rules: [telemetry.section.register-count]
    input: {base: small, patch: [{at: 18, hex: "01"}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.section.register-count, offset: 16}]}
  - id: framing/buffer-count-high-word
    about: The count is 65,539, not 3.
    rules: [telemetry.section.buffer-count]
    input: {base: small, patch: [{at: 32, hex: "01"}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.section.buffer-count, offset: 30}]}
  - id: framing/buffer-type-257
    about: Both bytes of the type count.
    rules: [telemetry.buffer.type]
    input: {base: small, patch: [{at: 35, hex: "01"}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.buffer.type, offset: 34}]}
  - id: framing/trailing-newline
    about: White space is not dropped from a binary file.
    rules: [telemetry.file.trailing-bytes]
    input: {base: small, patch: [{append: true, hex: "0a"}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.file.trailing-bytes, offset: 124}]}
  - id: framing/257-sections
    about: The count of sections passes a byte.
    rules: [telemetry.file.structure]
    input: {concat: [{hex: "0100 0000 2a00 01010000"}, {base: idle-section, repeat: 257}]}
    expect: {verdict: valid, findings: []}
  - id: framing/unsigned-ids-and-registers
    about: Ids and registers use all 16 bits.
    rules: [telemetry.file.structure]
    op: decode
    input: {base: small, patch: [{at: 14, hex: "ffff"}, {at: 20, hex: "0180 0180"}]}
    expect: {verdict: valid, at: {/sections/0/id: 65535, /sections/0/registers: [32769, 32769, 1, 0, 0]}}
  - id: framing/reserved-decoded
    about: A reader that accepts a reserved word keeps it.
    rules: [telemetry.section.reserved]
    op: decode
    input: {base: small, patch: [{at: 12, hex: "07"}]}
    expect: {verdict: valid, at: {/sections/0/reserved: 7}}
