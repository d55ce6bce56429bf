# yaml-language-server: $schema=../../../specs/schemas/vectors.schema.json
# What a developer sends: its key, and the keys that are typed into it.
version: 1
format: debug-me
bases:
  opened:
    json: &opened [{announce: user}, {show: "prompt$ ", id: prompt}]
  admitted:
    json: &admitted [{announce: user}, {show: "prompt$ ", id: prompt}, {accept: client}]
vectors:
  - id: live/developer/key/announced
    about: The client announces a key with a good GPG signature, and types once it is accepted.
    rules: [debug-me.live.developer.key, debug-me.live.developer.wait]
    op: live-developer
    input:
      json:
        steps:
          - *opened
          - {accept: client}
          - {type: "ls\r"}
    expect: {verdict: valid}
  - id: live/developer/key/later-version
    about: The user announces version 2. The client may leave, or speak version 1.
    rules: [debug-me.live.developer.key]
    errata: [D29]
    op: live-developer
    input:
      json:
        steps:
          - {announce: user, version: "2", expect: either}
          - {show: "prompt$ "}
          - {accept: client}
    expect: {verdict: valid}
  - id: live/developer/key/empty-version
    about: The user announces an empty version.
    rules: [debug-me.live.developer.key]
    errata: [D29]
    op: live-developer
    input:
      json:
        steps:
          - {announce: user, version: "", expect: either}
          - {show: "prompt$ "}
          - {accept: client}
    expect: {verdict: valid}
  - id: live/developer/key/signed-user
    about: The user's key has a GPG signature, which is optional.
    rules: [debug-me.live.developer.accept]
    op: live-developer
    input:
      json:
        steps:
          - {announce: user, gpg: primary, expect: accepted}
          - {show: "prompt$ "}
          - {accept: client}
    expect: {verdict: valid}
  - id: live/developer/key/junk-on-user
    about: The user's GPG signature is junk.
    rules: [debug-me.live.developer.key]
    errata: [D29]
    op: live-developer
    input:
      json:
        steps:
          - {announce: user, gpg: garbage, expect: either}
          - {show: "prompt$ "}
          - {accept: client}
    expect: {verdict: valid}
  - id: live/developer/input/typing-ahead
    about: Three keys are typed with no echo, and each names the one before.
    rules: [debug-me.live.developer.input]
    op: live-developer
    input:
      json:
        steps:
          - *admitted
          - {type: a}
          - {type: b}
          - {type: c}
    expect: {verdict: valid}
  - id: live/developer/input/after-partial-echo
    about: A key is typed when only the first of two has been echoed.
    rules: [debug-me.live.developer.input]
    op: live-developer
    input:
      json:
        steps:
          - *admitted
          - {type: a, id: a}
          - {type: b}
          - {show: a, after: a}
          - {type: c}
    expect: {verdict: valid}
  - id: live/developer/input/after-rejection
    about: The second key is rejected, and the next must not build on it.
    rules: [debug-me.live.developer.input]
    errata: [D31]
    op: live-developer
    input:
      json:
        steps:
          - *admitted
          - {type: a}
          - {type: b, id: b}
          - {reject: b}
          - {type: c}
    expect: {verdict: valid}
  - id: live/developer/input/after-rejection-and-output
    about: The second key is rejected, and the next is typed after new output.
    rules: [debug-me.live.developer.input]
    errata: [D31]
    op: live-developer
    input:
      json:
        steps:
          - *admitted
          - {type: a, id: a}
          - {type: b, id: b}
          - {show: "Erase? ", after: a}
          - {reject: b}
          - {show: "(y/n) "}
          - {type: n}
    expect: {verdict: valid}
  - id: live/developer/wait/no-answer
    about: A key is typed before the user has answered.
    rules: [debug-me.live.developer.wait]
    op: live-developer
    input:
      json:
        steps:
          - *opened
          - {type: l}
    expect: {verdict: valid}
  - id: live/developer/wait/refused
    about: A key is typed after the user has refused the client.
    rules: [debug-me.live.developer.wait]
    op: live-developer
    input:
      json:
        steps:
          - *opened
          - {refuse: client}
          - {type: l}
    expect: {verdict: valid}
  - id: live/developer/wait/another-accepted
    about: A key is typed after the user has accepted someone else.
    rules: [debug-me.live.developer.wait]
    op: live-developer
    input:
      json:
        steps:
          - *opened
          - {announce: bob}
          - {accept: bob}
          - {type: l}
    expect: {verdict: valid}
  - id: live/developer/wait/accepted-by-developer
    about: Another developer sends the acceptance.
    rules: [debug-me.live.developer.wait]
    op: live-developer
    input:
      json:
        steps:
          - *opened
          - {announce: bob}
          - {accept: bob}
          - {accept: client, from: bob, expect: refused}
          - {type: l}
    expect: {verdict: valid}
  - id: live/developer/wait/accepted-then-refused
    about: The user accepts the client, and then refuses it.
    rules: [debug-me.live.developer.wait]
    errata: [D29]
    op: live-developer
    input:
      json:
        steps:
          - *admitted
          - {refuse: client, expect: either}
          - {type: l}
    expect: {verdict: valid}
  - id: live/developer/wait/refused-then-accepted
    about: The user refuses the client, and then accepts it.
    rules: [debug-me.live.developer.wait]
    errata: [D29]
    op: live-developer
    input:
      json:
        steps:
          - *opened
          - {refuse: client}
          - {accept: client, expect: either}
          - {type: l}
    expect: {verdict: valid}
  - id: live/developer/early-keys/same-screen
    about: A key is typed before the acceptance. The client may send it then, or drop it.
    rules: [debug-me.live.developer.early-keys]
    errata: [D31]
    op: live-developer
    input:
      json:
        steps:
          - *opened
          - {type: y}
          - {accept: client}
    expect: {verdict: valid}
  - id: live/developer/early-keys/later-output
    about: A question is printed between an early key and the acceptance. The key must not answer it.
    rules: [debug-me.live.developer.early-keys]
    errata: [D31]
    op: live-developer
    input:
      json:
        steps:
          - *opened
          - {type: y}
          - {show: "Erase disk? "}
          - {accept: client}
    expect: {verdict: valid}
