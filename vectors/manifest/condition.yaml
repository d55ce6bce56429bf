# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# Conditions in a manifest: the timer and strictness, and expressions checked without being run.
version: 1
format: manifest
bases:
  study:
    text: |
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
  flat:
    text: |-
      1
      remote
      42
      on
      random
      section.htm
      T0S1
      T0S_2,0,>
      T0S_1,2,>
vectors:
  - id: condition/spec-example
    about: The spec's example, which is true after 30 seconds.
    rules: [manifest.condition.prefix]
    errata: [M11]
    input: {base: study, patch: [{line: 12, text: "T30S1"}]}
    expect: {verdict: valid, findings: []}

  - id: condition/loose
    about: "`L` does as well as `S`, and a timer may have leading zeros."
    rules: [manifest.condition.prefix]
    errata: [M11]
    input: {base: study, patch: [{line: 12, text: "T030L1"}]}
    expect: {verdict: valid, findings: []}

  - id: condition/no-t
    about: A condition starts with `T`.
    rules: [manifest.condition.prefix]
    errata: [M11]
    input: {base: study, patch: [{line: 12, text: "0S1"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.condition.prefix, line: 12, column: 1}]

  - id: condition/lower-case-t
    about: The `T` is a capital.
    rules: [manifest.condition.prefix]
    errata: [M11]
    input: {base: study, patch: [{line: 12, text: "t0S1"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.condition.prefix, line: 12, column: 1}]

  - id: condition/no-timer
    about: The timer has at least one digit.
    rules: [manifest.condition.prefix]
    errata: [M11]
    input: {base: study, patch: [{line: 12, text: "TS1"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.condition.prefix, line: 12, column: 2}]

  - id: condition/negative-timer
    about: The timer has no sign.
    rules: [manifest.condition.prefix]
    errata: [M11]
    input: {base: study, patch: [{line: 12, text: "T-1S1"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.condition.prefix, line: 12, column: 2}]

  - id: condition/fractional-timer
    about: The timer is whole seconds.
    rules: [manifest.condition.prefix]
    errata: [M11]
    input: {base: study, patch: [{line: 12, text: "T1.5S1"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.condition.prefix, line: 12, column: 3}]

  - id: condition/lower-case-strictness
    about: The strictness is a capital.
    rules: [manifest.condition.prefix]
    errata: [M11]
    input: {base: study, patch: [{line: 12, text: "T30s1"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.condition.prefix, line: 12, column: 4}]

  - id: condition/no-strictness
    about: The strictness cannot be left out.
    rules: [manifest.condition.prefix]
    errata: [M11]
    input: {base: study, patch: [{line: 12, text: "T0_1,2,>"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.condition.prefix, line: 12, column: 3}]

  - id: condition/longest-timer
    about: The longest delay that fits 31 bits of milliseconds.
    rules: [manifest.condition.timer-range]
    errata: [M12]
    input: {base: study, patch: [{line: 12, text: "T2147483S1"}]}
    expect: {verdict: valid, findings: []}

  - id: condition/timer-overflows
    about: One second more, and the timer goes off at once.
    rules: [manifest.condition.timer-range]
    errata: [M12]
    input: {base: study, patch: [{line: 12, text: "T2147484S1"}]}
    expect:
      verdict: either
      erratum: M12
      findings: [{rule: manifest.condition.timer-range, line: 12, column: 2, length: 7}]

  - id: condition/timed-challenge
    about: A new challenge may come from a timer.
    rules: [manifest.condition.timed-secret]
    errata: [M12]
    input: {base: study, patch: [{line: 10, text: "T5S1"}]}
    expect: {verdict: valid, findings: []}

  - id: condition/timed-secret
    about: A new secret from a timer is never used.
    rules: [manifest.condition.timed-secret]
    errata: [M12]
    input: {base: study, patch: [{line: 11, text: "T1S1"}]}
    expect:
      verdict: valid
      findings: [{rule: manifest.condition.timed-secret, line: 11, column: 2}]

  - id: condition/every-token
    about: Every kind of token, with one value left.
    rules: [manifest.condition.empty-token, manifest.condition.unknown-token, manifest.condition.operator-syntax]
    errata: [M15, M16]
    input: {base: study, patch: [{line: 12, text: "T0S_0,1,+,2,-,3,*,4,/,5,<,6,>,0,=,7,&,8,|,!,!"}]}
    expect: {verdict: valid, findings: []}

  - id: condition/token-limits
    about: The first and last registers, and numbers at both ends of the exact range.
    rules: [manifest.condition.literal-syntax, manifest.condition.literal-range, manifest.condition.register-syntax, manifest.condition.unknown-register]
    errata: [M17, M21]
    input: {base: study, patch: [{line: 12, text: "T0S_0,_4,+,0,+,9007199254740992,<"}]}
    expect: {verdict: valid, findings: []}

  - id: condition/just-enough-operands
    about: "`!` needs one operand, and the rest two."
    rules: [manifest.condition.stack-underflow, manifest.condition.unused-value]
    errata: [M18]
    input: {base: study, patch: [{line: 12, text: "T0S_1,!,1,&"}]}
    expect: {verdict: valid, findings: []}

  - id: condition/empty-expression
    about: An expression has at least one token.
    rules: [manifest.condition.empty-token]
    errata: [M14, M15]
    input: {base: study, patch: [{line: 10, text: "T0S"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.condition.empty-token, line: 10, column: 4}]

  - id: condition/trailing-comma
    about: A comma at the end leaves an empty token.
    rules: [manifest.condition.empty-token]
    errata: [M15]
    input: {base: study, patch: [{line: 12, text: "T0S1,"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.condition.empty-token, line: 12, column: 6}]

  - id: condition/double-comma
    about: Two commas leave an empty token between them.
    rules: [manifest.condition.empty-token]
    errata: [M15]
    input: {base: study, patch: [{line: 11, text: "T0S1,,2,+"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.condition.empty-token, line: 11, column: 6}]

  - id: condition/run-of-commas
    about: A run of commas is one fault.
    rules: [manifest.condition.empty-token]
    errata: [M15]
    input: {base: study, patch: [{line: 12, text: "T0S1,,,,2,+"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.condition.empty-token, line: 12, column: 6}]

  - id: condition/unknown-operator
    about: There is no remainder operator.
    rules: [manifest.condition.unknown-token]
    errata: [M14, M15]
    input: {base: study, patch: [{line: 12, text: "T0S_1,2,%"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.condition.unknown-token, line: 12, column: 9}]

  - id: condition/space-after-comma
    about: A space after a comma starts an unknown token.
    rules: [manifest.condition.unknown-token]
    errata: [M15]
    input: {base: study, patch: [{line: 12, text: "T0S_1, 2,>"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.condition.unknown-token, line: 12, column: 7}]

  - id: condition/wide-digit
    about: Digits are ASCII.
    rules: [manifest.condition.unknown-token]
    errata: [M15]
    input: {base: study, patch: [{line: 12, text: "T0S\uff11"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.condition.unknown-token, line: 12, column: 4}]

  - id: condition/decimal-point
    about: The original would read 1.9 as 1.
    rules: [manifest.condition.literal-syntax]
    errata: [M16]
    input: {base: study, patch: [{line: 12, text: "T0S_1,1.9,>"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.condition.literal-syntax, line: 12, column: 7}]

  - id: condition/hexadecimal
    about: Numbers are decimal.
    rules: [manifest.condition.literal-syntax]
    errata: [M16]
    input: {base: study, patch: [{line: 12, text: "T0S0x10"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.condition.literal-syntax, line: 12, column: 4}]

  - id: condition/space-after-number
    about: Only the last line of the file is trimmed.
    rules: [manifest.condition.literal-syntax]
    errata: [M16]
    input: {base: study, patch: [{line: 10, text: "T0S1 "}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.condition.literal-syntax, line: 10, column: 4}]

  - id: condition/at-least
    about: The original would run `>=` as `>`.
    rules: [manifest.condition.operator-syntax]
    errata: [M16]
    input: {base: study, patch: [{line: 12, text: "T0S_1,3,>="}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.condition.operator-syntax, line: 12, column: 9}]

  - id: condition/negative-number
    about: "`-5` would subtract, and is no number."
    rules: [manifest.condition.operator-syntax]
    errata: [M16]
    input: {base: study, patch: [{line: 12, text: "T0S_1,-5,>"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.condition.operator-syntax, line: 12, column: 7}]

  - id: condition/register-two-digits
    about: A register has one digit.
    rules: [manifest.condition.register-syntax]
    errata: [M17]
    input: {base: study, patch: [{line: 12, text: "T0S_10"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.condition.register-syntax, line: 12, column: 4}]

  - id: condition/register-leading-zero
    about: The original would read `_01` as `_1`.
    rules: [manifest.condition.register-syntax]
    errata: [M17]
    input: {base: study, patch: [{line: 12, text: "T0S_01"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.condition.register-syntax, line: 12, column: 4}]

  - id: condition/register-no-digit
    about: An underscore alone is no register.
    rules: [manifest.condition.register-syntax]
    errata: [M17]
    input: {base: study, patch: [{line: 12, text: "T0S_"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.condition.register-syntax, line: 12, column: 4}]

  - id: condition/one-operand-short
    about: "`+` needs two operands."
    rules: [manifest.condition.stack-underflow]
    errata: [M14, M18]
    input: {base: study, patch: [{line: 12, text: "T0S1,+"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.condition.stack-underflow, line: 12, column: 6}]

  - id: condition/infix
    about: The operands come first, even though the totals here balance.
    rules: [manifest.condition.stack-underflow]
    errata: [M18]
    input: {base: study, patch: [{line: 12, text: "T0S_1,>,2"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.condition.stack-underflow, line: 12, column: 7}]

  - id: condition/nothing-to-negate
    about: "`!` needs an operand."
    rules: [manifest.condition.stack-underflow]
    errata: [M18]
    input: {base: study, patch: [{line: 11, text: "T0S!"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.condition.stack-underflow, line: 11, column: 4}]

  - id: condition/two-faults
    about: Checking goes on after a bad token.
    rules: [manifest.condition.operator-syntax, manifest.condition.register-syntax]
    errata: [M14]
    input: {base: study, patch: [{line: 12, text: "T0S_12,3,<="}]}
    expect:
      verdict: invalid
      findings:
        - {rule: manifest.condition.register-syntax, line: 12, column: 4, length: 3}
        - {rule: manifest.condition.operator-syntax, line: 12, column: 10, length: 2, pointer: /sections/0/end}

  - id: condition/register-5
    about: The first register that does not exist.
    rules: [manifest.condition.unknown-register]
    errata: [M17]
    input: {base: study, patch: [{line: 12, text: "T0S_5,0,>"}]}
    expect:
      verdict: either
      erratum: M17
      findings: [{rule: manifest.condition.unknown-register, line: 12, column: 4}]

  - id: condition/unused-value
    about: A forgotten operator leaves a value behind.
    rules: [manifest.condition.unused-value]
    errata: [M19]
    input: {base: study, patch: [{line: 12, text: "T0S_1,2"}]}
    expect:
      verdict: valid
      findings: [{rule: manifest.condition.unused-value, line: 12, column: 4, length: 2}]

  - id: condition/inexact-number
    about: The first whole number that a double cannot hold.
    rules: [manifest.condition.literal-range]
    errata: [M21]
    input: {base: study, patch: [{line: 12, text: "T0S9007199254740993"}]}
    expect:
      verdict: valid
      findings: [{rule: manifest.condition.literal-range, line: 12, column: 4}]

  - id: condition/zero-divisor
    about: A divisor written as 0 is surely a mistake.
    rules: [manifest.condition.zero-divisor]
    errata: [M22]
    input: {base: study, patch: [{line: 12, text: "T0S_1,0,/"}]}
    expect:
      verdict: valid
      findings: [{rule: manifest.condition.zero-divisor, line: 12, column: 7}]

  - id: condition/register-divisor
    about: Zero may be divided, and a register may be the divisor.
    rules: [manifest.condition.zero-divisor]
    errata: [M22]
    input: {base: study, patch: [{line: 10, text: "T0S0,_0,/"}]}
    expect: {verdict: valid, findings: []}

  - id: condition/stack-full
    about: 256 values fill the stack.
    rules: [manifest.condition.stack-depth]
    errata: [M20]
    input:
      concat:
        - {base: study, patch: [{replace: "_1,2,>\n", text: ""}]}
        - {text: "1,", repeat: 256}
        - {text: "+,", repeat: 254}
        - {text: "+"}
    expect: {verdict: valid, findings: []}

  - id: condition/stack-overflows
    about: The 257th value would be lost.
    rules: [manifest.condition.stack-depth]
    errata: [M20]
    input:
      concat:
        - {base: study, patch: [{replace: "_1,2,>\n", text: ""}]}
        - {text: "1,", repeat: 257}
        - {text: "+,", repeat: 255}
        - {text: "+"}
    expect:
      verdict: invalid
      findings: [{rule: manifest.condition.stack-depth, line: 12, column: 516}]

  - id: condition/long-but-shallow
    about: The limit is on depth, not on length.
    rules: [manifest.condition.stack-depth]
    errata: [M20]
    input:
      concat:
        - {base: study, patch: [{replace: "_1,2,>\n", text: ""}]}
        - {text: "1"}
        - {text: ",1,+", repeat: 300}
    expect: {verdict: valid, findings: []}

  - id: condition/other-strictness
    about: Only two letters are allowed.
    rules: [manifest.condition.prefix]
    input: {base: study, patch: [{line: 12, text: "T0X1"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.prefix, line: 12}]}

  - id: condition/bar-for-strictness
    about: A pattern written `[S|L]` lets this through.
    rules: [manifest.condition.prefix]
    input: {base: study, patch: [{line: 12, text: "T0|1"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.prefix, line: 12}]}

  - id: condition/indented
    about: The line starts with its `T`.
    rules: [manifest.condition.prefix]
    input: {base: study, patch: [{line: 12, text: " T0S1"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.prefix, line: 12}]}

  - id: condition/signed-timer
    about: A timer has no sign.
    rules: [manifest.condition.prefix]
    input: {base: study, patch: [{line: 12, text: "T+1S1"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.prefix, line: 12}]}

  - id: condition/timer-in-other-digits
    about: Digits are ASCII.
    rules: [manifest.condition.prefix]
    input: {base: study, patch: [{line: 12, text: "T\u0661S1"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.prefix, line: 12}]}

  - id: condition/fault-after-a-timer
    about: A timed expression is checked too.
    rules: [manifest.condition.stack-underflow]
    input: {base: study, patch: [{line: 10, text: "T30S1,+"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.stack-underflow, line: 10}]}

  - id: condition/fault-when-loose
    about: A loose expression is checked too.
    rules: [manifest.condition.stack-underflow]
    input: {base: study, patch: [{line: 11, text: "T0L1,+"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.stack-underflow, line: 11}]}

  - id: condition/leading-comma
    about: The first token is empty.
    rules: [manifest.condition.empty-token]
    input: {base: study, patch: [{line: 12, text: "T0S,1"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.empty-token, line: 12}]}

  - id: condition/plus-sign
    about: A number has no sign.
    rules: [manifest.condition.operator-syntax]
    input: {base: study, patch: [{line: 12, text: "T0S+5"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.operator-syntax, line: 12}]}

  - id: condition/exponent
    about: A number is digits alone.
    rules: [manifest.condition.literal-syntax]
    input: {base: study, patch: [{line: 12, text: "T0S1e3"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.literal-syntax, line: 12}]}

  - id: condition/digit-separator
    about: Some languages read this as ten.
    rules: [manifest.condition.literal-syntax]
    input: {base: study, patch: [{line: 12, text: "T0S1_0"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.literal-syntax, line: 12}]}

  - id: condition/not-equal
    about: Operators are one character.
    rules: [manifest.condition.operator-syntax]
    input: {base: study, patch: [{line: 12, text: "T0S1,2,!="}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.operator-syntax, line: 12}]}

  - id: condition/double-equals
    about: Equality is one `=`.
    rules: [manifest.condition.operator-syntax]
    input: {base: study, patch: [{line: 12, text: "T0S1,2,=="}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.operator-syntax, line: 12}]}

  - id: condition/double-ampersand
    about: Conjunction is one `&`.
    rules: [manifest.condition.operator-syntax]
    input: {base: study, patch: [{line: 12, text: "T0S1,2,&&"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.operator-syntax, line: 12}]}

  - id: condition/two-operators
    about: A comma goes between operators too.
    rules: [manifest.condition.operator-syntax]
    input: {base: study, patch: [{line: 12, text: "T0S1,2,+-"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.operator-syntax, line: 12}]}

  - id: condition/power
    about: There is no such operator.
    rules: [manifest.condition.unknown-token]
    input: {base: study, patch: [{line: 12, text: "T0S1,2,^"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.unknown-token, line: 12}]}

  - id: condition/minus-as-a-sign
    about: Subtraction needs two operands.
    rules: [manifest.condition.stack-underflow]
    input: {base: study, patch: [{line: 12, text: "T0S1,-"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.stack-underflow, line: 12}]}

  - id: condition/timer-past-16-bits
    about: A timer is not limited as an id is.
    rules: [manifest.condition.prefix]
    op: decode
    input: {base: study, patch: [{line: 12, text: "T86400S1"}]}
    expect: {verdict: valid, at: {/sections/0/end/timer: 86400}}

  - id: condition/registers-overflow-the-stack
    about: A register takes a place as a number does.
    rules: [manifest.condition.stack-depth]
    input:
      concat:
        - {base: study, patch: [{replace: "_1,2,>\n", text: ""}]}
        - {text: "_1,", repeat: 257}
        - {text: "+,", repeat: 255}
        - {text: "+"}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.stack-depth, line: 12}]}
