# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# Spellings that a strict reader refuses by mistake, and faults that a lenient one mends unawares.
version: 1
format: debug-me
bases:
  session:
    value: &session
      steps: [{announce: user}, {show: "$ "}, {announce: ada}, {accept: ada}]
vectors:
  - id: spelling/reversed
    about: Every object has its members in the opposite order.
    rules: [debug-me.syntax]
    errata: [D1]
    input:
      value:
        steps:
          - {announce: user, spelling: reversed}
          - {show: "/é𝄞", spelling: reversed}
          - {announce: ada, spelling: reversed}
    expect: {verdict: valid, findings: []}
  - id: spelling/escaped
    about: A solidus is escaped, and a character beyond 16 bits is a surrogate pair.
    rules: [debug-me.syntax]
    errata: [D1]
    input:
      value:
        steps: [{announce: user, spelling: escaped}, {show: "/é𝄞", spelling: escaped}, {announce: ada, spelling: escaped}]
    expect: {verdict: valid, findings: []}
  - id: spelling/base64
    about: Hashes, versions and GPG data are bytes too, so they may be base64.
    rules: [debug-me.syntax]
    errata: [D1]
    input:
      value:
        steps: [{announce: user, spelling: base64}, {show: "/é𝄞", spelling: base64}, {announce: ada, spelling: base64}]
    expect: {verdict: valid, findings: []}
  - id: spelling/long-line
    about: A line has over 64 KiB, since each NUL of its echoData takes six bytes.
    rules: [debug-me.syntax]
    input:
      value:
        steps:
          - *session
          - {show: a, id: a}
          - repeat: 92
            steps:
              - show: "\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
                  \0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
                  \0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"
          - {type: q, after: a}
    expect: {verdict: valid, findings: []}

  - id: shape/text-after-object
    about: A line goes on after its object.
    rules: [debug-me.syntax]
    input: {value: {steps: [*session, {show: a, line-end: "{}\n"}]}}
    expect: &line-5 {verdict: invalid, findings: [{rule: debug-me.syntax, line: 5}]}
  - id: shape/tab-in-string
    about: A control character in a string is not escaped.
    rules: [debug-me.syntax]
    input: {value: {steps: [*session, {show: "\t", edit: ['\t', "\t"]}]}}
    expect: *line-5
  - id: shape/half-surrogate
    about: Half a surrogate pair stands where U+FFFD was signed.
    rules: [debug-me.syntax]
    input: {value: {steps: [*session, {show: "\uFFFD", edit: ["\uFFFD", '\ud800']}]}}
    expect: *line-5
  - id: shape/invalid-byte
    about: A byte that is not UTF-8 stands where U+FFFD was signed.
    rules: [debug-me.syntax]
    input: {value: {steps: [*session, {show: "\uFFFD", edit: ["\uFFFD", {hex: ff}]}]}}
    expect: *line-5
  - id: shape/base64-unpadded
    about: Base64 lacks its padding.
    rules: [debug-me.syntax]
    input: {value: {steps: [*session, {show: {hex: fbff}, edit: ['"+/8="', '"+/8"']}]}}
    expect: *line-5
  - id: shape/base64-url
    about: Base64 has the alphabet for URLs.
    rules: [debug-me.syntax]
    input: {value: {steps: [*session, {show: {hex: fbff}, edit: ['"+/8="', '"-_8="']}]}}
    expect: *line-5
  - id: shape/bare-string
    about: Bytes are a string, and not an object.
    rules: [debug-me.syntax]
    input: {value: {steps: [*session, {show: a, edit: ['{"v":"a"}', '"a"']}]}}
    expect: *line-5
  - id: shape/timestamp-missing
    about: A line has no loggedTimestamp.
    rules: [debug-me.syntax]
    input: {value: {steps: [*session, {show: a, edit: ['"loggedTimestamp":1.800000000625e9,', '']}]}}
    expect: *line-5
  - id: shape/timestamp-null
    about: Only an elapsed time may be null.
    rules: [debug-me.syntax]
    input: {value: {steps: [*session, {show: a, edit: ['1.800000000625e9', 'null']}]}}
    expect: *line-5
  - id: shape/timestamp-nan
    about: NaN is not JSON.
    rules: [debug-me.syntax]
    input: {value: {steps: [*session, {show: a, edit: ['1.800000000625e9', NaN]}]}}
    expect: *line-5
  - id: shape/elapsed-missing
    about: An elapsed time of 0 is left out.
    rules: [debug-me.syntax]
    input: {value: {steps: [*session, {show: a, elapsed: 0, edit: ['"elapsedTime":0,', '']}]}}
    expect: *line-5
  - id: shape/elapsed-string
    about: An elapsed time is a string.
    rules: [debug-me.syntax]
    input: {value: {steps: [*session, {show: a, elapsed: 0, edit: ['"elapsedTime":0', '"elapsedTime":"0"']}]}}
    expect: *line-5
  - id: shape/echo-missing
    about: Empty echoData is left out.
    rules: [debug-me.syntax]
    input: {value: {steps: [*session, {type: a, edit: ['"echoData":{"v":""},', '']}]}}
    expect: *line-5
  - id: shape/unknown-hash-method
    about: A hash is labelled MD5.
    rules: [debug-me.syntax]
    input: {value: {steps: [*session, {show: a, edit: [SHA512, MD5]}]}}
    expect: *line-5
  - id: shape/unknown-control
    about: A Control is of no known kind.
    rules: [debug-me.syntax]
    input: {value: {steps: [*session, {chat: hi, edit: [ChatMessage, Ping]}]}}
    expect: *line-5
  - id: shape/chat-of-three
    about: A ChatMessage has a third item.
    rules: [debug-me.syntax]
    input: {value: {steps: [*session, {chat: hi, edit: ['}]', '},{"v":""}]']}]}}
    expect: *line-5
  - id: shape/two-senders
    about: A message has a second wrapper.
    rules: [debug-me.syntax]
    input: {value: {steps: [*session, {chat: hi, edit: ['},"loggedT', ',"Developer":null},"loggedT']}]}}
    expect: *line-5
  - id: shape/output-from-developer
    about: The user's own Seen is logged as a developer's.
    rules: [debug-me.syntax]
    input: {value: {steps: [*session, {show: a, side: developer}]}}
    expect: *line-5
