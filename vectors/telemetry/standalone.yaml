# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# Each rule of a login where there is no CTLRESET, so that a challenge gives the sizes.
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
  - id: standalone/code-after-challenge
    about: The challenge gives the codes 0 to 5.
    rules: [telemetry.secret.code]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, *challenge, {time: 100, type: new-secret, flag: 1, digits: [0, 6]}, *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.secret.code}]}
  - id: standalone/code-far-too-large
    about: A code is too large by any amount, as an unsigned number.
    rules: [telemetry.secret.code]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, *challenge, {time: 100, type: new-secret, flag: 1, digits: [65535]}, *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.secret.code}]}
  - id: standalone/code-before-challenge
    about: The sizes cannot change within a recording, so the first challenge gives those of the secret before it.
    rules: [telemetry.secret.code]
    errata: [T19]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {time: 100, type: new-secret, flag: 1, digits: [6]}, *challenge, *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.secret.code}]}
  - id: standalone/last-code-before-challenge
    about: Code 5 is the last, and position 1 shows it.
    rules: [telemetry.secret.code, telemetry.submit.verdict]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {time: 100, type: new-secret, flag: 1, digits: [5]}, *challenge,
                  {time: 100, type: submit, correct: true, positions: [1]}, *stop]
    expect: {verdict: valid, findings: []}
  - id: standalone/code-without-sizes
    about: With no challenge, no code can be called too large.
    rules: [telemetry.secret.code, telemetry.submit.position]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {time: 100, type: new-secret, flag: 1, digits: [65535]},
                  {time: 100, type: submit, correct: true, positions: [65535]}, *stop]
    expect: {verdict: valid, findings: []}
  - id: standalone/secret-flag-2
    about: A flag is checked without the sizes.
    rules: [telemetry.secret.flag]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {time: 100, type: raw, code: 11, words: [2, 0]}, *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.secret.flag}]}
  - id: standalone/secret-flag-257
    about: Both bytes of the flag count.
    rules: [telemetry.secret.flag]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {time: 100, type: raw, code: 11, words: [257, 0]}, *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.secret.flag}]}
  - id: standalone/secret-without-payload
    about: It is required without them too.
    rules: [telemetry.secret.flag]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {time: 100, type: raw, code: 11, words: []}, *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.secret.flag}]}
  - id: standalone/submit-flag-2
    about: So is the flag of a SUBMIT.
    rules: [telemetry.submit.flag]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {time: 100, type: raw, code: 13, words: [2, 0]}, *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.submit.flag}]}
  - id: standalone/submit-flag-256
    about: Both of its bytes count.
    rules: [telemetry.submit.flag]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {time: 100, type: raw, code: 13, words: [256, 0]}, *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.submit.flag}]}
  - id: standalone/submit-without-payload
    about: It is required before any secret or challenge.
    rules: [telemetry.submit.flag]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {time: 100, type: raw, code: 13, words: []}, *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.submit.flag}]}
  - id: standalone/only-zeros
    about: A challenge of sentinels gives no sizes.
    rules: [telemetry.challenge.value]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {time: 100, type: raw, code: 12, words: [0, 0]}, *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.challenge.value}]}
  - id: standalone/value-past-the-length
    about: Two words cannot be three positions.
    rules: [telemetry.challenge.value]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {time: 100, type: raw, code: 12, words: [1, 3]}, *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.challenge.value}]}
  - id: standalone/value-repeated
    about: The second key shows 3 twice.
    rules: [telemetry.challenge.permutation]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {time: 100, type: new-challenge, grid: [[1, 3], [3, 3], [2, 1]]}, *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.challenge.permutation}]}
  - id: standalone/second-challenge-repeats
    about: Every challenge is checked.
    rules: [telemetry.challenge.permutation]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, *challenge, {time: 100, type: new-challenge, grid: [[1, 2], [1, 3], [3, 1]]}, *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.challenge.permutation}]}
  - id: standalone/one-value
    about: Two ones are two keys of one value.
    rules: [telemetry.challenge.grid]
    op: decode
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {time: 100, type: new-challenge, grid: [[1, 1]]},
                  {time: 100, type: new-secret, flag: 1, digits: [1]},
                  {time: 100, type: submit, correct: true, positions: [0]}, *stop]
    expect:
      verdict: valid
      at: {/sections/0/buffers/2/events/2/grid: [[1, 1]], /sections/0/buffers/2/events/3/digits: [{key: 1, value: 0}]}
      findings: []
  - id: standalone/largest-value-not-first
    about: valSize is the largest value, wherever it is.
    rules: [telemetry.challenge.grid]
    op: decode
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {time: 100, type: new-challenge, grid: [[2], [4], [1], [3]]}, *stop]
    expect: {verdict: valid, at: {/sections/0/buffers/2/events/2/grid: [[2], [4], [1], [3]]}, findings: []}
  - id: standalone/position-far-too-large
    about: A position is too large by any amount, as an unsigned number.
    rules: [telemetry.submit.position]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, *challenge, {time: 100, type: submit, correct: false, positions: [65535]}, *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.submit.position}]}
  - id: standalone/position-below-the-codes
    about: Positions end at valSize, and not at keySize x valSize.
    rules: [telemetry.submit.position]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, *challenge, {time: 100, type: submit, correct: false, positions: [4]}, *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.submit.position}]}
  - id: standalone/position-before-challenge
    about: A later challenge is not applied to an earlier response.
    rules: [telemetry.submit.position]
    errata: [T19]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {time: 100, type: submit, correct: false, positions: [3]}, *challenge, *stop]
    expect: {verdict: valid, findings: []}
  - id: standalone/verdict-secret-first
    about: The secret may come before the challenge.
    rules: [telemetry.submit.verdict]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, *secret, *challenge, {time: 100, type: submit, correct: false, positions: [0, 2]},
                  *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.submit.verdict}]}
  - id: standalone/verdict-after-second-challenge
    about: A secret outlasts a new challenge of the same sizes.
    rules: [telemetry.submit.verdict]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, *challenge, *secret,
                  {time: 100, type: new-challenge, grid: [[2, 1], [1, 2], [3, 3]]}, *right, *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.submit.verdict}]}
  - id: standalone/verdict-after-second-secret
    about: Only the latest secret counts, and the challenge outlasts it.
    rules: [telemetry.submit.verdict]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, *challenge, *secret, {time: 100, type: new-secret, flag: 1, digits: [1, 3]}, *right,
                  *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.submit.verdict}]}
  - id: standalone/second-secret-answered
    about: The new secret replaces the old one, and is not added to it.
    rules: [telemetry.submit.verdict]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, *challenge, *secret, {time: 100, type: new-secret, flag: 1, digits: [1]},
                  {time: 100, type: submit, correct: true, positions: [2]}, *stop]
    expect: {verdict: valid, findings: []}
  - id: standalone/first-position-wrong
    about: The first position is compared too.
    rules: [telemetry.submit.verdict]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, *challenge, *secret, {time: 100, type: submit, correct: true, positions: [1, 2]},
                  *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.submit.verdict}]}
  - id: standalone/reversed-marked-correct
    about: The order of the positions counts.
    rules: [telemetry.submit.verdict]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, *challenge, *secret, {time: 100, type: submit, correct: true, positions: [2, 0]},
                  *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.submit.verdict}]}
  - id: standalone/nothing-marked-correct
    about: An empty response does not answer a secret.
    rules: [telemetry.submit.verdict]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, *challenge, *secret, {time: 100, type: submit, correct: true, positions: []}, *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.submit.verdict}]}
  - id: standalone/verdict-under-flag-0
    about: A secret counts whatever its flag.
    rules: [telemetry.submit.verdict]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, *challenge, {time: 100, type: new-secret, flag: 0, digits: [0, 3]},
                  {time: 100, type: submit, correct: false, positions: [0, 2]}, *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.submit.verdict}]}
  - id: standalone/verdict-after-other-events
    about: A form and a lone ACTIVATION change neither the secret nor the challenge.
    rules: [telemetry.submit.verdict]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, *challenge, *secret, {time: 100, type: other-data, text: "a\nb\n"}, *start,
                  {time: 100, type: submit, correct: false, positions: [0, 2]}, *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.submit.verdict}]}
  - id: standalone/empty-secret-answered
    about: No response answers an empty secret.
    rules: [telemetry.submit.verdict]
    errata: [T6]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, *challenge, {time: 100, type: new-secret, flag: 1, digits: []},
                  {time: 100, type: submit, correct: true, positions: []}, *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.submit.verdict}]}
  - id: standalone/empty-secret-without-challenge
    about: Until there is a challenge, not even that is checked.
    rules: [telemetry.submit.verdict]
    errata: [T19]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {time: 100, type: new-secret, flag: 1, digits: []},
                  {time: 100, type: submit, correct: true, positions: []}, *stop]
    expect: {verdict: valid, findings: []}
  - id: standalone/repeated-digit
    about: A secret may repeat a digit, and the response then repeats a position.
    rules: [telemetry.submit.verdict]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, *challenge, {time: 100, type: new-secret, flag: 1, digits: [1, 1, 4]},
                  {time: 100, type: submit, correct: true, positions: [2, 2, 0]}, *stop]
    expect: {verdict: valid, findings: []}

  # A pause
  - id: standalone/position-after-a-pause
    about: The challenge is forgotten, but its sizes hold.
    rules: [telemetry.submit.position]
    errata: [T19]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, *challenge, *stop, *start,
                  {time: 100, type: submit, correct: false, positions: [3]}, *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.submit.position}]}
  - id: standalone/code-after-a-pause
    about: They hold for a secret too.
    rules: [telemetry.secret.code]
    errata: [T19]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, *challenge, *stop, *start, {time: 100, type: new-secret, flag: 1, digits: [6]},
                  *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.secret.code}]}
  - id: standalone/secret-after-a-pause
    about: So its digits are still keys and values.
    rules: [telemetry.secret.encoding]
    op: decode
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, *challenge, *stop, *start, {time: 100, type: new-secret, flag: 1, digits: [5]},
                  *stop]
    expect:
      verdict: valid
      at:
        /sections/0/buffers/2/events/5:
          time: 100
          x: 0
          "y": 0
          type: new-secret
          flag: 1
          val_size: 3
          digits: [{key: 1, value: 2}]
      findings: []
  - id: standalone/code-before-a-pause
    about: A secret that has been forgotten is not checked against a later challenge.
    rules: [telemetry.event.pause]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, {time: 100, type: new-secret, flag: 1, digits: [6]}, *stop, *start, *challenge,
                  *stop]
    expect: {verdict: valid, findings: []}
  - id: standalone/forgotten-at-deactivation
    about: It is DEACTIVATION that forgets, with or without an ACTIVATION after it.
    rules: [telemetry.event.pause]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, *challenge, *secret, *stop,
                  {time: 100, type: submit, correct: false, positions: [0, 2]}, *stop]
    expect: {verdict: valid, findings: []}
  - id: standalone/verdict-after-a-pause
    about: Checking resumes once both are logged again.
    rules: [telemetry.submit.verdict]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, *challenge, *secret, *stop, *start, *challenge, *secret,
                  {time: 100, type: submit, correct: false, positions: [0, 2]}, *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.submit.verdict}]}

  # A challenge of other sizes
  - id: standalone/more-keys
    about: The secret belonged to the old sizes, and is forgotten.
    rules: [telemetry.challenge.grid, telemetry.event.pause]
    errata: [T19]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, *challenge, *secret,
                  {time: 100, type: new-challenge, grid: [[1, 2, 3], [3, 3, 1], [2, 1, 2]]},
                  {time: 100, type: submit, correct: false, positions: [0, 2]}, *stop]
    expect: {verdict: valid, findings: []}
  - id: standalone/fewer-values
    about: Its codes are not checked against the new sizes.
    rules: [telemetry.challenge.grid, telemetry.secret.code]
    errata: [T19]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, *challenge, {time: 100, type: new-secret, flag: 1, digits: [5]},
                  {time: 100, type: new-challenge, grid: [[1, 2], [2, 1]]},
                  {time: 100, type: submit, correct: true, positions: [0]}, *stop]
    expect: {verdict: valid, findings: []}
  - id: standalone/same-codes-other-sizes
    about: Six codes may be two keys of three values, and then three of two.
    rules: [telemetry.challenge.grid, telemetry.secret.encoding]
    op: decode
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, *challenge, *secret, {time: 100, type: new-challenge, grid: [[1, 2, 1], [2, 1, 2]]},
                  {time: 100, type: submit, correct: true, positions: [1]},
                  {time: 100, type: new-secret, flag: 1, digits: [5]},
                  {time: 100, type: submit, correct: true, positions: [1]}, *stop]
    expect: {verdict: valid, at: {/sections/0/buffers/2/events/6/digits: [{key: 2, value: 1}]}, findings: []}
  - id: standalone/position-after-fewer-values
    about: The latest challenge gives the sizes.
    rules: [telemetry.submit.position]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, *challenge, {time: 100, type: new-challenge, grid: [[1], [2]]},
                  {time: 100, type: submit, correct: false, positions: [2]}, *stop]
    expect: {verdict: invalid, findings: [{rule: telemetry.submit.position}]}
  - id: standalone/digit-of-the-larger-challenge
    about: A click need only fit the largest sizes of its section.
    rules: [telemetry.action.digit]
    errata: [T13]
    input:
      base: idle
      patch:
        - set: /sections/0/buffers/2/events
          value: [*change, *start, *sync, *challenge, {time: 100, type: new-challenge, grid: [[1], [2]]}, *stop]
        - {set: /sections/0/buffers/1/clicks, value: [{time: 100, type: digit, data: 5}]}
    expect: {verdict: valid, findings: []}
  - id: standalone/last-digit
    about: The last code is the largest digit.
    rules: [telemetry.action.digit]
    input:
      base: idle
      patch:
        - {set: /sections/0/buffers/2/events, value: [*change, *start, *sync, *challenge, *stop]}
        - {set: /sections/0/buffers/1/clicks, value: [{time: 100, type: digit, data: 5}]}
    expect: {verdict: valid, findings: []}
