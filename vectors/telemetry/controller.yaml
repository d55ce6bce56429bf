# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# The parameters that a CTLRESET logs. Its payload starts at byte 78.
version: 1
format: telemetry
bases:
  reset:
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
                - {time: 110, type: controller-reset, key_size: 3, val_size: 9, ui_type: grid,
                   challenge_mode: challengeModeRandom, challenge_challenge_dim_x: 10,
                   challenge_challenge_dim_y: 1, challenge_challenge_res_x: 100, challenge_challenge_res_y: 100,
                   challenge_response_dim_x: 2, challenge_response_dim_y: 1, challenge_response_res_x: 75,
                   challenge_response_res_y: 75, secret_challenge_dim_x: 3, secret_challenge_dim_y: 2,
                   secret_challenge_res_x: 75, secret_challenge_res_y: 75, secret_response_dim_x: 2,
                   secret_response_dim_y: 1, secret_response_res_x: 75, secret_response_res_y: 10,
                   secret_size_min: 4, secret_size_max: 6}
                - {time: 200, type: deactivation}
  reset-bytes:
    hex: |
      0100 0000 2a00 01000000  0100 0000 0300 00000000 03000000
      0100 00000000  0200 00000000  0300 45000000
      64000000 0000 0000 2c00 0000  64000000 0000 0000 2a00 0000
      6e000000 0000 0000 2f00 2d00  0300 0900       # 45 words; keySize and valSize
      6700 7200 6900 6400 0a00                      # grid
      6300 6800 6100 6c00 6c00 6500 6e00 6700 6500 4d00 6f00 6400 6500  # challengeMode
      5200 6100 6e00 6400 6f00 6d00 0a00            # Random
      0a00 0100 6400 6400 0200 0100 4b00 4b00       # the panes of the challenge screen
      0300 0200 4b00 4b00 0200 0100 4b00 0a00       # those of the secret screen
      0400 0600                                     # secretSizeMin and secretSizeMax
      c8000000 0000 0000 2b00 0000
vectors:
  - id: controller/decoded
    about: Each number has its name, including two that equal a newline.
    rules: [telemetry.controller.parameters]
    errata: [T11]
    op: decode
    input: {base: reset-bytes}
    expect:
      verdict: valid
      at:
        /sections/0/buffers/2/events/2:
          time: 110
          x: 0
          y: 0
          type: controller-reset
          key_size: 3
          val_size: 9
          ui_type: grid
          challenge_mode: challengeModeRandom
          challenge_challenge_dim_x: 10
          challenge_challenge_dim_y: 1
          challenge_challenge_res_x: 100
          challenge_challenge_res_y: 100
          challenge_response_dim_x: 2
          challenge_response_dim_y: 1
          challenge_response_res_x: 75
          challenge_response_res_y: 75
          secret_challenge_dim_x: 3
          secret_challenge_dim_y: 2
          secret_challenge_res_x: 75
          secret_challenge_res_y: 75
          secret_response_dim_x: 2
          secret_response_dim_y: 1
          secret_response_res_x: 75
          secret_response_res_y: 10
          secret_size_min: 4
          secret_size_max: 6
  - id: controller/encoded
    about: Only the two strings get a newline.
    rules: [telemetry.controller.parameters]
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
                  - {time: 110, x: 0, y: 0, type: controller-reset, key_size: 3, val_size: 9, ui_type: grid,
                     challenge_mode: challengeModeRandom, challenge_challenge_dim_x: 10,
                     challenge_challenge_dim_y: 1, challenge_challenge_res_x: 100,
                     challenge_challenge_res_y: 100, challenge_response_dim_x: 2, challenge_response_dim_y: 1,
                     challenge_response_res_x: 75, challenge_response_res_y: 75, secret_challenge_dim_x: 3,
                     secret_challenge_dim_y: 2, secret_challenge_res_x: 75, secret_challenge_res_y: 75,
                     secret_response_dim_x: 2, secret_response_dim_y: 1, secret_response_res_x: 75,
                     secret_response_res_y: 10, secret_size_min: 4, secret_size_max: 6}
                  - {time: 200, x: 0, y: 0, type: deactivation}
    expect: {verdict: valid, output: {base: reset-bytes}}
  - id: controller/key-size-10
    about: keySize is not the end of a string.
    rules: [telemetry.controller.parameters, telemetry.controller.layout]
    errata: [T11]
    input: {base: reset, patch: [{set: /sections/0/buffers/2/events/2/key_size, value: 10}]}
    expect: {verdict: valid, findings: []}
  - id: controller/val-size-10
    about: The original recorded this with a valSize of 10, and its decoder calls it corrupt.
    rules: [telemetry.controller.parameters]
    errata: [T11, T21]
    input: {file: files/ctlreset-valsize-10.dat}
    expect: {verdict: valid, findings: []}
  - id: controller/smallest-system
    about: One key with one value.
    rules: [telemetry.controller.sizes]
    input:
      base: reset
      patch:
        - {set: /sections/0/buffers/2/events/2/key_size, value: 1}
        - {set: /sections/0/buffers/2/events/2/val_size, value: 1}
    expect: {verdict: valid, findings: []}
  - id: controller/dial
    about: A study cannot use the dial, but a page can.
    rules: [telemetry.controller.names]
    input: {base: reset, patch: [{set: /sections/0/buffers/2/events/2/ui_type, value: dial}]}
    expect: {verdict: valid, findings: []}
  - id: controller/key-size-0
    about: A system has a key.
    rules: [telemetry.controller.sizes]
    input: {base: reset, patch: [{set: /sections/0/buffers/2/events/2/key_size, value: 0}]}
    expect:
      verdict: invalid
      findings: [{rule: telemetry.controller.sizes, offset: 78, pointer: /sections/0/buffers/2/events/2}]
  - id: controller/val-size-0
    about: A key has a value.
    rules: [telemetry.controller.sizes]
    input: {base: reset, patch: [{set: /sections/0/buffers/2/events/2/val_size, value: 0}]}
    expect:
      verdict: invalid
      findings: [{rule: telemetry.controller.sizes, offset: 80, pointer: /sections/0/buffers/2/events/2}]
  - id: controller/no-newline
    about: The first string never ends.
    rules: [telemetry.controller.layout]
    input:
      base: reset
      patch:
        - set: /sections/0/buffers/2/events/2
          value: {time: 110, type: raw, code: 47, words: [3, 9, 103, 114, 105, 100]}
    expect:
      verdict: invalid
      findings:
        - {rule: telemetry.controller.layout, offset: 76, pointer: /sections/0/buffers/2/events/2, message: uiType}
  - id: controller/17-numbers
    about: secretSizeMax is missing.
    rules: [telemetry.controller.layout]
    errata: [T11]
    input: {base: reset-bytes, patch: [{at: 166, length: 2}, {at: 76, hex: "2c"}, {at: 38, hex: "44"}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.controller.layout, offset: 76, message: "17 words"}]}
  - id: controller/19-numbers
    about: A newline follows the last number.
    rules: [telemetry.controller.layout]
    input: {base: reset-bytes, patch: [{at: 168, hex: "0a00", length: 0}, {at: 76, hex: "2e"}, {at: 38, hex: "46"}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.controller.layout, offset: 76, message: "19 words"}]}
  - id: controller/character-128
    about: ASCII ends at 127.
    rules: [telemetry.controller.ascii]
    input: {base: reset-bytes, patch: [{at: 82, hex: "8000"}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.controller.ascii, offset: 82}]}
  - id: controller/high-byte
    about: The low byte alone would be a letter.
    rules: [telemetry.controller.ascii]
    input: {base: reset-bytes, patch: [{at: 93, hex: "01"}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.controller.ascii, offset: 92}]}
  - id: controller/character-127
    about: This is ASCII, though it makes no known name.
    rules: [telemetry.controller.ascii, telemetry.controller.names]
    input: {base: reset-bytes, patch: [{at: 82, hex: "7f00"}]}
    expect: {verdict: valid, findings: [{rule: telemetry.controller.names, offset: 82}]}
  - id: controller/mode-of-a-manifest
    about: >-
      `random` is the manifest's word for it.
    rules: [telemetry.controller.names]
    errata: [T11]
    input: {base: reset, patch: [{set: /sections/0/buffers/2/events/2/challenge_mode, value: random}]}
    expect:
      verdict: valid
      findings: [{rule: telemetry.controller.names, offset: 92, pointer: /sections/0/buffers/2/events/2}]
  - id: controller/last-character
    about: The mode is checked to its end.
    rules: [telemetry.controller.ascii]
    input: {base: reset-bytes, patch: [{at: 128, hex: "e900"}]}
    expect: {verdict: invalid, findings: [{rule: telemetry.controller.ascii, offset: 128}]}
  - id: controller/number-0
    about: The screen layout may hold any number.
    rules: [telemetry.controller.parameters]
    input: {base: reset-bytes, patch: [{at: 132, hex: "0000"}]}
    expect: {verdict: valid, findings: []}
