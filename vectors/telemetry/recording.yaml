# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# Times, clicks, registers and the events that mark a recording, in a form's section.
version: 1
format: telemetry
bases:
  page:
    value:
      session_id: 42
      sections:
        - id: 3
          registers: [1, 1, 1, 0, 0]
          buffers:
            - {moves: [{time: 110, x: 5, y: 6}, {time: 120, x: 5, y: 6}]}
            - {clicks: [{time: 130, type: other, data: 0}]}
            - events:
                - {time: 100, type: activation-change}
                - {time: 100, type: activation}
                - {time: 130, type: time-sync, clock: 4021}
                - {time: 200, type: deactivation}
vectors:
  - id: recording/page
    about: A form was accepted with one click. Its registers count a submission that no SUBMIT logs.
    rules:
      - telemetry.registers.number
      - telemetry.registers.consistent
      - telemetry.registers.replay
      - telemetry.time.order
      - telemetry.time.span
      - telemetry.action.type
      - telemetry.action.error-type
      - telemetry.action.unused-data
      - telemetry.event.type
      - telemetry.event.error-type
      - telemetry.event.payload-size
      - telemetry.event.start
      - telemetry.event.end
      - telemetry.timesync.once
      - telemetry.timesync.clicks
    errata: [T17]
    input: {base: page}
    expect: {verdict: valid, findings: []}

  # Times
  - id: recording/ties-at-both-ends
    about: Records may share the times of the first and last events.
    rules: [telemetry.time.span, telemetry.time.wrap]
    input:
      base: page
      patch:
        - set: /sections/0/buffers/0/moves
          value: [{time: 100, x: 5, y: 6}, {time: 100, x: 5, y: 6}, {time: 200, x: 5, y: 6}]
    expect: {verdict: valid, findings: []}
  - id: recording/wrap
    about: The clock passes 2^32 during the section.
    rules: [telemetry.time.wrap, telemetry.time.order, telemetry.time.span]
    errata: [T14]
    input:
      base: page
      patch:
        - {set: /sections/0/buffers/2/events/0/time, value: 4294967294}
        - {set: /sections/0/buffers/2/events/1/time, value: 4294967295}
        - {set: /sections/0/buffers/0/moves, value: [{time: 4294967295, x: 5, y: 6}, {time: 0, x: 5, y: 6}]}
    expect: {verdict: valid, findings: []}
  - id: recording/wrap-decoded
    about: Times are given as stored.
    rules: [telemetry.time.wrap, telemetry.record.fields]
    op: decode
    input:
      base: page
      patch:
        - {set: /sections/0/buffers/2/events/0/time, value: 4294967294}
        - {set: /sections/0/buffers/2/events/1/time, value: 4294967295}
        - {set: /sections/0/buffers/0/moves, value: [{time: 4294967295, x: 5, y: 6}, {time: 0, x: 5, y: 6}]}
    expect:
      verdict: valid
      at: {/sections/0/buffers/0/moves/0/time: 4294967295, /sections/0/buffers/0/moves/1/time: 0}
  - id: recording/longest-step
    about: A step of 2^31 - 1 is still forwards.
    rules: [telemetry.time.order]
    input: {base: page, patch: [{set: /sections/0/buffers/2/events/3/time, value: 2147483777}]}
    expect: {verdict: valid, findings: []}
  - id: recording/half-turn
    about: A step of 2^31 is backwards.
    rules: [telemetry.time.order]
    errata: [T14]
    input: {base: page, patch: [{set: /sections/0/buffers/2/events/3/time, value: 2147483778}]}
    expect:
      verdict: valid
      findings: [{rule: telemetry.time.order, offset: 120, pointer: /sections/0/buffers/2/events/3}]
  - id: recording/move-falls
    about: A move is a millisecond older than the one before it.
    rules: [telemetry.time.order]
    input: {base: page, patch: [{set: /sections/0/buffers/0/moves/1/time, value: 109}]}
    expect:
      verdict: valid
      findings: [{rule: telemetry.time.order, offset: 48, pointer: /sections/0/buffers/0/moves/1}]
  - id: recording/move-too-early
    about: A move precedes the first event.
    rules: [telemetry.time.span]
    input: {base: page, patch: [{set: /sections/0/buffers/0/moves/0/time, value: 99}]}
    expect:
      verdict: valid
      findings: [{rule: telemetry.time.span, offset: 40, pointer: /sections/0/buffers/0/moves/0}]
  - id: recording/click-too-late
    about: A click follows the last event.
    rules: [telemetry.time.span]
    input: {base: page, patch: [{set: /sections/0/buffers/1/clicks/0/time, value: 201}]}
    expect:
      verdict: valid
      findings: [{rule: telemetry.time.span, offset: 62, pointer: /sections/0/buffers/1/clicks/0}]
  - id: recording/full-turn
    about: The moves go once round the clock, and so leave the span between their ends.
    rules: [telemetry.time.span]
    input:
      base: page
      patch:
        - set: /sections/0/buffers/0/moves
          value:
            - {time: 110, x: 5, y: 6}
            - {time: 2147483648, x: 5, y: 6}
            - {time: 4294967295, x: 5, y: 6}
            - {time: 120, x: 5, y: 6}
    expect:
      verdict: valid
      findings: [{rule: telemetry.time.span, offset: 64, pointer: /sections/0/buffers/0/moves/3}]
  - id: recording/any-coordinates
    about: A pointer left of the page wraps round.
    rules: [telemetry.record.fields]
    errata: [T15]
    input:
      base: page
      patch:
        - {set: /sections/0/buffers/0/moves/0/x, value: 65531}
        - {set: /sections/0/buffers/0/moves/0/y, value: 32768}
    expect: {verdict: valid, findings: []}

  # Clicks
  - id: recording/action-type-3
    about: Action types end at 2.
    rules: [telemetry.action.type]
    errata: [T16]
    input: {base: page, patch: [{set: /sections/0/buffers/1/clicks/0/type, value: 3}]}
    expect:
      verdict: invalid
      findings: [{rule: telemetry.action.type, offset: 70, pointer: /sections/0/buffers/1/clicks/0}]
  - id: recording/action-type-0
    about: ERROR is listed, and never written.
    rules: [telemetry.action.error-type]
    errata: [T16]
    input: {base: page, patch: [{set: /sections/0/buffers/1/clicks/0/type, value: error}]}
    expect:
      verdict: valid
      findings: [{rule: telemetry.action.error-type, offset: 70, pointer: /sections/0/buffers/1/clicks/0}]
  - id: recording/other-with-data
    about: Only a DIGIT has data.
    rules: [telemetry.action.unused-data]
    errata: [T13]
    input: {base: page, patch: [{set: /sections/0/buffers/1/clicks/0/data, value: 1}]}
    expect:
      verdict: valid
      findings: [{rule: telemetry.action.unused-data, offset: 72, pointer: /sections/0/buffers/1/clicks/0}]
  - id: recording/digit-of-unknown-system
    about: With no CTLRESET or challenge, no digit can be called too large.
    rules: [telemetry.action.digit]
    errata: [T19]
    input:
      base: page
      patch: [{set: /sections/0/buffers/1/clicks/0, value: {time: 130, type: digit, data: 65535}}]
    expect: {verdict: valid, findings: []}

  # Registers
  - id: recording/no-registers
    about: A stand-alone page stores none.
    rules: [telemetry.registers.number, telemetry.file.structure]
    errata: [T17]
    input: {base: page, patch: [{set: /sections/0/registers, value: []}]}
    expect: {verdict: valid, findings: []}
  - id: recording/four-registers
    about: No known writer stores four.
    rules: [telemetry.registers.number]
    errata: [T17]
    input: {base: page, patch: [{remove: /sections/0/registers/4}]}
    expect: {verdict: valid, findings: [{rule: telemetry.registers.number, offset: 16}]}
  - id: recording/total-wrong
    about: One correct and no wrong submissions do not make two.
    rules: [telemetry.registers.consistent]
    input: {base: page, patch: [{set: /sections/0/registers, value: [2, 1, 1, 0, 0]}]}
    expect: {verdict: valid, findings: [{rule: telemetry.registers.consistent, offset: 20}]}
  - id: recording/correct-run-too-long
    about: A run of two needs two correct submissions.
    rules: [telemetry.registers.consistent]
    input: {base: page, patch: [{set: /sections/0/registers, value: [1, 1, 2, 0, 0]}]}
    expect: {verdict: valid, findings: [{rule: telemetry.registers.consistent, offset: 24}]}
  - id: recording/wrong-run-too-long
    about: Likewise for wrong ones.
    rules: [telemetry.registers.consistent]
    input: {base: page, patch: [{set: /sections/0/registers, value: [1, 0, 0, 1, 2]}]}
    expect: {verdict: valid, findings: [{rule: telemetry.registers.consistent, offset: 28}]}
  - id: recording/two-runs
    about: The last submission cannot have been both.
    rules: [telemetry.registers.consistent]
    input: {base: page, patch: [{set: /sections/0/registers, value: [2, 1, 1, 1, 1]}]}
    expect: {verdict: valid, findings: [{rule: telemetry.registers.consistent, offset: 24}]}

  # Events
  - id: recording/event-type-1
    about: The spec lists no type 1. The event is passed over by its length.
    rules: [telemetry.event.type]
    errata: [T16]
    input:
      base: page
      patch: [{insert: /sections/0/buffers/2/events/3, value: {time: 140, type: raw, code: 1, words: [7]}}]
    expect:
      verdict: invalid
      findings: [{rule: telemetry.event.type, offset: 128, pointer: /sections/0/buffers/2/events/3}]
  - id: recording/event-type-15
    about: The spec lists no type 15. The event is passed over by its length.
    rules: [telemetry.event.type]
    input:
      base: page
      patch: [{insert: /sections/0/buffers/2/events/3, value: {time: 140, type: raw, code: 15, words: [7]}}]
    expect:
      verdict: invalid
      findings: [{rule: telemetry.event.type, offset: 128, pointer: /sections/0/buffers/2/events/3}]
  - id: recording/event-type-41
    about: The spec lists no type 41. The event is passed over by its length.
    rules: [telemetry.event.type]
    input:
      base: page
      patch: [{insert: /sections/0/buffers/2/events/3, value: {time: 140, type: raw, code: 41, words: [7]}}]
    expect:
      verdict: invalid
      findings: [{rule: telemetry.event.type, offset: 128, pointer: /sections/0/buffers/2/events/3}]
  - id: recording/event-type-48
    about: The spec lists no type 48. The event is passed over by its length.
    rules: [telemetry.event.type]
    input:
      base: page
      patch: [{insert: /sections/0/buffers/2/events/3, value: {time: 140, type: raw, code: 48, words: [7]}}]
    expect:
      verdict: invalid
      findings: [{rule: telemetry.event.type, offset: 128, pointer: /sections/0/buffers/2/events/3}]
  - id: recording/event-type-0
    about: ERROR is listed, and never written.
    rules: [telemetry.event.error-type]
    errata: [T16]
    input: {base: page, patch: [{insert: /sections/0/buffers/2/events/3, value: {time: 140, type: error}}]}
    expect:
      verdict: valid
      findings: [{rule: telemetry.event.error-type, offset: 128, pointer: /sections/0/buffers/2/events/3}]
  - id: recording/clear-with-payload
    about: RESPONSECLEAR has no payload.
    rules: [telemetry.event.payload-size]
    errata: [T16]
    input:
      base: page
      patch: [{insert: /sections/0/buffers/2/events/3, value: {time: 140, type: raw, code: 14, words: [0]}}]
    expect:
      verdict: invalid
      findings: [{rule: telemetry.event.payload-size, offset: 130, pointer: /sections/0/buffers/2/events/3}]
  - id: recording/timesync-of-one-word
    about: A clock is two words.
    rules: [telemetry.event.payload-size]
    input:
      base: page
      patch: [{set: /sections/0/buffers/2/events/2, value: {time: 130, type: raw, code: 46, words: [4021]}}]
    expect:
      verdict: invalid
      findings: [{rule: telemetry.event.payload-size, offset: 114, pointer: /sections/0/buffers/2/events/2}]
  - id: recording/no-activation-change
    about: Recording starts with ACTIVATIONCHANGE.
    rules: [telemetry.event.start]
    input: {base: page, patch: [{remove: /sections/0/buffers/2/events/0}]}
    expect:
      verdict: valid
      findings: [{rule: telemetry.event.start, offset: 88, pointer: /sections/0/buffers/2/events/0}]
  - id: recording/no-activation
    about: ACTIVATION comes second.
    rules: [telemetry.event.start]
    input: {base: page, patch: [{remove: /sections/0/buffers/2/events/1}]}
    expect:
      verdict: valid
      findings: [{rule: telemetry.event.start, offset: 100, pointer: /sections/0/buffers/2/events/1}]
  - id: recording/no-events
    about: Even an idle section has three events.
    rules: [telemetry.event.start]
    input: {base: page, patch: [{set: /sections/0/buffers/2/events, value: []}]}
    expect: {verdict: valid, findings: [{rule: telemetry.event.start, offset: 76, pointer: /sections/0/buffers/2}]}
  - id: recording/no-deactivation
    about: Recording ends with DEACTIVATION.
    rules: [telemetry.event.end]
    input: {base: page, patch: [{remove: /sections/0/buffers/2/events/3}]}
    expect:
      verdict: valid
      findings: [{rule: telemetry.event.end, offset: 112, pointer: /sections/0/buffers/2/events/2}]
  - id: recording/lone-activation-change
    about: A stand-alone page logs one at each click on its checkbox.
    rules: [telemetry.event.start, telemetry.event.end]
    errata: [T12]
    input:
      base: page
      patch: [{insert: /sections/0/buffers/2/events/3, value: {time: 140, type: activation-change}}]
    expect: {verdict: valid, findings: []}
  - id: recording/second-timesync
    about: Only the first click logs one.
    rules: [telemetry.timesync.once]
    errata: [T24]
    input:
      base: page
      patch: [{insert: /sections/0/buffers/2/events/3, value: {time: 140, type: time-sync, clock: 0}}]
    expect:
      verdict: valid
      findings: [{rule: telemetry.timesync.once, offset: 128, pointer: /sections/0/buffers/2/events/3}]
  - id: recording/click-without-timesync
    about: The first click should have logged one.
    rules: [telemetry.timesync.clicks]
    input: {base: page, patch: [{remove: /sections/0/buffers/2/events/2}]}
    expect:
      verdict: valid
      findings: [{rule: telemetry.timesync.clicks, offset: 58, pointer: /sections/0/buffers/1}]
  - id: recording/timesync-without-click
    about: Nothing else logs one.
    rules: [telemetry.timesync.clicks]
    input: {base: page, patch: [{set: /sections/0/buffers/1/clicks, value: []}]}
    expect:
      verdict: valid
      findings: [{rule: telemetry.timesync.clicks, offset: 100, pointer: /sections/0/buffers/2/events/2}]
  - id: recording/idle
    about: With no click there is no TIMESYNC, and no event has a payload. The original decoder cannot read this.
    rules: [telemetry.timesync.clicks, telemetry.file.structure]
    errata: [T21, T24]
    input:
      base: page
      patch: [{set: /sections/0/buffers/1/clicks, value: []}, {remove: /sections/0/buffers/2/events/2}]
    expect: {verdict: valid, findings: []}
  - id: recording/action-type-258
    about: Both bytes of the type count.
    rules: [telemetry.action.type]
    input: {base: page, patch: [{set: /sections/0/buffers/1/clicks/0/type, value: 258}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.action.type, pointer: /sections/0/buffers/1/clicks/0}]}
  - id: recording/event-type-270
    about: Its low byte is that of RESPONSECLEAR.
    rules: [telemetry.event.type]
    input:
      base: page
      patch:
        - {insert: /sections/0/buffers/2/events/3, value: {time: 150, type: raw, code: 270, words: []}}
    expect: {verdict: invalid, findings: [{rule: telemetry.event.type, pointer: /sections/0/buffers/2/events/3}]}
  - id: recording/change-with-payload
    about: ACTIVATIONCHANGE has none.
    rules: [telemetry.event.payload-size]
    input:
      base: page
      patch:
        - {insert: /sections/0/buffers/2/events/3, value: {time: 150, type: raw, code: 44, words: [0]}}
    expect:
      verdict: invalid
      findings: [{rule: telemetry.event.payload-size, pointer: /sections/0/buffers/2/events/3}]
  - id: recording/activation-with-payload
    about: ACTIVATION has none.
    rules: [telemetry.event.payload-size]
    input:
      base: page
      patch:
        - {insert: /sections/0/buffers/2/events/3, value: {time: 150, type: raw, code: 42, words: [0]}}
    expect:
      verdict: invalid
      findings: [{rule: telemetry.event.payload-size, pointer: /sections/0/buffers/2/events/3}]
  - id: recording/deactivation-with-payload
    about: DEACTIVATION has none.
    rules: [telemetry.event.payload-size]
    input:
      base: page
      patch:
        - {set: /sections/0/buffers/2/events/3, value: {time: 200, type: raw, code: 43, words: [0]}}
    expect:
      verdict: invalid
      findings: [{rule: telemetry.event.payload-size, pointer: /sections/0/buffers/2/events/3}]
  - id: recording/error-with-payload
    about: ERROR has none.
    rules: [telemetry.event.payload-size]
    input:
      base: page
      patch:
        - {insert: /sections/0/buffers/2/events/3, value: {time: 150, type: raw, code: 0, words: [0]}}
    expect:
      verdict: invalid
      findings: [{rule: telemetry.event.payload-size, pointer: /sections/0/buffers/2/events/3}, {rule: telemetry.event.error-type}]
