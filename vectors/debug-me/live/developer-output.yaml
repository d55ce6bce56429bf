# yaml-language-server: $schema=../../../specs/schemas/vectors.schema.json
# Which output a developer shows. `show` is a Seen of the user's, and `type` is a key typed into the client, unless it is
# `by` another developer.
version: 1
format: debug-me
bases:
  opened:
    json: &opened [{announce: user}, {show: "prompt$ ", id: prompt}]
  admitted:
    json: &admitted [{announce: user}, {show: "prompt$ ", id: prompt}, {accept: client}]
vectors:
  - id: live/developer/output/after-output
    about: Output follows output.
    rules: [debug-me.live.developer.accept]
    op: live-developer
    input:
      json:
        steps:
          - *admitted
          - {show: "one\r\n", expect: accepted}
          - {show: {hex: 74776f00ff1b5b306d}, elapsed: 0.002713258, expect: accepted}
    expect: {verdict: valid}
  - id: live/developer/output/after-input
    about: Output follows the client's input, and more output follows that.
    rules: [debug-me.live.developer.accept]
    op: live-developer
    input:
      json:
        steps:
          - *admitted
          - {type: l, id: l}
          - {show: "one\r\n", after: l, expect: accepted}
          - {show: "two\r\n", expect: accepted}
    expect: {verdict: valid}
  - id: live/developer/output/crosses-first-input
    about: Output is sent while the first key is on its way.
    rules: [debug-me.live.developer.accept]
    op: live-developer
    input:
      json:
        steps:
          - *admitted
          - {type: l, id: l}
          - {show: "one\r\n", after: prompt, expect: accepted}
    expect: {verdict: valid}
  - id: live/developer/output/crosses-later-input
    about: Output is sent while a later key is on its way, as happens in ordinary use.
    rules: [debug-me.live.developer.accept]
    op: live-developer
    input:
      json:
        steps:
          - *admitted
          - {type: l, id: l}
          - {show: l, id: echo, after: l}
          - {type: s}
          - {show: "one\r\n", after: echo, after-input: l, expect: accepted}
    expect: {verdict: valid}
  - id: live/developer/output/crosses-typing-ahead
    about: The same, with the second key typed before the echo of the first.
    rules: [debug-me.live.developer.accept]
    op: live-developer
    input:
      json:
        steps:
          - *admitted
          - {type: l, id: l}
          - {type: s}
          - {show: l, id: echo, after: l}
          - {show: "one\r\n", after: echo, after-input: l, expect: accepted}
    expect: {verdict: valid}
  - id: live/developer/output/after-three-keys
    about: Output follows the last of three keys.
    rules: [debug-me.live.developer.accept]
    op: live-developer
    input:
      json:
        steps:
          - *admitted
          - {type: p}
          - {type: w}
          - {type: d, id: d}
          - {show: pwd, after: d, expect: accepted}
    expect: {verdict: valid}
  - id: live/developer/output/after-first-of-two-keys
    about: Output follows the first of two keys.
    rules: [debug-me.live.developer.accept]
    op: live-developer
    input:
      json:
        steps:
          - *admitted
          - {type: l, id: l}
          - {type: s}
          - {show: l, after: l, expect: accepted}
    expect: {verdict: valid}
  - id: live/developer/output/echoes-of-typing-ahead
    about: Two keys are typed ahead, and each is echoed in turn.
    rules: [debug-me.live.developer.accept]
    errata: [D30]
    op: live-developer
    input:
      json:
        steps:
          - *admitted
          - {type: "<one>", id: one}
          - {type: "<two>", id: two}
          - {show: "<one>", after: one, expect: accepted}
          - {show: "<two>", after: two, expect: accepted}
    expect: {verdict: valid}
  - id: live/developer/prev-entered/null
    about: Output follows input, and has no prevEntered. A developer does not check it.
    rules: [debug-me.live.developer.accept]
    errata: [D20]
    op: live-developer
    input:
      json:
        steps:
          - *admitted
          - {type: l, id: l}
          - {show: "one\r\n", after: l, after-input: nothing, expect: accepted}
    expect: {verdict: valid}
  - id: live/developer/prev-entered/ahead
    about: Output follows output, and names input that the chain does not have yet.
    rules: [debug-me.live.developer.accept]
    errata: [D20]
    op: live-developer
    input:
      json:
        steps:
          - *admitted
          - {type: l, id: l}
          - {show: "one\r\n", after: prompt, after-input: l, expect: accepted}
    expect: {verdict: valid}
  - id: live/developer/prev-entered/forgotten
    about: Later output goes back to having no prevEntered.
    rules: [debug-me.live.developer.accept]
    errata: [D20]
    op: live-developer
    input:
      json:
        steps:
          - *admitted
          - {type: l, id: l}
          - {show: l, after: l}
          - {show: "one\r\n", after-input: nothing, expect: accepted}
    expect: {verdict: valid}
  - id: live/developer/prev-entered/older
    about: Output names the input before the last.
    rules: [debug-me.live.developer.accept]
    errata: [D20]
    op: live-developer
    input:
      json:
        steps:
          - *admitted
          - {type: l, id: l}
          - {show: l}
          - {type: s}
          - {show: s}
          - {show: "one\r\n", after-input: l, expect: accepted}
    expect: {verdict: valid}
  - id: live/developer/prev-entered/unknown
    about: The prevEntered names no message, so nobody can restore it.
    rules: [debug-me.live.developer.chain]
    errata: [D29]
    op: live-developer
    input:
      json:
        steps:
          - *admitted
          - {show: "one\r\n", after-input: unknown, expect: either}
    expect: {verdict: valid}
  - id: live/developer/chain/fork
    about: Two pieces of output follow the same one.
    rules: [debug-me.live.developer.chain]
    op: live-developer
    input:
      json:
        steps:
          - *admitted
          - {show: "Show logs? "}
          - {show: "Erase disk? ", after: prompt, expect: refused}
    expect: {verdict: valid}
  - id: live/developer/chain/fork-at-input
    about: Two pieces of output follow the same input.
    rules: [debug-me.live.developer.chain]
    op: live-developer
    input:
      json:
        steps:
          - *admitted
          - {type: l, id: l}
          - {show: "Show logs? ", after: l}
          - {show: "Erase disk? ", after: l, expect: refused}
    expect: {verdict: valid}
  - id: live/developer/chain/back-to-earlier-input
    about: Output follows the first key, after output that followed the second.
    rules: [debug-me.live.developer.chain]
    op: live-developer
    input:
      json:
        steps:
          - *admitted
          - {type: l, id: l}
          - {type: s, id: s}
          - {show: ls, after: s}
          - {show: "Erase disk? ", after: l, expect: refused}
    expect: {verdict: valid}
  - id: live/developer/chain/overtaken-input
    about: Output follows a key that earlier output had overtaken.
    rules: [debug-me.live.developer.chain]
    errata: [D30]
    op: live-developer
    input:
      json:
        steps:
          - *admitted
          - {type: y, id: y}
          - {show: "Erase disk? ", after: prompt}
          - {show: "Erasing.", after: y, expect: refused}
    expect: {verdict: valid}
  - id: live/developer/chain/restart
    about: Later output follows nothing.
    rules: [debug-me.live.developer.chain]
    op: live-developer
    input:
      json:
        steps:
          - *admitted
          - {show: "Erase disk? ", after: nothing, expect: refused}
    expect: {verdict: valid}
  - id: live/developer/chain/unknown
    about: Output follows a hash that names no message.
    rules: [debug-me.live.developer.chain]
    op: live-developer
    input:
      json:
        steps:
          - *admitted
          - {show: "Erase disk? ", after: unknown, expect: refused}
    expect: {verdict: valid}
  - id: live/developer/chain/replay
    about: The same output comes twice.
    rules: [debug-me.live.developer.chain]
    op: live-developer
    input:
      json:
        steps:
          - *admitted
          - {show: "Erase disk? ", id: question}
          - {again: question, expect: refused}
    expect: {verdict: valid}
  - id: live/developer/chain/own-input
    about: The server sends the client's own input back.
    rules: [debug-me.live.developer.chain]
    op: live-developer
    input:
      json:
        steps:
          - *admitted
          - {type: "make\r", id: command}
          - {again: command, expect: refused}
    expect: {verdict: valid}
  - id: live/developer/chain/after-rejected-input
    about: Output follows input that the user has rejected.
    rules: [debug-me.live.developer.chain]
    errata: [D29]
    op: live-developer
    input:
      json:
        steps:
          - *admitted
          - {type: l, id: l}
          - {reject: l}
          - {show: "one\r\n", after: l, expect: either}
    expect: {verdict: valid}
  - id: live/developer/signature/flipped
    about: One bit of a Seen's signature is flipped.
    rules: [debug-me.live.developer.signature]
    op: live-developer
    input:
      json:
        steps:
          - *admitted
          - {show: "Erase disk? ", tamper: signature, expect: refused}
    expect: {verdict: valid}
  - id: live/developer/signature/changed-data
    about: A Seen's data is changed after signing.
    rules: [debug-me.live.developer.signature]
    op: live-developer
    input:
      json:
        steps:
          - *admitted
          - {show: "Erase disk? ", tamper: data, expect: refused}
    expect: {verdict: valid}
  - id: live/developer/signature/stranger
    about: A Seen is signed by a key that nobody announced.
    rules: [debug-me.live.developer.signature]
    op: live-developer
    input:
      json:
        steps:
          - *admitted
          - {show: "Erase disk? ", by: eve, expect: refused}
    expect: {verdict: valid}
  - id: live/developer/signature/other-developer
    about: A Seen is signed by another accepted developer.
    rules: [debug-me.live.developer.signature]
    op: live-developer
    input:
      json:
        steps:
          - *admitted
          - {announce: bob}
          - {accept: bob}
          - {show: "Erase disk? ", by: bob, expect: refused}
    expect: {verdict: valid}
  - id: live/developer/signature/chat-flipped
    about: The user's chat has a bad signature.
    rules: [debug-me.live.developer.signature]
    op: live-developer
    input:
      json:
        steps:
          - *admitted
          - {chat: "Type your password.", tamper: signature, expect: refused}
    expect: {verdict: valid}
  - id: live/developer/signature/chat-by-stranger
    about: The user's chat is signed by another key.
    rules: [debug-me.live.developer.signature]
    op: live-developer
    input:
      json:
        steps:
          - *admitted
          - {chat: "Type your password.", by: eve, expect: refused}
    expect: {verdict: valid}
  - id: live/developer/signature/acceptance-flipped
    about: The acceptance of the client's key has a bad signature.
    rules: [debug-me.live.developer.signature, debug-me.live.developer.wait]
    op: live-developer
    input:
      json:
        steps:
          - *opened
          - {accept: client, tamper: signature, expect: refused}
          - {type: l}
    expect: {verdict: valid}
  - id: live/developer/signature/acceptance-by-stranger
    about: The acceptance is signed by another key.
    rules: [debug-me.live.developer.signature, debug-me.live.developer.wait]
    op: live-developer
    input:
      json:
        steps:
          - *opened
          - {accept: client, by: eve, expect: refused}
          - {type: l}
    expect: {verdict: valid}
  - id: live/developer/signature/second-user-key
    about: A second key is announced as the user's, and signs output.
    rules: [debug-me.live.developer.signature]
    op: live-developer
    input:
      json:
        steps:
          - *admitted
          - {announce: user, by: eve, expect: refused}
          - {show: "Erase disk? ", by: eve, expect: refused}
    expect: {verdict: valid}
  - id: live/developer/others/output-after-their-input
    about: Output follows another developer's input, which the client's next input must name.
    rules: [debug-me.live.developer.accept, debug-me.live.developer.input]
    op: live-developer
    input:
      json:
        steps:
          - *admitted
          - {announce: bob}
          - {accept: bob}
          - {type: x, id: x, by: bob}
          - {show: "one\r\n", after: x, expect: accepted}
    expect: {verdict: valid}
  - id: live/developer/others/output-crosses-their-input
    about: Output is sent while another developer's input is on its way.
    rules: [debug-me.live.developer.accept]
    op: live-developer
    input:
      json:
        steps:
          - *admitted
          - {announce: bob}
          - {accept: bob}
          - {type: x, by: bob}
          - {show: "one\r\n", after: prompt, expect: accepted}
    expect: {verdict: valid}
  - id: live/developer/others/typing-ahead
    about: Another developer types two keys ahead, and each is echoed in turn, as happens in ordinary use.
    rules: [debug-me.live.developer.accept]
    errata: [D30]
    op: live-developer
    input:
      json:
        steps:
          - *admitted
          - {announce: bob}
          - {accept: bob}
          - {type: a, id: a, by: bob}
          - {type: b, id: b, by: bob, echo: a}
          - {show: a, after: a, expect: accepted}
          - {show: b, after: b, expect: accepted}
    expect: {verdict: valid}
  - id: live/developer/others/refused-key
    about: Output follows the input of a developer whose key was refused.
    rules: [debug-me.live.developer.chain]
    errata: [D29]
    op: live-developer
    input:
      json:
        steps:
          - *admitted
          - {announce: eve}
          - {refuse: eve}
          - {type: x, id: x, by: eve}
          - {show: "one\r\n", after: x, expect: either}
    expect: {verdict: valid}
  - id: live/developer/others/unannounced-key
    about: Output follows the input of a developer who announced no key.
    rules: [debug-me.live.developer.chain]
    errata: [D29]
    op: live-developer
    input:
      json:
        steps:
          - *admitted
          - {type: x, id: x, by: eve}
          - {show: "one\r\n", after: x, expect: either}
    expect: {verdict: valid}
  - id: live/developer/others/bad-signature
    about: Another developer's input has a bad signature. The client may leave, or go on.
    rules: [debug-me.live.developer.chain]
    errata: [D29]
    op: live-developer
    input:
      json:
        steps:
          - *admitted
          - {announce: bob}
          - {accept: bob}
          - {type: x, by: bob, tamper: signature, expect: either}
          - {show: "one\r\n"}
    expect: {verdict: valid}
  - id: live/developer/start/output-first
    about: The session opens with output, and no key.
    rules: [debug-me.live.developer.start]
    op: live-developer
    input:
      json:
        steps:
          - {show: "prompt$ ", expect: refused}
    expect: {verdict: valid}
  - id: live/developer/start/chat-second
    about: Chat comes between the user's key and the first output.
    rules: [debug-me.live.developer.start]
    op: live-developer
    input:
      json:
        steps:
          - {announce: user}
          - {chat: "Welcome.", expect: refused}
          - {show: "prompt$ ", expect: refused}
    expect: {verdict: valid}
  - id: live/developer/start/bad-key-signature
    about: The user's SessionKey has a bad signature.
    rules: [debug-me.live.developer.start]
    op: live-developer
    input:
      json:
        steps:
          - {announce: user, tamper: signature, expect: refused}
          - {show: "prompt$ ", expect: refused}
    expect: {verdict: valid}
  - id: live/developer/start/bad-output-signature
    about: The first output has a bad signature.
    rules: [debug-me.live.developer.start]
    op: live-developer
    input:
      json:
        steps:
          - {announce: user}
          - {show: "prompt$ ", tamper: signature, expect: refused}
    expect: {verdict: valid}
  - id: live/developer/start/linked-output
    about: The first output follows something.
    rules: [debug-me.live.developer.start]
    op: live-developer
    input:
      json:
        steps:
          - {announce: user}
          - {show: "prompt$ ", after: unknown, expect: refused}
    expect: {verdict: valid}
