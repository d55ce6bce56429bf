# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# Buffers of over 65,535 words, whose length the original writer damages, and buffers at its capacity. The first
# section has its TELE length at byte 26.
version: 1
format: telemetry
bases:
  header: {hex: "0100 0000 2a00 01000000"}
  no-clicks-and-three-events:
    hex: |
      0200 00000000 # ACTION, empty
      0300 12000000 # EVENT, 18 words
      64000100 0000 0000 2c00 0000 # ACTIVATIONCHANGE
      64000100 0000 0000 2a00 0000 # ACTIVATION
      c8000100 0000 0000 2b00 0000 # DEACTIVATION
  section-of-16385-moves:
    concat:
      - {hex: "0100 0000 0300 00000000 03000000 0100 04000100"}
      - {hex: "6e000100 0100 0200", repeat: 16385}
      - {base: no-clicks-and-three-events}
  long-tele: {concat: [{base: header}, {base: section-of-16385-moves}]}
  long-event:
    concat:
      - {base: header}
      - {hex: "0100 0000 0300 00000000 03000000 0100 00000000 0200 00000000 0300 02000100"}
      - {hex: "64000100 0000 0000 2c00 0000  64000100 0000 0000 2a00 0000"}
      - {hex: "6e000100 0000 0000 0e00 0000", repeat: 10920}
      - {hex: "c8000100 0000 0000 2b00 0000"}
  three-long-sections: {concat: [{hex: "0100 0000 2a00 03000000"}, {base: section-of-16385-moves, repeat: 3}]}
vectors:
  - id: long-buffers/16383-moves
    about: The longest TELE buffer that needs no high word.
    rules: [telemetry.buffer.high-word]
    input:
      concat:
        - {base: header}
        - {hex: "0100 0000 0300 00000000 03000000 0100 fcff0000"}
        - {hex: "6e000100 0100 0200", repeat: 16383}
        - {base: no-clicks-and-three-events}
    expect: {verdict: valid, findings: []}
  - id: long-buffers/16385-moves
    about: A high word is honoured.
    rules: [telemetry.buffer.long, telemetry.buffer.high-word]
    errata: [T4]
    input: {base: long-tele}
    expect: {verdict: valid, findings: []}
  - id: long-buffers/16385-moves-decoded
    about: What follows a long buffer is found.
    rules: [telemetry.buffer.long]
    op: decode
    input: {base: long-tele}
    expect:
      verdict: valid
      at:
        /sections/0/buffers/0/moves/16384: {time: 65646, x: 1, y: 2}
        /sections/0/buffers/2/events/2/type: deactivation
  - id: long-buffers/long-event-buffer
    about: A stand-alone page writes the high word of its EVENT length.
    rules: [telemetry.buffer.long]
    errata: [T3]
    input: {base: long-event}
    expect: {verdict: valid, findings: []}
  - id: long-buffers/high-word-lost
    about: The length says 4 words, and 65,540 follow.
    rules: [telemetry.buffer.high-word]
    errata: [T4]
    input: {base: long-tele, patch: [{at: 28, hex: "00"}]}
    expect:
      verdict: invalid
      findings: [{rule: telemetry.buffer.high-word, offset: 28, message: "conform telemetry repair"}]
  - id: long-buffers/whole-length-lost
    about: With exactly 16,384 moves, the buffer claims to be empty.
    rules: [telemetry.buffer.high-word]
    errata: [T4]
    input:
      concat:
        - {base: header}
        - {hex: "0100 0000 0300 00000000 03000000 0100 00000100"}
        - {hex: "6e000100 0100 0200", repeat: 16384}
        - {base: no-clicks-and-three-events}
      patch: [{at: 28, hex: "00"}]
    expect: {verdict: invalid, findings: [{rule: telemetry.buffer.high-word, offset: 28}]}
  - id: long-buffers/event-high-word-lost
    about: A study's EVENT buffer is affected too. Its length here ends inside an event.
    rules: [telemetry.buffer.high-word]
    errata: [T4]
    input: {base: long-event, patch: [{at: 40, hex: "00"}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.buffer.high-word, offset: 40}]}
  - id: long-buffers/secret-like-a-section
    about: The digits of a secret spell the start of a section, and the buffer goes on.
    rules: [telemetry.buffer.high-word]
    input:
      concat:
        - {base: header}
        - {hex: "0100 0000 0300 00000000 03000000 0100 00000000 0200 00000000 0300 11000000"}
        - {hex: "64000100 0000 0000 2c00 0000  64000100 0000 0000 2a00 0000"}
        - {hex: "6e000100 0000 0000 0b00 0900  0100 0100 0000 0000 0000 0000 0300 0000 0100"}
        - {hex: "6e000100 0000 0000 0e00 0000", repeat: 10920}
        - {hex: "c8000100 0000 0000 2b00 0000"}
    expect: {verdict: invalid, findings: [{rule: telemetry.buffer.high-word, offset: 40}]}
  - id: long-buffers/moves-like-a-section
    about: Three moves spell the start of a section, from the first one's X on.
    rules: [telemetry.buffer.high-word]
    input:
      concat:
        - {base: header}
        - {hex: "0100 0000 0300 00000000 03000000 0100 04000000"}
        - {hex: "00000000 0100 0000  00000000 0000 0300  00000100 0100 0200"}
        - {hex: "6e000100 0100 0200", repeat: 16382}
        - {hex: "0200 00000000  0300 12000000"}
        - {hex: "00000000 0000 0000 2c00 0000  00000000 0000 0000 2a00 0000  c8000100 0000 0000 2b00 0000"}
    expect: {verdict: invalid, findings: [{rule: telemetry.buffer.high-word, offset: 28}]}
  - id: long-buffers/lost-in-two-sections
    about: The first and the last of three sections have each lost a high word.
    rules: [telemetry.buffer.high-word]
    input: {base: three-long-sections, patch: [{at: 28, hex: "00"}, {at: 262324, hex: "00"}]}
    expect:
      verdict: invalid
      findings: [{rule: telemetry.buffer.high-word, offset: 28}, {rule: telemetry.buffer.high-word, offset: 262324}]

  # Repair
  - id: long-buffers/repair
    about: The copy is the file as it should have been written.
    rules: [telemetry.buffer.high-word]
    errata: [T4]
    op: repair
    input: {base: long-tele, patch: [{at: 28, hex: "00"}]}
    expect: {verdict: valid, value: {mended: [{offset: 26, declared: 4, actual: 65540}]}, output: {base: long-tele}}
  - id: long-buffers/repair-two-sections
    about: Every length is mended.
    rules: [telemetry.buffer.high-word]
    op: repair
    input: {base: three-long-sections, patch: [{at: 28, hex: "00"}, {at: 262324, hex: "00"}]}
    expect:
      verdict: valid
      value: {mended: [{offset: 26, declared: 4, actual: 65540}, {offset: 262322, declared: 4, actual: 65540}]}
      output: {base: three-long-sections}
  - id: long-buffers/repair-sound-file
    about: A sound file is copied as it is.
    rules: [telemetry.buffer.high-word]
    op: repair
    input: {base: long-tele}
    expect: {verdict: valid, value: {mended: []}, output: {base: long-tele}}
  - id: long-buffers/repair-cut-file
    about: A copy that would still be broken is refused.
    rules: [telemetry.file.truncated]
    op: repair
    input: {base: long-tele, patch: [{at: 28, hex: "00"}, {truncate: 131157}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.file.truncated, offset: 131157}]}

  # Capacity
  - id: long-buffers/255-clicks
    about: There is room for one more.
    rules: [telemetry.buffer.full]
    input:
      concat:
        - {base: header}
        - {hex: "0100 0000 0300 00000000 03000000 0100 00000000 0200 fa050000"}
        - {hex: "6e000100 0100 0200 0200 0000", repeat: 255}
        - {hex: "0300 1a000000 64000100 0000 0000 2c00 0000  64000100 0000 0000 2a00 0000"}
        - {hex: "6e000100 0100 0200 2e00 0200 00000000  c8000100 0000 0000 2b00 0000"}
    expect: {verdict: valid, findings: []}
  - id: long-buffers/256-clicks
    about: The original would have dropped any later click.
    rules: [telemetry.buffer.full]
    errata: [T20]
    input:
      concat:
        - {base: header}
        - {hex: "0100 0000 0300 00000000 03000000 0100 00000000 0200 00060000"}
        - {hex: "6e000100 0100 0200 0200 0000", repeat: 256}
        - {hex: "0300 1a000000 64000100 0000 0000 2c00 0000  64000100 0000 0000 2a00 0000"}
        - {hex: "6e000100 0100 0200 2e00 0200 00000000  c8000100 0000 0000 2b00 0000"}
    expect: {verdict: valid, findings: [{rule: telemetry.buffer.full, offset: 32}]}
  - id: long-buffers/257-clicks
    about: The format itself has no such limit.
    rules: [telemetry.buffer.full, telemetry.buffer.long]
    errata: [T20]
    input:
      concat:
        - {base: header}
        - {hex: "0100 0000 0300 00000000 03000000 0100 00000000 0200 06060000"}
        - {hex: "6e000100 0100 0200 0200 0000", repeat: 257}
        - {hex: "0300 1a000000 64000100 0000 0000 2c00 0000  64000100 0000 0000 2a00 0000"}
        - {hex: "6e000100 0100 0200 2e00 0200 00000000  c8000100 0000 0000 2b00 0000"}
    expect: {verdict: valid, findings: []}
  - id: long-buffers/131073-moves
    about: One more than the original keeps, with a high word of 8.
    rules: [telemetry.buffer.long]
    input:
      concat:
        - {base: header}
        - {hex: "0100 0000 0300 00000000 03000000 0100 04000800"}
        - {hex: "6e000100 0100 0200", repeat: 131073}
        - {base: no-clicks-and-three-events}
    expect: {verdict: valid, findings: []}
  - id: long-buffers/10923-clicks
    about: An ACTION buffer's length has a high word too.
    rules: [telemetry.buffer.long]
    input:
      concat:
        - {base: header}
        - {hex: "0100 0000 0300 00000000 03000000 0100 00000000 0200 02000100"}
        - {hex: "6e000100 0100 0200 0200 0000", repeat: 10923}
        - {hex: "0300 1a000000"}
        - {hex: "64000100 0000 0000 2c00 0000  64000100 0000 0000 2a00 0000"}
        - {hex: "6e000100 0100 0200 2e00 0200 00000000  c8000100 0000 0000 2b00 0000"}
    expect: {verdict: valid, findings: []}
  - id: long-buffers/longest-event
    about: An event's length is unsigned, and nothing else limits a stand-alone secret.
    rules: [telemetry.buffer.long]
    input:
      concat:
        - {base: header}
        - {hex: "0100 0000 0300 00000000 03000000 0100 00000000 0200 00000000 0300 17000100"}
        - {hex: "64000100 0000 0000 2c00 0000  64000100 0000 0000 2a00 0000"}
        - {hex: "6e000100 0000 0000 0b00 ffff"}
        - {hex: "0100", repeat: 65535}
        - {hex: "c8000100 0000 0000 2b00 0000"}
    expect: {verdict: valid, findings: []}
