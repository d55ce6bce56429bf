# formats.txt is the specification. "The original" is the program that it describes, and Session.js is the part of that
# program which reads manifests. An `implied` rule cites the place that it follows from, or that leaves the point open.
version: 1
format: manifest
spec: Session Telemetry Data File and Manifest File, by Mike Clark (attribfuscation)
profiles:
  - name: deployed
    about: The layout that the original implementation loads (a header, then sections), with the errata applied.
  - name: spec
    about: The spec exactly as written, which is nine lines with no newline after the last.

rules:
  - id: manifest.file.encoding
    severity: error
    summary: A manifest is UTF-8 text.
    section: Manifest file
    basis: implied
    clause: formats.txt, lines 262-271
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L262-L271
    errata: [M6]
    fix: Save the file as UTF-8, with LF line endings.
    example: {bad: text/windows-1252, good: text/non-ascii}
  - id: manifest.file.line-ending
    severity: error
    summary: Lines end in LF, not in CRLF or a bare CR.
    section: Manifest file
    basis: stated
    clause: formats.txt, lines 262-271
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L262-L271
    errata: [M5]
    fix: Save the file with LF (Unix) line endings. In a Git repository, put `*.manifest eol=lf` in `.gitattributes`.
    example: {bad: text/crlf, good: text/lf}
  - id: manifest.file.carriage-return
    severity: warning
    summary: The prelude and the html file name hold no carriage return.
    section: Manifest file
    basis: policy
    errata: [M5]
    verdict: either
    fix: Delete the carriage return, which was probably pasted in with the text.
    example: {bad: text/cr-in-prelude, good: text/lf}
  - id: manifest.file.blank-line
    severity: error
    summary: There is no blank line before or between the fields, except that a prelude may be empty.
    section: Manifest file
    basis: implied
    clause: formats.txt, lines 262-271
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L262-L271
    errata: [M4]
    fix: Delete the blank line. Sections follow one another with nothing between them.
    example: {bad: text/leading-blank-line, good: section/prelude-empty}
  - id: manifest.file.missing-line
    severity: error
    summary: Every field of the header and of each section has its line.
    section: Manifest file
    basis: stated
    clause: formats.txt, lines 262-271
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L262-L271
    errata: [M1]
    fix: Add the line. A section needs all of its fields, even those that it does not use.
    example: {bad: layout/last-line-missing, good: layout/one-section}
  - id: manifest.file.extra-line
    severity: error
    summary: Every line is one field.
    section: Manifest file
    basis: stated
    clause: formats.txt, lines 262-271
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L262-L271
    errata: [M1]
    fix: Delete the line, or join it to the one before. There are no comments, and a prelude is one line.
    example: {bad: layout/comment, good: layout/one-section}
  - id: manifest.file.final-newline
    severity: error
    summary: The file ends with the last character of the end condition.
    section: Manifest file
    basis: stated
    clause: formats.txt, lines 269-271
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L269-L271
    profiles: [spec]
    errata: [M4]
    fix: Delete the newline and any other white space at the end of the file.
    example: {bad: text/spec-final-newline, good: text/spec-no-final-newline}
  - id: manifest.file.byte-order-mark
    kind: behaviour
    severity: error
    summary: A reader drops a UTF-8 byte-order mark at the start of the file.
    section: Manifest file
    basis: implied
    clause: formats.txt, lines 262-271
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L262-L271
    errata: [M6]
    fix: Skip the bytes EF BB BF before reading the version.
    example: {good: text/byte-order-mark}
  - id: manifest.file.trailing-space
    kind: behaviour
    severity: error
    summary: A reader drops all white space at the end of the file.
    section: Manifest file
    basis: implied
    clause: formats.txt, lines 269-271
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L269-L271
    profiles: [deployed]
    errata: [M4]
    fix: Trim the end of the text, and only the end, before splitting it at LF.
    example: {good: text/trailing-blank-lines}

  - id: manifest.layout.flat
    severity: warning
    summary: A manifest has a header and sections, since the original cannot load the spec's nine lines.
    section: Manifest file
    basis: policy
    profiles: [deployed]
    errata: [M1]
    fix: Put the session id before the output type, then add a section id and a system type before the telemetry flag, and a prelude before the html file name.
    example: {bad: layout/flat, good: layout/one-section}
  - id: manifest.layout.sections
    severity: error
    summary: A manifest is the nine lines that the spec lists.
    section: Manifest file
    basis: stated
    clause: formats.txt, lines 262-271
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L262-L271
    profiles: [spec]
    errata: [M1]
    fix: Use the `deployed` profile for a manifest that the original implementation is to load.
    example: {bad: layout/spec-sections, good: layout/spec-flat}
  - id: manifest.layout.fields
    kind: behaviour
    severity: error
    summary: Each line is read as the field that its position gives it, and sections keep the file's order.
    section: Manifest file
    basis: implied
    clause: formats.txt, lines 262-271
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L262-L271
    errata: [M1]
    fix: Take three header lines and then nine for each section. The conditions are new challenge, new secret and end, in that order.
    example: {good: decode/sections}

  - id: manifest.header.order
    severity: error
    summary: The session id comes before the output type when sections follow, and after it in the flat layout.
    section: Manifest fields
    basis: implied
    clause: formats.txt, lines 263-265
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L263-L265
    errata: [M2]
    fix: Swap lines 2 and 3.
    example: {bad: layout/header-in-spec-order, good: layout/one-section}
  - id: manifest.header.version
    severity: error
    summary: The version is 1, in digits alone.
    section: Manifest fields
    basis: implied
    clause: formats.txt, lines 273-274
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L273-L274
    errata: [M7]
    fix: Write `1` as the whole of the first line.
    example: {bad: header/version-2, good: layout/one-section}
  - id: manifest.header.session-id
    severity: error
    summary: The session id is a number from 0 to 65535, in digits alone.
    section: Manifest fields
    basis: stated
    clause: formats.txt, lines 281-282
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L281-L282
    errata: [M8]
    fix: Write a decimal number up to 65535, with no sign, point or space.
    example: {bad: header/session-id-65536, good: header/session-id-65535}
  - id: manifest.header.output-type
    severity: error
    summary: The output type is `none`, `local` or `remote`.
    section: Manifest fields
    basis: stated
    clause: formats.txt, lines 276-279
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L276-L279
    errata: [M3]
    fix: Write `remote` to upload the telemetry or `none` to discard it, in lower case with no spaces.
    example: {bad: header/output-unknown, good: header/output-none}
  - id: manifest.header.output-local
    severity: warning
    summary: The output type is not `local`, which is unsupported and makes the original upload the data anyway.
    section: Manifest fields
    basis: stated
    clause: formats.txt, line 278
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L278
    errata: [M9]
    fix: Write `none` if the data must not leave the participant's machine, and `remote` if it may.
    example: {bad: header/output-local, good: header/output-none}

  - id: manifest.section.none
    severity: warning
    summary: A study has at least one section.
    section: Manifest fields
    basis: policy
    profiles: [deployed]
    errata: [M13]
    fix: Add the nine lines of a section after the header.
    example: {bad: layout/header-only, good: layout/one-section}
  - id: manifest.section.id
    severity: error
    summary: A section id is a number from 0 to 65535, in digits alone.
    section: Manifest fields
    basis: implied
    clause: Session.js, parseManifest
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/www/js/Session.js
    profiles: [deployed]
    errata: [M3, M8]
    fix: Write a decimal number up to 65535, with no sign, point or space.
    example: {bad: section/id-65536, good: section/id-limits}
  - id: manifest.section.duplicate-id
    severity: warning
    summary: No two sections have the same id.
    section: Manifest fields
    basis: policy
    profiles: [deployed]
    errata: [M13]
    fix: Give each section its own id, so that their telemetry can be told apart.
    example: {bad: section/id-repeated, good: layout/two-sections}
  - id: manifest.section.system-type
    severity: error
    summary: The system type is `grid`, `grid-numeric` or `other`.
    section: Manifest fields
    basis: implied
    clause: Session.js, parseManifest
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/www/js/Session.js
    profiles: [deployed]
    errata: [M3]
    fix: Write one of the three, in lower case with no spaces. A form or a plain page is `other`.
    example: {bad: section/system-type-dial, good: section/other-keywords}
  - id: manifest.section.telemetry
    severity: error
    summary: The telemetry flag is `on` or `off`.
    section: Manifest fields
    basis: stated
    clause: formats.txt, lines 284-286
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L284-L286
    errata: [M3]
    fix: Write `on` or `off`, in lower case with no spaces.
    example: {bad: section/telemetry-true, good: section/other-keywords}
  - id: manifest.section.challenge-mode
    severity: error
    summary: The challenge mode is `static` or `random`.
    section: Manifest fields
    basis: stated
    clause: formats.txt, lines 288-290
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L288-L290
    errata: [M3]
    fix: Write `static` or `random`, in lower case with no spaces. An `other` section needs one too.
    example: {bad: section/challenge-mode-capital, good: section/other-keywords}
  - id: manifest.section.prelude
    kind: behaviour
    severity: error
    summary: The prelude is any text up to the next LF, kept as it is, and may be empty.
    section: Manifest fields
    basis: implied
    clause: Session.js, parseManifest
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/www/js/Session.js
    profiles: [deployed]
    errata: [M3, M4, M6]
    fix: Split at LF alone, keep empty lines, and neither trim a field nor look for comments in it.
    example: {good: section/prelude-verbatim}
  - id: manifest.section.html
    severity: error
    severity_in: {spec: warning}
    summary: The html file name is not empty.
    section: Manifest fields
    basis: implied
    clause: formats.txt, line 268
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L268
    errata: [M10]
    fix: Name the section's page, relative to the manifest's folder.
    example: {bad: section/html-empty, good: layout/one-section}
  - id: manifest.section.never-ends
    severity: note
    summary: An end condition can become true.
    section: Conditions
    basis: policy
    fix: End the section on a count, as `T0S_1,2,>` does, or on a timer, as `T300S1` does.
    example: {bad: section/never-ends-swapped-operands, good: layout/one-section}
  - id: manifest.section.page-condition
    severity: note
    summary: In an `other` section, the new-challenge and new-secret conditions are never true.
    section: Conditions
    basis: policy
    profiles: [deployed]
    fix: Write `T0S0`. A plain page has no challenge or secret to renew.
    example: {bad: section/page-with-new-challenge, good: section/page-with-telemetry}

  - id: manifest.condition.prefix
    severity: error
    summary: A condition starts with `T`, at least one digit, and `S` or `L`.
    section: Conditions
    basis: stated
    clause: formats.txt, lines 308-314
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L308-L314
    errata: [M11]
    fix: Start with `T0S` to test after each submission, or with `T30S` to test after 30 seconds.
    example: {bad: condition/no-timer, good: condition/spec-example}
  - id: manifest.condition.timer-range
    severity: warning
    summary: A timer is at most 2,147,483 seconds.
    section: Conditions
    basis: implied
    clause: formats.txt, line 309
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L309
    profiles: [deployed]
    errata: [M12]
    verdict: either
    fix: Shorten the timer, which counts seconds. For a condition that never fires, write `T0S0`.
    example: {bad: condition/timer-overflows, good: condition/longest-timer}
  - id: manifest.condition.timed-secret
    severity: warning
    summary: The new-secret condition has no timer, since with one it has no effect.
    section: Conditions
    basis: implied
    clause: Session.js, secretTimerHandler
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/www/js/Session.js
    profiles: [deployed]
    errata: [M12]
    fix: Start the condition with `T0`, so that it is tested after each submission.
    example: {bad: condition/timed-secret, good: condition/timed-challenge}
  - id: manifest.condition.empty-token
    severity: error
    summary: An expression has at least one token, and no token is empty.
    section: Expressions
    basis: implied
    clause: formats.txt, line 337
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L337
    errata: [M14, M15]
    fix: Delete the stray comma, or add the token. A condition that never fires is `T0S0`.
    example: {bad: condition/trailing-comma, good: layout/one-section}
  - id: manifest.condition.unknown-token
    severity: error
    summary: A token is a number, a register or one of the ten operators.
    section: Expressions
    basis: stated
    clause: formats.txt, lines 317-337
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L317-L337
    errata: [M14, M15]
    fix: Write the expression in reverse Polish notation, with commas and no spaces or brackets, as in `_1,2,>`.
    example: {bad: condition/unknown-operator, good: condition/every-token}
  - id: manifest.condition.literal-syntax
    severity: error
    summary: A number is decimal digits and nothing else.
    section: Expressions
    basis: stated
    clause: formats.txt, line 334
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L334
    errata: [M16]
    fix: Write whole numbers, with a comma after each. A fraction is a division, as in `1,2,/`.
    example: {bad: condition/decimal-point, good: condition/token-limits}
  - id: manifest.condition.operator-syntax
    severity: error
    summary: An operator is one character.
    section: Expressions
    basis: stated
    clause: formats.txt, lines 317-330
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L317-L330
    errata: [M16]
    fix: Write `>,!` for at most, `<,!` for at least, `=,!` for unequal, and `0,5,-` for minus five.
    example: {bad: eval/at-most, good: eval/less}
  - id: manifest.condition.register-syntax
    severity: error
    summary: A register is `_` and exactly one digit.
    section: Expressions
    basis: stated
    clause: formats.txt, line 335
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L335
    errata: [M17]
    fix: Write one of `_0` to `_4`.
    example: {bad: eval/register-with-suffix, good: eval/register-1}
  - id: manifest.condition.unknown-register
    severity: warning
    severity_in: {spec: note}
    summary: An expression reads only the registers that exist, `_0` to `_4`.
    section: Expressions
    basis: implied
    clause: formats.txt, line 335
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L335
    errata: [M17]
    verdict: either
    fix: Use `_0` (submissions), `_1` (right), `_2` (right in a row), `_3` (wrong) or `_4` (wrong in a row).
    example: {bad: eval/register-undefined, good: eval/register-4}
  - id: manifest.condition.stack-underflow
    severity: error
    summary: Every operator has its operands before it.
    section: Expressions
    basis: implied
    clause: formats.txt, lines 317-330
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L317-L330
    errata: [M14, M18]
    fix: Put the operands first, as in `_1,2,>` for "`_1` is over 2". `!` takes one, and the others two.
    example: {bad: condition/one-operand-short, good: condition/just-enough-operands}
  - id: manifest.condition.stack-depth
    severity: error
    summary: An expression never has more than 256 values on its stack.
    section: Expressions
    basis: implied
    clause: Session.js, Condition.evaluate
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/www/js/Session.js
    profiles: [deployed]
    errata: [M20]
    fix: Apply each operator as soon as its operands are there, as in `1,2,+,3,+`.
    example: {bad: eval/stack-overflows, good: eval/stack-full}
  - id: manifest.condition.unused-value
    severity: warning
    summary: An expression leaves exactly one value on the stack, since only the top one is used.
    section: Expressions
    basis: policy
    profiles: [deployed]
    errata: [M19]
    # Two of the spec's own examples do this.
    verdict: valid
    fix: Add the missing operator, or delete the tokens that have no effect.
    example: {bad: eval/spec-comparison, good: eval/spec-sum}
  - id: manifest.condition.literal-range
    severity: warning
    summary: A number is at most 2^53, so that a double holds it exactly.
    section: Expressions
    basis: policy
    errata: [M21]
    fix: Use a number up to 9007199254740992.
    example: {bad: eval/rounded, good: eval/largest-exact}
  - id: manifest.condition.zero-divisor
    severity: warning
    summary: No division is by the number 0.
    section: Expressions
    basis: policy
    errata: [M22]
    fix: Check the order of the operands. `a,b,/` divides a by b.
    example: {bad: eval/zero-divisor, good: eval/infinity}
  - id: manifest.condition.literal
    kind: behaviour
    severity: error
    summary: A number is read as a decimal double, even if it has leading zeros.
    section: Expressions
    basis: implied
    clause: formats.txt, line 334
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L334
    errata: [M17, M21]
    fix: Parse in base 10, and into a 64-bit float.
    example: {good: eval/leading-zero}
  - id: manifest.condition.register
    kind: behaviour
    severity: error
    summary: A register token gives the value of the register with that index, from 0.
    section: Expressions
    basis: stated
    clause: formats.txt, line 335
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L335
    errata: [M17]
    fix: Index the five registers from 0.
    example: {good: eval/register-0}
  - id: manifest.condition.arithmetic
    kind: behaviour
    severity: error
    summary: "`+`, `-` and `*` work on doubles, with the earlier operand on the left."
    section: Expressions
    basis: implied
    clause: formats.txt, lines 317-323
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L317-L323
    errata: [M22]
    fix: Pop the right operand first. Results may be negative, and do not wrap.
    example: {good: condition/subtraction-order}
  - id: manifest.condition.division
    kind: behaviour
    severity: error
    summary: "`/` divides the earlier operand by the later as IEEE 754 does, even by zero."
    section: Expressions
    basis: implied
    clause: formats.txt, lines 317-323
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L317-L323
    errata: [M22]
    fix: Divide doubles. `7,2,/` is 3.5, and a zero divisor gives an infinity or NaN and no error.
    example: {good: eval/fraction}
  - id: manifest.condition.comparison
    kind: behaviour
    severity: error
    summary: "`<`, `>` and `=` give 1 or 0, with the earlier operand on the left, and 0 for NaN."
    section: Expressions
    basis: stated
    clause: formats.txt, lines 324-330
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L324-L330
    errata: [M22]
    fix: Compare strictly and exactly, and push the result as a number.
    example: {good: eval/less}
  - id: manifest.condition.logic
    kind: behaviour
    severity: error
    summary: "`&`, `|` and `!` give 1 or 0, and treat every value except zero and NaN as true."
    section: Expressions
    basis: stated
    clause: formats.txt, lines 324-327
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L324-L327
    errata: [M22]
    fix: Turn each operand into true or false first. The operators are not bitwise, and do not return an operand.
    example: {good: eval/and}

  - id: manifest.run.registers
    kind: behaviour
    severity: error
    summary: The registers start each section at 0, and count a submission before any condition is tested.
    section: Conditions
    basis: implied
    clause: Session.js, Session.interrupt
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/www/js/Session.js
    errata: [M17]
    fix: After a right answer, add 1 to `_0`, `_1` and `_2` and reset `_4`. After a wrong one, add 1 to `_0`, `_3` and `_4` and reset `_2`.
    example: {good: simulate/registers}
  - id: manifest.run.order
    kind: behaviour
    severity: error
    summary: After a submission the untimed conditions are tested in the order end, new secret, new challenge, and the others are skipped if the end condition is true.
    section: Conditions
    basis: implied
    clause: Session.js, Session.interrupt
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/www/js/Session.js
    fix: Test them in the reverse of their order in the file.
    example: {good: simulate/secret-before-challenge}
  - id: manifest.run.timer
    kind: behaviour
    severity: error
    summary: A timed condition is tested each time its interval passes, and never on a submission, until it has been true once.
    section: Conditions
    basis: implied
    clause: formats.txt, lines 303-314
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L303-L314
    errata: [M12]
    fix: Start the timer with the section, restart it after a false result, and stop it after a true one.
    example: {good: simulate/timer-retries}
