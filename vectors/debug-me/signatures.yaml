# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# Ed25519 signatures: who must have signed what.
version: 1
format: debug-me
bases:
  session:
    value: &session
      steps: [{announce: user}, {show: "$ "}, {announce: ada}, {accept: ada}]
vectors:
  - id: signature/two-developers
    about: No message names its signer, so each developer's key is tried.
    rules: [debug-me.signature, debug-me.signature.weak-key]
    input:
      value:
        steps:
          - *session
          - {announce: bob}
          - {accept: bob}
          - {type: a, by: ada}
          - {type: b, by: bob}
          - {chat: mine, by: ada}
          - {show: ab}
    expect: {verdict: valid, findings: []}
  - id: signature/output-changed
    about: Output is changed after it was signed. The lines that build on it are not at fault.
    rules: [debug-me.signature]
    input: {value: {steps: [*session, {show: safe, tamper: data}, {type: y}, {show: y}]}}
    expect:
      verdict: invalid
      findings: [{rule: debug-me.signature, line: 5, pointer: /loggedMessage/User/ActivityMessage/activitySignature}]
  - id: signature/input-changed
    about: Input is changed after it was signed.
    rules: [debug-me.signature]
    input: {value: {steps: [*session, {type: ls, tamper: data}, {show: ls}]}}
    expect: &line-5
      verdict: invalid
      findings: [{rule: debug-me.signature, line: 5}]
  - id: signature/time-changed
    about: An elapsed time is changed in its last bit.
    rules: [debug-me.signature]
    input: {value: {steps: [*session, {show: a, tamper: elapsed}]}}
    expect: *line-5
  - id: signature/nan-changed
    about: An elapsed time of NaN is made a number after it was signed.
    rules: [debug-me.signature]
    input: {value: {steps: [*session, {show: a, elapsed: NaN, tamper: elapsed, rehash: true}]}}
    expect: *line-5
  - id: signature/second-key-unreadable
    about: A second developer's announcement is unreadable, so their chat cannot be checked and is not to blame.
    rules: [debug-me.signature.unchecked]
    input:
      value:
        steps: [*session, {announce: bob, edit: [loggedMessage, lost]}, {chat: hello, by: bob}]
    expect:
      verdict: invalid
      findings: [{rule: debug-me.syntax, line: 5}, {rule: debug-me.signature.unchecked, line: 6}]
  - id: signature/chat-changed
    about: Chat is changed after it was signed.
    rules: [debug-me.signature]
    input: {value: {steps: [*session, {chat: go ahead, tamper: data}]}}
    expect: *line-5
  - id: signature/bit-flipped
    about: One bit of a signature is flipped.
    rules: [debug-me.signature]
    input: {value: {steps: [*session, {show: a, tamper: signature}]}}
    expect: *line-5
  - id: signature/63-bytes
    about: A signature lacks its last byte.
    rules: [debug-me.signature]
    input: {value: {steps: [*session, {show: a, tamper: short-signature, rehash: true}]}}
    expect: *line-5
  - id: signature/65-bytes
    about: A good signature has a byte added.
    rules: [debug-me.signature]
    input: {value: {steps: [*session, {show: a, tamper: long-signature, rehash: true}]}}
    expect: *line-5
  - id: signature/empty
    about: A signature has no bytes.
    rules: [debug-me.signature]
    input: {value: {steps: [*session, {show: a, tamper: empty-signature, rehash: true}]}}
    expect: *line-5
  - id: signature/unreduced
    about: The group's order is added to a good signature's S, which RFC 8032 forbids.
    rules: [debug-me.signature]
    input: {value: {steps: [*session, {show: a, tamper: unreduced-signature, rehash: true}]}}
    expect: *line-5
  - id: signature/other-kind
    about: A good signature is labelled OtherSignature.
    rules: [debug-me.signature]
    input: {value: {steps: [*session, {show: a, tamper: other-signature}]}}
    expect: *line-5
  - id: signature/output-by-developer
    about: A developer signs output as if it were the user's.
    rules: [debug-me.signature]
    input: {value: {steps: [*session, {show: all is well, by: ada}]}}
    expect: *line-5
  - id: signature/input-by-user
    about: The user signs input as if it were a developer's.
    rules: [debug-me.signature]
    input: {value: {steps: [*session, {type: "rm -r /\r", by: user}, {show: gone}]}}
    expect: *line-5
  - id: signature/input-by-stranger
    about: Input is signed by a key that is announced only afterwards.
    rules: [debug-me.signature]
    input: {value: {steps: [*session, {type: y, by: eve}, {announce: eve}, {accept: eve}]}}
    expect: *line-5
  - id: signature/user-key
    about: The user's key is not signed by itself.
    rules: [debug-me.signature]
    input: {value: {steps: [{announce: user, by: eve}, {show: "$ "}]}}
    expect: {verdict: invalid, findings: [{rule: debug-me.signature, line: 1}]}
  - id: signature/first-output
    about: A stranger signs the first Seen, which has no chain hashes.
    rules: [debug-me.signature]
    input: {value: {steps: [{announce: user}, {show: "$ ", by: eve}]}}
    expect: {verdict: invalid, findings: [{rule: debug-me.signature, line: 2}]}
  - id: signature/developer-chat-by-user
    about: The user signs chat as if it were a developer's.
    rules: [debug-me.signature]
    input: {value: {steps: [*session, {chat: trust me, side: developer}]}}
    expect: *line-5
  - id: signature/refusal
    about: A stranger signs the rejection of a key.
    rules: [debug-me.signature]
    input: {value: {steps: [*session, {refuse: eve, by: mallory}]}}
    expect: *line-5
  - id: signature/rejection
    about: A stranger signs the rejection of input.
    rules: [debug-me.signature]
    input: {value: {steps: [*session, {type: y, id: y, lost: true}, {reject: y, by: eve}]}}
    expect: {verdict: invalid, findings: [{rule: debug-me.signature, line: 6}]}
  - id: signature/key-not-self-signed
    about: One developer announces another's key.
    rules: [debug-me.signature]
    input: {value: {steps: [*session, {announce: eve, by: ada}]}}
    expect: *line-5
  - id: signature/acceptance-by-developer
    about: A developer signs the user's acceptance of their key.
    rules: [debug-me.signature]
    input: {value: {steps: [{announce: user}, {show: "$ "}, {show: a}, {announce: eve}, {accept: eve, by: eve}]}}
    expect: *line-5
  - id: signature/written-hash-changed
    about: A prevActivity that is written out is changed. A verifier must not restore the right one.
    rules: [debug-me.signature]
    errata: [D10]
    input:
      file: files/opening.log
      patch: [{replace: '"prevActivity":{"hashValue":{"v":"4d', text: '"prevActivity":{"hashValue":{"v":"00'}]
    expect:
      verdict: invalid
      findings: [{rule: debug-me.signature, line: 3}]
  - id: signature/hashes-swapped
    about: The chain hashes have changed places, which leaves prevActivity null. Neither may be restored.
    rules: [debug-me.signature]
    errata: [D10]
    input: {value: {steps: [*session, {show: a, tamper: swap-hashes}]}}
    expect: *line-5
  - id: signature/weak-key
    about: A developer's key is the neutral point, so that one signature fits every message.
    rules: [debug-me.signature.weak-key]
    input: {value: {steps: [*session, {announce: weak}, {accept: weak}]}}
    expect:
      verdict: either
      erratum: D11
      findings: [{rule: debug-me.signature.weak-key, line: 5}]
