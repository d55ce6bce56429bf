# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# What an altered record is told from: outsiders, replays, races at exit and copied keys. And records held against each other.
version: 1
format: debug-me
bases:
  opening:
    value: &opening
      steps: [{announce: user}, {show: "$ ", id: prompt}]
  session:
    value: &session
      steps: [*opening, {announce: ada}, {accept: ada}]
  command:
    value: &command
      steps: [*session, {type: "ls\r"}, {show: "a.txt\r\n"}]
vectors:
  - id: outsider/junk-key-refused
    about: Someone announces a key with junk for a GPG signature, and the user refuses it.
    rules: [debug-me.outsider]
    errata: [D24]
    input: {value: {steps: [*opening, {announce: eve, gpg: garbage}, {refuse: eve}, {show: a}]}}
    expect: &outsider
      verdict: either
      erratum: D24
      findings: [{rule: debug-me.outsider, line: 3}]
  - id: outsider/weak-key
    about: Someone announces a key of small order, and the log ends.
    rules: [debug-me.outsider]
    input: {value: {steps: [*opening, {announce: weak}]}}
    expect: *outsider
  - id: outsider/second-try-accepted
    about: A key is refused for its bad signature, and accepted when it comes with a good one.
    rules: [debug-me.outsider]
    input: {value: {steps: [*opening, {announce: ada, gpg: forged}, {refuse: ada}, {announce: ada}, {accept: ada}]}}
    expect: *outsider
  - id: outsider/bad-key-accepted-on-second-thoughts
    about: A key is refused for its bad signature, and then accepted all the same.
    rules: [debug-me.gpg]
    errata: [D24]
    input: {value: {steps: [*opening, {announce: ada, gpg: forged}, {refuse: ada}, {accept: ada}]}}
    expect: {verdict: invalid, findings: [{rule: debug-me.gpg, line: 3}]}
  - id: outsider/unsupported-key
    about: GnuPG 2.4 signed a key with Ed448, and the user has not accepted it.
    rules: [debug-me.outsider.unchecked]
    input: {file: files/ed448-unanswered.log}
    expect: {verdict: either, erratum: D24, findings: [{rule: debug-me.outsider.unchecked, line: 3}]}
  - id: outsider/never-answered
    about: The session ends while a key waits for its answer.
    rules: [debug-me.outsider.unanswered]
    input: {value: {steps: [*opening, {announce: eve}, {show: &closing "\r\n** debug-me session ended (0)\r\n"}]}}
    expect: {verdict: valid, findings: [{rule: debug-me.outsider.unanswered, line: 3}]}
  - id: outsider/good-key-refused
    about: A key with a good GPG signature is refused, and the session ends.
    rules: [debug-me.outsider, debug-me.outsider.unchecked, debug-me.outsider.unanswered, debug-me.signature.unreduced]
    input: {value: {steps: [*opening, {announce: eve}, {refuse: eve}, {show: *closing}]}}
    expect: {verdict: valid, findings: []}
  - id: outsider/unreduced-key
    about: A key comes with a signature whose S is not reduced, and the user refuses it.
    rules: [debug-me.signature.unreduced]
    input: {value: {steps: [*opening, {announce: eve, tamper: unreduced-signature}, {refuse: eve}]}}
    expect: {verdict: either, erratum: D24, findings: [{rule: debug-me.signature.unreduced, line: 3}]}
  - id: outsider/unreduced-replays
    about: Someone sends a developer's key, chat and input again with unreduced signatures, and the user rejects the input.
    rules: [debug-me.signature.unreduced]
    input:
      value:
        steps:
          - *session
          - {chat: hi, by: ada}
          - {type: y, elapsed: 1}
          - {announce: ada, tamper: unreduced-signature}
          - {chat: hi, by: ada, tamper: unreduced-signature}
          - {type: y, elapsed: 1, id: copy, after: prompt, after-input: nothing, lost: true, tamper: unreduced-signature, rehash: true}
          - {reject: copy}
    expect:
      verdict: either
      erratum: D24
      findings:
        - {rule: debug-me.signature.unreduced, line: 7}
        - {rule: debug-me.signature.unreduced, line: 8}
        - {rule: debug-me.duplicate.chat, line: 8}
        - {rule: debug-me.signature.unreduced, line: 9}
  - id: outsider/unreduced-and-taken
    about: The user accepts a key, and takes chat and input, whose signatures are all unreduced.
    rules: [debug-me.signature]
    errata: [D24]
    input:
      value:
        steps:
          - *opening
          - {announce: ada, tamper: unreduced-signature}
          - {accept: ada}
          - {chat: hi, by: ada, tamper: unreduced-signature}
          - {type: y, tamper: unreduced-signature, rehash: true}
          - {show: y}
    expect:
      verdict: invalid
      findings: [{rule: debug-me.signature, line: 3}, {rule: debug-me.signature, line: 5}, {rule: debug-me.signature, line: 6}]

  - id: replay/rejected
    about: Accepted input is sent again, and the user rejects the copy.
    rules: [debug-me.duplicate.replay, debug-me.rejection]
    errata: [D25]
    input: {value: {steps: [*session, {type: y, id: y}, {again: y}, {reject: y}, {show: y}]}}
    expect: &replay
      verdict: either
      erratum: D25
      findings: [{rule: debug-me.duplicate.replay, line: 6}]
  - id: replay/not-yet-answered
    about: The log ends before the user answers the copy.
    rules: [debug-me.duplicate.replay]
    input: {value: {steps: [*session, {type: y, id: y}, {again: y}]}}
    expect: *replay
  - id: replay/one-answer-for-two
    about: Of two copies, the user rejects only one.
    rules: [debug-me.duplicate]
    errata: [D25]
    input: {value: {steps: [*session, {type: y, id: y}, {again: y}, {reject: y}, {again: y}, {show: y}]}}
    expect:
      verdict: invalid
      findings: [{rule: debug-me.duplicate.replay, line: 6}, {rule: debug-me.duplicate, line: 8}]
  - id: replay/rejected-then-accepted
    about: Rejected input is sent again once its echoData has come true, and is accepted.
    rules: [debug-me.rejection, debug-me.duplicate.replay]
    errata: [D25]
    input:
      value:
        steps:
          - *session
          - {show: a}
          - {type: x, id: x, after: prompt, echo: ab, lost: true}
          - {reject: x}
          - {show: b}
          - {again: x}
          - {show: x, after: x, after-input: x}
    expect: {verdict: valid, findings: []}
  - id: replay/accepted-against-the-rules
    about: Rejected input is sent again and accepted, though its echoData is still wrong.
    rules: [debug-me.echo]
    errata: [D25]
    input:
      value:
        steps:
          - *session
          - {show: a}
          - {type: x, id: x, after: prompt, echo: ab, lost: true}
          - {reject: x}
          - {again: x}
          - {show: x, after: x, after-input: x}
    expect: {verdict: invalid, findings: [{rule: debug-me.echo, line: 6}]}

  - id: order/input-moved-up
    about: The last command is moved up before the one that it follows.
    rules: [debug-me.chain.input-order]
    errata: [D18]
    input: {value: {steps: [*command, {type: "rm a.txt\r", early: 2}]}}
    expect: {verdict: invalid, findings: [{rule: debug-me.chain.input-order, line: 5}]}
  - id: order/cut-before-acceptance
    about: Input is logged just before the answer that let it be sent, and the log is cut between them.
    rules: [debug-me.chain.cut]
    input: {value: {steps: [*opening, {announce: ada}, {type: y}]}}
    expect: {verdict: either, erratum: D18, findings: [{rule: debug-me.chain.cut, line: 4}]}
  - id: order/ends-on-input
    about: The log ends on two inputs in the order in which they were typed, after all that they name.
    rules: [debug-me.chain.input-order, debug-me.chain.cut]
    input: {value: {steps: [*command, {type: "rm "}, {type: "a.txt\r"}]}}
    expect: {verdict: valid, findings: []}
  - id: seen-chain/output-after-closing
    about: Output follows the closing Seen, and both are logged in that order with their chain hashes.
    rules: [debug-me.seen-chain.exit-race, debug-me.aborted]
    input: {value: {steps: [*opening, {show: *closing}, {show: "exit\r\n", elapsed: 0.002}]}}
    expect: {verdict: valid, findings: []}
  - id: seen-chain/swapped-at-exit
    about: The closing Seen is logged after the output that follows it.
    rules: [debug-me.seen-chain.exit-race]
    input: {value: {steps: [*opening, {show: *closing}, {show: "exit\r\n", early: 1}]}}
    expect: &swapped
      verdict: either
      erratum: D26
      findings: [{rule: debug-me.seen-chain.exit-race, line: 3}]
  - id: seen-chain/cut-between-swapped
    about: That log is cut before its last line.
    rules: [debug-me.seen-chain.exit-race]
    input: {value: {steps: [*opening, {show: *closing, omit: true}, {show: "exit\r\n", elapsed: 0.002}]}}
    expect: *swapped
  - id: seen-chain/last-lines-exchanged
    about: The closing Seen is moved up, with its later timestamp.
    rules: [debug-me.seen-chain]
    errata: [D26]
    input: {value: {steps: [*opening, {show: "exit\r\n"}, {show: *closing, early: 1}]}}
    expect: {verdict: invalid, findings: [{rule: debug-me.seen-chain, line: 3}]}

  - id: signer/typed
    about: The demanded developer types after the prompt, which ties her key to this session.
    rules: [debug-me.signer.unbound]
    input: {value: *command}
    args: &ada {signer: [7528B87CBA9DE558DCE984D6A3D5BA359EC719F6]}
    expect: {verdict: valid, findings: []}
  - id: signer/key-and-chat-only
    about: Her key and her chat could have been copied from any other session.
    rules: [debug-me.signer.unbound]
    input: {value: {steps: [*session, {chat: "yes, go ahead", by: ada}, {show: "rm -r /backups"}]}}
    args: *ada
    expect: {verdict: either, erratum: D15, findings: [{rule: debug-me.signer.unbound, line: 3}]}
  - id: signer/revocation-certificate
    about: The keyring holds the key, and after it the certificate with which GnuPG revoked it.
    rules: [debug-me.signer.untrusted]
    errata: [D15]
    input: {file: files/revoked-signer.log}
    args: {keyring: [{file: files/key-plus-revocation.asc}]}
    expect: {verdict: invalid, findings: [{rule: debug-me.signer.untrusted, line: 3}]}

  - id: gpg/secp256k1-high-s
    about: GnuPG made an ECDSA signature with the higher of the two values of s.
    rules: [debug-me.gpg]
    input: {file: files/secp256k1-high-s.log}
    expect: {verdict: valid, findings: []}
  - id: gpg/brainpool
    about: GnuPG signed the session key on a Brainpool curve.
    rules: [debug-me.gpg]
    input: {file: files/brainpool.log}
    expect: {verdict: valid, findings: []}
  - id: gpg/unusable-subkey
    about: The Ed25519 key that signed has a subkey for encryption on secp256k1.
    rules: [debug-me.gpg]
    input: {file: files/secp256k1-encryption-subkey.log}
    expect: {verdict: valid, findings: []}
  - id: gpg/critical-notation
    about: The signature has a critical notation that no reader knows, so GnuPG calls it bad.
    rules: [debug-me.gpg]
    errata: [D12]
    input: {file: files/critical-notation.log}
    expect: {verdict: invalid, findings: [{rule: debug-me.gpg, line: 3}]}

  - id: transcript/may-have-run
    about: The first input came too late for the output, and the second may have run after the log ends.
    op: transcript
    input: {value: {steps: [*command, {type: n, after: prompt, echo: "", lost: true}, {type: y}]}}
    expect:
      verdict: valid
      at:
        /6: {who: developer 1, event: dropped, text: n}
        /7: {who: developer 1, event: unanswered, text: y}

  - id: compare/same-session
    about: The user's and the server's log hold the same messages.
    op: compare
    rules: [debug-me.compare.conflict, debug-me.compare.invalid, debug-me.compare.lacks]
    input: {value: *command}
    args: {with: [{value: {as: server-log, steps: [*command]}}]}
    expect:
      verdict: valid
      findings: []
      value: {conflicts: 0, records: [{messages: 6, lacks: 0}, {messages: 6, lacks: 0}]}
  - id: compare/chat-dropped
    about: A line of chat is missing from the input, which is valid by itself.
    op: compare
    rules: [debug-me.compare.lacks]
    input: {value: *command}
    args: {with: [{value: {steps: [*command, {chat: "do not run that", by: ada}]}}]}
    expect:
      verdict: valid
      findings: [{rule: debug-me.compare.lacks}]
      value: {conflicts: 0, records: [{messages: 6, lacks: 1}, {messages: 7, lacks: 0}]}
  - id: compare/two-histories
    about: The user signs different output after the same command.
    op: compare
    rules: [debug-me.compare.conflict]
    errata: [D28]
    input: {value: {steps: [*session, {type: "ls\r"}, {show: "erasing ..."}]}}
    args: {with: [{value: {as: server-log, steps: [*command]}}]}
    expect:
      verdict: invalid
      findings:
        - {rule: debug-me.compare.conflict, line: 6}
        - {rule: debug-me.compare.lacks}
        - {rule: debug-me.compare.lacks}
  - id: compare/rejected-and-accepted
    about: One log has the user reject input that the other has the user accept.
    op: compare
    rules: [debug-me.compare.conflict]
    input: {value: {steps: [*session, {type: "ls\r", id: ls, lost: true}, {reject: ls}]}}
    args: {with: [{value: *command}]}
    expect:
      verdict: invalid
      findings:
        - {rule: debug-me.compare.conflict, line: 5}
        - {rule: debug-me.compare.lacks}
        - {rule: debug-me.compare.lacks}
  - id: compare/other-invalid
    about: The other log has a forged line.
    op: compare
    rules: [debug-me.compare.invalid]
    input: {value: *command}
    args: {with: [{value: {steps: [*command, {chat: hi, tamper: data}]}}]}
    expect: {verdict: invalid, findings: [{rule: debug-me.compare.invalid}]}
  - id: compare/restores-last-output
    about: A watcher missed some input, and aborted on its echo. Only the server's log can verify that last line.
    op: compare
    rules: [debug-me.aborted]
    errata: [D28]
    input: {value: {steps: [*session, {show: a}, {type: x, omit: true}, {show: x, tamper: as-received}]}}
    args: {with: [{value: {as: server-log, steps: [*session, {show: a}, {type: x}, {show: x}]}}]}
    expect:
      verdict: either
      erratum: D8
      findings: [{rule: debug-me.aborted, line: 6}, {rule: debug-me.compare.lacks}]
      value: {conflicts: 0, records: [{messages: 6, lacks: 1}, {messages: 7, lacks: 0}]}
  - id: compare/stranger-in-other
    about: The input is cut before the user accepts a stranger, which the other log shows.
    op: compare
    rules: [debug-me.compare.invalid]
    input: {value: *command}
    args: {signer: [7528B87CBA9DE558DCE984D6A3D5BA359EC719F6], with: [{value: {steps: [*command, {announce: eve}, {accept: eve}]}}]}
    expect: {verdict: invalid, findings: [{rule: debug-me.compare.invalid}, {rule: debug-me.compare.lacks}]}
