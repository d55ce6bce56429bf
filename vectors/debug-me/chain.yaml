# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# The chain of Activities: gaps, repeats, and the order of the Seen.
version: 1
format: debug-me
bases:
  session:
    value: &session
      steps: [{announce: user}, {show: "$ ", id: prompt}, {announce: ada}, {accept: ada}]
vectors:
  - id: chain/whole
    about: Output follows output or the input just accepted, and every hash names a line.
    rules: [debug-me.chain, debug-me.duplicate, debug-me.seen-chain, debug-me.seen-chain.stale-input]
    input: {value: {steps: [*session, {type: "ls\r"}, {show: "ls\r\n"}, {show: "a.txt\r\n"}, {show: "$ "}]}}
    expect: {verdict: valid, findings: []}
  - id: chain/output-missing
    about: A line of output is deleted, or lost when the user's process exits.
    rules: [debug-me.chain]
    errata: [D17]
    input: {value: {steps: [*session, {show: "exit\r\n", omit: true}, {show: "** session ended"}]}}
    expect: &gap
      verdict: invalid
      findings: [{rule: debug-me.chain, line: 5}]
  - id: chain/input-missing
    about: A command is deleted. Several lines point to it, and that is one fault.
    rules: [debug-me.chain]
    input: {value: {steps: [*session, {type: "rm x\r", omit: true}, {show: "$ "}, {show: a}, {type: b}, {show: b}]}}
    expect: *gap
  - id: chain/output-names-missing-input
    about: Only a Seen's prevEntered points to the deleted input.
    rules: [debug-me.chain]
    input: {value: {steps: [*session, {type: a, omit: true}, {show: a, after: prompt}]}}
    expect: *gap
  - id: chain/unaccepted-input-follows-missing-output
    about: Only input that is never accepted points to the deleted Seen.
    rules: [debug-me.chain]
    input: {value: {steps: [*session, {show: a, omit: true}, {type: b, lost: true}, {chat: hi}]}}
    expect: *gap
  - id: chain/cut-after-early-input
    about: Input is logged just before the Seen that it follows, and the log is cut between them.
    rules: [debug-me.chain.cut]
    input: {value: {steps: [*session, {show: a, omit: true}, {type: b}]}}
    expect: {verdict: either, erratum: D18, findings: [{rule: debug-me.chain.cut, line: 5}]}
  - id: chain/unaccepted-input-points-nowhere
    about: Even input that is never accepted must point into the log.
    rules: [debug-me.chain]
    input:
      value:
        steps:
          - *session
          - {type: a, id: secret, lost: true, omit: true}
          - {type: b, after-input: secret, lost: true}
    expect: *gap

  - id: order/recorded-forward-pointer
    about: A real developer's client logs its input on line 20, and the Seen that it follows on line 21.
    rules: [debug-me.chain.logging-order, debug-me.chain]
    errata: [D18]
    input: {file: files/lag.dev.log}
    expect: {verdict: valid, findings: []}
  - id: order/input-runs-ahead
    about: The second keystroke is logged before the echo of the first, which the user sent earlier.
    rules: [debug-me.chain.logging-order]
    errata: [D18]
    input:
      value:
        steps:
          - *session
          - {type: l, id: l}
          - {show: l}
          - {type: s, after: l, echo: l, early: 1}
          - {show: s}
    expect: {verdict: valid, findings: []}

  - id: duplicate/output
    about: A line of output is repeated.
    rules: [debug-me.duplicate]
    input: {value: {steps: [*session, {show: a, id: a}, {show: b}, {again: a}]}}
    expect: &repeat
      verdict: invalid
      findings: [{rule: debug-me.duplicate, line: 7}]
  - id: duplicate/input-replayed
    about: A developer's y is replayed at a later question, in a server's log.
    rules: [debug-me.duplicate]
    input:
      value:
        as: server-log
        steps: [*session, {type: y, id: y}, {show: "Erase disk? "}, {again: y}, {show: y}]
    expect: *repeat
  - id: duplicate/at-once
    about: The last line is there twice.
    rules: [debug-me.duplicate]
    input: {value: {steps: [*session, {show: a}, {show: b, id: b}, {again: b}]}}
    expect: *repeat
  - id: duplicate/rejected-input
    about: Rejected input comes twice more, and the user rejects neither copy.
    rules: [debug-me.duplicate]
    input: {value: {steps: [*session, {type: y, id: y, lost: true}, {reject: y}, {again: y}, {again: y}, {show: a}]}}
    expect: {verdict: invalid, findings: [{rule: debug-me.duplicate, line: 8}]}
  - id: duplicate/chat
    about: Saying the same thing twice gives the same message twice.
    rules: [debug-me.duplicate.chat]
    input: {value: {steps: [*session, {chat: ok}, {chat: ok}]}}
    expect: {verdict: either, erratum: D19, findings: [{rule: debug-me.duplicate.chat, line: 6}]}
  - id: duplicate/chat-from-two
    about: Two people say the same, and one of them says nothing at all.
    rules: [debug-me.duplicate.chat]
    input: {value: {steps: [*session, {chat: ok}, {chat: ok, by: ada}, {chat: ""}]}}
    expect: {verdict: valid, findings: []}

  - id: seen-chain/follows-output-after-input
    about: Output may follow the previous Seen even though input was accepted in between.
    rules: [debug-me.seen-chain]
    input: {value: {steps: [*session, {type: l}, {show: l, after: prompt}]}}
    expect: {verdict: valid, findings: []}
  - id: seen-chain/fork
    about: The user signs two different outputs after the same prompt.
    rules: [debug-me.seen-chain]
    input: {value: {steps: [*session, {show: safe}, {show: unsafe, after: prompt}, {show: "$ "}]}}
    expect: &line-6
      verdict: invalid
      findings: [{rule: debug-me.seen-chain, line: 6, pointer: /loggedMessage/User/ActivityMessage/prevActivity}]
  - id: seen-chain/restart
    about: A later Seen follows nothing.
    rules: [debug-me.seen-chain]
    input: {value: {steps: [*session, {show: a}, {show: b, after: nothing}]}}
    expect: *line-6
  - id: seen-chain/swapped
    about: Two lines of output have changed places. That is one fault.
    rules: [debug-me.seen-chain]
    input: {value: {steps: [*session, {show: a}, {show: b}, {show: c, early: 1}, {show: d}, {show: e}]}}
    expect: *line-6
  - id: seen-chain/moved-far
    about: One line of output is moved up past several commands. That is one fault.
    rules: [debug-me.seen-chain]
    input:
      value:
        steps:
          - *session
          - {show: a}
          - {repeat: 3, steps: [{type: x}, {show: x}, {show: "$ "}]}
          - {type: y}
          - {show: y, early: 10}
          - {show: "$ "}
    expect: *line-6
  - id: seen-chain/old-input
    about: Output follows input from before the previous Seen, which skips that Seen.
    rules: [debug-me.seen-chain]
    input: {value: {steps: [*session, {type: l, id: l}, {show: l}, {show: x, after: l}]}}
    expect:
      verdict: invalid
      findings: [{rule: debug-me.seen-chain, line: 7}]
  - id: seen-chain/skips-input
    about: Two inputs were accepted since the last Seen, and output follows the first.
    rules: [debug-me.seen-chain]
    input: {value: {steps: [*session, {type: l, id: l}, {type: s}, {show: l, after: l}]}}
    expect: {verdict: invalid, findings: [{rule: debug-me.seen-chain, line: 7}]}
  - id: seen-chain/stale-prev-entered
    about: A Seen follows accepted input, and does not name it as prevEntered.
    rules: [debug-me.seen-chain.stale-input]
    input: {value: {steps: [*session, {type: l}, {show: l, after-input: nothing}]}}
    expect:
      verdict: either
      erratum: D20
      findings: [{rule: debug-me.seen-chain.stale-input, line: 6}]
