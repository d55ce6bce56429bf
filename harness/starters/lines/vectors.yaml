# A vector can say more than a file in cases/ does: which rule is broken, and where.
version: 1
format: "my-format"
vectors:
  - id: boundaries
    about: Keys may differ only in case, and a value may be empty or hold any character.
    rules: [my-format.encoding, my-format.separator, my-format.repeated-key]
    op: decode
    input: {text: "a=\nA=é=1\n"}
    expect: {verdict: valid, value: {a: "", A: é=1}}
  - id: latin-1
    rules: [my-format.encoding]
    input: {hex: 61 3d e9 0a}
    expect: {verdict: invalid, findings: [{rule: my-format.encoding, offset: 2}]}
  - id: bare-word
    rules: [my-format.separator]
    input: {text: "a\n"}
    expect: {verdict: invalid, findings: [{rule: my-format.separator, line: 1}]}
  - id: repeated-key
    rules: [my-format.repeated-key]
    input: {text: "a=1\na=2\n"}
    expect: {verdict: invalid, findings: [{rule: my-format.repeated-key, line: 2}]}
