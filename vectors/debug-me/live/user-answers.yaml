# yaml-language-server: $schema=../../../specs/schemas/vectors.schema.json
# That a user says what it refuses. These stories are `strict`, so the rules that are only warnings count.
version: 1
format: debug-me
bases:
  prompt:
    json: &prompt [{show: "$ ", id: prompt}]
  admitted:
    json: &admitted [{show: "$ ", id: prompt}, {announce: ada}]
vectors:
  - id: live/user/answer/wrong-echo
    about: Input with a wrong echoData gets an EnteredRejected.
    rules: [debug-me.live.user.answer]
    op: live-user
    input:
      json:
        strict: true
        steps:
          - *admitted
          - {show: ab, id: first}
          - {show: cd}
          - {type: x, after: prompt, echo: abXd, expect: refused}
    expect: {verdict: valid}
  - id: live/user/answer/no-prev-activity
    about: So does input that follows nothing.
    rules: [debug-me.live.user.answer]
    op: live-user
    input:
      json:
        strict: true
        steps:
          - *admitted
          - {type: x, after: nothing, expect: refused}
    expect: {verdict: valid}
  - id: live/user/answer/wrong-prev-entered
    about: So does input that skips the input before it.
    rules: [debug-me.live.user.answer]
    op: live-user
    input:
      json:
        strict: true
        steps:
          - *admitted
          - {type: l, id: l}
          - {type: s}
          - {type: x, after-input: l, expect: refused}
    expect: {verdict: valid}
  - id: live/user/answer/older-prev-entered
    about: So does input whose prevEntered is from two pieces of output ago.
    rules: [debug-me.live.user.answer]
    errata: [D21]
    op: live-user
    input:
      json:
        strict: true
        steps:
          - *admitted
          - {type: l, id: l}
          - {show: l}
          - {type: s}
          - {show: s}
          - {type: x, after-input: l, expect: refused}
    expect: {verdict: valid}
  - id: live/user/answer/replay
    about: So does input that comes twice.
    rules: [debug-me.live.user.answer]
    op: live-user
    input:
      json:
        strict: true
        steps:
          - *admitted
          - {type: l, id: l}
          - {again: l, expect: refused}
    expect: {verdict: valid}
  - id: live/user/answer/later-replay
    about: So does old input that comes again.
    rules: [debug-me.live.user.answer]
    errata: [D21]
    op: live-user
    input:
      json:
        strict: true
        steps:
          - *admitted
          - {type: l, id: l}
          - {show: l}
          - {type: s}
          - {show: s}
          - {again: l, expect: refused}
    expect: {verdict: valid}
  - id: live/user/answer/follows-rejected
    about: So does input that follows rejected input.
    rules: [debug-me.live.user.answer]
    errata: [D21]
    op: live-user
    input:
      json:
        strict: true
        steps:
          - *admitted
          - {show: "Erase? ", id: question}
          - {type: y, id: y, after: prompt, echo: "", expect: refused}
          - {type: x, after: y, after-input: y, expect: refused}
    expect: {verdict: valid}
  - id: live/user/answer/counts-rejected
    about: So does input whose prevEntered names rejected input.
    rules: [debug-me.live.user.answer]
    errata: [D21]
    op: live-user
    input:
      json:
        strict: true
        steps:
          - *admitted
          - {show: "Erase? ", id: question}
          - {type: y, id: y, after: prompt, echo: "", expect: refused}
          - {type: x, after: question, after-input: y, expect: refused}
    expect: {verdict: valid}
  - id: live/user/answer/unsigned-key
    about: A key with no GPG signature gets a SessionKeyRejected.
    rules: [debug-me.live.user.answer]
    op: live-user
    input:
      json:
        strict: true
        steps:
          - *prompt
          - {announce: eve, gpg: none, expect: refused}
    expect: {verdict: valid}
