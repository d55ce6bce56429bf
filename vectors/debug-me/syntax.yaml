# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# The shape of a line, and the spellings that do and do not matter.
version: 1
format: debug-me
bases:
  # The first three lines of a recorded session.
  recorded: {file: files/opening.log}
vectors:
  - id: syntax/recorded
    about: A key, a banner and a prompt, as debug-me writes them.
    rules:
      - debug-me.syntax
      - debug-me.syntax.ambiguous
      - debug-me.syntax.hash-method
      - debug-me.syntax.blank-line
      - debug-me.syntax.line-end
      - debug-me.syntax.unknown-member
      - debug-me.syntax.null-omitted
      - debug-me.syntax.base64-bits
    errata: [D1]
    input: {base: recorded}
    expect: {verdict: valid, findings: []}
  - id: syntax/respelled
    about: White space, escapes, member order and base64 in place of text change no hash.
    rules: [debug-me.syntax, debug-me.hash.values]
    errata: [D1]
    input:
      base: recorded
      patch:
        - {replace: '{"v":"$ "}', text: '{ "b64" : "JCA=" }'}
        - {replace: '{"v":"1"}', text: '{"\u0076":"\u0031"}'}
        - {replace: '"elapsedTime":0,', text: ''}
        - {replace: '{"prevActivity":null,', text: '{"elapsedTime":0,"prevActivity":null,'}
    expect: {verdict: valid, findings: []}
  - id: syntax/no-final-line-end
    about: The last line may lack its LF.
    rules: [debug-me.syntax]
    input:
      base: recorded
      patch: [{replace: "77f4438\"},\"hashMethod\":\"SHA512\"}}\n", text: '77f4438"},"hashMethod":"SHA512"}}'}]
    expect: {verdict: valid, findings: []}
  - id: syntax/cut-line
    about: The file ends in the middle of its third line.
    rules: [debug-me.syntax]
    input: {base: recorded, patch: [{truncate: 1200}]}
    expect:
      verdict: invalid
      findings: [{rule: debug-me.syntax, line: 3, message: ends in the middle}]
  - id: syntax/not-json
    about: A line of plain text stands between two messages.
    rules: [debug-me.syntax]
    input: {base: recorded, patch: [{line: 3, length: 0, text: hello}]}
    expect:
      verdict: invalid
      findings: [{rule: debug-me.syntax, line: 3, column: 1}]
  - id: syntax/not-utf-8
    about: Bytes that are not UTF-8 belong in base64.
    rules: [debug-me.syntax]
    input: {base: recorded, patch: [{replace: '$ ', hex: 24 ff}]}
    expect:
      verdict: invalid
      findings: [{rule: debug-me.syntax, line: 3, length: 1, message: '0xff'}]
  - id: syntax/byte-order-mark
    about: An editor has put a byte-order mark in front.
    rules: [debug-me.syntax]
    errata: [D1]
    input: {base: recorded, patch: [{at: 0, length: 0, hex: ef bb bf}]}
    expect:
      verdict: invalid
      findings: [{rule: debug-me.syntax, line: 1, offset: 0, length: 3, message: byte-order mark}]
  - id: syntax/member-missing
    about: An Activity has no elapsedTime.
    rules: [debug-me.syntax]
    input: {base: recorded, patch: [{replace: '"elapsedTime":2.713258e-3,', text: ''}]}
    expect:
      verdict: invalid
      findings: [{rule: debug-me.syntax, line: 3, message: lacks `elapsedTime`}]
  - id: syntax/bad-base64
    about: A signature has a character that is no base64 digit.
    rules: [debug-me.syntax]
    input: {base: recorded, patch: [{replace: 5qQvUeDd, text: 5qQv*UeDd}]}
    expect:
      verdict: invalid
      findings: [{rule: debug-me.syntax, line: 3, message: base64}]
  - id: syntax/upper-case-hash
    about: A hash is handled as its hex digits, so their case matters.
    rules: [debug-me.syntax]
    input: {base: recorded, patch: [{replace: 675afe80, text: 675AFE80}]}
    expect:
      verdict: invalid
      findings: [{rule: debug-me.syntax, line: 3, message: lower-case}]
  - id: syntax/seen-from-developer
    about: Only the user sends a Seen.
    rules: [debug-me.syntax]
    input:
      value:
        steps: [{announce: user}, {show: "$ "}, {announce: ada}, {accept: ada}, {show: ok, by: ada, side: developer}]
    expect:
      verdict: invalid
      findings: [{rule: debug-me.syntax, line: 5}]
  - id: syntax/developer-key-unreadable
    about: The line with the developer's key is damaged. Their input is not at fault for that.
    rules: [debug-me.syntax]
    input:
      value:
        steps: [{announce: user}, {show: "$ "}, {announce: ada, edit: [GpgSigned, Gpg]}, {accept: ada}, {type: y}, {show: y}]
    expect:
      verdict: invalid
      findings: [{rule: debug-me.syntax, line: 3}, {rule: debug-me.signature.unchecked, line: 5}]
  - id: syntax/member-twice
    about: A second seenData is added, which a reader that keeps the last one would show.
    rules: [debug-me.syntax.ambiguous]
    input: {base: recorded, patch: [{replace: '{"v":"$ "}', text: '{"v":"$ "},"seenData":{"v":"# "}'}]}
    expect:
      verdict: either
      erratum: D2
      findings: [{rule: debug-me.syntax.ambiguous, line: 3}]
  - id: syntax/text-and-base64
    about: The same bytes are given in two ways that disagree.
    rules: [debug-me.syntax.ambiguous]
    input: {base: recorded, patch: [{replace: '{"v":"$ "}', text: '{"v":"$ ","b64":"IyA="}'}]}
    expect:
      verdict: either
      erratum: D2
      findings: [{rule: debug-me.syntax.ambiguous, line: 3}]
  - id: syntax/spare-base64-bits
    about: The last digit of a signature differs only in bits that are no part of it.
    rules: [debug-me.syntax.base64-bits]
    input: {base: recorded, patch: [{replace: U0DA==, text: U0DB==}]}
    expect:
      verdict: either
      erratum: D2
      findings: [{rule: debug-me.syntax.base64-bits, line: 3}]
  - id: syntax/sha3
    about: A SHA-512 hash is labelled SHA3.
    rules: [debug-me.syntax.hash-method]
    input: {base: recorded, patch: [{replace: '77f4438"},"hashMethod":"SHA512"', text: '77f4438"},"hashMethod":"SHA3"'}]}
    expect:
      verdict: either
      erratum: D3
      findings: [{rule: debug-me.syntax.hash-method, line: 3}]
  - id: syntax/blank-line
    about: A blank line between the first two messages is not taken for one.
    rules: [debug-me.syntax.blank-line]
    input: {value: {steps: [{announce: user}, {raw: ""}, {show: "$ "}]}}
    expect:
      verdict: either
      erratum: D4
      findings: [{rule: debug-me.syntax.blank-line, line: 2}]
  - id: syntax/crlf
    about: Two lines end with CRLF, which is said once.
    rules: [debug-me.syntax.line-end]
    input:
      base: recorded
      patch:
        - {replace: "null}\n", text: "null}\r\n"}
        - {replace: "}}\n{", text: "}}\r\n{"}
    expect:
      verdict: either
      erratum: D5
      findings: [{rule: debug-me.syntax.line-end, line: 1}]
  - id: syntax/unknown-member
    about: Someone has added a remark, which no signature covers.
    rules: [debug-me.syntax.unknown-member]
    input: {base: recorded, patch: [{replace: '"loggedHash":null', text: '"loggedHash":null,"remark":"approved"'}]}
    expect:
      verdict: either
      erratum: D6
      findings: [{rule: debug-me.syntax.unknown-member, line: 1}]
  - id: syntax/null-left-out
    about: The first Seen has no prevActivity member.
    rules: [debug-me.syntax.null-omitted]
    input: {base: recorded, patch: [{replace: '"prevActivity":null,', text: ''}]}
    expect:
      verdict: either
      erratum: D7
      findings: [{rule: debug-me.syntax.null-omitted, line: 2}]
