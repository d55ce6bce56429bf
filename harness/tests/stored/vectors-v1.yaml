# Never edit this file: it shows that vector files of version 1 are still read.
version: 1
format: manifest
bases:
  study:
    text: "1\n42\nremote\n3\ngrid\non\nrandom\nHello\npage.htm\nT0S1\nT0S1\nT0S1\n"
vectors:
  - id: decoded
    about: Part of a value.
    profile: deployed
    op: decode
    input: {base: study}
    expect: {verdict: valid, findings: [], at: {/session_id: 42}}
  - id: patched
    rules: [manifest.condition.unknown-token]
    errata: [M15]
    input:
      base: study
      patch:
        - {line: 12, text: T0S}
        - {replace: Hello, text: Howdy}
        - {truncate: 57}
        - {append: true, hex: 25 0a}
        - {at: 2, length: 1, text: "5"}
    expect:
      verdict: invalid
      findings: [{rule: manifest.condition.unknown-token, line: 12, column: 4, offset: 57, length: 1}]
  - id: joined
    op: eval
    input: {concat: [{base64: XzA=}, {hex: 2c 31 2c 2b, repeat: 2}]}
    args: {registers: [5, 0, 0, 0, 0]}
    expect: {verdict: valid, value: 7, output: {text: "7\n"}}
  - id: open
    op: eval
    input:
      json: [1, 2]
      patch: [{insert: /0, value: 3}, {set: /1, value: 4}, {remove: /2}, {replace: "[", text: ""}, {replace: "]\n", text: ",+"}]
    expect: {verdict: either, erratum: M15, value: 7}
