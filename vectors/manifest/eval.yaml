# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# The values of expressions. They are the spec's, the original's, or follow from IEEE 754.
version: 1
format: manifest
vectors:
  - id: eval/spec-sum
    about: The spec's first example.
    rules: [manifest.condition.arithmetic]
    op: eval
    input: {text: "32,44,+"}
    expect: {verdict: valid, value: 76, output: {text: "76\n"}, findings: []}

  - id: eval/spec-comparison
    about: The spec's second example, which leaves 76 under its result.
    rules: [manifest.condition.comparison, manifest.condition.unused-value]
    errata: [M19]
    op: eval
    input: {text: "32,44,+,12,65,<"}
    expect:
      verdict: valid
      value: 1
      findings: [{rule: manifest.condition.unused-value, line: 1, column: 1, length: 7}]

  - id: eval/spec-negation
    about: The spec's third example, which leaves 76 under its result.
    rules: [manifest.condition.logic, manifest.condition.unused-value]
    errata: [M19]
    op: eval
    input: {text: "32,44,+,12,65,<,!"}
    expect:
      verdict: valid
      value: 0
      findings: [{rule: manifest.condition.unused-value, line: 1, column: 1, length: 7}]

  - id: eval/spec-profile-unused-value
    about: By the letter of the spec, its own example deserves no warning.
    rules: [manifest.condition.comparison]
    errata: [M19]
    profile: spec
    op: eval
    input: {text: "32,44,+,12,65,<"}
    expect: {verdict: valid, value: 1, findings: []}

  - id: eval/leading-zero
    about: A leading zero does not mean octal.
    rules: [manifest.condition.literal]
    op: eval
    input: {text: "010"}
    expect: {verdict: valid, value: 10, findings: []}

  - id: eval/largest-exact
    about: A double holds every whole number up to 2^53.
    rules: [manifest.condition.literal, manifest.condition.literal-range]
    errata: [M21]
    op: eval
    input: {text: "9007199254740991,9007199254740990,-"}
    expect: {verdict: valid, value: 1, findings: []}

  - id: eval/rounded
    about: A larger number becomes the nearest double.
    rules: [manifest.condition.literal-range, manifest.condition.literal]
    errata: [M21]
    op: eval
    input: {text: "9007199254740993,9007199254740992,="}
    expect:
      verdict: valid
      value: 1
      findings: [{rule: manifest.condition.literal-range, line: 1, column: 1}]

  - id: eval/endless
    about: A number past the largest double is Infinity.
    rules: [manifest.condition.literal-range, manifest.condition.literal]
    errata: [M21]
    op: eval
    input: {text: "9", repeat: 310}
    expect:
      verdict: valid
      value: "Infinity"
      findings: [{rule: manifest.condition.literal-range, line: 1, column: 1}]

  - id: eval/register-0
    about: Register 0 counts submissions.
    rules: [manifest.condition.register]
    errata: [M17]
    op: eval
    input: {text: "_0"}
    args: {registers: [10, 7, 5, 3, 0]}
    expect: {verdict: valid, value: 10, findings: []}

  - id: eval/register-1
    about: Register 1 counts right submissions.
    rules: [manifest.condition.register]
    errata: [M17]
    op: eval
    input: {text: "_1"}
    args: {registers: [10, 7, 5, 3, 0]}
    expect: {verdict: valid, value: 7, findings: []}

  - id: eval/register-2
    about: Register 2 counts right submissions in a row.
    rules: [manifest.condition.register]
    errata: [M17]
    op: eval
    input: {text: "_2"}
    args: {registers: [10, 7, 5, 3, 0]}
    expect: {verdict: valid, value: 5, findings: []}

  - id: eval/register-3
    about: Register 3 counts wrong submissions.
    rules: [manifest.condition.register]
    errata: [M17]
    op: eval
    input: {text: "_3"}
    args: {registers: [10, 7, 5, 3, 0]}
    expect: {verdict: valid, value: 3, findings: []}

  - id: eval/register-4
    about: Register 4 counts wrong submissions in a row.
    rules: [manifest.condition.register]
    errata: [M17]
    op: eval
    input: {text: "_4"}
    args: {registers: [7, 3, 0, 4, 2]}
    expect: {verdict: valid, value: 2, findings: []}

  - id: eval/registers-default
    about: Registers start at 0.
    rules: [manifest.condition.register]
    op: eval
    input: {text: "_0,_4,+"}
    expect: {verdict: valid, value: 0, findings: []}

  - id: eval/register-undefined
    about: A register that does not exist is undefined in the original.
    rules: [manifest.condition.unknown-register]
    errata: [M17]
    op: eval
    input: {text: "_7"}
    expect:
      verdict: either
      erratum: M17
      value: undefined
      findings: [{rule: manifest.condition.unknown-register, line: 1, column: 1}]

  - id: eval/undefined-equals-itself
    about: Unlike NaN, undefined equals itself.
    rules: [manifest.condition.unknown-register]
    errata: [M17]
    op: eval
    input: {text: "_7,_8,="}
    expect:
      verdict: either
      erratum: M17
      value: 1
      findings:
        - {rule: manifest.condition.unknown-register, line: 1, column: 1}
        - {rule: manifest.condition.unknown-register, line: 1, column: 4}

  - id: condition/subtraction-order
    about: The earlier operand is on the left.
    rules: [manifest.condition.arithmetic]
    op: eval
    input: {text: "7,2,-"}
    args: {registers: [0, 0, 0, 0, 0]}
    expect: {verdict: valid, value: 5, findings: []}

  - id: eval/negative
    about: A difference may be negative.
    rules: [manifest.condition.arithmetic]
    op: eval
    input: {text: "2,7,-"}
    expect: {verdict: valid, value: -5, findings: []}

  - id: eval/product
    about: "`*` multiplies."
    rules: [manifest.condition.arithmetic]
    op: eval
    input: {text: "6,7,*"}
    expect: {verdict: valid, value: 42, findings: []}

  - id: eval/no-wrap-16
    about: Values are not 16 bits wide, as stored registers are.
    rules: [manifest.condition.arithmetic]
    op: eval
    input: {text: "65535,1,+"}
    expect: {verdict: valid, value: 65536, findings: []}

  - id: eval/no-wrap-64
    about: Values are not 64-bit integers.
    rules: [manifest.condition.arithmetic]
    op: eval
    input: {text: "4294967296,4294967296,*"}
    expect: {verdict: valid, value: 1.8446744073709552e+19, findings: []}

  - id: eval/not-single-precision
    about: Values are not 32-bit floats.
    rules: [manifest.condition.arithmetic]
    op: eval
    input: {text: "16777216,1,+,16777216,-"}
    expect: {verdict: valid, value: 1, findings: []}

  - id: eval/sum-rounds
    about: A sum past 2^53 is rounded to even.
    rules: [manifest.condition.arithmetic]
    op: eval
    input: {text: "9007199254740992,1,+,9007199254740992,-"}
    expect: {verdict: valid, value: 0, findings: []}

  - id: eval/nested
    about: An operator takes the two latest values, and leaves the rest.
    rules: [manifest.condition.arithmetic]
    op: eval
    input: {text: "20,7,2,-,-"}
    expect: {verdict: valid, value: 15, findings: []}

  - id: eval/fraction
    about: Division does not round to a whole number.
    rules: [manifest.condition.division]
    errata: [M22]
    op: eval
    input: {text: "7,2,/"}
    expect: {verdict: valid, value: 3.5, findings: []}

  - id: eval/third
    about: A quotient is the nearest double.
    rules: [manifest.condition.division]
    errata: [M22]
    op: eval
    input: {text: "1,3,/"}
    expect: {verdict: valid, value: 0.3333333333333333, findings: []}

  - id: eval/infinity
    about: Dividing by a zero that was computed gives Infinity.
    rules: [manifest.condition.division, manifest.condition.zero-divisor]
    errata: [M22]
    op: eval
    input: {text: "1,_0,/"}
    expect: {verdict: valid, value: "Infinity", findings: []}

  - id: eval/negative-infinity
    about: The infinity has the sign of the dividend.
    rules: [manifest.condition.division]
    errata: [M22]
    op: eval
    input: {text: "0,1,-,_0,/"}
    expect: {verdict: valid, value: "-Infinity", findings: []}

  - id: eval/negative-zero
    about: Zero has a sign too.
    rules: [manifest.condition.division]
    errata: [M22]
    op: eval
    input: {text: "1,0,1,-,0,*,/"}
    expect: {verdict: valid, value: "-Infinity", findings: []}

  - id: eval/nan
    about: The share of right answers is NaN before any submission.
    rules: [manifest.condition.division]
    errata: [M22]
    op: eval
    input: {text: "_1,_0,/"}
    expect: {verdict: valid, value: "NaN", findings: []}

  - id: eval/less
    about: "`a,b,<` is a < b."
    rules: [manifest.condition.comparison]
    op: eval
    input: {text: "2,3,<"}
    expect: {verdict: valid, value: 1, findings: []}

  - id: eval/not-less
    about: A greater value is not less.
    rules: [manifest.condition.comparison]
    op: eval
    input: {text: "3,2,<"}
    expect: {verdict: valid, value: 0, findings: []}

  - id: eval/less-is-strict
    about: An equal value is not less.
    rules: [manifest.condition.comparison]
    op: eval
    input: {text: "3,3,<"}
    expect: {verdict: valid, value: 0, findings: []}

  - id: eval/greater
    about: "`a,b,>` is a > b."
    rules: [manifest.condition.comparison]
    op: eval
    input: {text: "3,2,>"}
    expect: {verdict: valid, value: 1, findings: []}

  - id: eval/not-greater
    about: A lesser value is not greater.
    rules: [manifest.condition.comparison]
    op: eval
    input: {text: "2,3,>"}
    expect: {verdict: valid, value: 0, findings: []}

  - id: eval/greater-is-strict
    about: An equal value is not greater.
    rules: [manifest.condition.comparison]
    op: eval
    input: {text: "3,3,>"}
    expect: {verdict: valid, value: 0, findings: []}

  - id: eval/equal
    about: Equal values give 1.
    rules: [manifest.condition.comparison]
    op: eval
    input: {text: "3,3,="}
    expect: {verdict: valid, value: 1, findings: []}

  - id: eval/unequal
    about: Unequal values give 0.
    rules: [manifest.condition.comparison]
    op: eval
    input: {text: "3,4,="}
    expect: {verdict: valid, value: 0, findings: []}

  - id: eval/equal-is-exact
    about: 0.1 + 0.2 is not 0.3 in doubles.
    rules: [manifest.condition.comparison]
    op: eval
    input: {text: "1,10,/,2,10,/,+,3,10,/,="}
    expect: {verdict: valid, value: 0, findings: []}

  - id: eval/nan-unequal
    about: NaN does not equal itself.
    rules: [manifest.condition.comparison]
    errata: [M22]
    op: eval
    input: {text: "0,_0,/,0,_0,/,="}
    expect: {verdict: valid, value: 0, findings: []}

  - id: eval/nan-not-less
    about: NaN is not less than anything.
    rules: [manifest.condition.comparison]
    errata: [M22]
    op: eval
    input: {text: "0,_0,/,1,<"}
    expect: {verdict: valid, value: 0, findings: []}

  - id: eval/nan-not-greater
    about: NaN is not greater than anything.
    rules: [manifest.condition.comparison]
    errata: [M22]
    op: eval
    input: {text: "0,_0,/,1,>"}
    expect: {verdict: valid, value: 0, findings: []}

  - id: eval/truth-is-a-number
    about: The result of a comparison can be added.
    rules: [manifest.condition.comparison]
    op: eval
    input: {text: "2,3,<,3,3,=,+"}
    expect: {verdict: valid, value: 2, findings: []}

  - id: eval/and
    about: "`&` is logical, so values with no bit in common give 1."
    rules: [manifest.condition.logic]
    op: eval
    input: {text: "2,4,&"}
    expect: {verdict: valid, value: 1, findings: []}

  - id: eval/and-false-left
    about: "`&` needs its left operand true."
    rules: [manifest.condition.logic]
    op: eval
    input: {text: "0,5,&"}
    expect: {verdict: valid, value: 0, findings: []}

  - id: eval/and-false-right
    about: "`&` needs its right operand true."
    rules: [manifest.condition.logic]
    op: eval
    input: {text: "5,0,&"}
    expect: {verdict: valid, value: 0, findings: []}

  - id: eval/or
    about: "`|` gives 1, and neither the bits nor an operand."
    rules: [manifest.condition.logic]
    op: eval
    input: {text: "2,4,|"}
    expect: {verdict: valid, value: 1, findings: []}

  - id: eval/or-one-true
    about: One true operand is enough for `|`.
    rules: [manifest.condition.logic]
    op: eval
    input: {text: "0,5,|"}
    expect: {verdict: valid, value: 1, findings: []}

  - id: eval/or-false
    about: "`|` of two zeros is 0."
    rules: [manifest.condition.logic]
    op: eval
    input: {text: "0,0,|"}
    expect: {verdict: valid, value: 0, findings: []}

  - id: eval/not-zero
    about: "`!` turns 0 into 1."
    rules: [manifest.condition.logic]
    op: eval
    input: {text: "0,!"}
    expect: {verdict: valid, value: 1, findings: []}

  - id: eval/not-takes-one
    about: "`!` takes one value, and leaves the one below."
    rules: [manifest.condition.logic]
    op: eval
    input: {text: "7,5,!,+"}
    expect: {verdict: valid, value: 7, findings: []}

  - id: eval/negative-is-true
    about: A negative value is true.
    rules: [manifest.condition.logic]
    op: eval
    input: {text: "0,1,-,!"}
    expect: {verdict: valid, value: 0, findings: []}

  - id: eval/fraction-is-true
    about: A value between 0 and 1 is true.
    rules: [manifest.condition.logic]
    op: eval
    input: {text: "1,2,/,!"}
    expect: {verdict: valid, value: 0, findings: []}

  - id: eval/nan-is-false
    about: NaN is false.
    rules: [manifest.condition.logic]
    errata: [M22]
    op: eval
    input: {text: "0,_0,/,!"}
    expect: {verdict: valid, value: 1, findings: []}

  - id: eval/nan-and
    about: NaN is false for `&` too.
    rules: [manifest.condition.logic]
    errata: [M22]
    op: eval
    input: {text: "0,_0,/,1,&"}
    expect: {verdict: valid, value: 0, findings: []}

  - id: eval/nan-or
    about: NaN is false for `|` too.
    rules: [manifest.condition.logic]
    errata: [M22]
    op: eval
    input: {text: "0,_0,/,0,|"}
    expect: {verdict: valid, value: 0, findings: []}

  - id: eval/zero-divisor
    about: A divisor written as 0 gets a warning, and still has a value.
    rules: [manifest.condition.zero-divisor, manifest.condition.division]
    errata: [M22]
    op: eval
    input: {text: "1,0,/"}
    expect:
      verdict: valid
      value: "Infinity"
      findings: [{rule: manifest.condition.zero-divisor, line: 1, column: 3}]

  - id: eval/stack-full
    about: 256 values fill the stack.
    rules: [manifest.condition.stack-depth]
    errata: [M20]
    op: eval
    input:
      concat:
        - {text: "1,", repeat: 256}
        - {text: "+,", repeat: 254}
        - {text: "+"}
    expect: {verdict: valid, value: 256, findings: []}

  - id: eval/stack-overflows
    about: The 257th value would be lost.
    rules: [manifest.condition.stack-depth]
    errata: [M20]
    op: eval
    input:
      concat:
        - {text: "1,", repeat: 257}
        - {text: "+,", repeat: 255}
        - {text: "+"}
    expect:
      verdict: invalid
      findings: [{rule: manifest.condition.stack-depth, line: 1, column: 513}]

  - id: eval/spec-profile-deep-stack
    about: The spec sets no limit on the stack.
    rules: [manifest.condition.arithmetic]
    errata: [M20]
    profile: spec
    op: eval
    input:
      concat:
        - {text: "1,", repeat: 257}
        - {text: "+,", repeat: 255}
        - {text: "+"}
    expect: {verdict: valid, value: 257, findings: []}

  - id: eval/empty
    about: The empty expression has no value.
    rules: [manifest.condition.empty-token]
    errata: [M15]
    op: eval
    input: {text: ""}
    expect:
      verdict: invalid
      findings: [{rule: manifest.condition.empty-token, line: 1, column: 1}]

  - id: eval/underflow
    about: An operator without its operands has no value.
    rules: [manifest.condition.stack-underflow]
    errata: [M18]
    op: eval
    input: {text: "1,2,+,+"}
    expect:
      verdict: invalid
      findings: [{rule: manifest.condition.stack-underflow, line: 1, column: 7}]

  - id: eval/at-most
    about: "`<=` is refused, and not run as `<`."
    rules: [manifest.condition.operator-syntax]
    errata: [M16]
    op: eval
    input: {text: "3,3,<="}
    expect:
      verdict: invalid
      findings: [{rule: manifest.condition.operator-syntax, line: 1, column: 5}]

  - id: eval/number-with-suffix
    about: "`12abc` is refused, and not read as 12."
    rules: [manifest.condition.literal-syntax]
    errata: [M16]
    op: eval
    input: {text: "12abc"}
    expect:
      verdict: invalid
      findings: [{rule: manifest.condition.literal-syntax, line: 1, column: 1}]

  - id: eval/register-with-suffix
    about: "`_1x` is refused, and not read as `_1`."
    rules: [manifest.condition.register-syntax]
    errata: [M17]
    op: eval
    input: {text: "_1x"}
    expect:
      verdict: invalid
      findings: [{rule: manifest.condition.register-syntax, line: 1, column: 1}]

  - id: eval/with-prefix
    about: A bare expression has no timer.
    rules: [manifest.condition.unknown-token]
    errata: [M15]
    op: eval
    input: {text: "T0S1"}
    expect:
      verdict: invalid
      findings: [{rule: manifest.condition.unknown-token, line: 1, column: 1}]

  - id: eval/infinity-is-true
    about: Only zero and NaN are false.
    rules: [manifest.condition.logic]
    op: eval
    input: {text: "1,_0,/,!"}
    expect: {verdict: valid, value: 0}

  - id: eval/tiny-is-true
    about: Truth has no tolerance.
    rules: [manifest.condition.logic]
    op: eval
    input: {text: "1,9007199254740992,/,!"}
    expect: {verdict: valid, value: 0}

  - id: eval/past-32-bits-is-true
    about: A value is not cut to an integer first.
    rules: [manifest.condition.logic]
    op: eval
    input: {text: "4294967296,!"}
    expect: {verdict: valid, value: 0}

  - id: eval/negative-zero-is-false
    about: Truth goes by value, not by bits.
    rules: [manifest.condition.logic]
    op: eval
    input: {text: "0,1,-,0,*,!"}
    expect: {verdict: valid, value: 1}

  - id: eval/undefined-is-false
    about: A register that does not exist is false.
    rules: [manifest.condition.logic]
    op: eval
    input: {text: "_9,!"}
    expect: {verdict: valid, value: 1}

  - id: eval/or-is-no-sum
    about: Operands that cancel are still true.
    rules: [manifest.condition.logic]
    op: eval
    input: {text: "1,0,1,-,|"}
    expect: {verdict: valid, value: 1}

  - id: eval/and-nan-right
    about: NaN is false on either side.
    rules: [manifest.condition.logic]
    op: eval
    input: {text: "1,0,_0,/,&"}
    expect: {verdict: valid, value: 0}

  - id: eval/zeros-equal
    about: 0 and -0 are equal.
    rules: [manifest.condition.comparison]
    op: eval
    input: {text: "0,1,-,0,*,0,="}
    expect: {verdict: valid, value: 1}

  - id: eval/zeros-unordered
    about: Neither zero is less than the other.
    rules: [manifest.condition.comparison]
    op: eval
    input: {text: "0,1,-,0,*,0,<"}
    expect: {verdict: valid, value: 0}

  - id: eval/infinities-equal
    about: Equality is not a difference of 0.
    rules: [manifest.condition.comparison]
    op: eval
    input: {text: "1,_0,/,1,_0,/,="}
    expect: {verdict: valid, value: 1}

  - id: eval/negatives-ordered
    about: -2 is less than -1.
    rules: [manifest.condition.comparison]
    op: eval
    input: {text: "0,2,-,0,1,-,<"}
    expect: {verdict: valid, value: 1}

  - id: eval/infinity-times-zero
    about: A factor of 0 does not settle a product.
    rules: [manifest.condition.arithmetic]
    op: eval
    input: {text: "1,_0,/,0,*"}
    expect: {verdict: valid, value: "NaN"}

  - id: eval/no-wrap-31
    about: Sums pass the largest signed 32-bit number.
    rules: [manifest.condition.arithmetic]
    op: eval
    input: {text: "2147483647,1,+"}
    expect: {verdict: valid, value: 2147483648}

  - id: eval/no-exact-integers
    about: Past 2^53, adding 1 changes nothing.
    rules: [manifest.condition.arithmetic]
    op: eval
    input: {text: "9007199254740992,1,+,9007199254740992,="}
    expect: {verdict: valid, value: 1}

  - id: eval/many-leading-zeros
    about: A number is limited by its value, not its length.
    rules: [manifest.condition.literal]
    op: eval
    input: {text: "000000000000000000000012"}
    expect: {verdict: valid, value: 12}

  - id: eval/register-of-16-bits
    about: A register is unsigned.
    rules: [manifest.condition.register]
    op: eval
    input: {text: "_0"}
    args: {registers: [65535, 65535, 65535, 0, 0]}
    expect: {verdict: valid, value: 65535}
