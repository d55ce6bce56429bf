# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# What a language's own functions take for white space, a digit, a number or a keyword, and the format does not.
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
vectors:
  # White space at the end is what JavaScript trims
  - id: habit/trailing-ascii-space
    about: Each of the six ASCII characters is dropped, CR among them.
    rules: [manifest.file.trailing-space]
    errata: [M4]
    input: {base: study, patch: [{append: true, text: "\r\n\t\u000b\f \r\n"}]}
    expect: {verdict: valid, findings: []}
  - id: habit/trailing-unicode-space
    about: So is each of the other nineteen, U+FEFF among them.
    rules: [manifest.file.trailing-space]
    errata: [M4]
    input:
      base: study
      patch:
        - append: true
          text: "\u00a0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000\ufeff"
    expect: {verdict: valid, findings: []}
  - id: habit/trailing-nel
    about: U+0085 is not dropped. Unicode calls it white space.
    rules: [manifest.condition.operator-syntax]
    input: {base: study, patch: [{append: true, text: "\u0085"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.operator-syntax, line: 12}]}
  - id: habit/trailing-file-separator
    about: U+001C is not dropped. Python and Java strip it.
    rules: [manifest.condition.operator-syntax]
    input: {base: study, patch: [{append: true, text: "\u001c"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.operator-syntax, line: 12}]}
  - id: habit/trailing-unit-separator
    about: U+001F is not dropped. Python and Java strip it.
    rules: [manifest.condition.operator-syntax]
    input: {base: study, patch: [{append: true, text: "\u001f"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.operator-syntax, line: 12}]}
  - id: habit/trailing-backspace
    about: U+0008 is not dropped. Java's `trim` drops it.
    rules: [manifest.condition.operator-syntax]
    input: {base: study, patch: [{append: true, text: "\b"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.operator-syntax, line: 12}]}
  - id: habit/trailing-shift-out
    about: U+000E is not dropped. It follows CR.
    rules: [manifest.condition.operator-syntax]
    input: {base: study, patch: [{append: true, text: "\u000e"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.operator-syntax, line: 12}]}
  - id: habit/trailing-control-z
    about: U+001A is not dropped. It ends a text file in DOS.
    rules: [manifest.condition.operator-syntax]
    input: {base: study, patch: [{append: true, text: "\u001a"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.operator-syntax, line: 12}]}
  - id: habit/trailing-vowel-separator
    about: U+180E is not dropped. It was a space before Unicode 6.3.
    rules: [manifest.condition.operator-syntax]
    input: {base: study, patch: [{append: true, text: "\u180e"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.operator-syntax, line: 12}]}
  - id: habit/trailing-u1fff
    about: U+1FFF is not dropped. It precedes the spaces from U+2000.
    rules: [manifest.condition.operator-syntax]
    input: {base: study, patch: [{append: true, text: "\u1fff"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.operator-syntax, line: 12}]}
  - id: habit/trailing-zero-width-space
    about: U+200B is not dropped. It follows the spaces up to U+200A.
    rules: [manifest.condition.operator-syntax]
    input: {base: study, patch: [{append: true, text: "\u200b"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.operator-syntax, line: 12}]}
  - id: habit/trailing-letter
    about: Only white space is dropped.
    rules: [manifest.condition.operator-syntax]
    input: {base: study, patch: [{append: true, text: X}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.operator-syntax, line: 12}]}

  # Nothing else is trimmed
  - id: habit/space-before-version
    about: The start of the file is not trimmed.
    rules: [manifest.header.version]
    input: {base: study, patch: [{line: 1, text: " 1"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.header.version, line: 1}]}
  - id: habit/space-after-version
    about: A number ends with its digits.
    rules: [manifest.header.version]
    input: {base: study, patch: [{line: 1, text: "1 "}]}
    expect: {verdict: invalid, findings: [{rule: manifest.header.version, line: 1}]}
  - id: habit/space-after-session-id
    about: A number ends with its digits.
    rules: [manifest.header.session-id]
    input: {base: study, patch: [{line: 2, text: "42 "}]}
    expect: {verdict: invalid, findings: [{rule: manifest.header.session-id, line: 2}]}
  - id: habit/tab-after-section-id
    about: A tab is no better than a space.
    rules: [manifest.section.id]
    input: {base: study, patch: [{line: 4, text: "3\t"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.section.id, line: 4}]}
  - id: habit/space-before-section-id
    about: A number starts with a digit.
    rules: [manifest.section.id]
    input: {base: study, patch: [{line: 4, text: " 3"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.section.id, line: 4}]}
  - id: habit/space-before-keyword
    about: A keyword starts its line.
    rules: [manifest.section.telemetry]
    input: {base: study, patch: [{line: 6, text: " on"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.section.telemetry, line: 6}]}
  - id: habit/space-after-timer
    about: The letter follows the digits directly.
    rules: [manifest.condition.prefix]
    input: {base: study, patch: [{line: 12, text: "T0 S1"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.prefix, line: 12}]}
  - id: habit/space-before-timer
    about: The digits follow the `T` directly.
    rules: [manifest.condition.prefix]
    input: {base: study, patch: [{line: 12, text: "T 0S1"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.prefix, line: 12}]}
  - id: habit/space-before-expression
    about: The expression follows the letter directly.
    rules: [manifest.condition.unknown-token]
    input: {base: study, patch: [{line: 12, text: "T0S 1"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.unknown-token, line: 12}]}
  - id: habit/space-after-register
    about: A register ends with its digit.
    rules: [manifest.condition.register-syntax]
    input: {base: study, patch: [{line: 10, text: "T0S_1 "}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.register-syntax, line: 10}]}
  - id: habit/space-after-operator
    about: An operator is one character.
    rules: [manifest.condition.operator-syntax]
    input: {base: study, patch: [{line: 10, text: "T0S1,! "}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.operator-syntax, line: 10}]}
  - id: habit/space-for-comma
    about: Only a comma separates tokens.
    rules: [manifest.condition.literal-syntax]
    input: {base: study, patch: [{line: 12, text: "T0S1 2,!"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.literal-syntax, line: 12}]}
  - id: habit/cr-after-condition
    about: A CR stays in an expression, though `.` in a pattern may stop at it.
    rules: [manifest.file.line-ending]
    input: {base: study, patch: [{line: 10, text: "T0S1\r"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.file.line-ending, line: 10}]}
  - id: habit/line-separator-after-condition
    about: So does U+2028.
    rules: [manifest.condition.literal-syntax]
    input: {base: study, patch: [{line: 10, text: "T0S1\u2028"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.literal-syntax, line: 10}]}
  - id: habit/mark-before-section-id
    about: A byte-order mark is dropped only from the start of the file.
    rules: [manifest.section.id]
    input: {base: study, patch: [{line: 4, text: "\ufeff3"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.section.id, line: 4}]}
  - id: habit/nul-after-keyword
    about: A NUL does not end a line.
    rules: [manifest.section.telemetry]
    input: {base: study, patch: [{line: 6, text: "on\u0000"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.section.telemetry, line: 6}]}
  - id: habit/nul-after-number
    about: Nor does it end a number.
    rules: [manifest.header.session-id]
    input: {base: study, patch: [{line: 2, text: "42\u0000"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.header.session-id, line: 2}]}
  - id: habit/prelude-of-spaces
    about: A prelude of white space is kept.
    rules: [manifest.section.prelude]
    op: decode
    input: {base: study, patch: [{line: 8, text: " \t"}]}
    expect: {verdict: valid, at: {/sections/0/prelude: " \t"}, findings: []}
  - id: habit/html-verbatim
    about: A file name keeps its spaces and capitals, and needs no extension.
    rules: [manifest.section.html, manifest.layout.fields]
    op: decode
    input: {base: study, patch: [{line: 9, text: " Caf\u00e9 #1 "}]}
    expect: {verdict: valid, at: {/sections/0/html: " Caf\u00e9 #1 "}, findings: []}
  - id: habit/html-of-a-space
    about: One space is not an empty name.
    rules: [manifest.section.html]
    input: {base: study, patch: [{line: 9, text: " "}]}
    expect: {verdict: valid, findings: []}
  - id: habit/text-like-numbers
    about: Free text stays text.
    rules: [manifest.section.prelude, manifest.layout.fields]
    op: decode
    input: {base: study, patch: [{line: 8, text: "007"}, {line: 9, text: "0"}]}
    expect: {verdict: valid, at: {/sections/0/prelude: "007", /sections/0/html: "0"}, findings: []}
  - id: habit/no-escapes
    about: Quotes, backslashes, markup and astral characters mean nothing.
    rules: [manifest.section.prelude]
    op: decode
    input: {base: study, patch: [{line: 8, text: "\"a\\n\" &amp; %41 {0} \U0001f511\\"}]}
    expect: {verdict: valid, at: {/sections/0/prelude: "\"a\\n\" &amp; %41 {0} \U0001f511\\"}, findings: []}

  # Numbers
  - id: habit/version-other-digit
    about: Digits are ASCII.
    rules: [manifest.header.version]
    input: {base: study, patch: [{line: 1, text: "\uff11"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.header.version, line: 1}]}
  - id: habit/version-empty
    about: An empty line is no version.
    rules: [manifest.header.version]
    input: {base: study, patch: [{line: 1, text: ""}]}
    expect: {verdict: invalid, findings: [{rule: manifest.header.version, line: 1}]}
  - id: habit/version-10
    about: Only leading zeros are ignored.
    rules: [manifest.header.version]
    input: {base: study, patch: [{line: 1, text: "10"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.header.version, line: 1}]}
  - id: habit/version-wraps-32
    about: 2^32 + 1 is not 1.
    rules: [manifest.header.version]
    input: {base: study, patch: [{line: 1, text: "4294967297"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.header.version, line: 1}]}
  - id: habit/session-id-wraps-32
    about: 2^32 + 42 is not 42.
    rules: [manifest.header.session-id]
    input: {base: study, patch: [{line: 2, text: "4294967338"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.header.session-id, line: 2}]}
  - id: habit/session-id-wraps-64
    about: 2^64 + 42 is not 42.
    rules: [manifest.header.session-id]
    input: {base: study, patch: [{line: 2, text: "18446744073709551658"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.header.session-id, line: 2}]}
  - id: habit/session-id-six-digits
    about: Its first five digits would pass.
    rules: [manifest.header.session-id]
    input: {base: study, patch: [{line: 2, text: "100000"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.header.session-id, line: 2}]}
  - id: habit/session-id-separator
    about: An id has no underscore.
    rules: [manifest.header.session-id]
    input: {base: study, patch: [{line: 2, text: "4_2"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.header.session-id, line: 2}]}
  - id: habit/session-id-minus-zero
    about: It has no sign, whatever its value.
    rules: [manifest.header.session-id]
    input: {base: study, patch: [{line: 2, text: "-0"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.header.session-id, line: 2}]}
  - id: habit/session-id-superscript
    about: Python's `isdigit` takes this for a digit.
    rules: [manifest.header.session-id]
    input: {base: study, patch: [{line: 2, text: "\u00b2"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.header.session-id, line: 2}]}
  - id: habit/section-id-wraps-32
    about: 2^32 + 3 is not 3.
    rules: [manifest.section.id]
    input: {base: study, patch: [{line: 4, text: "4294967299"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.section.id, line: 4}]}
  - id: habit/section-id-signed
    about: An id has no sign.
    rules: [manifest.section.id]
    input: {base: study, patch: [{line: 4, text: "+3"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.section.id, line: 4}]}
  - id: habit/section-id-fraction
    about: An id has no point.
    rules: [manifest.section.id]
    input: {base: study, patch: [{line: 4, text: "3.0"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.section.id, line: 4}]}
  - id: habit/section-id-other-digit
    about: Digits are ASCII.
    rules: [manifest.section.id]
    input: {base: study, patch: [{line: 4, text: "\u0663"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.section.id, line: 4}]}
  - id: habit/timer-other-digit
    about: A timer's digits are ASCII.
    rules: [manifest.condition.prefix]
    input: {base: study, patch: [{line: 12, text: "T\u0663S1"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.prefix, line: 12}]}
  - id: habit/timer-plus
    about: A timer has no sign.
    rules: [manifest.condition.prefix]
    input: {base: study, patch: [{line: 12, text: "T+3S1"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.prefix, line: 12}]}
  - id: habit/timer-separator
    about: A timer has no underscore.
    rules: [manifest.condition.prefix]
    input: {base: study, patch: [{line: 12, text: T1_0S1}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.prefix, line: 12}]}
  - id: habit/timer-exponent
    about: A timer has no exponent.
    rules: [manifest.condition.prefix]
    input: {base: study, patch: [{line: 12, text: T1e3S1}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.prefix, line: 12}]}
  - id: habit/register-other-digit
    about: A register's digit is ASCII.
    rules: [manifest.condition.register-syntax]
    input: {base: study, patch: [{line: 12, text: "T0S_\u0661"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.register-syntax, line: 12}]}
  - id: habit/literal-other-digit
    about: Every digit of a number is ASCII.
    rules: [manifest.condition.literal-syntax]
    input: {base: study, patch: [{line: 12, text: "T0S1\u0661"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.literal-syntax, line: 12}]}
  - id: habit/literal-infinity
    about: "`Infinity` is a value, and no token."
    rules: [manifest.condition.unknown-token]
    input: {base: study, patch: [{line: 12, text: T0SInfinity}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.unknown-token, line: 12}]}
  - id: habit/literal-nan
    about: Nor is `NaN` a token.
    rules: [manifest.condition.unknown-token]
    input: {base: study, patch: [{line: 12, text: T0SNaN}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.unknown-token, line: 12}]}
  - id: habit/literal-point-first
    about: A number starts with a digit.
    rules: [manifest.condition.unknown-token]
    input: {base: study, patch: [{line: 12, text: T0S.5}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.unknown-token, line: 12}]}
  - id: habit/literal-point-last
    about: It ends with one too.
    rules: [manifest.condition.literal-syntax]
    input: {base: study, patch: [{line: 12, text: T0S1.}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.literal-syntax, line: 12}]}

  # Python refuses to convert over 4,300 digits
  - id: habit/version-4301-zeros
    about: Any number of zeros may lead.
    rules: [manifest.header.version]
    op: decode
    input: {base: study, patch: [{line: 1, text: "@1"}, {replace: "@", text: "0", repeat: 4301}]}
    expect: {verdict: valid, at: {/version: 1}, findings: []}
  - id: habit/session-id-4301-zeros
    about: Any number of zeros may lead.
    rules: [manifest.header.session-id]
    op: decode
    input: {base: study, patch: [{line: 2, text: "@42"}, {replace: "@", text: "0", repeat: 4301}]}
    expect: {verdict: valid, at: {/session_id: 42}, findings: []}
  - id: habit/section-id-4301-zeros
    about: Any number of zeros may lead.
    rules: [manifest.section.id]
    op: decode
    input: {base: study, patch: [{line: 4, text: "@10"}, {replace: "@", text: "0", repeat: 4301}]}
    expect: {verdict: valid, at: {/sections/0/id: 10}, findings: []}
  - id: habit/timer-4301-zeros
    about: Any number of zeros may lead.
    rules: [manifest.condition.prefix]
    op: decode
    input: {base: study, patch: [{line: 12, text: "T@30S1"}, {replace: "@", text: "0", repeat: 4301}]}
    expect: {verdict: valid, at: {/sections/0/end/timer: 30}, findings: []}
  - id: habit/literal-4301-zeros
    about: Any number of zeros may lead.
    rules: [manifest.condition.literal]
    input: {base: study, patch: [{line: 12, text: "T0S@1"}, {replace: "@", text: "0", repeat: 4301}]}
    expect: {verdict: valid, findings: []}
  - id: habit/session-id-4301-digits
    about: A very long id is rejected like any other that is too large.
    rules: [manifest.header.session-id]
    input: {base: study, patch: [{line: 2, text: "@"}, {replace: "@", text: "9", repeat: 4301}]}
    expect: {verdict: invalid, findings: [{rule: manifest.header.session-id, line: 2}]}
  - id: habit/timer-4301-digits
    about: A reader may accept or reject this timer, but must answer.
    rules: [manifest.condition.timer-range]
    input: {base: study, patch: [{line: 12, text: "T@S1"}, {replace: "@", text: "9", repeat: 4301}]}
    expect: {verdict: valid, findings: [{rule: manifest.condition.timer-range}]}
  - id: habit/literal-4301-digits
    about: Likewise for this number.
    rules: [manifest.condition.literal-range]
    input: {base: study, patch: [{line: 12, text: "T0S@"}, {replace: "@", text: "9", repeat: 4301}]}
    expect: {verdict: valid, findings: [{rule: manifest.condition.literal-range}]}

  # Keywords and operators are matched whole, against their own list
  - id: habit/output-cut-short
    about: The start of a keyword is none.
    rules: [manifest.header.output-type]
    input: {base: study, patch: [{line: 3, text: remot}]}
    expect: {verdict: invalid, findings: [{rule: manifest.header.output-type, line: 3}]}
  - id: habit/output-longer
    about: Nor is a keyword with more after it.
    rules: [manifest.header.output-type]
    input: {base: study, patch: [{line: 3, text: nonetheless}]}
    expect: {verdict: invalid, findings: [{rule: manifest.header.output-type, line: 3}]}
  - id: habit/system-type-cut-short
    about: The start of a keyword is none.
    rules: [manifest.section.system-type]
    input: {base: study, patch: [{line: 5, text: grid-}]}
    expect: {verdict: invalid, findings: [{rule: manifest.section.system-type, line: 5}]}
  - id: habit/system-type-end
    about: Nor is its end.
    rules: [manifest.section.system-type]
    input: {base: study, patch: [{line: 5, text: numeric}]}
    expect: {verdict: invalid, findings: [{rule: manifest.section.system-type, line: 5}]}
  - id: habit/system-type-underscore
    about: The hyphen is no underscore.
    rules: [manifest.section.system-type]
    input: {base: study, patch: [{line: 5, text: grid_numeric}]}
    expect: {verdict: invalid, findings: [{rule: manifest.section.system-type, line: 5}]}
  - id: habit/telemetry-cut-short
    about: The start of a keyword is none.
    rules: [manifest.section.telemetry]
    input: {base: study, patch: [{line: 6, text: of}]}
    expect: {verdict: invalid, findings: [{rule: manifest.section.telemetry, line: 6}]}
  - id: habit/telemetry-both
    about: "`^on|off$` lets this through."
    rules: [manifest.section.telemetry]
    input: {base: study, patch: [{line: 6, text: onoff}]}
    expect: {verdict: invalid, findings: [{rule: manifest.section.telemetry, line: 6}]}
  - id: habit/challenge-mode-longer
    about: A keyword is the whole line.
    rules: [manifest.section.challenge-mode]
    input: {base: study, patch: [{line: 7, text: statically}]}
    expect: {verdict: invalid, findings: [{rule: manifest.section.challenge-mode, line: 7}]}
  - id: habit/inherited-keyword
    about: Every JavaScript object has this member.
    rules: [manifest.section.challenge-mode]
    input: {base: study, patch: [{line: 7, text: constructor}]}
    expect: {verdict: invalid, findings: [{rule: manifest.section.challenge-mode, line: 7}]}
  - id: habit/inherited-operator
    about: It is no operator either.
    rules: [manifest.condition.unknown-token]
    input: {base: study, patch: [{line: 12, text: "T0S1,1,constructor"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.unknown-token, line: 12}]}
  - id: habit/adjacent-operators
    about: This is part of the string `+-*/`, and no operator.
    rules: [manifest.condition.operator-syntax]
    input: {base: study, patch: [{line: 12, text: "T0S1,2,*/"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.operator-syntax, line: 12}]}
  - id: habit/adjacent-comparisons
    about: Nor is `<>` one.
    rules: [manifest.condition.operator-syntax]
    input: {base: study, patch: [{line: 12, text: "T0S1,2,<>"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.operator-syntax, line: 12}]}
  - id: habit/point-as-operator
    about: The class `[+-/]` holds a point.
    rules: [manifest.condition.unknown-token]
    input: {base: study, patch: [{line: 12, text: "T0S1,2,."}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.unknown-token, line: 12}]}
  - id: habit/double-not
    about: Two negations need a comma.
    rules: [manifest.condition.operator-syntax]
    input: {base: study, patch: [{line: 12, text: "T0S1,!!"}]}
    expect: {verdict: invalid, findings: [{rule: manifest.condition.operator-syntax, line: 12}]}
