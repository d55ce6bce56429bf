# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# Which input the user may accept: echoData, prevEntered and rejections.
version: 1
format: debug-me
bases:
  session:
    value: &session
      steps: [{announce: user}, {show: "Display detailed reactor logs? ", id: question}, {announce: ada}, {accept: ada}]
vectors:
  - id: echo/answer-in-time
    about: The developer types y after seeing the latest output.
    rules: [debug-me.echo, debug-me.prev-entered]
    input: {value: {steps: [*session, {type: y}, {show: y}]}}
    expect: {verdict: valid, findings: []}
  - id: echo/answer-overtaken-and-rejected
    about: The developer types y while a new question is in flight, and the user rejects it.
    rules: [debug-me.echo, debug-me.rejection]
    errata: [D21]
    input:
      value:
        steps:
          - *session
          - {show: "Vent core to atmosphere? "}
          - {type: y, id: y, after: question, echo: "", lost: true}
          - {reject: y}
    expect: {verdict: valid, findings: []}
  - id: echo/answer-overtaken-and-accepted
    about: The developer types y while a new question is in flight, and the user takes it as the answer.
    rules: [debug-me.echo]
    input:
      value: &overtaken
        steps:
          - *session
          - {show: "Vent core to atmosphere? "}
          - {type: y, after: question, echo: ""}
          - {show: y}
    expect: &line-6
      verdict: invalid
      findings: [{rule: debug-me.echo, line: 6}]
  - id: echo/in-server-log
    about: The same session has the same fault in the server's log.
    rules: [debug-me.echo]
    input: {value: {as: server-log, steps: [*overtaken]}}
    expect: *line-6
  - id: echo/answer-still-in-flight
    about: The log ends before the user answers the overtaken y.
    rules: [debug-me.echo]
    errata: [D21]
    input:
      value:
        steps: [*session, {show: "Vent core to atmosphere? "}, {type: y, after: question, echo: ""}]
    expect: {verdict: valid, findings: []}
  - id: echo/ignored-after-last-activity
    about: With the terminal's echo off, clients send echoData that never comes. It does not matter.
    rules: [debug-me.echo]
    errata: [D21]
    input: {value: {steps: [*session, {type: p}, {type: w, echo: p}, {show: "\r\n"}]}}
    expect: {verdict: valid, findings: []}
  - id: echo/spans-several
    about: echoData is all output since, across input and a character split in two.
    rules: [debug-me.echo]
    input:
      value:
        steps:
          - *session
          - {show: {hex: e298}}
          - {show: {hex: "83"}}
          - {type: i}
          - {show: p}
          - {type: y, after: question, echo: "☃p"}
          - {show: y}
    expect: {verdict: valid, findings: []}
  - id: echo/nothing-since
    about: Only input has come since the older Activity, so the right echoData is empty.
    rules: [debug-me.echo]
    input: {value: {steps: [*session, {type: a}, {type: b, after: question, echo: ""}, {show: ab}]}}
    expect: {verdict: valid, findings: []}
  - id: echo/too-short
    about: echoData is only the start of the output.
    rules: [debug-me.echo]
    input: {value: {steps: [*session, {show: ab}, {type: y, after: question, echo: a}, {show: y}]}}
    expect: *line-6
  - id: echo/too-long
    about: echoData goes on past the output.
    rules: [debug-me.echo]
    input: {value: {steps: [*session, {show: ab}, {type: y, after: question, echo: abc}, {show: y}]}}
    expect: *line-6
  - id: echo/one-byte-wrong
    about: echoData has the right length and one wrong byte.
    rules: [debug-me.echo]
    input: {value: {steps: [*session, {show: ab}, {type: y, after: question, echo: aB}, {show: y}]}}
    expect: *line-6
  - id: echo/last-output-only
    about: echoData is only the last of two Seen.
    rules: [debug-me.echo]
    input: {value: {steps: [*session, {show: a}, {show: b}, {type: y, after: question, echo: b}, {show: y}]}}
    expect: {verdict: invalid, findings: [{rule: debug-me.echo, line: 7}]}
  - id: echo/includes-input
    about: echoData has the input since, where there was no output.
    rules: [debug-me.echo]
    input: {value: {steps: [*session, {type: i}, {type: y, after: question, echo: i}, {show: y}]}}
    expect: *line-6
  - id: echo/line-end-differs
    about: echoData has LF where the output has CRLF.
    rules: [debug-me.echo]
    input: {value: {steps: [*session, {show: "a\r\n"}, {type: y, after: question, echo: "a\n"}, {show: y}]}}
    expect: *line-6
  - id: echo/differs-after-nul
    about: echoData is right up to a NUL.
    rules: [debug-me.echo]
    input: {value: {steps: [*session, {show: "a\0b"}, {type: y, after: question, echo: "a\0c"}, {show: y}]}}
    expect: *line-6
  - id: echo/other-invalid-byte
    about: echoData and the output would be equal if both were decoded to U+FFFD.
    rules: [debug-me.echo]
    input: {value: {steps: [*session, {show: {hex: ff}}, {type: y, after: question, echo: {hex: fe}}, {show: y}]}}
    expect: *line-6
  - id: echo/long
    about: echoData is 300 bytes of output from 30 Seen.
    rules: [debug-me.echo]
    input: {value: {steps: [*session, {repeat: 30, steps: [{show: "0123456789"}]}, {type: y, after: question}, {show: y}]}}
    expect: {verdict: valid, findings: []}
  - id: echo/long-with-wrong-end
    about: Only the last of 70 bytes of echoData is wrong.
    rules: [debug-me.echo]
    input:
      value:
        steps:
          - *session
          - {repeat: 7, steps: [{show: "0123456789"}]}
          - {type: y, after: question, echo: "012345678901234567890123456789012345678901234567890123456789012345678x"}
          - {show: y}
    expect: {verdict: invalid, findings: [{rule: debug-me.echo, line: 12}]}
  - id: echo/follows-older-input
    about: Input follows earlier input, and does not foretell the output since.
    rules: [debug-me.echo]
    input: {value: {steps: [*session, {type: a, id: a}, {show: "Erase? "}, {type: y, after: a, echo: a}, {show: y}]}}
    expect: {verdict: invalid, findings: [{rule: debug-me.echo, line: 7}]}
  - id: echo/accepted-through-prev-entered
    about: The next Seen follows the Seen before, and names the faulty input only as its prevEntered.
    rules: [debug-me.echo]
    input: {value: {steps: [*session, {show: a, id: a}, {type: y, after: question, echo: ""}, {show: y, after: a}]}}
    expect: *line-6
  - id: echo/follows-nothing
    about: Accepted input has no prevActivity.
    rules: [debug-me.echo]
    input: {value: {steps: [*session, {show: a}, {type: y, after: nothing}, {show: y}]}}
    expect: *line-6
  - id: echo/follows-unaccepted-input
    about: Accepted input follows input that the user never accepted.
    rules: [debug-me.echo]
    input: {value: {steps: [*session, {type: a, id: a, lost: true}, {type: y, after: a}, {show: y}]}}
    expect: *line-6
  - id: echo/accepted-through-later-input
    about: No Seen names the faulty input, but one names the input that builds on it.
    rules: [debug-me.echo]
    input: {value: {steps: [*session, {show: a}, {type: y, after: question, echo: ""}, {type: "\r"}, {show: y}]}}
    expect: *line-6
  - id: echo/accepted-through-rejection
    about: Only an EnteredRejected shows that the faulty input was accepted.
    rules: [debug-me.echo]
    input:
      value:
        steps:
          - *session
          - {show: a}
          - {type: y, after: question, echo: ""}
          - {type: z, id: z, lost: true}
          - {reject: z}
    expect: *line-6

  - id: prev-entered/null-after-input
    about: The second accepted input claims to be the first.
    rules: [debug-me.prev-entered]
    input: {value: {steps: [*session, {type: a}, {show: a}, {type: b, after-input: nothing}, {show: b}]}}
    expect:
      verdict: invalid
      findings: [{rule: debug-me.prev-entered, line: 7, pointer: /loggedMessage/Developer/ActivityMessage/prevEntered}]
  - id: prev-entered/stale
    about: A developer has not seen another's input, and the user accepts both.
    rules: [debug-me.prev-entered]
    input:
      value:
        steps:
          - *session
          - {announce: bob}
          - {accept: bob}
          - {type: a, by: ada, id: a}
          - {type: b, by: bob}
          - {show: ab}
          - {type: c, by: ada, after-input: a}
          - {show: c}
    expect:
      verdict: invalid
      findings: [{rule: debug-me.prev-entered, line: 10}]
  - id: prev-entered/names-output
    about: prevEntered names a Seen.
    rules: [debug-me.prev-entered]
    input: {value: {steps: [*session, {type: y, after-input: question}, {show: y}]}}
    expect:
      verdict: invalid
      findings: [{rule: debug-me.prev-entered, line: 5}]
  - id: prev-entered/with-right-echo
    about: The right echoData does not make up for a wrong prevEntered.
    rules: [debug-me.prev-entered]
    input: {value: {steps: [*session, {type: a, id: a}, {show: a}, {type: b, after: a, after-input: nothing}, {show: b}]}}
    expect: {verdict: invalid, findings: [{rule: debug-me.prev-entered, line: 7}]}
  - id: prev-entered/accepted-through-later-input
    about: No Seen names the faulty input, but one names the input that builds on it.
    rules: [debug-me.prev-entered]
    input: {value: {steps: [*session, {type: a}, {show: a}, {type: b, after-input: nothing}, {type: c}, {show: bc}]}}
    expect: {verdict: invalid, findings: [{rule: debug-me.prev-entered, line: 7}]}
  - id: prev-entered/race-lost
    about: Two developers type at once. The loser's input is rejected, and what builds on it is dropped.
    rules: [debug-me.prev-entered, debug-me.rejection]
    errata: [D21]
    input:
      value:
        steps:
          - *session
          - {announce: bob}
          - {accept: bob}
          - {type: a, by: ada}
          - {type: b, by: bob, id: b, after: question, after-input: nothing, lost: true}
          - {type: c, by: bob, after: b, after-input: b, lost: true}
          - {show: a}
          - {reject: b}
    expect: {verdict: valid, findings: []}

  - id: rejection/needless
    about: The user rejects input that the rules allow, which is never wrong.
    rules: [debug-me.rejection]
    errata: [D21]
    input: {value: {steps: [*session, {type: y, id: y, lost: true}, {reject: y}]}}
    expect: {verdict: valid, findings: []}
  - id: rejection/shows-acceptance
    about: A rejection is the first message to name the input that was accepted.
    rules: [debug-me.rejection]
    input: {value: {steps: [*session, {type: a}, {type: b, id: b, lost: true}, {reject: b}]}}
    expect: {verdict: valid, findings: []}
  - id: rejection/then-used
    about: The user rejects input, and then builds on it.
    rules: [debug-me.rejection]
    input: {value: {steps: [*session, {type: y, id: y}, {reject: y, after-input: nothing}, {show: y}]}}
    expect: &line-7
      verdict: invalid
      findings: [{rule: debug-me.rejection, line: 7}]
  - id: rejection/after-acceptance
    about: The user builds on input, and then rejects it.
    rules: [debug-me.rejection]
    input: {value: {steps: [*session, {type: y, id: y}, {show: y}, {reject: y}]}}
    expect: *line-7
  - id: rejection/of-older-input
    about: The user rejects input that was accepted, though not last.
    rules: [debug-me.rejection]
    input: {value: {steps: [*session, {type: a, id: a}, {type: b}, {show: ab}, {reject: a}]}}
    expect: {verdict: invalid, findings: [{rule: debug-me.rejection, line: 8}]}
  - id: rejection/first-of-two-used
    about: The user rejects two inputs, and then builds on the first.
    rules: [debug-me.rejection]
    input:
      value:
        steps:
          - *session
          - {type: a, id: a}
          - {reject: a, after-input: nothing}
          - {type: b, id: b, lost: true}
          - {reject: b, after-input: nothing}
          - {show: a}
    expect: {verdict: invalid, findings: [{rule: debug-me.rejection, line: 9}]}
  - id: rejection/of-output
    about: The rejected hash is that of a Seen.
    rules: [debug-me.rejection]
    input: {value: {steps: [*session, {type: y}, {show: y}, {reject: question}]}}
    expect: *line-7
  - id: rejection/of-missing-input
    about: The rejected input has been deleted from the log.
    rules: [debug-me.rejection]
    input: {value: {steps: [*session, {type: y}, {show: y}, {type: z, id: z, lost: true, omit: true}, {reject: z}]}}
    expect: *line-7
  - id: rejection/wrong-last-accepted
    about: A rejection claims that no input was accepted before.
    rules: [debug-me.rejection]
    input:
      value:
        steps: [*session, {type: y}, {show: y}, {type: z, id: z, lost: true}, {reject: z, after-input: nothing}]
    expect:
      verdict: invalid
      findings: [{rule: debug-me.rejection, line: 8}]
