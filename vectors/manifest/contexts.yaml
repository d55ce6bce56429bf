# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# Each rule wherever it applies: in every condition, in later sections, and in sections that make no use of the field.
version: 1
format: manifest
bases:
  study:
    text: |-
      1
      42
      remote
      3
      grid
      on
      random
      Enter the password shown.
      section.htm
      T0S1
      T0S_2,0,>
      T0S_1,2,>
  two-sections:
    base: study
    patch: [{append: true, text: "\n4\nother\noff\nstatic\nThank you.\nthanks.htm\nT0S0\nT0S0\nT0S1"}]
  three-sections:
    base: two-sections
    patch: [{append: true, text: "\n5\ngrid-numeric\noff\nstatic\n\nlast.htm\nT0S0\nT0S0\nT0S1"}]
vectors:
  # The new-challenge condition
  - id: context/new-challenge-prefix
    about: It has a strictness letter.
    rules: [manifest.condition.prefix]
    input: {base: study, patch: [{line: 10, text: T0X1}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.prefix, line: 10}]}
  - id: context/new-challenge-token
    about: Its tokens are known.
    rules: [manifest.condition.unknown-token]
    input: {base: study, patch: [{line: 10, text: "T0S1,x"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.unknown-token, line: 10}]}
  - id: context/new-challenge-underflow
    about: Its operators have their operands.
    rules: [manifest.condition.stack-underflow]
    input: {base: study, patch: [{line: 10, text: "T0S1,&"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.stack-underflow, line: 10}]}
  - id: context/new-challenge-stack-257
    about: No operator follows, so a reader that drops the 257th value meets no other fault.
    rules: [manifest.condition.stack-depth]
    errata: [M20]
    input: {base: study, patch: [{line: 10, text: "T0S1@"}, {replace: "@", text: ",1", repeat: 256}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.stack-depth, line: 10}]}

  # The new-secret condition
  - id: context/new-secret-prefix
    about: It has a strictness letter.
    rules: [manifest.condition.prefix]
    input: {base: study, patch: [{line: 11, text: T0X1}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.prefix, line: 11}]}
  - id: context/new-secret-blank
    about: It has an expression.
    rules: [manifest.condition.empty-token]
    input: {base: study, patch: [{line: 11, text: T0S}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.empty-token, line: 11}]}
  - id: context/new-secret-token
    about: Its tokens are known.
    rules: [manifest.condition.unknown-token]
    input: {base: study, patch: [{line: 11, text: "T0S1,x"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.unknown-token, line: 11}]}
  - id: context/new-secret-underflow
    about: Its operators have their operands.
    rules: [manifest.condition.stack-underflow]
    input: {base: study, patch: [{line: 11, text: "T0S1,&"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.stack-underflow, line: 11}]}
  - id: context/new-secret-stack-257
    about: No operator follows, so a reader that drops the 257th value meets no other fault.
    rules: [manifest.condition.stack-depth]
    errata: [M20]
    input: {base: study, patch: [{line: 11, text: "T0S1@"}, {replace: "@", text: ",1", repeat: 256}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.stack-depth, line: 11}]}

  # The end condition
  - id: context/end-blank
    about: It has an expression.
    rules: [manifest.condition.empty-token]
    input: {base: study, patch: [{line: 12, text: T0S}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.empty-token, line: 12}]}
  - id: context/end-token
    about: Its tokens are known.
    rules: [manifest.condition.unknown-token]
    input: {base: study, patch: [{line: 12, text: "T0S1,x"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.unknown-token, line: 12}]}
  - id: context/end-underflow
    about: Its operators have their operands.
    rules: [manifest.condition.stack-underflow]
    input: {base: study, patch: [{line: 12, text: "T0S1,&"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.stack-underflow, line: 12}]}
  - id: context/end-stack-257
    about: No operator follows, so a reader that drops the 257th value meets no other fault.
    rules: [manifest.condition.stack-depth]
    errata: [M20]
    input: {base: study, patch: [{line: 12, text: "T0S1@"}, {replace: "@", text: ",1", repeat: 256}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.stack-depth, line: 12}]}

  # The stack
  - id: context/stack-257-registers
    about: The 257th value is a register, and no operator follows.
    rules: [manifest.condition.stack-depth]
    input: {base: study, patch: [{replace: "_1,2,>", text: "_1"}, {append: true, text: ",_1", repeat: 256}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.stack-depth}]}
  - id: context/stack-257-then-lower
    about: The depth counts at its greatest, and enough operands remain if one is dropped.
    rules: [manifest.condition.stack-depth]
    input:
      base: study
      patch:
        - {replace: "_1,2,>", text: "1"}
        - {append: true, text: ",1", repeat: 256}
        - {append: true, text: ",+", repeat: 255}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.stack-depth}]}
  - id: context/stack-256-unused
    about: A full stack may be left as it is, and `!` takes no room.
    rules: [manifest.condition.stack-depth, manifest.condition.unused-value]
    input:
      base: study
      patch: [{replace: "_1,2,>", text: "1"}, {append: true, text: ",1", repeat: 255}, {append: true, text: ",!,!"}]
    expect: {verdict: valid, findings: [{rule: manifest.condition.unused-value}]}
  - id: context/stack-refilled
    about: An operator frees a place.
    rules: [manifest.condition.stack-depth]
    input:
      base: study
      patch:
        - {replace: "_1,2,>", text: "1"}
        - {append: true, text: ",1", repeat: 255}
        - {append: true, text: ",+,1"}
        - {append: true, text: ",+", repeat: 255}
    expect: {verdict: valid, findings: []}
  - id: context/stack-257-after-not
    about: "`!` frees no place."
    rules: [manifest.condition.stack-depth]
    input:
      base: study
      patch: [{replace: "_1,2,>", text: "1"}, {append: true, text: ",1", repeat: 255}, {append: true, text: ",!,1"}]
    expect: {verdict: invalid, findings: [{rule: manifest.condition.stack-depth}]}
  - id: context/stack-not-shared
    about: A value left by one condition is no operand of the next.
    rules: [manifest.condition.stack-underflow]
    input: {base: study, patch: [{line: 11, text: T0S1}, {line: 12, text: "T0S!"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.stack-underflow, line: 12}]}

  # Other kinds of condition
  - id: context/timed-expression
    about: A timed expression is checked too.
    rules: [manifest.condition.stack-underflow]
    input: {base: study, patch: [{line: 12, text: "T30S1,+"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.stack-underflow, line: 12}]}
  - id: context/loose-expression
    about: "`L` loosens nothing."
    rules: [manifest.condition.unknown-token]
    input: {base: study, patch: [{line: 12, text: "T0L1,x"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.unknown-token, line: 12}]}
  - id: context/leading-comma
    about: An empty token may come first.
    rules: [manifest.condition.empty-token]
    input: {base: study, patch: [{line: 12, text: "T0S,1"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.empty-token, line: 12}]}
  - id: context/two-letters
    about: The second letter starts a token.
    rules: [manifest.condition.unknown-token]
    input: {base: study, patch: [{line: 12, text: T0SL1}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.unknown-token, line: 12}]}
  - id: context/two-ts
    about: There is one `T`.
    rules: [manifest.condition.prefix]
    input: {base: study, patch: [{line: 12, text: TT0S1}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.prefix, line: 12}]}
  - id: context/lower-case-l
    about: "`L` is a capital, as `S` is."
    rules: [manifest.condition.prefix]
    input: {base: study, patch: [{line: 12, text: T0l1}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.prefix, line: 12}]}
  - id: context/prefix-cut-short
    about: The line ends after its timer.
    rules: [manifest.condition.prefix]
    input: {base: study, patch: [{line: 10, text: T30}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.prefix, line: 10}]}
  - id: context/condition-empty
    about: A condition has no default.
    rules: [manifest.condition.prefix]
    input: {base: study, patch: [{line: 11, text: ""}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.prefix, line: 11}]}
  - id: context/register-letter
    about: A register is named by a digit.
    rules: [manifest.condition.register-syntax]
    input: {base: study, patch: [{line: 12, text: T0S_a}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.register-syntax, line: 12}]}
  - id: context/register-signed
    about: Its digit has no sign.
    rules: [manifest.condition.register-syntax]
    input: {base: study, patch: [{line: 12, text: T0S_-1}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.register-syntax, line: 12}]}
  - id: context/fault-after-a-warning
    about: A warning does not end the checking.
    rules: [manifest.condition.stack-underflow]
    input: {base: study, patch: [{line: 3, text: local}, {line: 12, text: "T0S1,+"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.condition.stack-underflow, line: 12}, {rule: manifest.header.output-local}]

  # A page that records nothing, between two other sections
  - id: context/page-id
    about: Its id is in range.
    rules: [manifest.section.id]
    input: {base: three-sections, patch: [{line: 13, text: "65536"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.section.id, line: 13}]}
  - id: context/page-system-type
    about: Its system type is a keyword.
    rules: [manifest.section.system-type]
    input: {base: three-sections, patch: [{line: 14, text: others}]}
    expect: {verdict: invalid, findings: [{rule: manifest.section.system-type, line: 14}]}
  - id: context/page-challenge-mode
    about: Its mode is a keyword.
    rules: [manifest.section.challenge-mode]
    input: {base: three-sections, patch: [{line: 16, text: none}]}
    expect: {verdict: invalid, findings: [{rule: manifest.section.challenge-mode, line: 16}]}
  - id: context/page-html
    about: It names its page.
    rules: [manifest.section.html]
    input: {base: three-sections, patch: [{line: 18, text: ""}]}
    expect: {verdict: invalid, findings: [{rule: manifest.section.html, line: 18}]}
  - id: context/page-new-challenge
    about: Its new-challenge condition is checked, though it has no challenge.
    rules: [manifest.condition.stack-underflow]
    input: {base: three-sections, patch: [{line: 19, text: "T0S0,&"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.stack-underflow, line: 19}]}
  - id: context/page-new-secret
    about: Its new-secret condition is checked, though it has no secret.
    rules: [manifest.condition.prefix]
    input: {base: three-sections, patch: [{line: 20, text: T0X0}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.prefix, line: 20}]}
  - id: context/page-end
    about: Its end condition is checked.
    rules: [manifest.condition.literal-syntax]
    input: {base: three-sections, patch: [{line: 21, text: "T0S1 "}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.literal-syntax, line: 21}]}
  - id: context/third-section
    about: The third section is checked, with an empty prelude before the fault.
    rules: [manifest.condition.operator-syntax]
    input: {base: three-sections, patch: [{line: 30, text: "T0S1,1,=="}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.operator-syntax, line: 30}]}
  - id: context/output-none
    about: A study that saves nothing is checked all the same.
    rules: [manifest.section.id]
    input: {base: study, patch: [{line: 3, text: none}, {line: 4, text: "65536"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.section.id, line: 4}]}

  # A header alone
  - id: context/header-only-version
    about: Its version is checked.
    rules: [manifest.header.version]
    input: {text: "2\n42\nremote"}
    expect: {verdict: invalid, findings: [{rule: manifest.header.version, line: 1}]}
  - id: context/header-only-session-id
    about: Its session id is checked.
    rules: [manifest.header.session-id]
    input: {text: "1\n65536\nremote"}
    expect: {verdict: invalid, findings: [{rule: manifest.header.session-id, line: 2}]}
  - id: context/header-only-output
    about: Its output type is checked.
    rules: [manifest.header.output-type]
    input: {text: "1\n42\nftp"}
    expect: {verdict: invalid, findings: [{rule: manifest.header.output-type, line: 3}]}
  - id: context/version-only
    about: One line is no header.
    rules: [manifest.file.missing-line]
    input: {text: "1"}
    expect: {verdict: invalid, findings: [{rule: manifest.file.missing-line}]}
  - id: context/white-space-only
    about: Nothing is left after trimming.
    rules: [manifest.file.missing-line]
    input: {text: " \n\n\n"}
    expect: {verdict: invalid, findings: [{rule: manifest.file.missing-line}]}
  - id: context/nine-lines-of-a-section
    about: A header and six fields are nine lines, and not the flat layout.
    rules: [manifest.file.missing-line]
    input: {base: study, patch: [{replace: "\nT0S1\nT0S_2,0,>\nT0S_1,2,>", text: ""}]}
    expect: {verdict: invalid, findings: [{rule: manifest.file.missing-line}]}
