# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# Secrets, challenges and submissions. Both bases use the spec's example challenge, of two keys and three values.
# The secret is the first value of each key, which positions 0 and 2 show.
version: 1
format: telemetry
bases:
  grid:
    value:
      session_id: 42
      sections:
        - id: 3
          registers: []
          buffers:
            - {moves: []}
            - {clicks: [{time: 140, type: digit, data: 0}]}
            - events:
                - {time: 100, type: activation-change}
                - {time: 100, type: activation}
                - {time: 110, type: controller-reset, key_size: 2, val_size: 3, ui_type: grid,
                   challenge_mode: challengeModeRandom, challenge_challenge_dim_x: 3,
                   challenge_challenge_dim_y: 1, challenge_challenge_res_x: 100, challenge_challenge_res_y: 100,
                   challenge_response_dim_x: 2, challenge_response_dim_y: 1, challenge_response_res_x: 75,
                   challenge_response_res_y: 75, secret_challenge_dim_x: 3, secret_challenge_dim_y: 2,
                   secret_challenge_res_x: 75, secret_challenge_res_y: 75, secret_response_dim_x: 2,
                   secret_response_dim_y: 1, secret_response_res_x: 75, secret_response_res_y: 75,
                   secret_size_min: 2, secret_size_max: 2}
                - {time: 120, type: new-challenge, grid: [[1, 2], [3, 3], [2, 1]]}
                - time: 130
                  type: new-secret
                  flag: 1
                  val_size: 3
                  digits: [{key: 0, value: 0}, {key: 1, value: 0}]
                - {time: 140, type: time-sync, clock: 0}
                - {time: 150, type: submit, correct: true, positions: [0, 2]}
                - {time: 200, type: deactivation}
  standalone:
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
                - {time: 120, type: new-challenge, grid: [[1, 2], [3, 3], [2, 1]]}
                - time: 130
                  type: new-secret
                  flag: 1
                  val_size: 3
                  digits: [{key: 0, value: 0}, {key: 1, value: 0}]
                - {time: 150, type: submit, correct: true, positions: [0, 2]}
                - {time: 200, type: deactivation}
  standalone-bytes:
    hex: |
      0100 0000 2a00 01000000                          # the file
      0100 0000 0300 00000000 03000000                 # a section with no registers
      0100 00000000  0200 00000000  0300 30000000      # no moves, no clicks, 48 words of events
      64000000 0000 0000 2c00 0000
      64000000 0000 0000 2a00 0000
      78000000 0000 0000 0c00 0600  0100 0200 0300 0300 0200 0100  # the challenge, a position at a time
      82000000 0000 0000 0b00 0300  0100 0000 0300                 # the flag, then the codes 0 and 3
      96000000 0000 0000 0d00 0300  0100 0000 0200                 # correct, with positions 0 and 2
      c8000000 0000 0000 2b00 0000
vectors:
  - id: login/correct
    about: The spec's SUBMIT example, as it should read.
    rules:
      - telemetry.secret.flag
      - telemetry.secret.code
      - telemetry.secret.length
      - telemetry.challenge.size
      - telemetry.challenge.positions
      - telemetry.challenge.value
      - telemetry.challenge.permutation
      - telemetry.challenge.identity
      - telemetry.submit.flag
      - telemetry.submit.position
      - telemetry.submit.verdict
      - telemetry.submit.length
      - telemetry.controller.layout
      - telemetry.controller.ascii
      - telemetry.controller.sizes
      - telemetry.controller.names
    errata: [T7, T8]
    input: {base: grid}
    expect: {verdict: valid, findings: []}
  - id: login/decoded
    about: The spec's challenge example is a row for each position. It also gives the sizes, with no CTLRESET.
    rules: [telemetry.challenge.grid, telemetry.secret.encoding, telemetry.submit.response]
    errata: [T7, T19]
    op: decode
    input: {base: standalone-bytes}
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
            registers: []
            buffers:
              - {moves: []}
              - {clicks: []}
              - events:
                  - {time: 100, x: 0, y: 0, type: activation-change}
                  - {time: 100, x: 0, y: 0, type: activation}
                  - {time: 120, x: 0, y: 0, type: new-challenge, grid: [[1, 2], [3, 3], [2, 1]]}
                  - time: 130
                    x: 0
                    y: 0
                    type: new-secret
                    flag: 1
                    val_size: 3
                    digits: [{key: 0, value: 0}, {key: 1, value: 0}]
                  - {time: 150, x: 0, y: 0, type: submit, correct: true, positions: [0, 2]}
                  - {time: 200, x: 0, y: 0, type: deactivation}
  - id: login/encoded
    about: A key and a value make one code.
    rules: [telemetry.challenge.grid, telemetry.secret.encoding]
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
                  - {time: 120, x: 0, y: 0, type: new-challenge, grid: [[1, 2], [3, 3], [2, 1]]}
                  - time: 130
                    x: 0
                    y: 0
                    type: new-secret
                    flag: 1
                    val_size: 3
                    digits: [{key: 0, value: 0}, {key: 1, value: 0}]
                  - {time: 150, x: 0, y: 0, type: submit, correct: true, positions: [0, 2]}
                  - {time: 200, x: 0, y: 0, type: deactivation}
    expect: {verdict: valid, output: {base: standalone-bytes}}

  # Secrets
  - id: login/secret-example
    about: The spec's `[12,24]`, as the original stores it after a flag.
    rules: [telemetry.secret.encoding]
    errata: [T6]
    op: decode
    input:
      base: grid
      patch:
        - {set: /sections/0/buffers/2/events/2/key_size, value: 3}
        - {set: /sections/0/buffers/2/events/2/val_size, value: 9}
        - {remove: /sections/0/buffers/2/events/3}
        - {set: /sections/0/buffers/2/events/3, value: {time: 130, type: raw, code: 11, words: [1, 12, 24]}}
    expect: {verdict: valid, at: {/sections/0/buffers/2/events/3/digits: [{key: 1, value: 3}, {key: 2, value: 6}]}}
  - id: login/secret-example-as-written
    about: Without the flag, the first code is read as one.
    rules: [telemetry.secret.flag]
    errata: [T6]
    input:
      base: grid
      patch:
        - {set: /sections/0/buffers/2/events/2/key_size, value: 3}
        - {set: /sections/0/buffers/2/events/2/val_size, value: 9}
        - {remove: /sections/0/buffers/2/events/3}
        - {set: /sections/0/buffers/2/events/3, value: {time: 130, type: raw, code: 11, words: [12, 24]}}
    expect:
      verdict: invalid
      findings: [{rule: telemetry.secret.flag, offset: 192, pointer: /sections/0/buffers/2/events/3}]
  - id: login/secret-flag-2
    about: The flag is 0 or 1.
    rules: [telemetry.secret.flag]
    input: {base: grid, patch: [{set: /sections/0/buffers/2/events/4/flag, value: 2}]}
    expect:
      verdict: invalid
      findings: [{rule: telemetry.secret.flag, offset: 216, pointer: /sections/0/buffers/2/events/4}]
  - id: login/secret-without-payload
    about: Even an empty secret has its flag.
    rules: [telemetry.secret.flag]
    input:
      base: grid
      patch: [{set: /sections/0/buffers/2/events/4, value: {time: 130, type: raw, code: 11, words: []}}]
    expect:
      verdict: invalid
      findings: [{rule: telemetry.secret.flag, offset: 214, pointer: /sections/0/buffers/2/events/4}]
  - id: login/secret-flag-0
    about: The original never writes 0, but it is a flag.
    rules: [telemetry.secret.flag]
    errata: [T6]
    input: {base: grid, patch: [{set: /sections/0/buffers/2/events/4/flag, value: 0}]}
    expect: {verdict: valid, findings: []}
  - id: login/last-code
    about: Code 5 is the last value of the last key, which position 1 shows.
    rules: [telemetry.secret.code, telemetry.secret.encoding]
    input:
      base: grid
      patch:
        - {set: /sections/0/buffers/2/events/4/digits/1, value: 5}
        - {set: /sections/0/buffers/2/events/6/positions, value: [0, 1]}
    expect: {verdict: valid, findings: []}
  - id: login/code-6
    about: Two keys of three values have the codes 0 to 5.
    rules: [telemetry.secret.code]
    input:
      base: grid
      patch: [{set: /sections/0/buffers/2/events/4/digits/1, value: 6}, {remove: /sections/0/buffers/2/events/6}]
    expect:
      verdict: invalid
      findings: [{rule: telemetry.secret.code, offset: 220, pointer: /sections/0/buffers/2/events/4}]
  - id: login/code-before-its-challenge
    about: On a stand-alone page, a later challenge shows the code to be too large.
    rules: [telemetry.secret.code]
    input:
      base: standalone
      patch:
        - {remove: /sections/0/buffers/2/events/4}
        - {remove: /sections/0/buffers/2/events/3}
        - {insert: /sections/0/buffers/2/events/2, value: {time: 110, type: new-secret, flag: 1, digits: [0, 6]}}
    expect:
      verdict: invalid
      findings: [{rule: telemetry.secret.code, offset: 82, pointer: /sections/0/buffers/2/events/2}]
  - id: login/secret-too-short
    about: The controller asks for two digits.
    rules: [telemetry.secret.length]
    input:
      base: grid
      patch:
        - {remove: /sections/0/buffers/2/events/4/digits/1}
        - {set: /sections/0/buffers/2/events/6/positions, value: [0]}
    expect:
      verdict: valid
      findings: [{rule: telemetry.secret.length, offset: 214, pointer: /sections/0/buffers/2/events/4}]
  - id: login/secret-too-long
    about: It allows no more than two.
    rules: [telemetry.secret.length]
    input:
      base: grid
      patch: [{insert: /sections/0/buffers/2/events/4/digits/-, value: 0}, {remove: /sections/0/buffers/2/events/6}]
    expect:
      verdict: valid
      findings: [{rule: telemetry.secret.length, offset: 214, pointer: /sections/0/buffers/2/events/4}]

  # Challenges
  - id: login/partial-position
    about: Five words are not whole positions of two keys.
    rules: [telemetry.challenge.size]
    input:
      base: grid
      patch:
        - {set: /sections/0/buffers/2/events/3, value: {time: 120, type: raw, code: 12, words: [1, 2, 3, 3, 2]}}
    expect:
      verdict: invalid
      findings: [{rule: telemetry.challenge.size, offset: 190, pointer: /sections/0/buffers/2/events/3}]
  - id: login/two-positions
    about: Three values need three positions.
    rules: [telemetry.challenge.positions]
    errata: [T7]
    input:
      base: grid
      patch: [{remove: /sections/0/buffers/2/events/3/grid/2}, {remove: /sections/0/buffers/2/events/6}]
    expect:
      verdict: invalid
      findings: [{rule: telemetry.challenge.positions, offset: 190, pointer: /sections/0/buffers/2/events/3}]
  - id: login/standalone-partial-challenge
    about: The largest value, 3, does not divide five words.
    rules: [telemetry.challenge.positions]
    errata: [T19]
    input:
      base: standalone
      patch:
        - {set: /sections/0/buffers/2/events/2, value: {time: 120, type: raw, code: 12, words: [1, 2, 3, 3, 2]}}
    expect:
      verdict: invalid
      findings: [{rule: telemetry.challenge.positions, offset: 76, pointer: /sections/0/buffers/2/events/2}]
  - id: login/standalone-empty-challenge
    about: A challenge with no words has no sizes.
    rules: [telemetry.challenge.positions]
    input:
      base: standalone
      patch: [{set: /sections/0/buffers/2/events/2, value: {time: 120, type: raw, code: 12, words: []}}]
    expect:
      verdict: invalid
      findings: [{rule: telemetry.challenge.positions, offset: 76, pointer: /sections/0/buffers/2/events/2}]
  - id: login/value-0
    about: The sentinel is never shown.
    rules: [telemetry.challenge.value]
    errata: [T7]
    input: {base: grid, patch: [{set: /sections/0/buffers/2/events/3/grid/1/0, value: 0}]}
    expect:
      verdict: invalid
      findings: [{rule: telemetry.challenge.value, offset: 196, pointer: /sections/0/buffers/2/events/3}]
  - id: login/value-4
    about: Values end at valSize.
    rules: [telemetry.challenge.value]
    input: {base: grid, patch: [{set: /sections/0/buffers/2/events/3/grid/1/1, value: 4}]}
    expect:
      verdict: invalid
      findings: [{rule: telemetry.challenge.value, offset: 198, pointer: /sections/0/buffers/2/events/3}]
  - id: login/value-repeated
    about: The second key shows 2 twice. The first key is in order.
    rules: [telemetry.challenge.permutation]
    input: {base: grid, patch: [{set: /sections/0/buffers/2/events/3/grid/1/1, value: 2}]}
    expect:
      verdict: invalid
      findings: [{rule: telemetry.challenge.permutation, offset: 198, pointer: /sections/0/buffers/2/events/3}]
  - id: login/values-swapped-between-keys
    about: Each value occurs twice in all, but not once for each key.
    rules: [telemetry.challenge.permutation]
    input:
      base: grid
      patch:
        - {set: /sections/0/buffers/2/events/3/grid, value: [[1, 2], [1, 3], [2, 3]]}
        - {remove: /sections/0/buffers/2/events/6}
    expect:
      verdict: invalid
      findings: [{rule: telemetry.challenge.permutation, offset: 196, pointer: /sections/0/buffers/2/events/3}]
  - id: login/identity
    about: Under the identity mode, each position shows its own number.
    rules: [telemetry.challenge.identity]
    input:
      base: grid
      patch:
        - {set: /sections/0/buffers/2/events/2/challenge_mode, value: challengeModeIdentity}
        - {set: /sections/0/buffers/2/events/3/grid, value: [[1, 1], [2, 2], [3, 3]]}
        - {set: /sections/0/buffers/2/events/6/positions, value: [0, 0]}
    expect: {verdict: valid, findings: []}
  - id: login/identity-shuffled
    about: The second key has been shuffled.
    rules: [telemetry.challenge.identity]
    input:
      base: grid
      patch:
        - {set: /sections/0/buffers/2/events/2/challenge_mode, value: challengeModeIdentity}
        - {set: /sections/0/buffers/2/events/3/grid, value: [[1, 1], [2, 3], [3, 2]]}
        - {remove: /sections/0/buffers/2/events/6}
    expect:
      verdict: invalid
      findings: [{rule: telemetry.challenge.identity, offset: 202, pointer: /sections/0/buffers/2/events/3}]

  # Submissions
  - id: login/submit-example-as-written
    about: The spec's `[1,2,3]` chooses position 3 of three.
    rules: [telemetry.submit.position]
    errata: [T8]
    input:
      base: grid
      patch:
        - {set: /sections/0/buffers/2/events/6, value: {time: 150, type: submit, correct: true, positions: [2, 3]}}
    expect:
      verdict: invalid
      findings: [{rule: telemetry.submit.position, offset: 254, pointer: /sections/0/buffers/2/events/6}]
  - id: login/position-3-marked-wrong
    about: A position that does not exist cannot even be a wrong one.
    rules: [telemetry.submit.position]
    input:
      base: grid
      patch:
        - {set: /sections/0/buffers/2/events/6, value: {time: 150, type: submit, correct: false, positions: [3, 0]}}
    expect:
      verdict: invalid
      findings: [{rule: telemetry.submit.position, offset: 252, pointer: /sections/0/buffers/2/events/6}]
  - id: login/submit-flag-2
    about: The flag is 0 or 1.
    rules: [telemetry.submit.flag]
    input:
      base: grid
      patch: [{set: /sections/0/buffers/2/events/6, value: {time: 150, type: raw, code: 13, words: [2, 0, 2]}}]
    expect:
      verdict: invalid
      findings: [{rule: telemetry.submit.flag, offset: 250, pointer: /sections/0/buffers/2/events/6}]
  - id: login/submit-without-payload
    about: Even an empty response has its flag.
    rules: [telemetry.submit.flag]
    input:
      base: grid
      patch: [{set: /sections/0/buffers/2/events/6, value: {time: 150, type: raw, code: 13, words: []}}]
    expect:
      verdict: invalid
      findings: [{rule: telemetry.submit.flag, offset: 248, pointer: /sections/0/buffers/2/events/6}]
  - id: login/wrong
    about: The right positions in the wrong order are wrong.
    rules: [telemetry.submit.verdict]
    input:
      base: grid
      patch:
        - {set: /sections/0/buffers/2/events/6, value: {time: 150, type: submit, correct: false, positions: [2, 0]}}
    expect: {verdict: valid, findings: []}
  - id: login/short
    about: The user submitted after one digit.
    rules: [telemetry.submit.response, telemetry.submit.verdict]
    errata: [T8]
    input:
      base: grid
      patch:
        - {set: /sections/0/buffers/2/events/6, value: {time: 150, type: submit, correct: false, positions: [0]}}
    expect: {verdict: valid, findings: []}
  - id: login/empty-response
    about: The user submitted nothing, which the original decoder calls corrupt.
    rules: [telemetry.submit.response, telemetry.submit.flag]
    errata: [T8, T21]
    input:
      base: grid
      patch:
        - {set: /sections/0/buffers/2/events/6, value: {time: 150, type: submit, correct: false, positions: []}}
    expect: {verdict: valid, findings: []}
  - id: login/wrong-marked-correct
    about: Position 1 does not show the second digit.
    rules: [telemetry.submit.verdict]
    input:
      base: grid
      patch:
        - {set: /sections/0/buffers/2/events/6, value: {time: 150, type: submit, correct: true, positions: [0, 1]}}
    expect:
      verdict: invalid
      findings:
        - rule: telemetry.submit.verdict
          offset: 250
          pointer: /sections/0/buffers/2/events/6
          message: "give [0, 2]"
  - id: login/correct-marked-wrong
    about: The response answers the secret.
    rules: [telemetry.submit.verdict]
    input:
      base: grid
      patch:
        - {set: /sections/0/buffers/2/events/6, value: {time: 150, type: submit, correct: false, positions: [0, 2]}}
    expect:
      verdict: invalid
      findings: [{rule: telemetry.submit.verdict, offset: 250, pointer: /sections/0/buffers/2/events/6}]
  - id: login/prefix-marked-correct
    about: The start of the answer is not the answer.
    rules: [telemetry.submit.verdict]
    input:
      base: grid
      patch:
        - {set: /sections/0/buffers/2/events/6, value: {time: 150, type: submit, correct: true, positions: [0]}}
    expect:
      verdict: invalid
      findings: [{rule: telemetry.submit.verdict, offset: 250, pointer: /sections/0/buffers/2/events/6}]
  - id: login/extension-marked-correct
    about: Nor is the answer with more after it.
    rules: [telemetry.submit.verdict]
    input: {base: standalone, patch: [{insert: /sections/0/buffers/2/events/4/positions/-, value: 0}]}
    expect:
      verdict: invalid
      findings: [{rule: telemetry.submit.verdict, offset: 120, pointer: /sections/0/buffers/2/events/4}]
  - id: login/stale-challenge
    about: Only the latest challenge counts.
    rules: [telemetry.submit.verdict]
    input:
      base: grid
      patch:
        - insert: /sections/0/buffers/2/events/6
          value: {time: 145, type: new-challenge, grid: [[2, 1], [3, 3], [1, 2]]}
    expect:
      verdict: invalid
      findings: [{rule: telemetry.submit.verdict, offset: 274, pointer: /sections/0/buffers/2/events/7}]
  - id: login/verdict-after-unknown-event
    about: Checking goes on after an event that is passed over.
    rules: [telemetry.event.type, telemetry.submit.verdict]
    errata: [T16]
    input:
      base: grid
      patch:
        - {set: /sections/0/buffers/2/events/6, value: {time: 150, type: submit, correct: true, positions: [0, 1]}}
        - {set: /sections/0/buffers/2/events/5, value: {time: 140, type: raw, code: 99, words: [0, 0]}}
    expect:
      verdict: invalid
      findings:
        - {rule: telemetry.event.type, offset: 230, pointer: /sections/0/buffers/2/events/5}
        - {rule: telemetry.submit.verdict, offset: 250, pointer: /sections/0/buffers/2/events/6}
  - id: login/response-too-long
    about: The controller takes two positions at most.
    rules: [telemetry.submit.length]
    input:
      base: grid
      patch:
        - set: /sections/0/buffers/2/events/6
          value: {time: 150, type: submit, correct: false, positions: [0, 2, 1]}
    expect:
      verdict: valid
      findings: [{rule: telemetry.submit.length, offset: 248, pointer: /sections/0/buffers/2/events/6}]
  - id: login/empty-secret
    about: An empty secret can be saved, and nothing answers it.
    rules: [telemetry.secret.flag, telemetry.submit.verdict]
    errata: [T6]
    input:
      base: standalone
      patch:
        - {set: /sections/0/buffers/2/events/3/digits, value: []}
        - {set: /sections/0/buffers/2/events/4, value: {time: 150, type: submit, correct: false, positions: []}}
    expect: {verdict: valid, findings: []}
  - id: login/empty-secret-answered
    about: Not even an empty response does.
    rules: [telemetry.submit.verdict]
    input:
      base: standalone
      patch:
        - {set: /sections/0/buffers/2/events/3/digits, value: []}
        - {set: /sections/0/buffers/2/events/4, value: {time: 150, type: submit, correct: true, positions: []}}
    expect:
      verdict: invalid
      findings: [{rule: telemetry.submit.verdict, offset: 116, pointer: /sections/0/buffers/2/events/4}]
  - id: login/after-a-pause
    about: The secret may have changed while recording was paused, so the old answer may now be wrong.
    rules: [telemetry.event.pause, telemetry.submit.verdict]
    errata: [T12]
    input:
      base: standalone
      patch:
        - {set: /sections/0/buffers/2/events/4/correct, value: false}
        - {insert: /sections/0/buffers/2/events/4, value: {time: 140, type: deactivation}}
        - {insert: /sections/0/buffers/2/events/5, value: {time: 145, type: activation}}
    expect: {verdict: valid, findings: []}
  - id: login/recorded-standalone
    about: >-
      The original recorded this: a SUBMIT before any secret, a pause and an empty secret.
    rules: [telemetry.event.pause]
    errata: [T19]
    input: {file: files/standalone-grid.dat}
    expect: {verdict: valid, findings: []}

  # Clicks and registers
  - id: login/click-on-shown-secret
    about: A click on the displayed secret logs a code, which may exceed any position.
    rules: [telemetry.action.digit, telemetry.submit.response]
    errata: [T13]
    input: {base: grid, patch: [{set: /sections/0/buffers/1/clicks/0/data, value: 5}]}
    expect: {verdict: valid, findings: []}
  - id: login/digit-6
    about: It is neither a position nor a code. The sizes come later in the file.
    rules: [telemetry.action.digit]
    errata: [T13]
    input: {base: grid, patch: [{set: /sections/0/buffers/1/clicks/0/data, value: 6}]}
    expect:
      verdict: invalid
      findings: [{rule: telemetry.action.digit, offset: 46, pointer: /sections/0/buffers/1/clicks/0}]
  - id: login/registers-replayed
    about: One correct submission, then a run of two wrong ones.
    rules: [telemetry.registers.replay]
    input:
      base: grid
      patch:
        - {insert: /sections/0/buffers/2/events/7, value: {time: 160, type: submit, correct: false, positions: []}}
        - {insert: /sections/0/buffers/2/events/8, value: {time: 170, type: submit, correct: false, positions: [1]}}
        - {set: /sections/0/registers, value: [3, 1, 0, 2, 2]}
    expect: {verdict: valid, findings: []}
  - id: login/registers-disagree
    about: These would be right had the correct one come second.
    rules: [telemetry.registers.replay]
    errata: [T17]
    input:
      base: grid
      patch:
        - {insert: /sections/0/buffers/2/events/7, value: {time: 160, type: submit, correct: false, positions: []}}
        - {insert: /sections/0/buffers/2/events/8, value: {time: 170, type: submit, correct: false, positions: [1]}}
        - {set: /sections/0/registers, value: [3, 1, 0, 2, 1]}
    expect: {verdict: valid, findings: [{rule: telemetry.registers.replay, offset: 28}]}

  # Checks that are easily made in one place or state only
  - id: login/code-in-first-digit
    about: Every digit is checked.
    rules: [telemetry.secret.code]
    input:
      base: grid
      patch:
        - {set: /sections/0/buffers/2/events/4/digits/0, value: 6}
        - {remove: /sections/0/buffers/2/events/6}
    expect: {verdict: invalid, findings: [{rule: telemetry.secret.code, pointer: /sections/0/buffers/2/events/4}]}
  - id: login/code-under-flag-0
    about: The flag does not excuse the codes.
    rules: [telemetry.secret.code]
    input:
      base: grid
      patch:
        - {set: /sections/0/buffers/2/events/4, value: {time: 130, type: raw, code: 11, words: [0, 0, 6]}}
        - {remove: /sections/0/buffers/2/events/6}
    expect: {verdict: invalid, findings: [{rule: telemetry.secret.code, pointer: /sections/0/buffers/2/events/4}]}
  - id: login/unanswered-secret-without-payload
    about: No submission is needed to show the fault.
    rules: [telemetry.secret.flag]
    input:
      base: grid
      patch:
        - {set: /sections/0/buffers/2/events/4, value: {time: 130, type: raw, code: 11, words: []}}
        - {remove: /sections/0/buffers/2/events/6}
    expect: {verdict: invalid, findings: [{rule: telemetry.secret.flag, pointer: /sections/0/buffers/2/events/4}]}
  - id: login/flag-2-on-a-wrong-response
    about: A flag other than 1 is not thereby 0.
    rules: [telemetry.submit.flag]
    input:
      base: grid
      patch:
        - {set: /sections/0/buffers/2/events/6, value: {time: 150, type: raw, code: 13, words: [2, 1, 1]}}
    expect: {verdict: invalid, findings: [{rule: telemetry.submit.flag, pointer: /sections/0/buffers/2/events/6}]}
  - id: login/last-position-3
    about: Every position is checked.
    rules: [telemetry.submit.position]
    input:
      base: grid
      patch:
        - {set: /sections/0/buffers/2/events/6, value: {time: 150, type: submit, correct: false, positions: [0, 3]}}
    expect:
      verdict: invalid
      findings: [{rule: telemetry.submit.position, pointer: /sections/0/buffers/2/events/6}]
  - id: login/position-before-a-challenge
    about: The CTLRESET is enough to tell, whatever the flag.
    rules: [telemetry.submit.position]
    input:
      base: grid
      patch:
        - {set: /sections/0/buffers/2/events/6, value: {time: 150, type: submit, correct: true, positions: [3, 0]}}
        - {remove: /sections/0/buffers/2/events/3}
    expect:
      verdict: invalid
      findings: [{rule: telemetry.submit.position, pointer: /sections/0/buffers/2/events/5}]
  - id: login/standalone-position-3
    about: The challenge is enough to tell.
    rules: [telemetry.submit.position]
    input:
      base: standalone
      patch:
        - {set: /sections/0/buffers/2/events/4, value: {time: 150, type: submit, correct: false, positions: [3, 0]}}
    expect:
      verdict: invalid
      findings: [{rule: telemetry.submit.position, pointer: /sections/0/buffers/2/events/4}]
  - id: login/position-after-a-pause
    about: A pause does not change the sizes.
    rules: [telemetry.submit.position]
    input:
      base: grid
      patch:
        - {set: /sections/0/buffers/2/events/6, value: {time: 150, type: submit, correct: false, positions: [3, 0]}}
        - {insert: /sections/0/buffers/2/events/6, value: {time: 145, type: deactivation}}
    expect:
      verdict: invalid
      findings: [{rule: telemetry.submit.position, pointer: /sections/0/buffers/2/events/7}]
  - id: login/fifth-position-wrong
    about: The whole response is compared.
    rules: [telemetry.submit.verdict]
    input:
      base: standalone
      patch:
        - {set: /sections/0/buffers/2/events/3/digits, value: [0, 0, 0, 0, 0]}
        - {set: /sections/0/buffers/2/events/4/positions, value: [0, 0, 0, 0, 1]}
    expect: {verdict: invalid, findings: [{rule: telemetry.submit.verdict, pointer: /sections/0/buffers/2/events/4}]}
  - id: login/second-verdict
    about: A secret and a challenge outlast a submission.
    rules: [telemetry.submit.verdict]
    input:
      base: grid
      patch:
        - {insert: /sections/0/buffers/2/events/7, value: {time: 150, type: submit, correct: false, positions: [0, 2]}}
    expect: {verdict: invalid, findings: [{rule: telemetry.submit.verdict, pointer: /sections/0/buffers/2/events/7}]}
  - id: login/verdict-after-a-clear
    about: RESPONSECLEAR changes neither.
    rules: [telemetry.submit.verdict]
    input:
      base: grid
      patch:
        - {set: /sections/0/buffers/2/events/6/correct, value: false}
        - {insert: /sections/0/buffers/2/events/6, value: {time: 145, type: response-clear}}
    expect: {verdict: invalid, findings: [{rule: telemetry.submit.verdict, pointer: /sections/0/buffers/2/events/7}]}
  - id: login/verdict-after-a-change
    about: ACTIVATIONCHANGE alone is no pause.
    rules: [telemetry.submit.verdict]
    input:
      base: grid
      patch:
        - {set: /sections/0/buffers/2/events/6/correct, value: false}
        - {insert: /sections/0/buffers/2/events/6, value: {time: 145, type: activation-change}}
    expect: {verdict: invalid, findings: [{rule: telemetry.submit.verdict, pointer: /sections/0/buffers/2/events/7}]}
  - id: login/verdict-under-identity
    about: The mode does not excuse the verdict.
    rules: [telemetry.submit.verdict]
    input:
      base: grid
      patch:
        - {set: /sections/0/buffers/2/events/2/challenge_mode, value: challengeModeIdentity}
        - {set: /sections/0/buffers/2/events/3/grid, value: [[1, 1], [2, 2], [3, 3]]}
    expect: {verdict: invalid, findings: [{rule: telemetry.submit.verdict, pointer: /sections/0/buffers/2/events/6}]}
  - id: login/only-a-challenge-after-a-pause
    about: The secret is still unknown.
    rules: [telemetry.event.pause]
    input:
      base: standalone
      patch:
        - {set: /sections/0/buffers/2/events/4/correct, value: false}
        - {insert: /sections/0/buffers/2/events/4, value: {time: 140, type: deactivation}}
        - {insert: /sections/0/buffers/2/events/5, value: {time: 140, type: activation}}
        - {insert: /sections/0/buffers/2/events/6, value: {time: 145, type: new-challenge, grid: [[1, 2], [3, 3], [2, 1]]}}
    expect: {verdict: valid, findings: []}
  - id: login/only-a-secret-after-a-pause
    about: The challenge is still unknown.
    rules: [telemetry.event.pause]
    input:
      base: standalone
      patch:
        - {set: /sections/0/buffers/2/events/4/correct, value: false}
        - {insert: /sections/0/buffers/2/events/4, value: {time: 140, type: deactivation}}
        - {insert: /sections/0/buffers/2/events/5, value: {time: 140, type: activation}}
        - {insert: /sections/0/buffers/2/events/6, value: {time: 145, type: new-secret, flag: 1, digits: [0, 3]}}
    expect: {verdict: valid, findings: []}
  - id: login/sizes-end-with-their-section
    about: The second section's challenge has one key of six values, unlike the first's CTLRESET.
    rules: [telemetry.challenge.grid]
    input:
      concat:
        - {base: grid, patch: [{at: 6, hex: "02"}]}
        - base: standalone-bytes
          patch: [{at: 78, hex: "0600 0500 0400 0300 0200 0100"}, {at: 122, hex: "0500 0200"}, {at: 0, length: 10}]
    expect: {verdict: valid, findings: []}
  - id: login/right-sum
    about: The values of the first key add up, and are not all there.
    rules: [telemetry.challenge.permutation]
    input:
      base: grid
      patch:
        - {set: /sections/0/buffers/2/events/3/grid, value: [[2, 2], [2, 3], [2, 1]]}
        - {remove: /sections/0/buffers/2/events/6}
    expect:
      verdict: invalid
      findings: [{rule: telemetry.challenge.permutation, pointer: /sections/0/buffers/2/events/3}]
  - id: login/repeat-apart
    about: The two positions with one value are not neighbours.
    rules: [telemetry.challenge.permutation]
    input:
      base: grid
      patch:
        - {set: /sections/0/buffers/2/events/3/grid/2/0, value: 1}
        - {remove: /sections/0/buffers/2/events/6}
    expect:
      verdict: invalid
      findings: [{rule: telemetry.challenge.permutation, pointer: /sections/0/buffers/2/events/3}]
  - id: login/fourth-key-repeats
    about: Every key is checked.
    rules: [telemetry.challenge.permutation]
    input:
      base: standalone
      patch:
        - {set: /sections/0/buffers/2/events/2/grid, value: [[1, 1, 1, 2], [2, 2, 2, 2]]}
        - {remove: /sections/0/buffers/2/events/4}
    expect:
      verdict: invalid
      findings: [{rule: telemetry.challenge.permutation, pointer: /sections/0/buffers/2/events/2}]
  - id: login/position-too-many
    about: A sound challenge is followed by more.
    rules: [telemetry.challenge.positions]
    input:
      base: grid
      patch:
        - {insert: /sections/0/buffers/2/events/3/grid/-, value: [1, 1]}
        - {remove: /sections/0/buffers/2/events/6}
    expect:
      verdict: invalid
      findings: [{rule: telemetry.challenge.positions, pointer: /sections/0/buffers/2/events/3}]
  - id: login/standalone-word-too-many
    about: The largest value does not divide the length.
    rules: [telemetry.challenge.positions]
    input:
      base: standalone
      patch:
        - {set: /sections/0/buffers/2/events/2, value: {time: 120, type: raw, code: 12, words: [1, 2, 3, 3, 2, 1, 1]}}
    expect:
      verdict: invalid
      findings: [{rule: telemetry.challenge.positions, pointer: /sections/0/buffers/2/events/2}]
  - id: login/standalone-value-0
    about: The sentinel is no value, with a CTLRESET or without.
    rules: [telemetry.challenge.value]
    input:
      base: standalone
      patch:
        - {set: /sections/0/buffers/2/events/2/grid/2/0, value: 0}
        - {remove: /sections/0/buffers/2/events/4}
    expect:
      verdict: invalid
      findings: [{rule: telemetry.challenge.value, pointer: /sections/0/buffers/2/events/2}]
  - id: login/identity-reversed
    about: The keys agree with each other, but not with the positions.
    rules: [telemetry.challenge.identity]
    input:
      base: grid
      patch:
        - {set: /sections/0/buffers/2/events/2/challenge_mode, value: challengeModeIdentity}
        - {set: /sections/0/buffers/2/events/3/grid, value: [[3, 3], [2, 2], [1, 1]]}
        - {remove: /sections/0/buffers/2/events/6}
    expect:
      verdict: invalid
      findings: [{rule: telemetry.challenge.identity, pointer: /sections/0/buffers/2/events/3}]
  - id: login/shuffle-in-order
    about: A shuffle may leave everything in place.
    rules: [telemetry.challenge.identity]
    input:
      base: grid
      patch:
        - {set: /sections/0/buffers/2/events/3/grid, value: [[1, 1], [2, 2], [3, 3]]}
        - {set: /sections/0/buffers/2/events/6/positions, value: [0, 0]}
    expect: {verdict: valid, findings: []}
  - id: login/codes-past-a-byte
    about: keySize x valSize is 256.
    rules: [telemetry.action.digit]
    input:
      base: grid
      patch:
        - {set: /sections/0/buffers/2/events/2/val_size, value: 128}
        - {set: /sections/0/buffers/1/clicks/0/data, value: 255}
        - {remove: /sections/0/buffers/2/events/3}
    expect: {verdict: valid, findings: []}
  - id: login/codes-past-a-word
    about: keySize x valSize is 65,536.
    rules: [telemetry.secret.code]
    input:
      base: grid
      patch:
        - {set: /sections/0/buffers/2/events/2/val_size, value: 32768}
        - {remove: /sections/0/buffers/2/events/3}
    expect: {verdict: valid, findings: []}
  - id: login/second-digit-65535
    about: Every click is checked, as an unsigned number.
    rules: [telemetry.action.digit]
    input:
      base: grid
      patch:
        - {insert: /sections/0/buffers/1/clicks/-, value: {time: 140, type: digit, data: 65535}}
    expect: {verdict: invalid, findings: [{rule: telemetry.action.digit, pointer: /sections/0/buffers/1/clicks/1}]}
  - id: login/standalone-digit-6
    about: The challenge gives the number of codes.
    rules: [telemetry.action.digit]
    input:
      base: standalone
      patch:
        - {insert: /sections/0/buffers/1/clicks/-, value: {time: 140, type: digit, data: 6}}
        - {insert: /sections/0/buffers/2/events/4, value: {time: 140, type: time-sync, clock: 0}}
    expect: {verdict: invalid, findings: [{rule: telemetry.action.digit, pointer: /sections/0/buffers/1/clicks/0}]}
  - id: login/flag-0-encoded
    about: A writer keeps the flag that it is given.
    rules: [telemetry.secret.encoding]
    op: encode
    input: {base: standalone, patch: [{set: /sections/0/buffers/2/events/3/flag, value: 0}]}
    expect: {verdict: valid, output: {base: standalone-bytes, patch: [{at: 102, hex: "00"}]}}
