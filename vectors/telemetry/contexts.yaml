# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# Each rule after a second CTLRESET, in a later section, and in records other than the first.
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
vectors:
  # A second CTLRESET
  - id: context/digit-of-the-first-reset
    about: A click need only fit the largest sizes of its section.
    rules: [telemetry.action.digit]
    errata: [T13]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, *sync, *reset, {<<: *reset, key_size: 1, val_size: 2}, *stop]
        - {set: /sections/0/buffers/1/clicks, value: [{time: 100, type: digit, data: 5}]}
    expect: {verdict: valid, findings: []}
  - id: context/digit-of-the-second-reset
    about: Those may come last.
    rules: [telemetry.action.digit]
    errata: [T13]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, *sync, {<<: *reset, key_size: 1, val_size: 2}, *reset, *stop]
        - {set: /sections/0/buffers/1/clicks, value: [{time: 100, type: digit, data: 5}]}
    expect: {verdict: valid, findings: []}
  - id: context/digit-of-neither-reset
    about: The largest product counts, and not the product of the largest sizes.
    rules: [telemetry.action.digit]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, *sync, *reset, {<<: *reset, key_size: 3, val_size: 2}, *stop]
        - {set: /sections/0/buffers/1/clicks, value: [{time: 100, type: digit, data: 6}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.action.digit}]}
  - id: context/code-after-second-reset
    about: For events, the latest CTLRESET gives the sizes.
    rules: [telemetry.secret.code]
    errata: [T11]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, *reset, {<<: *reset, key_size: 1, val_size: 2},
                  {time: 100, type: new-secret, flag: 1, digits: [2]}, *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.secret.code}]}
  - id: context/position-after-second-reset
    about: It does for a response too.
    rules: [telemetry.submit.position]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, *reset, {<<: *reset, key_size: 1, val_size: 2},
                  {time: 100, type: submit, correct: false, positions: [2]}, *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.submit.position}]}
  - id: context/challenge-after-second-reset
    about: The old sizes no longer fit a challenge.
    rules: [telemetry.challenge.positions]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, *reset, {<<: *reset, key_size: 1, val_size: 2}, *challenge, *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.challenge.positions}]}
  - id: context/larger-after-second-reset
    about: The new sizes may be larger.
    rules: [telemetry.challenge.size, telemetry.secret.encoding]
    op: decode
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {<<: *reset, key_size: 1, val_size: 2}, *reset, *challenge,
                  {time: 100, type: new-secret, flag: 1, digits: [5]},
                  {time: 100, type: submit, correct: true, positions: [1]}, *stop]
    expect:
      verdict: valid
      at: {/sections/0/buffers/2/events/5/val_size: 3, /sections/0/buffers/2/events/5/digits: [{key: 1, value: 2}]}
      findings: []
  - id: context/reset-forgets-the-secret
    about: A CTLRESET starts a new system, even with the same sizes.
    rules: [telemetry.event.pause]
    errata: [T11]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, *reset, *challenge, *secret, *reset, *challenge,
                  {time: 100, type: submit, correct: false, positions: [0, 2]}, *stop]
    expect: {verdict: valid, findings: []}
  - id: context/reset-forgets-the-challenge
    about: The challenge goes too.
    rules: [telemetry.event.pause]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, *reset, *challenge, *secret, *reset, *secret,
                  {time: 100, type: submit, correct: false, positions: [0, 2]}, *stop]
    expect: {verdict: valid, findings: []}
  - id: context/secret-before-a-reset
    about: A secret from before the first CTLRESET is not checked against it.
    rules: [telemetry.secret.code]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {time: 100, type: new-secret, flag: 1, digits: [6]}, *reset, *challenge, *stop]
    expect: {verdict: valid, findings: []}
  - id: context/identity-then-random
    about: The latest CTLRESET gives the mode.
    rules: [telemetry.challenge.identity]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {<<: *reset, challenge_mode: challengeModeIdentity}, *reset, *challenge, *stop]
    expect: {verdict: valid, findings: []}
  - id: context/random-then-identity
    about: It may also forbid shuffling.
    rules: [telemetry.challenge.identity]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, *reset, {<<: *reset, challenge_mode: challengeModeIdentity}, *challenge, *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.challenge.identity}]}
  - id: context/second-reset-size-0
    about: Every CTLRESET is checked.
    rules: [telemetry.controller.sizes]
    input:
      base: idle
      patch: [{set: /sections/0/buffers/2/events, value: [*change, *start, *reset, {<<: *reset, val_size: 0}, *stop]}]
    expect: {verdict: invalid, findings: [{rule: telemetry.controller.sizes}]}

  # Under one CTLRESET
  - id: context/sizes-not-inferred
    about: This challenge is sound for three keys of two values, which the CTLRESET does not give.
    rules: [telemetry.challenge.permutation]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, *reset, {time: 100, type: raw, code: 12, words: [1, 1, 1, 2, 2, 2]}, *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.challenge.permutation}]}
  - id: context/challenge-of-fewer-keys
    about: Nor may it have fewer keys.
    rules: [telemetry.challenge.size]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, *reset, {time: 100, type: raw, code: 12, words: [1, 2, 3]}, *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.challenge.size}]}
  - id: context/challenge-word-too-many
    about: A sound challenge is followed by one word.
    rules: [telemetry.challenge.size]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, *reset, {time: 100, type: raw, code: 12, words: [1, 2, 3, 3, 2, 1, 1]}, *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.challenge.size}]}
  - id: context/challenge-empty
    about: A challenge with no words has too few positions.
    rules: [telemetry.challenge.positions]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, *reset, {time: 100, type: raw, code: 12, words: []}, *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.challenge.positions}]}
  - id: context/challenge-value-257
    about: Both bytes of a value count.
    rules: [telemetry.challenge.value]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, *reset, {time: 100, type: new-challenge, grid: [[257, 2], [3, 3], [2, 1]]}, *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.challenge.value}]}
  - id: context/challenge-from-zero
    about: Each key is a shuffle of 0 to 2, and should be one of 1 to 3.
    rules: [telemetry.challenge.value]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, *reset, {time: 100, type: new-challenge, grid: [[0, 1], [2, 2], [1, 0]]}, *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.challenge.value}]}
  - id: context/identity-after-a-pause
    about: A pause does not change the mode.
    rules: [telemetry.challenge.identity]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {<<: *reset, challenge_mode: challengeModeIdentity}, *stop, *start, *challenge,
                  *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.challenge.identity}]}
  - id: context/identity-first-key
    about: The first key is in order too, to its last position.
    rules: [telemetry.challenge.identity]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {<<: *reset, challenge_mode: challengeModeIdentity},
                  {time: 100, type: new-challenge, grid: [[1, 1], [3, 2], [2, 3]]}, *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.challenge.identity}]}
  - id: context/identity-value-repeated
    about: Under the identity mode, values that never fall are not enough.
    rules: [telemetry.challenge.permutation]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {<<: *reset, challenge_mode: challengeModeIdentity},
                  {time: 100, type: new-challenge, grid: [[1, 1], [1, 2], [3, 3]]}, *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.challenge.permutation}]}
  - id: context/identity-second-challenge
    about: Every challenge is in order.
    rules: [telemetry.challenge.identity]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {<<: *reset, challenge_mode: challengeModeIdentity},
                  {time: 100, type: new-challenge, grid: [[1, 1], [2, 2], [3, 3]]}, *challenge, *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.challenge.identity}]}
  - id: context/sizes-after-a-pause
    about: A pause does not let a challenge choose its sizes.
    rules: [telemetry.challenge.positions]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, *reset, *stop, *start, {time: 100, type: new-challenge, grid: [[1, 2], [2, 1]]},
                  *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.challenge.positions}]}
  - id: context/code-before-any-challenge
    about: The CTLRESET is enough to tell.
    rules: [telemetry.secret.code]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, *reset, {time: 100, type: new-secret, flag: 1, digits: [7]}, *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.secret.code}]}
  - id: context/code-after-a-pause
    about: It still is after a pause.
    rules: [telemetry.secret.code]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, *reset, *stop, *start, {time: 100, type: new-secret, flag: 1, digits: [6]}, *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.secret.code}]}
  - id: context/code-in-a-replaced-secret
    about: Each secret is checked, though another follows.
    rules: [telemetry.secret.code]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, *reset, {time: 100, type: new-secret, flag: 1, digits: [6]}, *secret, *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.secret.code}]}
  - id: context/verdict-on-a-dial
    about: The kind of interface excuses nothing.
    rules: [telemetry.submit.verdict]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {<<: *reset, ui_type: dial}, *challenge, *secret,
                  {time: 100, type: submit, correct: false, positions: [0, 2]}, *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.submit.verdict}]}
  - id: context/ten-values
    about: Values are ordered as numbers, so 10 follows 9.
    rules: [telemetry.challenge.permutation, telemetry.submit.verdict]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {<<: *reset, key_size: 1, val_size: 10},
                  {time: 100, type: raw, code: 12, words: [10, 9, 8, 7, 6, 5, 4, 3, 2, 1]},
                  {time: 100, type: new-secret, flag: 1, digits: [9]},
                  {time: 100, type: submit, correct: true, positions: [0]}, *stop]
    expect: {verdict: valid, findings: []}
  - id: context/33-values
    about: Values do not fit the bits of a 32-bit mask.
    rules: [telemetry.challenge.permutation]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value:
            - *change
            - *start
            - {<<: *reset, key_size: 1, val_size: 33}
            - time: 100
              type: raw
              code: 12
              words: [33, 32, 31, 30, 29, 28, 27, 26, 25, 24, 23, 22, 21, 20, 19, 18, 17, 16, 15, 14, 13, 12, 11, 10,
                      9, 8, 7, 6, 5, 4, 3, 2, 1]
            - *stop
    expect: {verdict: valid, findings: []}
  - id: context/size-256
    about: A size whose low byte is 0 is not 0.
    rules: [telemetry.controller.sizes, telemetry.submit.position]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {<<: *reset, key_size: 256, val_size: 256},
                  {time: 100, type: submit, correct: false, positions: [255]}, *stop]
    expect: {verdict: valid, findings: []}
  - id: context/unknown-mode-shuffled
    about: Only the exact name of the identity mode forbids shuffling.
    rules: [telemetry.controller.names, telemetry.challenge.identity]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {<<: *reset, challenge_mode: challengeModeIdentity2}, *challenge, *stop]
    expect: {verdict: valid, findings: [{rule: telemetry.controller.names}]}
  - id: context/unknown-mode-sizes
    about: An unknown mode leaves the sizes in force.
    rules: [telemetry.challenge.positions]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {<<: *reset, challenge_mode: ""},
                  {time: 100, type: new-challenge, grid: [[1, 2], [2, 1]]}, *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.challenge.positions}, {rule: telemetry.controller.names}]}
  - id: context/one-newline
    about: The second string never ends.
    rules: [telemetry.controller.layout]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value:
            - *change
            - *start
            - time: 100
              type: raw
              code: 47
              words: [2, 3, 97, 10, 98, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]
            - *stop
    expect: {verdict: invalid, findings: [{rule: telemetry.controller.layout}]}
  - id: context/one-newline-after-size-10
    about: A size of 10 does not stand in for the missing newline.
    rules: [telemetry.controller.layout]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value:
            - *change
            - *start
            - time: 100
              type: raw
              code: 47
              words: [10, 10, 97, 10, 98, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]
            - *stop
    expect: {verdict: invalid, findings: [{rule: telemetry.controller.layout}]}
  - id: context/three-strings
    about: The first string is empty, and is not passed over.
    rules: [telemetry.controller.layout]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value:
            - *change
            - *start
            - time: 100
              type: raw
              code: 47
              words: [2, 3, 10, 97, 10, 98, 10, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]
            - *stop
    expect: {verdict: invalid, findings: [{rule: telemetry.controller.layout}]}
  - id: context/reset-of-sizes-alone
    about: The strings are missing.
    rules: [telemetry.controller.layout]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {time: 100, type: raw, code: 47, words: [2, 3]}, *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.controller.layout}]}
  - id: context/reset-without-payload
    about: So are the sizes.
    rules: [telemetry.controller.layout]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {time: 100, type: raw, code: 47, words: []}, *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.controller.layout}]}
  - id: context/reset-without-numbers
    about: Nothing follows the strings.
    rules: [telemetry.controller.layout]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {time: 100, type: raw, code: 47, words: [2, 3, 97, 10, 98, 10]}, *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.controller.layout}]}
  - id: context/ui-type-in-utf-8
    about: The first string is ASCII, and not UTF-8.
    rules: [telemetry.controller.ascii]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value:
            - *change
            - *start
            - time: 100
              type: raw
              code: 47
              words: [2, 3, 195, 169, 10, 98, 10, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]
            - *stop
    expect: {verdict: invalid, findings: [{rule: telemetry.controller.ascii}]}
  - id: context/mode-high-byte
    about: The low byte alone would be a letter.
    rules: [telemetry.controller.ascii]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value:
            - *change
            - *start
            - time: 100
              type: raw
              code: 47
              words: [2, 3, 97, 10, 353, 10, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]
            - *stop
    expect: {verdict: invalid, findings: [{rule: telemetry.controller.ascii}]}

  # A later section
  - id: context/second-section-verdict
    about: Every section has its submissions checked.
    rules: [telemetry.submit.verdict]
    input:
      base: idle
      patch:
        - insert: /sections/-
          value:
            id: 4
            registers: []
            buffers:
              - {moves: []}
              - {clicks: []}
              - events:
                  - *change
                  - *start
                  - *challenge
                  - *secret
                  - {time: 100, type: submit, correct: false, positions: [0, 2]}
                  - *stop
    expect: {verdict: invalid, findings: [{rule: telemetry.submit.verdict}]}
  - id: context/second-section-digit
    about: A click is checked against the sizes of its own section.
    rules: [telemetry.action.digit]
    input:
      base: idle
      patch:
        - {set: /sections/0/buffers/2/events, value: [*change, *start, *reset, *stop]}
        - insert: /sections/-
          value:
            id: 4
            registers: []
            buffers:
              - {moves: []}
              - {clicks: [{time: 100, type: digit, data: 2}]}
              - {events: [*change, *start, *sync, {<<: *reset, key_size: 1, val_size: 2}, *stop]}
    expect: {verdict: invalid, findings: [{rule: telemetry.action.digit}]}
  - id: context/first-section-digit
    about: Larger sizes in a later section do not excuse it.
    rules: [telemetry.action.digit]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, *sync, {<<: *reset, key_size: 1, val_size: 2}, *stop]
        - {set: /sections/0/buffers/1/clicks, value: [{time: 100, type: digit, data: 2}]}
        - insert: /sections/-
          value:
            id: 4
            registers: []
            buffers: [{moves: []}, {clicks: []}, {events: [*change, *start, *reset, *stop]}]
    expect: {verdict: invalid, findings: [{rule: telemetry.action.digit}]}
  - id: context/clicks-end-with-their-section
    about: Nor do smaller ones condemn it.
    rules: [telemetry.action.digit]
    input:
      base: idle
      patch:
        - {set: /sections/0/buffers/2/events, value: [*change, *start, *sync, *reset, *stop]}
        - {set: /sections/0/buffers/1/clicks, value: [{time: 100, type: digit, data: 5}]}
        - insert: /sections/-
          value:
            id: 4
            registers: []
            buffers:
              - {moves: []}
              - {clicks: []}
              - {events: [*change, *start, {<<: *reset, key_size: 1, val_size: 2}, *stop]}
    expect: {verdict: valid, findings: []}
  - id: context/sizes-unknown-again
    about: A section with no sizes does not take those of the one before.
    rules: [telemetry.action.digit, telemetry.secret.code, telemetry.submit.position]
    op: decode
    input:
      base: idle
      patch:
        - {set: /sections/0/buffers/2/events, value: [*change, *start, *reset, *stop]}
        - insert: /sections/-
          value:
            id: 4
            registers: []
            buffers:
              - {moves: []}
              - {clicks: [{time: 100, type: digit, data: 6}]}
              - events:
                  - *change
                  - *start
                  - *sync
                  - {time: 100, type: new-secret, flag: 1, digits: [6]}
                  - {time: 100, type: submit, correct: true, positions: [3]}
                  - *stop
    expect:
      verdict: valid
      at: {/sections/1/buffers/2/events/3: {time: 100, x: 0, y: 0, type: new-secret, flag: 1, digits: [6]}}
      findings: []
  - id: context/mode-ends-with-its-section
    about: Nor does it take the mode.
    rules: [telemetry.challenge.identity]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {<<: *reset, challenge_mode: challengeModeIdentity}, *stop]
        - insert: /sections/-
          value:
            id: 4
            registers: []
            buffers: [{moves: []}, {clicks: []}, {events: [*change, *start, *challenge, *stop]}]
    expect: {verdict: valid, findings: []}
  - id: context/secret-ends-with-its-section
    about: A secret and a challenge end with their section, even with no DEACTIVATION.
    rules: [telemetry.event.pause]
    input:
      base: idle
      patch:
        - {set: /sections/0/buffers/2/events, value: [*change, *start, *challenge, *secret]}
        - insert: /sections/-
          value:
            id: 4
            registers: []
            buffers:
              - {moves: []}
              - {clicks: []}
              - {events: [*change, *start, {time: 100, type: submit, correct: false, positions: [0, 2]}, *stop]}
    expect: {verdict: valid, findings: [{rule: telemetry.event.end}]}

  # Other records and buffers
  - id: context/second-click-type
    about: Every click has its type checked.
    rules: [telemetry.action.type]
    input:
      base: idle
      patch:
        - {set: /sections/0/buffers/2/events, value: [*change, *start, *sync, *stop]}
        - {set: /sections/0/buffers/1/clicks, value: [{time: 100, type: other, data: 0}, {time: 100, type: 3, data: 0}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.action.type}]}
  - id: context/click-type-65535
    about: The type is unsigned.
    rules: [telemetry.action.type]
    input:
      base: idle
      patch:
        - {set: /sections/0/buffers/2/events, value: [*change, *start, *sync, *stop]}
        - {set: /sections/0/buffers/1/clicks, value: [{time: 100, type: 65535, data: 0}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.action.type}]}
  - id: context/other-click-large-data
    about: Only the data of a DIGIT is compared with the sizes.
    rules: [telemetry.action.unused-data, telemetry.action.digit]
    op: decode
    input:
      base: idle
      patch:
        - {set: /sections/0/buffers/2/events, value: [*change, *start, *sync, *reset, *stop]}
        - {set: /sections/0/buffers/1/clicks, value: [{time: 100, type: other, data: 6}]}
    expect:
      verdict: valid
      at: {/sections/0/buffers/1/clicks/0/data: 6}
      findings: [{rule: telemetry.action.unused-data}]
  - id: context/digit-after-the-events
    about: The clicks are checked when their buffer comes last.
    rules: [telemetry.action.digit]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers
          value: [{moves: []}, {events: [*change, *start, *sync, *reset, *stop]},
                  {clicks: [{time: 100, type: digit, data: 6}]}]
    expect: {verdict: invalid, findings: [{rule: telemetry.action.digit}, {rule: telemetry.section.buffers}]}
  - id: context/verdict-with-registers
    about: A section with registers has its verdicts checked too.
    rules: [telemetry.submit.verdict]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, *reset, *challenge, *secret,
                  {time: 100, type: submit, correct: false, positions: [0, 2]}, *stop]
        - {set: /sections/0/registers, value: [1, 0, 0, 1, 1]}
    expect: {verdict: invalid, findings: [{rule: telemetry.submit.verdict}]}
  - id: context/event-type-10
    about: The spec lists no type 10.
    rules: [telemetry.event.type]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {time: 100, type: raw, code: 10, words: []}, *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.event.type}]}
  - id: context/event-type-65535
    about: The spec lists no type 65535.
    rules: [telemetry.event.type]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {time: 100, type: raw, code: 65535, words: []}, *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.event.type}]}
  - id: context/unknown-event-with-payload
    about: A payload does not make an unknown type acceptable.
    rules: [telemetry.event.type]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {time: 100, type: raw, code: 15, words: [1, 2]}, *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.event.type}]}
  - id: context/timesync-of-three-words
    about: A clock is no more than two words.
    rules: [telemetry.event.payload-size]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {time: 100, type: raw, code: 46, words: [1, 2, 3]}, *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.event.payload-size}]}
  - id: context/timesync-without-payload
    about: Nor may it be left out.
    rules: [telemetry.event.payload-size]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {time: 100, type: raw, code: 46, words: []}, *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.event.payload-size}]}
  - id: context/clear-with-a-zero
    about: A payload of one 0 is still a payload.
    rules: [telemetry.event.payload-size]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {time: 100, type: raw, code: 14, words: [0]}, *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.event.payload-size}]}
  - id: context/form-low-byte-a-letter
    about: The low byte alone would be sound text.
    rules: [telemetry.form.byte]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {time: 100, type: raw, code: 45, words: [353, 10, 98, 10]}, *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.form.byte}]}
  - id: context/form-low-byte-a-newline
    about: The last word is checked too.
    rules: [telemetry.form.byte]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {time: 100, type: raw, code: 45, words: [97, 10, 98, 266]}, *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.form.byte}]}
  - id: context/form-name-not-utf-8
    about: A name is UTF-8, as a value is.
    rules: [telemetry.form.utf8]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {time: 100, type: raw, code: 45, words: [128, 10, 98, 10]}, *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.form.utf8}]}
  - id: context/form-past-unicode
    about: F4 90 80 80 would be U+110000.
    rules: [telemetry.form.utf8]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {time: 100, type: raw, code: 45, words: [97, 10, 244, 144, 128, 128, 10]}, *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.form.utf8}]}
  - id: context/form-surrogate-pair
    about: Two encoded surrogates are no character.
    rules: [telemetry.form.utf8]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {time: 100, type: raw, code: 45, words: [97, 10, 237, 160, 189, 237, 184, 128, 10]},
                  *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.form.utf8}]}
  - id: context/second-form
    about: Every form is checked.
    rules: [telemetry.form.utf8]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {time: 100, type: other-data, text: "a\nb\n"},
                  {time: 100, type: raw, code: 45, words: [97, 10, 255, 10]}, *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.form.utf8}]}
