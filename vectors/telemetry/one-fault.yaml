# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# Faults of framing that leave a lenient reader nothing else to stumble on: the rest of the file is sound
# whether it skips the faulty part, rounds its length down or stops early.
version: 1
format: telemetry
bases:
  idle:
    hex: |
      0100 0000 2a00 01000000  0100 0000 0300 00000000 03000000  #  0 the headers, with the buffer count at 20
      0100 00000000  0200 00000000  0300 12000000                # 24 TELE, 30 ACTION, 36 EVENT
      64000000 0000 0000 2c00 0000  64000000 0000 0000 2a00 0000  64000000 0000 0000 2b00 0000
vectors:
  - id: one-fault/empty-buffer-type-0
    about: The buffer is empty, so it is sound as any type.
    rules: [telemetry.buffer.type]
    errata: [T16]
    input: {base: idle, patch: [{at: 24, hex: "0000"}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.buffer.type}]}
  - id: one-fault/empty-buffer-type-4
    about: The buffer is empty, so it is sound as any type.
    rules: [telemetry.buffer.type]
    errata: [T16]
    input: {base: idle, patch: [{at: 24, hex: "0400"}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.buffer.type}]}
  - id: one-fault/empty-buffer-type-259
    about: The buffer is empty, so it is sound as any type.
    rules: [telemetry.buffer.type]
    errata: [T16]
    input: {base: idle, patch: [{at: 24, hex: "0301"}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.buffer.type}]}
  - id: one-fault/empty-buffer-type-65535
    about: The buffer is empty, so it is sound as any type.
    rules: [telemetry.buffer.type]
    errata: [T16]
    input: {base: idle, patch: [{at: 24, hex: ffff}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.buffer.type}]}
  - id: one-fault/fourth-buffer-type-0
    about: The three usual buffers are all there, and an empty one follows.
    rules: [telemetry.buffer.type]
    input: {base: idle, patch: [{at: 20, hex: "04"}, {append: true, hex: "0000 00000000"}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.buffer.type}, {rule: telemetry.section.buffers}]}
  - id: one-fault/fourth-buffer-type-4
    about: Its records would be sound as moves, as clicks and as events.
    rules: [telemetry.buffer.type]
    input:
      base: idle
      patch:
        - {at: 20, hex: "04"}
        - {append: true, hex: "0400 0c000000"}
        - {append: true, hex: "64000000 0000 0000 0000 0000", repeat: 2}
    expect: {verdict: invalid, findings: [{rule: telemetry.buffer.type}, {rule: telemetry.section.buffers}]}
  - id: one-fault/move-and-a-word
    about: A whole move is followed by one word.
    rules: [telemetry.buffer.record-size]
    input: {base: idle, patch: [{at: 30, hex: "64000000 0100 0200 0000", length: 0}, {at: 26, hex: "05"}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.buffer.record-size}]}
  - id: one-fault/move-and-a-half
    about: The length is even, and still no multiple of 4.
    rules: [telemetry.buffer.record-size]
    input: {base: idle, patch: [{at: 30, hex: "64000000 0100 0200 64000000", length: 0}, {at: 26, hex: "06"}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.buffer.record-size}]}
  - id: one-fault/click-and-a-half
    about: Nine words are a multiple of 3, and not of 6.
    rules: [telemetry.buffer.record-size]
    input:
      base: idle
      patch: [{at: 36, hex: "64000000 0100 0200 0200 0000 64000000 0100", length: 0}, {at: 32, hex: "09"}]
    expect: {verdict: invalid, findings: [{rule: telemetry.buffer.record-size}]}
  - id: one-fault/clicks-of-a-move
    about: Four words are a move, and no click.
    rules: [telemetry.buffer.record-size]
    input: {base: idle, patch: [{at: 36, hex: "64000000 0100 0200", length: 0}, {at: 32, hex: "04"}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.buffer.record-size}]}
  - id: one-fault/move-length-one-over
    about: A reader that rounds the length down finds the next header in its place.
    rules: [telemetry.buffer.record-size]
    input: {base: idle, patch: [{at: 26, hex: "01"}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.buffer.record-size}]}
  - id: one-fault/click-length-one-over
    about: The same holds for the ACTION buffer.
    rules: [telemetry.buffer.record-size]
    input: {base: idle, patch: [{at: 32, hex: "01"}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.buffer.record-size}]}
  - id: one-fault/part-of-an-event-header
    about: Five words follow the last event, one short of a header.
    rules: [telemetry.event.length]
    input: {base: idle, patch: [{at: 38, hex: "17"}, {append: true, hex: "64000000 0000 0000 0e00"}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.event.length}]}
  - id: one-fault/last-payload-cut
    about: The secret claims two digits, and is sound with the one that its buffer holds.
    rules: [telemetry.event.length]
    input: {base: idle, patch: [{at: 38, hex: "1a"}, {append: true, hex: "64000000 0000 0000 0b00 0300 0100 0000"}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.event.length}]}
  - id: one-fault/payload-past-its-buffer
    about: The secret is whole, but its last word lies after the end of the buffer.
    rules: [telemetry.event.length]
    input:
      base: idle
      patch: [{at: 38, hex: "1a"}, {append: true, hex: "64000000 0000 0000 0b00 0300 0100 0000 0000"}]
    expect: {verdict: invalid, findings: [{rule: telemetry.event.length}, {rule: telemetry.file.trailing-bytes}]}
  - id: one-fault/buffer-of-one-event-more
    about: The EVENT buffer claims a fourth event, and the file ends after the third.
    rules: [telemetry.buffer.length]
    input: {base: idle, patch: [{at: 38, hex: "18"}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.buffer.length}, {rule: telemetry.file.other-cause}]}
  - id: one-fault/length-high-word
    about: The low word of the length is right.
    rules: [telemetry.buffer.length]
    input: {base: idle, patch: [{at: 40, hex: "01"}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.buffer.length}]}
  - id: one-fault/length-wraps-when-doubled
    about: In 32 bits, twice this length is 0 bytes, which is what follows.
    rules: [telemetry.buffer.length]
    input: {base: idle, patch: [{at: 26, hex: "00000080"}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.buffer.length}]}
  - id: one-fault/negative-section-count
    about: As a signed number the count is below 0, and no section follows.
    rules: [telemetry.file.section-count]
    input: {hex: "0100 0000 2a00 00000080"}
    expect: {verdict: invalid, findings: [{rule: telemetry.file.section-count}]}
  - id: one-fault/negative-register-count
    about: Likewise, no register follows.
    rules: [telemetry.section.register-count]
    input: {base: idle, patch: [{at: 16, hex: "00000080"}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.section.register-count}]}
  - id: one-fault/negative-buffer-count
    about: Nor does a buffer.
    rules: [telemetry.section.buffer-count]
    input: {base: idle, patch: [{at: 20, hex: "00000080"}, {truncate: 24}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.section.buffer-count}]}
  - id: one-fault/last-moves-cut
    about: The last buffer claims two moves, and the file ends after one.
    rules: [telemetry.file.truncated]
    input: {base: idle, patch: [{at: 20, hex: "04"}, {append: true, hex: "0100 08000000 64000000 0100 0200"}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.file.truncated}, {rule: telemetry.section.buffers}]}
  - id: one-fault/cut-before-buffer-count
    about: A missing count is not 0.
    rules: [telemetry.file.truncated]
    input: {base: idle, patch: [{truncate: 20}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.file.truncated}]}
  - id: one-fault/cut-in-last-length
    about: The missing high word of a length is not 0.
    rules: [telemetry.file.truncated]
    input: {base: idle, patch: [{at: 38, hex: "00"}, {truncate: 40}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.file.truncated}]}
  - id: one-fault/cut-in-section-count
    about: Nor is that of a count.
    rules: [telemetry.file.truncated]
    input: {hex: "0100 0000 2a00 0000"}
    expect: {verdict: invalid, findings: [{rule: telemetry.file.truncated}]}
  - id: one-fault/trailing-word
    about: A word of 0 is no padding.
    rules: [telemetry.file.trailing-bytes]
    input: {base: idle, patch: [{append: true, hex: "0000"}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.file.trailing-bytes}]}
  - id: one-fault/trailing-byte-after-header
    about: Nothing follows a header with no sections.
    rules: [telemetry.file.trailing-bytes]
    input: {hex: "0100 0000 2a00 00000000 00"}
    expect: {verdict: invalid, findings: [{rule: telemetry.file.trailing-bytes}]}
  - id: one-fault/uncounted-buffer
    about: An empty buffer follows the three that are declared.
    rules: [telemetry.file.trailing-bytes]
    input: {base: idle, patch: [{append: true, hex: "0100 00000000"}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.file.trailing-bytes}]}
  - id: one-fault/version-2-without-sections
    about: The version is checked though nothing follows.
    rules: [telemetry.file.version]
    input: {hex: "0200 0000 2a00 00000000"}
    expect: {verdict: invalid, findings: [{rule: telemetry.file.version}]}
