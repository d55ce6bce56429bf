# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# The start of a session, versions, roles, and which keys may type.
version: 1
format: debug-me
bases:
  opening:
    value: &opening
      steps: [{announce: user}, {show: "$ "}]
vectors:
  - id: start/key-then-output
    about: The user's key, of version 1, and then a Seen.
    rules: [debug-me.start, debug-me.version]
    input: {base: opening}
    expect: {verdict: valid, findings: []}
  - id: start/key-alone
    about: A log can stop anywhere, even after its first line.
    rules: [debug-me.start]
    input: {value: {steps: [{announce: user}]}}
    expect: {verdict: valid, findings: []}
  - id: start/empty
    about: An empty file is no session.
    rules: [debug-me.start]
    input: {text: ""}
    expect:
      verdict: invalid
      findings: [{rule: debug-me.start, line: 1}]
  - id: start/key-missing
    about: The first line is gone, so none of the user's messages can be verified.
    rules: [debug-me.start]
    input: {value: {steps: [{announce: user, omit: true}, {show: "$ "}, {show: a}]}}
    expect:
      verdict: invalid
      findings: [{rule: debug-me.start, line: 1}, {rule: debug-me.signature.unchecked, line: 1}]
  - id: start/developer-first
    about: A developer's key comes before the user's.
    rules: [debug-me.start]
    input: {value: {steps: [{announce: ada}, *opening]}}
    expect:
      verdict: invalid
      findings: [{rule: debug-me.start, line: 1}]
  - id: start/chat-second
    about: The second message is chat.
    rules: [debug-me.start]
    input: {value: {steps: [{announce: user}, {chat: hello}, {show: "$ "}]}}
    expect:
      verdict: invalid
      findings: [{rule: debug-me.start, line: 2}]
  - id: start/developer-second
    about: The second message is a developer's key.
    rules: [debug-me.start]
    input: {value: {steps: [{announce: user}, {announce: ada}, {show: "$ "}]}}
    expect: {verdict: invalid, findings: [{rule: debug-me.start, line: 2}]}
  - id: start/key-twice
    about: The user announces the same key again.
    rules: [debug-me.start]
    input: {value: {steps: [*opening, {announce: user}]}}
    expect: {verdict: invalid, findings: [{rule: debug-me.start, line: 3}]}
  - id: start/second-user
    about: Someone announces a key as the user's, and continues the output with it.
    rules: [debug-me.start]
    input: {value: {steps: [*opening, {announce: eve, side: user}, {show: planted, by: eve}]}}
    expect:
      verdict: invalid
      findings: [{rule: debug-me.start, line: 3}]

  - id: version/user-2
    about: The user announces a version that does not exist.
    rules: [debug-me.version]
    input: {value: {steps: [{announce: user, version: "2"}, {show: "$ "}]}}
    expect: &bad-version
      verdict: invalid
      findings: [{rule: debug-me.version, line: 1}]
  - id: version/user-1.0
    about: A version is text, and not a number.
    rules: [debug-me.version]
    input: {value: {steps: [{announce: user, version: "1.0"}, {show: "$ "}]}}
    expect: *bad-version
  - id: version/user-01
    about: A version with a leading zero is another version.
    rules: [debug-me.version]
    input: {value: {steps: [{announce: user, version: "01"}, {show: "$ "}]}}
    expect: *bad-version
  - id: version/user-empty
    about: The user announces no version.
    rules: [debug-me.version]
    input: {value: {steps: [{announce: user, version: ""}, {show: "$ "}]}}
    expect: *bad-version
  - id: version/developer-2
    about: A developer announces another version than the user.
    rules: [debug-me.version.developer]
    input: {value: {steps: [*opening, {announce: ada, version: "2"}]}}
    expect:
      verdict: either
      erratum: D16
      findings: [{rule: debug-me.version.developer, line: 3}]

  - id: role/developer-joins-and-chats
    about: A developer announces a key, chats while waiting, is accepted, and types.
    rules:
      - debug-me.role
      - debug-me.role.outsider-chat
      - debug-me.version.developer
      - debug-me.bad-accept
      - debug-me.not-accepted
    input:
      value:
        steps: [*opening, {announce: ada}, {chat: "may I?", by: ada}, {accept: ada}, {type: l}, {show: l}]
    expect: {verdict: valid, findings: []}
  - id: role/developer-accepts-key
    about: An accepted developer accepts a friend's key.
    rules: [debug-me.role]
    input:
      value:
        steps: [*opening, {announce: ada}, {accept: ada}, {announce: eve}, {accept: eve, by: ada, side: developer}]
    expect:
      verdict: invalid
      findings: [{rule: debug-me.role, line: 6}]
  - id: role/developer-rejects-input
    about: A developer tries to take back their own input.
    rules: [debug-me.role]
    input:
      value:
        steps: [*opening, {announce: ada}, {accept: ada}, {type: y, id: y, lost: true}, {reject: y, by: ada, side: developer}]
    expect:
      verdict: invalid
      findings: [{rule: debug-me.role, line: 6}]
  - id: role/developer-rejects-key
    about: An accepted developer rejects another's key.
    rules: [debug-me.role]
    input:
      value:
        steps: [*opening, {announce: ada}, {accept: ada}, {announce: eve}, {refuse: eve, by: ada, side: developer}]
    expect: {verdict: invalid, findings: [{rule: debug-me.role, line: 6}]}
  - id: role/rejected-developer-chats
    about: A developer whose key was rejected goes on chatting.
    rules: [debug-me.role.outsider-chat]
    input: {value: {steps: [*opening, {announce: eve}, {refuse: eve}, {chat: please, by: eve}]}}
    expect:
      verdict: either
      erratum: D13
      findings: [{rule: debug-me.role.outsider-chat, line: 5}]

  - id: accept/unsigned-key-rejected
    about: A key with no GPG signature is rejected, which is the protocol working.
    rules: [debug-me.bad-accept]
    input: {value: {steps: [*opening, {announce: eve, gpg: none}, {refuse: eve}]}}
    expect: {verdict: valid, findings: []}
  - id: accept/unsigned-key
    about: A key with no GPG signature is accepted.
    rules: [debug-me.bad-accept]
    input: {value: {steps: [*opening, {announce: eve, gpg: none}, {accept: eve}]}}
    expect: &bad-accept
      verdict: invalid
      findings: [{rule: debug-me.bad-accept, line: 4}]
  - id: accept/unknown-key
    about: One developer announces a key, and the user accepts another.
    rules: [debug-me.bad-accept]
    input: {value: {steps: [*opening, {announce: ada}, {accept: eve}]}}
    expect: *bad-accept
  - id: accept/own-key
    about: The user accepts their own key.
    rules: [debug-me.bad-accept]
    input: {value: {steps: [*opening, {accept: user}]}}
    expect: {verdict: invalid, findings: [{rule: debug-me.bad-accept, line: 3}]}
  - id: accept/unsigned-key-after-signed
    about: Another developer's GPG signature does not vouch for this key.
    rules: [debug-me.bad-accept]
    input: {value: {steps: [*opening, {announce: ada}, {announce: eve, gpg: none}, {accept: eve}]}}
    expect: {verdict: invalid, findings: [{rule: debug-me.bad-accept, line: 5}]}
  - id: accept/out-of-turn
    about: Three developers wait, and the user accepts the first and the last.
    rules: [debug-me.not-accepted]
    input:
      value:
        steps:
          - *opening
          - {announce: ada}
          - {announce: bob}
          - {announce: cy}
          - {accept: ada}
          - {accept: cy}
          - {refuse: bob}
          - {type: a, by: ada}
          - {type: c, by: cy}
          - {show: ac}
    expect: {verdict: valid, findings: []}
  - id: accept/input-waits
    about: Input is logged before its key is accepted, but the user takes it only afterwards.
    rules: [debug-me.not-accepted]
    input: {value: {steps: [*opening, {announce: ada}, {type: l}, {accept: ada}, {show: l}]}}
    expect: {verdict: valid, findings: []}
  - id: accept/second-thoughts
    about: A key is rejected, announced again and accepted.
    rules: [debug-me.not-accepted, debug-me.not-accepted.withdrawn]
    input:
      value:
        steps: [*opening, {announce: ada}, {refuse: ada}, {announce: ada}, {accept: ada}, {type: l}, {show: l}]
    expect: {verdict: valid, findings: []}
  - id: accept/input-taken-first
    about: The user takes input, and accepts its key only later.
    rules: [debug-me.not-accepted]
    input: {value: {steps: [*opening, {announce: ada}, {type: l}, {show: l}, {accept: ada}]}}
    expect: &not-accepted
      verdict: invalid
      findings: [{rule: debug-me.not-accepted, line: 4}]
  - id: accept/no-answer
    about: The user takes two keystrokes from a key that got no answer. That is one fault.
    rules: [debug-me.not-accepted]
    input: {value: {steps: [*opening, {announce: eve}, {type: l}, {show: l}, {type: s}, {show: s}]}}
    expect: *not-accepted
  - id: accept/rejected-key-types
    about: A rejected developer sends input, which the user drops but the server logs.
    rules: [debug-me.not-accepted]
    input:
      value:
        as: server-log
        steps: [*opening, {announce: eve}, {refuse: eve}, {type: y, lost: true}]
    expect:
      verdict: invalid
      findings: [{rule: debug-me.not-accepted, line: 5}]
  - id: accept/other-developer-types
    about: Accepting one developer does not let another type.
    rules: [debug-me.not-accepted]
    input:
      value:
        steps: [*opening, {announce: ada}, {accept: ada}, {announce: eve}, {type: y, by: eve}, {show: y}]
    expect:
      verdict: invalid
      findings: [{rule: debug-me.not-accepted, line: 6}]
  - id: accept/withdrawn-after-input
    about: The user rejects a key after its last input, and shows the echo afterwards.
    rules: [debug-me.not-accepted.withdrawn]
    input: {value: {steps: [*opening, {announce: ada}, {accept: ada}, {type: l}, {refuse: ada}, {show: l}]}}
    expect: {verdict: either, erratum: D14, findings: []}
  - id: accept/withdrawn-key-types
    about: The user rejects a key that was accepted, and still takes its input.
    rules: [debug-me.not-accepted.withdrawn]
    input: {value: {steps: [*opening, {announce: ada}, {accept: ada}, {refuse: ada}, {type: l}, {show: l}]}}
    expect:
      verdict: either
      erratum: D14
      findings: [{rule: debug-me.not-accepted.withdrawn, line: 6}]
