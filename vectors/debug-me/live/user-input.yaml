# yaml-language-server: $schema=../../../specs/schemas/vectors.schema.json
# Which input a user lets through to its terminal. `show` is what the user's shell prints, and `type` is a developer's input.
version: 1
format: debug-me
bases:
  admitted:
    json: &admitted [{show: "$ ", id: prompt}, {announce: ada}]
vectors:
  - id: live/user/input/after-output
    about: Input follows the last output.
    rules: [debug-me.live.user.accept, debug-me.live.user.output]
    op: live-user
    input:
      json:
        steps:
          - *admitted
          - {type: l, expect: accepted}
    expect: {verdict: valid}
  - id: live/user/input/needless-echo
    about: Input that follows the last Activity is accepted whatever its echoData.
    rules: [debug-me.live.user.accept]
    errata: [D21]
    op: live-user
    input:
      json:
        steps:
          - *admitted
          - {type: l, echo: junk, expect: accepted}
    expect: {verdict: valid}
  - id: live/user/input/empty
    about: Input with no data is an Activity like any other.
    rules: [debug-me.live.user.accept]
    op: live-user
    input:
      json:
        steps:
          - *admitted
          - {type: "", expect: accepted}
    expect: {verdict: valid}
  - id: live/user/input/negative-time
    about: The elapsed time is the sender's own claim, and may be negative.
    rules: [debug-me.live.user.accept]
    op: live-user
    input:
      json:
        steps:
          - *admitted
          - {type: l, elapsed: -1.5, expect: accepted}
    expect: {verdict: valid}
  - id: live/user/input/time-not-a-number
    about: An elapsed time of NaN is hashed as `NaN`.
    rules: [debug-me.live.user.accept]
    op: live-user
    input:
      json:
        steps:
          - *admitted
          - {type: l, elapsed: NaN, expect: accepted}
    expect: {verdict: valid}
  - id: live/user/input/any-bytes
    about: Input is bytes, and reaches the terminal unchanged.
    rules: [debug-me.live.user.accept, debug-me.live.user.terminal]
    op: live-user
    input:
      json:
        steps:
          - *admitted
          - {type: {hex: 001b5b410d0aff03}, elapsed: 0.002713258, expect: accepted}
    expect: {verdict: valid}
  - id: live/user/input/after-input
    about: Input follows input, with no output between.
    rules: [debug-me.live.user.accept]
    op: live-user
    input:
      json:
        steps:
          - *admitted
          - {type: l}
          - {type: s, expect: accepted}
    expect: {verdict: valid}
  - id: live/user/input/two-developers
    about: The input of one developer follows that of another.
    rules: [debug-me.live.user.accept]
    op: live-user
    input:
      json:
        steps:
          - *admitted
          - {announce: bob}
          - {type: l, by: ada}
          - {type: s, by: bob, expect: accepted}
    expect: {verdict: valid}
  - id: live/user/echo/predicted
    about: Input crosses two pieces of output, and its echoData predicts both.
    rules: [debug-me.live.user.accept, debug-me.live.user.echo]
    op: live-user
    input:
      json:
        steps:
          - *admitted
          - {show: ab, id: first}
          - {show: cd}
          - {type: x, after: prompt, echo: abcd, expect: accepted}
    expect: {verdict: valid}
  - id: live/user/echo/wrong
    about: One byte of the echoData is wrong.
    rules: [debug-me.live.user.echo]
    op: live-user
    input:
      json:
        steps:
          - *admitted
          - {show: ab, id: first}
          - {show: cd}
          - {type: x, after: prompt, echo: abXd, expect: refused}
    expect: {verdict: valid}
  - id: live/user/echo/empty
    about: Input crosses output, and predicts none of it.
    rules: [debug-me.live.user.echo]
    op: live-user
    input:
      json:
        steps:
          - *admitted
          - {show: ab, id: first}
          - {show: cd}
          - {type: x, after: prompt, echo: "", expect: refused}
    expect: {verdict: valid}
  - id: live/user/echo/only-the-start
    about: The echoData has the first piece of output alone.
    rules: [debug-me.live.user.echo]
    op: live-user
    input:
      json:
        steps:
          - *admitted
          - {show: ab, id: first}
          - {show: cd}
          - {type: x, after: prompt, echo: ab, expect: refused}
    expect: {verdict: valid}
  - id: live/user/echo/only-the-end
    about: The echoData has the last piece of output alone.
    rules: [debug-me.live.user.echo]
    op: live-user
    input:
      json:
        steps:
          - *admitted
          - {show: ab, id: first}
          - {show: cd}
          - {type: x, after: prompt, echo: cd, expect: refused}
    expect: {verdict: valid}
  - id: live/user/echo/too-long
    about: The echoData predicts more than was printed.
    rules: [debug-me.live.user.echo]
    op: live-user
    input:
      json:
        steps:
          - *admitted
          - {show: ab, id: first}
          - {show: cd}
          - {type: x, after: prompt, echo: abcde, expect: refused}
    expect: {verdict: valid}
  - id: live/user/echo/typing-ahead
    about: A second key follows the first, and predicts its echo.
    rules: [debug-me.live.user.accept, debug-me.live.user.echo]
    op: live-user
    input:
      json:
        steps:
          - *admitted
          - {type: a, id: a}
          - {show: a}
          - {type: b, after: a, echo: a, expect: accepted}
    expect: {verdict: valid}
  - id: live/user/echo/typing-ahead-of-prompt
    about: A second key still names the prompt, and predicts the echo of the first.
    rules: [debug-me.live.user.accept, debug-me.live.user.echo]
    op: live-user
    input:
      json:
        steps:
          - *admitted
          - {type: a}
          - {show: a}
          - {type: b, after: prompt, echo: a, expect: accepted}
    expect: {verdict: valid}
  - id: live/user/echo/overtaken
    about: A question is printed while a key is on its way, and the key must not answer it.
    rules: [debug-me.live.user.echo]
    op: live-user
    input:
      json:
        steps:
          - *admitted
          - {type: a, id: a}
          - {show: "Erase? "}
          - {type: y, after: a, echo: a, expect: refused}
    expect: {verdict: valid}
  - id: live/user/echo/no-output-since
    about: Input names an older Activity, and rightly predicts that nothing was printed since.
    rules: [debug-me.live.user.accept]
    errata: [D21]
    op: live-user
    input:
      json:
        steps:
          - *admitted
          - {type: l}
          - {type: s, after: prompt, echo: "", expect: accepted}
    expect: {verdict: valid}
  - id: live/user/echo/far-back
    about: Input names output from before what the last input named, and predicts all since.
    rules: [debug-me.live.user.accept]
    errata: [D21]
    op: live-user
    input:
      json:
        steps:
          - *admitted
          - {show: p}
          - {type: l}
          - {show: q}
          - {type: s, after: prompt, echo: pq, expect: accepted}
    expect: {verdict: valid}
  - id: live/user/echo/no-prev-activity
    about: Input follows nothing.
    rules: [debug-me.live.user.echo]
    op: live-user
    input:
      json:
        steps:
          - *admitted
          - {type: x, after: nothing, expect: refused}
    expect: {verdict: valid}
  - id: live/user/echo/unknown-prev-activity
    about: Input follows a hash that names no message.
    rules: [debug-me.live.user.echo]
    op: live-user
    input:
      json:
        steps:
          - *admitted
          - {type: x, after: unknown, expect: refused}
    expect: {verdict: valid}
  - id: live/user/prev-entered/skips-input
    about: The third key names the first as the input before it.
    rules: [debug-me.live.user.prev-entered]
    op: live-user
    input:
      json:
        steps:
          - *admitted
          - {type: l, id: l}
          - {type: s}
          - {type: x, after-input: l, expect: refused}
    expect: {verdict: valid}
  - id: live/user/prev-entered/null
    about: Input claims to be the first, and is not.
    rules: [debug-me.live.user.prev-entered]
    op: live-user
    input:
      json:
        steps:
          - *admitted
          - {type: l}
          - {show: l}
          - {type: x, after-input: nothing, expect: refused}
    expect: {verdict: valid}
  - id: live/user/prev-entered/names-output
    about: The prevEntered names a Seen.
    rules: [debug-me.live.user.prev-entered]
    op: live-user
    input:
      json:
        steps:
          - *admitted
          - {type: x, after-input: prompt, expect: refused}
    expect: {verdict: valid}
  - id: live/user/prev-entered/older
    about: The prevEntered names input from two pieces of output ago.
    rules: [debug-me.live.user.prev-entered]
    op: live-user
    input:
      json:
        steps:
          - *admitted
          - {type: l, id: l}
          - {show: l}
          - {type: s}
          - {show: s}
          - {type: x, after-input: l, expect: refused}
    expect: {verdict: valid}
  - id: live/user/prev-entered/unknown
    about: The prevEntered names no message.
    rules: [debug-me.live.user.prev-entered]
    op: live-user
    input:
      json:
        steps:
          - *admitted
          - {type: x, after-input: unknown, expect: refused}
    expect: {verdict: valid}
  - id: live/user/prev-entered/two-developers-at-once
    about: Two developers answer the same prompt, and only the first counts.
    rules: [debug-me.live.user.prev-entered]
    op: live-user
    input:
      json:
        steps:
          - *admitted
          - {announce: bob}
          - {type: y, by: ada}
          - {type: n, by: bob, after: prompt, after-input: nothing, expect: refused}
    expect: {verdict: valid}
  - id: live/user/replay/at-once
    about: The server relays the same input twice.
    rules: [debug-me.live.user.prev-entered]
    op: live-user
    input:
      json:
        steps:
          - *admitted
          - {type: "rm x\r", id: command}
          - {again: command, expect: refused}
    expect: {verdict: valid}
  - id: live/user/replay/later
    about: The server relays old input again.
    rules: [debug-me.live.user.prev-entered]
    op: live-user
    input:
      json:
        steps:
          - *admitted
          - {type: l, id: l}
          - {show: l}
          - {type: s}
          - {show: s}
          - {again: l, expect: refused}
    expect: {verdict: valid}
  - id: live/user/after-rejection/follows-it
    about: Input follows input that was rejected.
    rules: [debug-me.live.user.prev-entered]
    op: live-user
    input:
      json:
        steps:
          - *admitted
          - {show: "Erase? ", id: question}
          - {type: y, id: y, after: prompt, echo: "", expect: refused}
          - {type: x, after: y, after-input: y, expect: refused}
    expect: {verdict: valid}
  - id: live/user/after-rejection/counts-it
    about: Input follows the last output, but counts the rejected input as accepted.
    rules: [debug-me.live.user.prev-entered]
    op: live-user
    input:
      json:
        steps:
          - *admitted
          - {show: "Erase? ", id: question}
          - {type: y, id: y, after: prompt, echo: "", expect: refused}
          - {type: x, after: question, after-input: y, expect: refused}
    expect: {verdict: valid}
  - id: live/user/after-rejection/starts-afresh
    about: After a rejection, input that follows the last output is accepted.
    rules: [debug-me.live.user.accept]
    op: live-user
    input:
      json:
        steps:
          - *admitted
          - {show: "Erase? ", id: question}
          - {type: y, id: y, after: prompt, echo: "", expect: refused}
          - {type: n, after: question, after-input: nothing, expect: accepted}
    expect: {verdict: valid}
  - id: live/user/after-rejection/sent-again
    about: Rejected input comes again once its prediction has come true. A user may remember it.
    rules: [debug-me.live.user.echo]
    errata: [D29]
    op: live-user
    input:
      json:
        steps:
          - *admitted
          - {show: a}
          - {type: x, id: x, after: prompt, echo: ab, expect: refused}
          - {show: b}
          - {again: x, expect: either}
    expect: {verdict: valid}
  - id: live/user/signature/flipped
    about: One bit of the signature is flipped.
    rules: [debug-me.live.user.signature]
    op: live-user
    input:
      json:
        steps:
          - *admitted
          - {type: x, tamper: signature, expect: refused}
    expect: {verdict: valid}
  - id: live/user/signature/short
    about: The signature has 63 bytes.
    rules: [debug-me.live.user.signature]
    op: live-user
    input:
      json:
        steps:
          - *admitted
          - {type: x, tamper: short-signature, expect: refused}
    expect: {verdict: valid}
  - id: live/user/signature/changed-data
    about: The data is changed after signing.
    rules: [debug-me.live.user.signature]
    op: live-user
    input:
      json:
        steps:
          - *admitted
          - {type: x, tamper: data, expect: refused}
    expect: {verdict: valid}
  - id: live/user/signature/other-kind
    about: A good signature is sent as an OtherSignature.
    rules: [debug-me.live.user.signature]
    op: live-user
    input:
      json:
        steps:
          - *admitted
          - {type: x, tamper: other-signature, expect: refused}
    expect: {verdict: valid}
  - id: live/user/terminal/chat
    about: Chat is no input.
    rules: [debug-me.live.user.terminal]
    op: live-user
    input:
      json:
        steps:
          - *admitted
          - {chat: "rm x\r", from: ada}
    expect: {verdict: valid}
  - id: live/user/terminal/own-output
    about: The server sends the user's own output back.
    rules: [debug-me.live.user.terminal]
    op: live-user
    input:
      json:
        steps:
          - *admitted
          - {show: "rm x\r", id: output}
          - {again: output, expect: refused}
    expect: {verdict: valid}
  - id: live/user/output/after-input
    about: Output is chained to the input before it, and to output.
    rules: [debug-me.live.user.output, debug-me.live.user.output.prev-entered]
    op: live-user
    input:
      json:
        strict: true
        steps:
          - *admitted
          - {type: "ls\r"}
          - {show: "ls\r\n"}
          - {show: {hex: 00ff1b5b306d}}
    expect: {verdict: valid}
  - id: live/user/output/after-rejection
    about: Output that comes after a rejection names the input last accepted.
    rules: [debug-me.live.user.output, debug-me.live.user.output.prev-entered]
    op: live-user
    input:
      json:
        strict: true
        steps:
          - *admitted
          - {type: l}
          - {show: l}
          - {type: x, after: prompt, echo: "", expect: refused}
          - {show: "$ "}
    expect: {verdict: valid}
