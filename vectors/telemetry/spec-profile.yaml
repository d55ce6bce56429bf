# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# Where the letter of the spec differs from the original's files. The base has no flag before its secret.
version: 1
format: telemetry
bases:
  letter:
    value:
      session_id: 42
      sections:
        - id: 3
          registers: []
          buffers:
            - {moves: []}
            - {clicks: [{time: 140, type: other, data: 0}]}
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
                - {time: 130, type: new-secret, val_size: 3, digits: [{key: 0, value: 0}, {key: 1, value: 0}]}
                - {time: 140, type: time-sync, clock: 0}
                - {time: 150, type: submit, correct: true, positions: [0, 2]}
                - {time: 200, type: activation-change}
                - {time: 200, type: deactivation}
vectors:
  - id: spec-profile/letter
    about: A file as the document describes it, with 12-byte actions.
    rules:
      - telemetry.secret.digits-only
      - telemetry.event.activation-change
      - telemetry.timesync.present
      - telemetry.timesync.once
    errata: [T2, T6]
    profile: spec
    input: {base: letter}
    expect: {verdict: valid, findings: []}
  - id: spec-profile/secret-example
    about: The spec's `[12,24]`, as it stands.
    rules: [telemetry.secret.encoding]
    errata: [T6]
    profile: spec
    op: decode
    input:
      base: letter
      patch:
        - {set: /sections/0/buffers/2/events/2/key_size, value: 3}
        - {set: /sections/0/buffers/2/events/2/val_size, value: 9}
        - {remove: /sections/0/buffers/2/events/3}
        - {set: /sections/0/buffers/2/events/3, value: {time: 130, type: raw, code: 11, words: [12, 24]}}
    expect: {verdict: valid, at: {/sections/0/buffers/2/events/3/digits: [{key: 1, value: 3}, {key: 2, value: 6}]}}
  - id: spec-profile/secret-with-flag
    about: The original puts a word before the digits.
    rules: [telemetry.secret.digits-only]
    errata: [T6]
    profile: spec
    input: {base: letter, patch: [{set: /sections/0/buffers/2/events/4/flag, value: 1}]}
    expect:
      verdict: invalid
      findings: [{rule: telemetry.secret.digits-only, offset: 216, pointer: /sections/0/buffers/2/events/4}]
  - id: spec-profile/secret-starts-with-1
    about: A first code of 1 is no flag.
    rules: [telemetry.secret.digits-only]
    profile: spec
    input:
      base: letter
      patch:
        - {set: /sections/0/buffers/2/events/4/digits/0, value: 1}
        - {set: /sections/0/buffers/2/events/6/positions/0, value: 2}
    expect: {verdict: valid, findings: []}
  - id: spec-profile/submit-example
    about: The example contradicts its own field description, which counts from zero.
    rules: [telemetry.submit.position]
    errata: [T8]
    profile: spec
    input:
      base: letter
      patch:
        - {set: /sections/0/buffers/2/events/6, value: {time: 150, type: submit, correct: true, positions: [2, 3]}}
    expect:
      verdict: invalid
      findings: [{rule: telemetry.submit.position, offset: 252, pointer: /sections/0/buffers/2/events/6}]
  - id: spec-profile/deactivation-alone
    about: The original logs no ACTIVATIONCHANGE when a section ends.
    rules: [telemetry.event.activation-change]
    errata: [T12]
    profile: spec
    input: {base: letter, patch: [{remove: /sections/0/buffers/2/events/7}]}
    expect:
      verdict: valid
      findings: [{rule: telemetry.event.activation-change, offset: 262, pointer: /sections/0/buffers/2/events/7}]
  - id: spec-profile/no-timesync
    about: The document says that it occurs once, clicks or none.
    rules: [telemetry.timesync.present]
    errata: [T24]
    profile: spec
    input:
      base: letter
      patch: [{remove: /sections/0/buffers/2/events/5}, {set: /sections/0/buffers/1/clicks, value: []}]
    expect:
      verdict: valid
      findings: [{rule: telemetry.timesync.present, offset: 38, pointer: /sections/0/buffers/2}]
  - id: spec-profile/second-timesync
    about: Twice is more than once.
    rules: [telemetry.timesync.once]
    profile: spec
    input:
      base: letter
      patch: [{insert: /sections/0/buffers/2/events/6, value: {time: 145, type: time-sync, clock: 0}}]
    expect:
      verdict: invalid
      findings: [{rule: telemetry.timesync.once, offset: 244, pointer: /sections/0/buffers/2/events/6}]
  - id: spec-profile/other-with-data
    about: The document gives 0.
    rules: [telemetry.action.unused-data]
    profile: spec
    input: {base: letter, patch: [{set: /sections/0/buffers/1/clicks/0/data, value: 1}]}
    expect:
      verdict: invalid
      findings: [{rule: telemetry.action.unused-data, offset: 46, pointer: /sections/0/buffers/1/clicks/0}]
  - id: spec-profile/odd-lines
    about: The document gives a line to each name and each value.
    rules: [telemetry.form.pairs]
    errata: [T10]
    profile: spec
    input:
      base: letter
      patch: [{insert: /sections/0/buffers/2/events/6, value: {time: 150, type: other-data, text: "a\nb\nc\n"}}]
    expect:
      verdict: invalid
      findings: [{rule: telemetry.form.pairs, offset: 248, pointer: /sections/0/buffers/2/events/6}]
  - id: spec-profile/sentinel-shown
    about: The document does not say that a challenge is a shuffle of its values.
    rules: [telemetry.challenge.permutation]
    errata: [T7]
    profile: spec
    input: {base: letter, patch: [{set: /sections/0/buffers/2/events/3/grid/1/0, value: 0}]}
    expect:
      verdict: valid
      findings: [{rule: telemetry.challenge.permutation, offset: 196, pointer: /sections/0/buffers/2/events/3}]
  - id: spec-profile/open-choices
    about: It fixes neither the reserved word nor the number of registers, and lists the ERROR types.
    rules: [telemetry.file.structure]
    errata: [T5, T17]
    profile: spec
    input:
      base: letter
      patch:
        - {set: /reserved, value: 7}
        - {set: /sections/0/registers, value: [9, 9]}
        - {set: /sections/0/buffers/1/clicks/0/type, value: error}
    expect: {verdict: valid, findings: []}
