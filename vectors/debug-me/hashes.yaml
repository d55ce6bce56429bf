# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# Hashes, the text of elapsed times, and the recovery of hashes that were left out.
version: 1
format: debug-me
bases:
  recorded: {file: files/opening.log}
  session:
    value: &session
      steps: [{announce: user}, {show: "$ ", id: prompt}, {announce: ada}, {accept: ada}]
vectors:
  - id: hash/worked-example
    about: The prompt on line 3 of a recorded log has the hash that debug-me gave it.
    rules: [debug-me.hash.values, debug-me.logged-hash, debug-me.logged-hash.restored]
    input: {base: recorded}
    expect: {verdict: valid, findings: []}
  - id: hash/binary-output
    about: Output is bytes, so a character may be split over two Seen.
    rules: [debug-me.hash.values]
    input: {value: {steps: [*session, {show: {hex: e298}}, {show: {hex: 83001b7f}}, {show: "\u2028\uFFFD"}]}}
    expect: {verdict: valid, findings: []}
  - id: hash/empty-and-unnormalised
    about: Data may be empty, or start with a byte-order mark, and is never normalised.
    rules: [debug-me.hash.values]
    input: {value: {steps: [*session, {show: ""}, {type: "", echo: {hex: ff}}, {show: "\uFEFFe\u0301"}]}}
    expect: {verdict: valid, findings: []}
  - id: hash/timestamp-changed
    about: No hash covers a timestamp.
    rules: [debug-me.hash.values]
    input: {base: recorded, patch: [{replace: "1.797838147197910726e9", text: "0"}]}
    expect: {verdict: valid, findings: []}

  - id: elapsed/edges
    about: Times on each edge of their text, in a log that debug-me verifies.
    rules: [debug-me.hash.elapsed]
    errata: [D9]
    input: {file: files/elapsed-edges.log}
    expect: {verdict: valid, findings: []}
  - id: elapsed/json-spelling
    about: The text comes from the value, so 0.0027132580 is hashed as 2.713258e-3, and -0 as 0.0.
    rules: [debug-me.hash.elapsed]
    errata: [D9]
    input:
      base: recorded
      patch:
        - {replace: "2.713258e-3", text: "0.0027132580"}
        - {replace: '"elapsedTime":0,', text: '"elapsedTime":-0,'}
    expect: {verdict: valid, findings: []}
  - id: elapsed/not-finite
    about: JSON null is hashed as NaN, and 1e999 as Infinity.
    rules: [debug-me.hash.elapsed]
    errata: [D9]
    input: {value: {steps: [{announce: user}, {show: a, elapsed: "NaN"}, {show: b, elapsed: "Infinity"}]}}
    expect: {verdict: valid, findings: []}

  - id: logged-hash/wrong
    about: The last digit of the last line's hash is changed.
    rules: [debug-me.logged-hash]
    input: {base: recorded, patch: [{replace: 77f4438, text: 77f4439}]}
    expect:
      verdict: invalid
      findings: [{rule: debug-me.logged-hash, line: 3, pointer: /loggedHash}]
  - id: logged-hash/null-for-activity
    about: A Seen is logged with no hash, though the next one points to it correctly.
    rules: [debug-me.logged-hash]
    input: {value: {steps: [*session, {show: a, tamper: no-logged-hash}, {show: b}]}}
    expect:
      verdict: invalid
      findings: [{rule: debug-me.logged-hash, line: 5}]
  - id: logged-hash/null-for-input
    about: An Entered is logged with no hash.
    rules: [debug-me.logged-hash]
    input: {value: {steps: [*session, {type: a, tamper: no-logged-hash}]}}
    expect: {verdict: invalid, findings: [{rule: debug-me.logged-hash, line: 5}]}
  - id: logged-hash/wrong-in-server-log
    about: A server's log has a wrong hash for the first Seen.
    rules: [debug-me.logged-hash]
    input: {value: {as: server-log, steps: [{announce: user}, {show: a, tamper: logged-hash}]}}
    expect: {verdict: invalid, findings: [{rule: debug-me.logged-hash, line: 2}]}
  - id: logged-hash/given-for-control
    about: A chat line is logged with a hash.
    rules: [debug-me.logged-hash]
    input: {value: {steps: [*session, {chat: hello, tamper: logged-hash}]}}
    expect:
      verdict: invalid
      findings: [{rule: debug-me.logged-hash, line: 5}]
  - id: logged-hash/chain-hashes-removed
    about: One line's chain hashes are made null, and its loggedHash is kept.
    rules: [debug-me.logged-hash.restored]
    input: {value: {steps: [*session, {show: a, tamper: strip-hashes}, {show: b}]}}
    expect:
      verdict: either
      erratum: D8
      findings: [{rule: debug-me.logged-hash.restored, line: 5}]

  - id: recovery/recorded-server-log
    about: A server's log of fast typing under lag, with no chain hashes at all.
    rules: [debug-me.hash.recovery, debug-me.logged-hash, debug-me.signature.unchecked]
    input: {file: files/lag.server.log}
    expect: {verdict: valid, findings: []}
  - id: recovery/developer-aborts
    about: A developer's client cannot restore a Seen, logs it as it came, and stops.
    rules: [debug-me.hash.recovery, debug-me.logged-hash.restored, debug-me.aborted]
    errata: [D8]
    input:
      value:
        steps:
          - *session
          - {type: y, lost: true}
          - {show: "Erase disk? ", tamper: as-received}
    expect: {verdict: valid, findings: [{rule: debug-me.aborted, line: 6}]}
  - id: recovery/twenty-back
    about: In a server's log, input follows a Seen from twenty messages before.
    rules: [debug-me.hash.recovery]
    errata: [D10]
    input:
      value:
        as: server-log
        steps:
          - *session
          - {repeat: 19, steps: [{show: .}]}
          - {type: q, after: prompt}
          - {show: q}
    expect: {verdict: valid, findings: []}
  - id: recovery/rejected-input
    about: In a server's log, rejected input has hashes that no honest client would send.
    rules: [debug-me.hash.recovery]
    input:
      value:
        as: server-log
        steps:
          - *session
          - {type: a}
          - {show: a}
          - {type: b, id: b, after: nothing, lost: true}
          - {reject: b}
          - {type: c, id: c, after-input: nothing, lost: true}
          - {reject: c}
    expect: {verdict: valid, findings: []}
  - id: recovery/past-dropped-input
    about: In a server's log, eight dropped inputs lie between a Seen and the input that it follows.
    rules: [debug-me.hash.recovery]
    input: {value: {as: server-log, steps: [*session, {type: a}, {repeat: 8, steps: [{type: b, lost: true}]}, {show: a}]}}
    expect: {verdict: valid, findings: []}
  - id: recovery/message-missing
    about: A server's log lacks a Seen, so nothing after it can be restored. That is one fault.
    rules: [debug-me.signature, debug-me.signature.unchecked]
    errata: [D10]
    input:
      value:
        as: server-log
        steps:
          - *session
          - {show: a, omit: true}
          - {repeat: 6, steps: [{type: x}, {show: x}]}
    expect:
      verdict: invalid
      findings:
        - {rule: debug-me.signature, line: 5}
        - {rule: debug-me.signature.unchecked, line: 6, message: 11 signatures}
