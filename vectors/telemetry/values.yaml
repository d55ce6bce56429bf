# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# What each record decodes to, also where it draws a warning, and the defaults of `encode`.
# The base `events` only names events. In them K is 2 and V is 3, and positions 0 and 2 answer the secret.
version: 1
format: telemetry
bases:
  events:
    value:
      - &change {time: 100, type: activation-change}
      - &start {time: 100, type: activation}
      - &stop {time: 100, type: deactivation}
      - &reset {time: 100, type: controller-reset, key_size: 2, val_size: 3, ui_type: grid,
         challenge_mode: challengeModeRandom, challenge_challenge_dim_x: 3, challenge_challenge_dim_y: 1,
         challenge_challenge_res_x: 100, challenge_challenge_res_y: 100, challenge_response_dim_x: 2,
         challenge_response_dim_y: 1, challenge_response_res_x: 75, challenge_response_res_y: 75,
         secret_challenge_dim_x: 3, secret_challenge_dim_y: 2, secret_challenge_res_x: 75, secret_challenge_res_y: 75,
         secret_response_dim_x: 2, secret_response_dim_y: 1, secret_response_res_x: 75, secret_response_res_y: 75,
         secret_size_min: 1, secret_size_max: 4}
      - &challenge {time: 100, type: new-challenge, grid: [[1, 2], [3, 3], [2, 1]]}
      - &secret {time: 100, type: new-secret, flag: 1, digits: [0, 3]}
      - &right {time: 100, type: submit, correct: true, positions: [0, 2]}
      - &sync {time: 100, type: time-sync, clock: 0}
  idle:
    value:
      session_id: 42
      sections:
        - &idle {id: 3, registers: [], buffers: [{moves: []}, {clicks: []}, {events: [*change, *start, *stop]}]}
  plain:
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
                - {time: 100, x: 0, y: 0, type: deactivation}
vectors:
  - id: value/response-clear
    about: RESPONSECLEAR has no members of its own.
    rules: [telemetry.record.fields]
    op: decode
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {time: 100, type: response-clear, x: 7, y: 65535}, *stop]
    expect:
      verdict: valid
      at: {/sections/0/buffers/2/events/2: {time: 100, x: 7, y: 65535, type: response-clear}}
      findings: []
  - id: value/error-event
    about: Type 0 of an event is `error`.
    rules: [telemetry.event.error-type]
    op: decode
    input:
      base: idle
      patch: [{set: /sections/0/buffers/2/events, value: [*change, *start, {time: 100, type: error}, *stop]}]
    expect:
      verdict: valid
      at: {/sections/0/buffers/2/events/2: {time: 100, x: 0, y: 0, type: error}}
      findings: [{rule: telemetry.event.error-type}]
  - id: value/error-click
    about: So is type 0 of a click, whose data is not a digit.
    rules: [telemetry.action.error-type, telemetry.action.digit]
    op: decode
    input:
      base: idle
      patch:
        - {set: /sections/0/buffers/2/events, value: [*change, *start, *sync, *reset, *stop]}
        - {set: /sections/0/buffers/1/clicks, value: [{time: 100, type: error, data: 6}]}
    expect:
      verdict: valid
      at: {/sections/0/buffers/1/clicks: [{time: 100, x: 0, y: 0, type: error, data: 6}]}
      findings: [{rule: telemetry.action.error-type}, {rule: telemetry.action.unused-data}]
  - id: value/digit-click
    about: The data of a DIGIT is an unsigned word.
    rules: [telemetry.record.fields]
    op: decode
    input:
      base: idle
      patch:
        - {set: /sections/0/buffers/2/events, value: [*change, *start, *sync, *stop]}
        - set: /sections/0/buffers/1/clicks
          value: [{time: 100, type: digit, data: 65535}, {time: 100, type: other, data: 0}]
    expect:
      verdict: valid
      at:
        /sections/0/buffers/1/clicks:
          - {time: 100, x: 0, y: 0, type: digit, data: 65535}
          - {time: 100, x: 0, y: 0, type: other, data: 0}
      findings: []
  - id: value/secret-without-sizes
    about: Until the sizes are known there is no `val_size`, and each digit is its code.
    rules: [telemetry.secret.encoding]
    errata: [T19]
    op: decode
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {time: 100, type: new-secret, flag: 1, digits: [5, 3]}, *challenge, *stop]
    expect:
      verdict: valid
      at: {/sections/0/buffers/2/events/2: {time: 100, x: 0, y: 0, type: new-secret, flag: 1, digits: [5, 3]}}
      findings: []
  - id: value/flag-0
    about: The flag is given as it is, with sizes or without.
    rules: [telemetry.secret.flag, telemetry.secret.encoding]
    op: decode
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {time: 100, type: new-secret, flag: 0, digits: [4]}, *challenge,
                  {time: 100, type: new-secret, flag: 0, digits: [4]}, *stop]
    expect:
      verdict: valid
      at:
        /sections/0/buffers/2/events/2: {time: 100, x: 0, y: 0, type: new-secret, flag: 0, digits: [4]}
        /sections/0/buffers/2/events/4:
          time: 100
          x: 0
          "y": 0
          type: new-secret
          flag: 0
          val_size: 3
          digits: [{key: 1, value: 1}]
      findings: []
  - id: value/empty-secret-and-response
    about: Each has an empty list.
    rules: [telemetry.secret.encoding, telemetry.submit.response]
    op: decode
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, *challenge, {time: 100, type: new-secret, flag: 1, digits: []},
                  {time: 100, type: submit, correct: false, positions: []}, *stop]
    expect:
      verdict: valid
      at:
        /sections/0/buffers/2/events/3: {time: 100, x: 0, y: 0, type: new-secret, flag: 1, val_size: 3, digits: []}
        /sections/0/buffers/2/events/4: {time: 100, x: 0, y: 0, type: submit, correct: false, positions: []}
      findings: []
  - id: value/wrong-response
    about: A flag of 0 is `false`.
    rules: [telemetry.submit.response]
    op: decode
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, *challenge, *secret, {time: 100, type: submit, correct: false, positions: [2, 0]},
                  *stop]
    expect:
      verdict: valid
      at: {/sections/0/buffers/2/events/4: {time: 100, x: 0, y: 0, type: submit, correct: false, positions: [2, 0]}}
      findings: []
  - id: value/grid-under-a-reset
    about: A CTLRESET gives the rows their length.
    rules: [telemetry.challenge.grid]
    op: decode
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {<<: *reset, key_size: 3, val_size: 2},
                  {time: 100, type: new-challenge, grid: [[1, 2, 2], [2, 1, 1]]}, *stop]
    expect:
      verdict: valid
      at: {/sections/0/buffers/2/events/3: {time: 100, x: 0, y: 0, type: new-challenge, grid: [[1, 2, 2], [2, 1, 1]]}}
      findings: []
  - id: value/long-secret-and-response
    about: Neither is cut to secretSizeMax.
    rules: [telemetry.secret.length, telemetry.submit.length]
    op: decode
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {<<: *reset, secret_size_max: 1}, *challenge, *secret, *right, *stop]
    expect:
      verdict: valid
      at:
        /sections/0/buffers/2/events/4/digits: [{key: 0, value: 0}, {key: 1, value: 0}]
        /sections/0/buffers/2/events/5/positions: [0, 2]
      findings: [{rule: telemetry.secret.length}, {rule: telemetry.submit.length}]
  - id: value/largest-clock
    about: The clock is 32 unsigned bits.
    rules: [telemetry.record.fields]
    op: decode
    input:
      base: idle
      patch:
        - {set: /sections/0/buffers/2/events, value: [*change, *start, *sync, *stop]}
        - {set: /sections/0/buffers/1/clicks, value: [{time: 100, type: digit, data: 0}]}
        - {set: /sections/0/buffers/2/events/2, value: {time: 100, type: time-sync, clock: 4294967295}}
    expect: {verdict: valid, at: {/sections/0/buffers/2/events/2/clock: 4294967295}, findings: []}
  - id: value/largest-numbers
    about: The numbers of a CTLRESET are unsigned words.
    rules: [telemetry.controller.parameters]
    op: decode
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value:
            - *change
            - *start
            - {<<: *reset, key_size: 65535, val_size: 32768, challenge_challenge_dim_x: 65535, secret_size_max: 65535}
            - *stop
    expect:
      verdict: valid
      at:
        /sections/0/buffers/2/events/2/key_size: 65535
        /sections/0/buffers/2/events/2/val_size: 32768
        /sections/0/buffers/2/events/2/challenge_challenge_dim_x: 65535
        /sections/0/buffers/2/events/2/secret_size_max: 65535
      findings: []
  - id: value/unknown-names
    about: The strings are given as they are.
    rules: [telemetry.controller.names, telemetry.controller.parameters]
    op: decode
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {<<: *reset, ui_type: " A\u007f", challenge_mode: "b\u0000\r"}, *stop]
    expect:
      verdict: valid
      at:
        /sections/0/buffers/2/events/2/ui_type: " A\u007f"
        /sections/0/buffers/2/events/2/challenge_mode: "b\u0000\r"
      findings: [{rule: telemetry.controller.names}, {rule: telemetry.controller.names}]
  - id: value/empty-names
    about: Both strings may be empty.
    rules: [telemetry.controller.names, telemetry.controller.parameters]
    op: decode
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {<<: *reset, ui_type: "", challenge_mode: ""}, *stop]
    expect:
      verdict: valid
      at:
        /sections/0/buffers/2/events/2/ui_type: ""
        /sections/0/buffers/2/events/2/challenge_mode: ""
        /sections/0/buffers/2/events/2/secret_size_max: 4
      findings: [{rule: telemetry.controller.names}, {rule: telemetry.controller.names}]
  - id: value/form-three-lines
    about: Lines that do not pair up are given as `text`.
    rules: [telemetry.form.pairs, telemetry.form.text]
    errata: [T10]
    op: decode
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {time: 100, type: other-data, text: "a\nb\nc\n"}, *stop]
    expect:
      verdict: valid
      at: {/sections/0/buffers/2/events/2: {time: 100, x: 0, y: 0, type: other-data, text: "a\nb\nc\n"}}
      findings: [{rule: telemetry.form.pairs}]
  - id: value/form-one-line
    about: So is a name alone.
    rules: [telemetry.form.pairs, telemetry.form.text]
    errata: [T10]
    op: decode
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {time: 100, type: other-data, text: "\u00e9\n"}, *stop]
    expect:
      verdict: valid
      at: {/sections/0/buffers/2/events/2: {time: 100, x: 0, y: 0, type: other-data, text: "\u00e9\n"}}
      findings: [{rule: telemetry.form.pairs}]
  - id: value/form-unfinished-value
    about: So is a value with no newline.
    rules: [telemetry.form.pairs, telemetry.form.text]
    errata: [T10]
    op: decode
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {time: 100, type: other-data, text: "a\nb"}, *stop]
    expect:
      verdict: valid
      at: {/sections/0/buffers/2/events/2: {time: 100, x: 0, y: 0, type: other-data, text: "a\nb"}}
      findings: [{rule: telemetry.form.pairs}]
  - id: value/form-unfinished-name
    about: So is a whole field with more after it.
    rules: [telemetry.form.pairs, telemetry.form.text]
    errata: [T10]
    op: decode
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {time: 100, type: other-data, text: "a\nb\nc"}, *stop]
    expect:
      verdict: valid
      at: {/sections/0/buffers/2/events/2: {time: 100, x: 0, y: 0, type: other-data, text: "a\nb\nc"}}
      findings: [{rule: telemetry.form.pairs}]
  - id: value/form-no-text
    about: An empty form is empty `text`, and not a list of no fields.
    rules: [telemetry.form.size, telemetry.form.text]
    errata: [T10]
    op: decode
    input:
      base: idle
      patch:
        - {set: /sections/0/buffers/2/events, value: [*change, *start, {time: 100, type: other-data, text: ""}, *stop]}
    expect:
      verdict: valid
      at: {/sections/0/buffers/2/events/2: {time: 100, x: 0, y: 0, type: other-data, text: ""}}
      findings: [{rule: telemetry.form.size}]
  - id: value/form-two-newlines
    about: They are one field, whose name and value are empty.
    rules: [telemetry.form.text]
    op: decode
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {time: 100, type: other-data, text: "\n\n"}, *stop]
    expect:
      verdict: valid
      at: {/sections/0/buffers/2/events/2: {time: 100, x: 0, y: 0, type: other-data, fields: [{name: "", value: ""}]}}
      findings: []
  - id: value/file-reserved
    about: A reader that accepts the reserved word keeps it.
    rules: [telemetry.file.reserved]
    op: decode
    input: {base: idle, patch: [{set: /reserved, value: 65535}]}
    expect:
      verdict: valid
      at: {/reserved: 65535, /sections/0/reserved: 0}
      findings: [{rule: telemetry.file.reserved}]
  - id: value/six-registers
    about: All the registers are given.
    rules: [telemetry.registers.number]
    op: decode
    input: {base: idle, patch: [{set: /sections/0/registers, value: [6, 5, 4, 3, 2, 1]}]}
    expect:
      verdict: valid
      at: {/sections/0/registers: [6, 5, 4, 3, 2, 1]}
      findings: [{rule: telemetry.registers.number}]
  - id: value/registers-as-stored
    about: They are not recomputed.
    rules: [telemetry.registers.replay]
    op: decode
    input:
      base: idle
      patch:
        - {set: /sections/0/buffers/2/events, value: [*change, *start, *reset, *right, *stop]}
        - {set: /sections/0/registers, value: [1, 0, 0, 1, 1]}
    expect:
      verdict: valid
      at: {/sections/0/registers: [1, 0, 0, 1, 1]}
      findings: [{rule: telemetry.registers.replay}]
  - id: value/moves-unsorted
    about: Records keep their order when time falls.
    rules: [telemetry.time.order]
    op: decode
    input:
      base: idle
      patch:
        - {set: /sections/0/buffers/0/moves, value: [{time: 150, x: 1, y: 2}, {time: 120, x: 1, y: 2}]}
        - {set: /sections/0/buffers/2/events/2, value: {time: 200, type: deactivation}}
    expect:
      verdict: valid
      at: {/sections/0/buffers/0/moves: [{time: 150, x: 1, y: 2}, {time: 120, x: 1, y: 2}]}
      findings: [{rule: telemetry.time.order}]
  - id: value/buffers-as-stored
    about: Buffers keep their order, and two of one type stay apart.
    rules: [telemetry.section.buffers]
    op: decode
    input:
      base: idle
      patch:
        - set: /sections/0/buffers
          value: [{events: [*change, *start, *stop]}, {moves: [{time: 100, x: 1, y: 2}]}, {moves: []}]
    expect:
      verdict: valid
      at: {/sections/0/buffers/1: {moves: [{time: 100, x: 1, y: 2}]}, /sections/0/buffers/2: {moves: []}}
      findings: [{rule: telemetry.section.buffers}]
  - id: value/no-buffers
    about: A section may have none.
    rules: [telemetry.section.buffers, telemetry.file.structure]
    op: decode
    input: {base: idle, patch: [{set: /sections/0/buffers, value: []}]}
    expect: {verdict: valid, at: {/sections/0/buffers: []}, findings: [{rule: telemetry.section.buffers}]}
  - id: value/sections-as-stored
    about: Sections keep their order, and those with one id stay apart.
    rules: [telemetry.file.structure]
    op: decode
    input: {base: idle, patch: [{set: /sections, value: [{<<: *idle, id: 9}, *idle, *idle]}]}
    expect: {verdict: valid, at: {/sections/0/id: 9, /sections/1/id: 3, /sections/2/id: 3}, findings: []}

  # Encoding. The bytes follow from the layout.
  - id: encode/defaults
    about: "`version` defaults to 1, and `reserved`, `x`, `y` and `data` to 0."
    rules: [telemetry.record.fields]
    op: encode
    input:
      base: idle
      patch:
        - {set: /sections/0/buffers/2/events, value: [*change, *start, *sync, *stop]}
        - {set: /sections/0/buffers/1/clicks, value: [{time: 100, type: digit}]}
        - {set: /sections/0/buffers/0/moves, value: [{time: 100}]}
    expect:
      verdict: valid
      output:
        hex: |
          0100 0000 2a00 01000000
          0100 0000 0300 00000000 03000000
          0100 04000000
          64000000 0000 0000
          0200 06000000
          64000000 0000 0000 0100 0000
          0300 1a000000
          64000000 0000 0000 2c00 0000
          64000000 0000 0000 2a00 0000
          64000000 0000 0000 2e00 0200 0000 0000
          64000000 0000 0000 2b00 0000
  - id: encode/no-sections
    about: The header is all there is.
    rules: [telemetry.file.structure]
    op: encode
    input: {value: {version: 1, reserved: 0, session_id: 65535, sections: []}}
    expect:
      verdict: valid
      output:
        hex: |
          0100 0000 ffff 00000000
  - id: encode/largest-values
    about: Every field keeps all its bits, and a time may be odd.
    rules: [telemetry.record.fields, telemetry.time.wrap]
    op: encode
    input:
      value:
        version: 1
        reserved: 0
        session_id: 42
        sections:
          - version: 1
            reserved: 0
            id: 65535
            registers: [65535, 65535, 1, 0, 0]
            buffers:
              - {moves: [{time: 4294967295, x: 65535, y: 1}]}
              - {clicks: [{time: 4294967295, x: 2, y: 65535, type: digit, data: 65535}]}
              - events:
                  - {time: 4294967295, x: 0, y: 0, type: activation-change}
                  - {time: 100, x: 0, y: 0, type: activation}
                  - {time: 100, x: 65535, y: 32768, type: time-sync, clock: 4294868993}
                  - {time: 100, x: 0, y: 0, type: deactivation}
    expect:
      verdict: valid
      output:
        hex: |
          0100 0000 2a00 01000000
          0100 0000 ffff 05000000 ffff ffff 0100 0000 0000 03000000
          0100 04000000
          ffffffff ffff 0100
          0200 06000000
          ffffffff 0200 ffff 0100 ffff
          0300 1a000000
          ffffffff 0000 0000 2c00 0000
          64000000 0000 0000 2a00 0000
          64000000 ffff 0080 2e00 0200 0180 feff
          64000000 0000 0000 2b00 0000
  - id: encode/key-and-value
    about: A code is key x val_size + value.
    rules: [telemetry.secret.encoding]
    op: encode
    input:
      base: plain
      patch:
        - insert: /sections/0/buffers/2/events/2
          value: {time: 100, x: 0, y: 0, type: new-challenge, grid: [[1, 2], [3, 3], [2, 1]]}
        - insert: /sections/0/buffers/2/events/3
          value:
            time: 100
            x: 0
            "y": 0
            type: new-secret
            flag: 1
            val_size: 3
            digits: [{key: 1, value: 2}, {key: 0, value: 1}]
    expect:
      verdict: valid
      output:
        hex: |
          0100 0000 2a00 01000000
          0100 0000 0300 00000000 03000000
          0100 00000000
          0200 00000000
          0300 27000000
          64000000 0000 0000 2c00 0000
          64000000 0000 0000 2a00 0000
          64000000 0000 0000 0c00 0600 0100 0200 0300 0300 0200 0100
          64000000 0000 0000 0b00 0300 0100 0500 0100
          64000000 0000 0000 2b00 0000
  - id: encode/codes
    about: With no `val_size`, each digit is its code.
    rules: [telemetry.secret.encoding]
    op: encode
    input:
      base: plain
      patch:
        - insert: /sections/0/buffers/2/events/2
          value: {time: 100, x: 0, y: 0, type: new-secret, flag: 1, digits: [5, 0, 300]}
    expect:
      verdict: valid
      output:
        hex: |
          0100 0000 2a00 01000000
          0100 0000 0300 00000000 03000000
          0100 00000000
          0200 00000000
          0300 1c000000
          64000000 0000 0000 2c00 0000
          64000000 0000 0000 2a00 0000
          64000000 0000 0000 0b00 0400 0100 0500 0000 2c01
          64000000 0000 0000 2b00 0000
  - id: encode/wrong-and-empty
    about: "`false` is the flag 0, and an empty list leaves the flag alone."
    rules: [telemetry.submit.response]
    op: encode
    input:
      base: plain
      patch:
        - insert: /sections/0/buffers/2/events/2
          value: {time: 100, x: 0, y: 0, type: new-secret, flag: 1, digits: []}
        - insert: /sections/0/buffers/2/events/3
          value: {time: 100, x: 0, y: 0, type: submit, correct: false, positions: [2, 1]}
        - insert: /sections/0/buffers/2/events/4
          value: {time: 100, x: 0, y: 0, type: submit, correct: false, positions: []}
        - {insert: /sections/0/buffers/2/events/5, value: {time: 100, x: 0, y: 0, type: response-clear}}
    expect:
      verdict: valid
      output:
        hex: |
          0100 0000 2a00 01000000
          0100 0000 0300 00000000 03000000
          0100 00000000
          0200 00000000
          0300 2f000000
          64000000 0000 0000 2c00 0000
          64000000 0000 0000 2a00 0000
          64000000 0000 0000 0b00 0100 0100
          64000000 0000 0000 0d00 0300 0000 0200 0100
          64000000 0000 0000 0d00 0100 0000
          64000000 0000 0000 0e00 0000
          64000000 0000 0000 2b00 0000
  - id: encode/two-fields
    about: Fields follow each other with nothing between, even when empty.
    rules: [telemetry.form.text]
    op: encode
    input:
      base: plain
      patch:
        - insert: /sections/0/buffers/2/events/2
          value: {time: 100, x: 0, y: 0, type: other-data, fields: [{name: b, value: ""}, {name: a, value: " "}]}
    expect:
      verdict: valid
      output:
        hex: |
          0100 0000 2a00 01000000
          0100 0000 0300 00000000 03000000
          0100 00000000
          0200 00000000
          0300 1f000000
          64000000 0000 0000 2c00 0000
          64000000 0000 0000 2a00 0000
          64000000 0000 0000 2d00 0700 6200 0a00 0a00 6100 0a00 2000 0a00
          64000000 0000 0000 2b00 0000
  - id: encode/two-sections
    about: Each section has its own header.
    rules: [telemetry.file.structure]
    op: encode
    input:
      base: plain
      patch:
        - insert: /sections/-
          value:
            version: 1
            reserved: 0
            id: 2
            registers: []
            buffers:
              - {moves: []}
              - {clicks: []}
              - events:
                  - {time: 100, x: 0, y: 0, type: activation-change}
                  - {time: 100, x: 0, y: 0, type: activation}
                  - {time: 100, x: 0, y: 0, type: deactivation}
    expect:
      verdict: valid
      output:
        hex: |
          0100 0000 2a00 02000000
          0100 0000 0300 00000000 03000000
          0100 00000000
          0200 00000000
          0300 12000000
          64000000 0000 0000 2c00 0000
          64000000 0000 0000 2a00 0000
          64000000 0000 0000 2b00 0000
          0100 0000 0200 00000000 03000000
          0100 00000000
          0200 00000000
          0300 12000000
          64000000 0000 0000 2c00 0000
          64000000 0000 0000 2a00 0000
          64000000 0000 0000 2b00 0000

  # A writer may refuse what the original never writes. If it does write, it changes nothing.
  - id: encode/text
    about: "`text` is written as it is."
    rules: [telemetry.form.pairs]
    op: encode
    input:
      base: plain
      patch:
        - insert: /sections/0/buffers/2/events/2
          value: {time: 100, x: 0, y: 0, type: other-data, text: "\u00e9\nb\nc"}
    expect:
      verdict: either
      erratum: T10
      output:
        hex: |
          0100 0000 2a00 01000000
          0100 0000 0300 00000000 03000000
          0100 00000000
          0200 00000000
          0300 1e000000
          64000000 0000 0000 2c00 0000
          64000000 0000 0000 2a00 0000
          64000000 0000 0000 2d00 0600 c300 a900 0a00 6200 0a00 6300
          64000000 0000 0000 2b00 0000
  - id: encode/reserved
    about: Each reserved word is kept.
    rules: [telemetry.file.reserved, telemetry.section.reserved]
    op: encode
    input: {base: plain, patch: [{set: /reserved, value: 7}, {set: /sections/0/reserved, value: 8}]}
    expect:
      verdict: either
      erratum: T5
      output:
        hex: |
          0100 0700 2a00 01000000
          0100 0800 0300 00000000 03000000
          0100 00000000
          0200 00000000
          0300 12000000
          64000000 0000 0000 2c00 0000
          64000000 0000 0000 2a00 0000
          64000000 0000 0000 2b00 0000
  - id: encode/error-types
    about: "`error` is type 0, of a click and of an event."
    rules: [telemetry.action.error-type, telemetry.event.error-type]
    op: encode
    input:
      base: plain
      patch:
        - {insert: /sections/0/buffers/2/events/2, value: {time: 100, x: 0, y: 0, type: error}}
        - {set: /sections/0/buffers/1/clicks, value: [{time: 100, x: 0, y: 0, type: error, data: 0}]}
    expect:
      verdict: either
      erratum: T16
      output:
        hex: |
          0100 0000 2a00 01000000
          0100 0000 0300 00000000 03000000
          0100 00000000
          0200 06000000
          64000000 0000 0000 0000 0000
          0300 18000000
          64000000 0000 0000 2c00 0000
          64000000 0000 0000 2a00 0000
          64000000 0000 0000 0000 0000
          64000000 0000 0000 2b00 0000
  - id: encode/raw
    about: "`raw` gives the type and the payload as they are."
    rules: [telemetry.event.type]
    op: encode
    input:
      base: plain
      patch:
        - {insert: /sections/0/buffers/2/events/2, value: {time: 100, x: 0, y: 0, type: raw, code: 14, words: []}}
        - {insert: /sections/0/buffers/2/events/3, value: {time: 100, x: 0, y: 0, type: raw, code: 11, words: [1, 5]}}
    expect:
      verdict: either
      erratum: T16
      output:
        hex: |
          0100 0000 2a00 01000000
          0100 0000 0300 00000000 03000000
          0100 00000000
          0200 00000000
          0300 20000000
          64000000 0000 0000 2c00 0000
          64000000 0000 0000 2a00 0000
          64000000 0000 0000 0e00 0000
          64000000 0000 0000 0b00 0200 0100 0500
          64000000 0000 0000 2b00 0000
  - id: encode/buffers-as-given
    about: A buffer's type comes from its member, and not from its place.
    rules: [telemetry.section.buffers]
    op: encode
    input: {base: plain, patch: [{set: /sections/0/buffers, value: [{clicks: []}, {moves: []}]}]}
    expect:
      verdict: either
      erratum: T18
      output:
        hex: |
          0100 0000 2a00 01000000
          0100 0000 0300 00000000 02000000
          0200 00000000
          0100 00000000
