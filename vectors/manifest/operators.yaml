# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# Each operator with each kind of value on each side. The values follow from IEEE 754.
# `0,_0,/` is NaN and `1,_0,/` is Infinity, since the registers default to 0.
version: 1
format: manifest
vectors:
  # Logic
  - id: operator/or-left
    about: The left operand alone makes `|` true.
    rules: [manifest.condition.logic]
    op: eval
    input: {text: "1,0,|"}
    expect: {verdict: valid, value: 1, findings: []}
  - id: operator/or-left-not-1
    about: It gives 1, and not that operand.
    rules: [manifest.condition.logic]
    op: eval
    input: {text: "5,0,|"}
    expect: {verdict: valid, value: 1, findings: []}
  - id: operator/or-both-1
    about: "`|` is not exclusive, and no sum."
    rules: [manifest.condition.logic]
    op: eval
    input: {text: "1,1,|"}
    expect: {verdict: valid, value: 1, findings: []}
  - id: operator/or-nan-right
    about: NaN is false on the right too.
    rules: [manifest.condition.logic]
    op: eval
    input: {text: "0,0,_0,/,|"}
    expect: {verdict: valid, value: 0, findings: []}
  - id: operator/or-nan-then-true
    about: NaN does not spoil a true operand after it.
    rules: [manifest.condition.logic]
    op: eval
    input: {text: "0,_0,/,1,|"}
    expect: {verdict: valid, value: 1, findings: []}
  - id: operator/or-true-then-nan
    about: Nor one before it.
    rules: [manifest.condition.logic]
    op: eval
    input: {text: "1,0,_0,/,|"}
    expect: {verdict: valid, value: 1, findings: []}
  - id: operator/and-both-1
    about: "`&` of two ones is 1."
    rules: [manifest.condition.logic]
    op: eval
    input: {text: "1,1,&"}
    expect: {verdict: valid, value: 1, findings: []}
  - id: operator/and-neither
    about: "`&` of two zeros is 0, though they are equal."
    rules: [manifest.condition.logic]
    op: eval
    input: {text: "0,0,&"}
    expect: {verdict: valid, value: 0, findings: []}
  - id: operator/or-negative-left
    about: A negative value is true on the left of `|`.
    rules: [manifest.condition.logic]
    op: eval
    input: {text: "0,1,-,0,|"}
    expect: {verdict: valid, value: 1, findings: []}
  - id: operator/or-negative-right
    about: A negative value is true on the right of `|`.
    rules: [manifest.condition.logic]
    op: eval
    input: {text: "0,0,1,-,|"}
    expect: {verdict: valid, value: 1, findings: []}
  - id: operator/and-negative
    about: A negative value is true on both sides of `&`.
    rules: [manifest.condition.logic]
    op: eval
    input: {text: "0,1,-,0,1,-,&"}
    expect: {verdict: valid, value: 1, findings: []}
  - id: operator/or-fraction-left
    about: A fraction is true on the left of `|`.
    rules: [manifest.condition.logic]
    op: eval
    input: {text: "1,2,/,0,|"}
    expect: {verdict: valid, value: 1, findings: []}
  - id: operator/or-fraction-right
    about: A fraction is true on the right of `|`.
    rules: [manifest.condition.logic]
    op: eval
    input: {text: "0,1,2,/,|"}
    expect: {verdict: valid, value: 1, findings: []}
  - id: operator/and-fraction
    about: A fraction is true on both sides of `&`.
    rules: [manifest.condition.logic]
    op: eval
    input: {text: "1,2,/,1,2,/,&"}
    expect: {verdict: valid, value: 1, findings: []}
  - id: operator/or-infinity-left
    about: Infinity is true on the left of `|`.
    rules: [manifest.condition.logic]
    op: eval
    input: {text: "1,_0,/,0,|"}
    expect: {verdict: valid, value: 1, findings: []}
  - id: operator/or-infinity-right
    about: Infinity is true on the right of `|`.
    rules: [manifest.condition.logic]
    op: eval
    input: {text: "0,1,_0,/,|"}
    expect: {verdict: valid, value: 1, findings: []}
  - id: operator/and-infinity
    about: Infinity is true on both sides of `&`.
    rules: [manifest.condition.logic]
    op: eval
    input: {text: "1,_0,/,1,_0,/,&"}
    expect: {verdict: valid, value: 1, findings: []}
  - id: operator/and-is-no-product
    about: A product that would be 0 in doubles does not make `&` false.
    rules: [manifest.condition.logic]
    op: eval
    input:
      concat:
        - {text: "1"}
        - {text: ",1000000000000000,/", repeat: 12}
        - {text: ",1"}
        - {text: ",1000000000000000,/", repeat: 12}
        - {text: ",&"}
    expect: {verdict: valid, value: 1, findings: []}
  - id: operator/not-1
    about: "`!` turns 1 into 0."
    rules: [manifest.condition.logic]
    op: eval
    input: {text: "1,!"}
    expect: {verdict: valid, value: 0, findings: []}
  - id: operator/not-twice
    about: Two negations give 1, and not the value.
    rules: [manifest.condition.logic]
    op: eval
    input: {text: "5,!,!"}
    expect: {verdict: valid, value: 1, findings: []}
  - id: operator/or-takes-two
    about: "`|` takes both operands, though one would settle it."
    rules: [manifest.condition.logic]
    op: eval
    input: {text: "7,1,1,|,+"}
    expect: {verdict: valid, value: 8, findings: []}
  - id: operator/and-takes-two
    about: So does `&`.
    rules: [manifest.condition.logic]
    op: eval
    input: {text: "7,0,0,&,+"}
    expect: {verdict: valid, value: 7, findings: []}

  # Comparisons
  - id: operator/less-than-nan
    about: Nothing is less than NaN.
    rules: [manifest.condition.comparison]
    op: eval
    input: {text: "1,0,_0,/,<"}
    expect: {verdict: valid, value: 0, findings: []}
  - id: operator/greater-than-nan
    about: Nothing is greater than NaN.
    rules: [manifest.condition.comparison]
    op: eval
    input: {text: "1,0,_0,/,>"}
    expect: {verdict: valid, value: 0, findings: []}
  - id: operator/nan-is-not-0
    about: NaN is false, and does not equal 0.
    rules: [manifest.condition.comparison]
    op: eval
    input: {text: "0,_0,/,0,="}
    expect: {verdict: valid, value: 0, findings: []}
  - id: operator/unequal-greater
    about: A greater value is not equal.
    rules: [manifest.condition.comparison]
    op: eval
    input: {text: "4,3,="}
    expect: {verdict: valid, value: 0, findings: []}
  - id: operator/less-by-value
    about: Numbers are not compared as text.
    rules: [manifest.condition.comparison]
    op: eval
    input: {text: "9,10,<"}
    expect: {verdict: valid, value: 1, findings: []}
  - id: operator/greater-by-value
    about: Nor are they for `>`.
    rules: [manifest.condition.comparison]
    op: eval
    input: {text: "10,9,>"}
    expect: {verdict: valid, value: 1, findings: []}
  - id: operator/equal-by-value
    about: Nor for `=`.
    rules: [manifest.condition.comparison]
    op: eval
    input: {text: "007,7,="}
    expect: {verdict: valid, value: 1, findings: []}
  - id: operator/fractions-less
    about: Operands are not cut to whole numbers.
    rules: [manifest.condition.comparison]
    op: eval
    input: {text: "1,3,/,1,2,/,<"}
    expect: {verdict: valid, value: 1, findings: []}
  - id: operator/fractions-greater
    about: Nor are they for `>`.
    rules: [manifest.condition.comparison]
    op: eval
    input: {text: "1,2,/,1,3,/,>"}
    expect: {verdict: valid, value: 1, findings: []}
  - id: operator/negative-not-greater
    about: Operands are signed.
    rules: [manifest.condition.comparison]
    op: eval
    input: {text: "0,1,-,0,>"}
    expect: {verdict: valid, value: 0, findings: []}
  - id: operator/signs-differ
    about: 1 does not equal -1.
    rules: [manifest.condition.comparison]
    op: eval
    input: {text: "0,1,-,1,="}
    expect: {verdict: valid, value: 0, findings: []}
  - id: operator/infinity-greater
    about: Infinity is greater than any number.
    rules: [manifest.condition.comparison]
    op: eval
    input: {text: "1,_0,/,9007199254740992,>"}
    expect: {verdict: valid, value: 1, findings: []}
  - id: operator/greater-is-exact
    about: 0.1 + 0.2 is greater than 0.3 in doubles.
    rules: [manifest.condition.comparison]
    op: eval
    input: {text: "1,10,/,2,10,/,+,3,10,/,>"}
    expect: {verdict: valid, value: 1, findings: []}

  # Arithmetic
  - id: operator/negative-divisor
    about: A negative divisor is not taken for 0.
    rules: [manifest.condition.division]
    op: eval
    input: {text: "7,0,2,-,/"}
    expect: {verdict: valid, value: -3.5, findings: []}
  - id: operator/zero-dividend
    about: 0 over a number is 0.
    rules: [manifest.condition.division]
    op: eval
    input: {text: "0,5,/"}
    expect: {verdict: valid, value: 0, findings: []}
  - id: operator/fraction-divisor
    about: A divisor below 1 is not cut to 0.
    rules: [manifest.condition.division]
    op: eval
    input: {text: "3,1,2,/,/"}
    expect: {verdict: valid, value: 6, findings: []}
  - id: operator/over-infinity
    about: A number over Infinity is 0.
    rules: [manifest.condition.division]
    op: eval
    input: {text: "5,1,_0,/,/"}
    expect: {verdict: valid, value: 0, findings: []}
  - id: operator/infinity-over-infinity
    about: This quotient is NaN.
    rules: [manifest.condition.division]
    op: eval
    input: {text: "1,_0,/,1,_0,/,/"}
    expect: {verdict: valid, value: "NaN", findings: []}
  - id: operator/nan-over-zero
    about: NaN over 0 is NaN, and no infinity.
    rules: [manifest.condition.division]
    op: eval
    input: {text: "0,_0,/,_0,/"}
    expect: {verdict: valid, value: "NaN", findings: []}
  - id: operator/negative-over-negative-zero
    about: Both signs count.
    rules: [manifest.condition.division]
    op: eval
    input: {text: "0,1,-,0,1,-,0,*,/"}
    expect: {verdict: valid, value: "Infinity", findings: []}
  - id: operator/quotient-not-reciprocal
    about: Dividing is not multiplying by the reciprocal.
    rules: [manifest.condition.division]
    op: eval
    input: {text: "49,49,/"}
    expect: {verdict: valid, value: 1, findings: []}
  - id: operator/sum-of-fractions
    about: A sum keeps its fraction.
    rules: [manifest.condition.arithmetic]
    op: eval
    input: {text: "1,2,/,1,4,/,+"}
    expect: {verdict: valid, value: 0.75, findings: []}
  - id: operator/difference-of-fractions
    about: So does a difference.
    rules: [manifest.condition.arithmetic]
    op: eval
    input: {text: "1,2,/,1,4,/,-"}
    expect: {verdict: valid, value: 0.25, findings: []}
  - id: operator/product-of-fractions
    about: So does a product.
    rules: [manifest.condition.arithmetic]
    op: eval
    input: {text: "1,2,/,1,2,/,*"}
    expect: {verdict: valid, value: 0.25, findings: []}
  - id: operator/negative-product
    about: A product has a sign.
    rules: [manifest.condition.arithmetic]
    op: eval
    input: {text: "0,1,-,3,*"}
    expect: {verdict: valid, value: -3, findings: []}
  - id: operator/nan-spreads
    about: NaN is not taken for 0 in a sum.
    rules: [manifest.condition.arithmetic]
    op: eval
    input: {text: "1,0,_0,/,+"}
    expect: {verdict: valid, value: "NaN", findings: []}
  - id: operator/infinity-less-infinity
    about: This difference is NaN.
    rules: [manifest.condition.arithmetic]
    op: eval
    input: {text: "1,_0,/,1,_0,/,-"}
    expect: {verdict: valid, value: "NaN", findings: []}
  - id: operator/product-overflows
    about: A product past the largest double is Infinity.
    rules: [manifest.condition.arithmetic]
    op: eval
    input: {concat: [{text: "1"}, {text: ",1000000000000000,*", repeat: 21}]}
    expect: {verdict: valid, value: "Infinity", findings: []}
  - id: operator/zero-difference-is-positive
    about: Equal values differ by 0, and not by -0.
    rules: [manifest.condition.arithmetic]
    op: eval
    input: {text: "1,3,3,-,/"}
    expect: {verdict: valid, value: "Infinity", findings: []}
  - id: operator/leading-zero-before-9
    about: A leading zero allows the digits 8 and 9.
    rules: [manifest.condition.literal]
    op: eval
    input: {text: "089"}
    expect: {verdict: valid, value: 89, findings: []}
  - id: operator/top-of-three
    about: The value is the top of the stack.
    rules: [manifest.condition.unused-value]
    op: eval
    input: {text: "1,2,3"}
    expect: {verdict: valid, value: 3, findings: [{rule: manifest.condition.unused-value}]}
  - id: operator/literal-4301-zeros
    about: Any number of zeros may lead.
    rules: [manifest.condition.literal]
    op: eval
    input: {concat: [{text: "0", repeat: 4301}, {text: "7"}]}
    expect: {verdict: valid, value: 7, findings: []}
  - id: operator/literal-4301-digits
    about: A number of any length is a double.
    rules: [manifest.condition.literal-range]
    op: eval
    input: {text: "9", repeat: 4301}
    expect: {verdict: valid, value: "Infinity", findings: [{rule: manifest.condition.literal-range}]}
  - id: operator/literal-rounded-once
    about: A long number is rounded once, and not digit by digit.
    rules: [manifest.condition.literal-range]
    op: eval
    input: {text: "123456789012345678901234567890"}
    expect: {verdict: valid, value: 1.2345678901234568e+29, findings: [{rule: manifest.condition.literal-range}]}

  # Registers
  - id: operator/registers-default
    about: Each register is 0 unless it is given.
    rules: [manifest.condition.register]
    op: eval
    input: {text: "_0,_1,|,_2,|,_3,|,_4,|"}
    expect: {verdict: valid, value: 0, findings: []}
  - id: operator/registers-together
    about: Each register keeps its value when it is read.
    rules: [manifest.condition.register]
    op: eval
    input: {text: "_0,_1,-,_0,*,_3,_4,/,+"}
    args: {registers: [7, 3, 0, 4, 2]}
    expect: {verdict: valid, value: 30, findings: []}
  - id: operator/registers-are-doubles
    about: A product of registers is rounded, as any other is.
    rules: [manifest.condition.register]
    op: eval
    input: {text: "_0,_0,*,_0,*,_0,*,_0,_0,*,_0,*,_0,*,_1,+,="}
    args: {registers: [65535, 1, 0, 65534, 1]}
    expect: {verdict: valid, value: 1, findings: []}

  # A register that does not exist may be rejected or have any value, but the reader must answer
  - id: operator/undefined-sum
    about: It is on both sides of `+`.
    rules: [manifest.condition.unknown-register]
    errata: [M17]
    op: eval
    input: {text: "_5,_9,+"}
    expect:
      verdict: valid
      value: "NaN"
      findings: [{rule: manifest.condition.unknown-register}, {rule: manifest.condition.unknown-register}]
  - id: operator/undefined-difference
    about: It is on both sides of `-`.
    rules: [manifest.condition.unknown-register]
    errata: [M17]
    op: eval
    input: {text: "_5,_9,-"}
    expect:
      verdict: valid
      value: "NaN"
      findings: [{rule: manifest.condition.unknown-register}, {rule: manifest.condition.unknown-register}]
  - id: operator/undefined-product
    about: It is on both sides of `*`.
    rules: [manifest.condition.unknown-register]
    errata: [M17]
    op: eval
    input: {text: "_5,_9,*"}
    expect:
      verdict: valid
      value: "NaN"
      findings: [{rule: manifest.condition.unknown-register}, {rule: manifest.condition.unknown-register}]
  - id: operator/undefined-quotient
    about: It is on both sides of `/`.
    rules: [manifest.condition.unknown-register]
    errata: [M17]
    op: eval
    input: {text: "_5,_9,/"}
    expect:
      verdict: valid
      value: "NaN"
      findings: [{rule: manifest.condition.unknown-register}, {rule: manifest.condition.unknown-register}]
  - id: operator/undefined-less
    about: It is on both sides of `<`.
    rules: [manifest.condition.unknown-register]
    errata: [M17]
    op: eval
    input: {text: "_5,_9,<"}
    expect:
      verdict: valid
      value: 0
      findings: [{rule: manifest.condition.unknown-register}, {rule: manifest.condition.unknown-register}]
  - id: operator/undefined-greater
    about: It is on both sides of `>`.
    rules: [manifest.condition.unknown-register]
    errata: [M17]
    op: eval
    input: {text: "_5,_9,>"}
    expect:
      verdict: valid
      value: 0
      findings: [{rule: manifest.condition.unknown-register}, {rule: manifest.condition.unknown-register}]
  - id: operator/undefined-and
    about: It is on both sides of `&`.
    rules: [manifest.condition.unknown-register]
    errata: [M17]
    op: eval
    input: {text: "_5,_9,&"}
    expect:
      verdict: valid
      value: 0
      findings: [{rule: manifest.condition.unknown-register}, {rule: manifest.condition.unknown-register}]
  - id: operator/undefined-or
    about: It is on both sides of `|`.
    rules: [manifest.condition.unknown-register]
    errata: [M17]
    op: eval
    input: {text: "_5,_9,|"}
    expect:
      verdict: valid
      value: 0
      findings: [{rule: manifest.condition.unknown-register}, {rule: manifest.condition.unknown-register}]

  # Expressions with no value
  - id: operator/sum-of-one
    about: "`+` needs two operands."
    rules: [manifest.condition.stack-underflow]
    op: eval
    input: {text: "1,+"}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.stack-underflow}]}
  - id: operator/difference-of-one
    about: "`-` needs two operands."
    rules: [manifest.condition.stack-underflow]
    op: eval
    input: {text: "1,-"}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.stack-underflow}]}
  - id: operator/product-of-one
    about: "`*` needs two operands."
    rules: [manifest.condition.stack-underflow]
    op: eval
    input: {text: "1,*"}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.stack-underflow}]}
  - id: operator/quotient-of-one
    about: "`/` needs two operands."
    rules: [manifest.condition.stack-underflow]
    op: eval
    input: {text: "1,/"}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.stack-underflow}]}
  - id: operator/less-of-one
    about: "`<` needs two operands."
    rules: [manifest.condition.stack-underflow]
    op: eval
    input: {text: "1,<"}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.stack-underflow}]}
  - id: operator/greater-of-one
    about: "`>` needs two operands."
    rules: [manifest.condition.stack-underflow]
    op: eval
    input: {text: "1,>"}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.stack-underflow}]}
  - id: operator/equal-of-one
    about: "`=` needs two operands."
    rules: [manifest.condition.stack-underflow]
    op: eval
    input: {text: "1,="}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.stack-underflow}]}
  - id: operator/and-of-one
    about: "`&` needs two operands."
    rules: [manifest.condition.stack-underflow]
    op: eval
    input: {text: "1,&"}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.stack-underflow}]}
  - id: operator/or-of-one
    about: "`|` needs two operands."
    rules: [manifest.condition.stack-underflow]
    op: eval
    input: {text: "1,|"}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.stack-underflow}]}
  - id: operator/not-of-none
    about: "`!` needs one."
    rules: [manifest.condition.stack-underflow]
    op: eval
    input: {text: "!"}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.stack-underflow}]}
  - id: operator/operand-too-late
    about: A later operand does not make up for a missing one.
    rules: [manifest.condition.stack-underflow]
    op: eval
    input: {text: "1,+,2"}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.stack-underflow}]}
  - id: operator/trailing-comma
    about: An empty token is not passed over.
    rules: [manifest.condition.empty-token]
    op: eval
    input: {text: "1,"}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.empty-token}]}
  - id: operator/unknown-token-first
    about: A fault below the top of the stack counts.
    rules: [manifest.condition.unknown-token]
    op: eval
    input: {text: "x,1"}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.unknown-token}]}
  - id: operator/final-newline
    about: A bare expression is not trimmed, though `$` matches before a newline.
    rules: [manifest.condition.literal-syntax]
    op: eval
    input: {text: "1\n"}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.literal-syntax}]}
  - id: operator/final-newline-after-register
    about: The same holds for a register.
    rules: [manifest.condition.register-syntax]
    op: eval
    input: {text: "_1\n"}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.register-syntax}]}
  - id: operator/space
    about: A token is not trimmed.
    rules: [manifest.condition.unknown-token]
    op: eval
    input: {text: "1, 2,+"}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.unknown-token}]}
  - id: operator/register-two-digits
    about: A register has one digit.
    rules: [manifest.condition.register-syntax]
    op: eval
    input: {text: "_01"}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.register-syntax}]}
  - id: operator/not-utf-8
    about: A byte that is not UTF-8 is not dropped.
    rules: [manifest.condition.literal-syntax]
    op: eval
    input: {hex: "31 ff"}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.literal-syntax}]}
  - id: operator/stack-257
    about: No operator follows, so a reader that drops the 257th value meets no other fault.
    rules: [manifest.condition.stack-depth]
    op: eval
    input: {concat: [{text: "1,", repeat: 256}, {text: "1"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.stack-depth}]}
  - id: operator/stack-257-registers
    about: The 257th value is a register.
    rules: [manifest.condition.stack-depth]
    op: eval
    input: {concat: [{text: "1,", repeat: 256}, {text: "_0"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.stack-depth}]}
