version: 1
format: manifest
spec: Session Telemetry Data File and Manifest File, by Mike Clark (attribfuscation)
profiles:
  - name: deployed
    about: The layout that the original implementation loads, with the rulings of the errata.
  - name: spec
    about: The letter of the document, which is nine lines with no newline after the last.

rules:
  - id: manifest.file.encoding
    severity: error
    summary: A manifest is UTF-8 text.
    section: Manifest file
    basis: implied
    errata: [M6]
    fix: Save the file as UTF-8, with LF line endings.
  - id: manifest.file.line-ending
    severity: error
    summary: Lines end in LF, not in CRLF or a bare CR.
    section: Manifest file
    basis: stated
    errata: [M5]
    fix: Save the file with LF (Unix) line endings. In a Git repository, put `*.manifest eol=lf` in `.gitattributes`.
  - id: manifest.file.carriage-return
    severity: warning
    summary: The prelude and the html file name hold no carriage return.
    section: Manifest file
    basis: policy
    errata: [M5]
    verdict: either
    fix: Delete the carriage return, which was probably pasted in with the text.
  - id: manifest.file.blank-line
    severity: error
    summary: No blank line stands before or between the fields, though a prelude may be empty.
    section: Manifest file
    basis: implied
    errata: [M4]
    fix: Delete the blank line. Sections follow one another with nothing between them.
  - id: manifest.file.missing-line
    severity: error
    summary: Every field of the header and of each section has its line.
    section: Manifest file
    basis: stated
    errata: [M1]
    fix: Add the line. A section needs all of its fields, even those that it does not use.
  - id: manifest.file.extra-line
    severity: error
    summary: Every line is one field.
    section: Manifest file
    basis: stated
    errata: [M1]
    fix: Delete the line, or join it to the one before. There are no comments, and a prelude is one line.
  - id: manifest.file.final-newline
    severity: error
    summary: The file ends with the last character of the end condition.
    section: Manifest file
    basis: stated
    profiles: [spec]
    errata: [M4]
    fix: Delete the newline and any other white space at the end of the file.
  - id: manifest.file.byte-order-mark
    kind: behaviour
    severity: error
    summary: A reader drops a UTF-8 byte-order mark at the start of the file.
    section: Manifest file
    basis: implied
    errata: [M6]
    fix: Skip the bytes EF BB BF before reading the version.
  - id: manifest.file.trailing-space
    kind: behaviour
    severity: error
    summary: A reader drops all white space at the end of the file.
    section: Manifest file
    basis: implied
    profiles: [deployed]
    errata: [M4]
    fix: Trim the end of the text, and only the end, before splitting it at LF.

  - id: manifest.layout.flat
    severity: warning
    summary: A manifest has a header and sections, since the original cannot load the spec's nine lines.
    section: Manifest file
    basis: policy
    profiles: [deployed]
    errata: [M1]
    fix: Put the session id before the output type, then add a section id and a system type before the telemetry flag, and a prelude before the html file name.
  - id: manifest.layout.sections
    severity: error
    summary: A manifest is the nine lines that the spec lists.
    section: Manifest file
    basis: stated
    profiles: [spec]
    errata: [M1]
    fix: Use the `deployed` profile for a manifest that the original implementation is to load.
  - id: manifest.layout.fields
    kind: behaviour
    severity: error
    summary: Each line is read as the field that its position gives it, and sections keep the file's order.
    section: Manifest file
    basis: stated
    errata: [M1]
    fix: Take three header lines and then nine for each section. The conditions are new challenge, new secret and end, in that order.

  - id: manifest.header.order
    severity: error
    summary: The session id comes before the output type when sections follow, and after it in the flat layout.
    section: Manifest fields
    basis: implied
    errata: [M2]
    fix: Swap lines 2 and 3.
  - id: manifest.header.version
    severity: error
    summary: The version is 1, in digits alone.
    section: Manifest fields
    basis: stated
    errata: [M7]
    fix: Write `1` as the whole of the first line.
  - id: manifest.header.session-id
    severity: error
    summary: The session id is a number from 0 to 65535, in digits alone.
    section: Manifest fields
    basis: stated
    errata: [M8]
    fix: Write a decimal number up to 65535, with no sign, point or space.
  - id: manifest.header.output-type
    severity: error
    summary: The output type is `none`, `local` or `remote`.
    section: Manifest fields
    basis: stated
    errata: [M3]
    fix: Write `remote` to upload the telemetry or `none` to discard it, in lower case with no spaces.
  - id: manifest.header.output-local
    severity: warning
    summary: The output type is not `local`, which is unsupported and uploads the data all the same.
    section: Manifest fields
    basis: stated
    errata: [M9]
    fix: Write `none` if the data must not leave the participant's machine, and `remote` if it may.

  - id: manifest.section.none
    severity: warning
    summary: A study has at least one section.
    section: Manifest fields
    basis: policy
    profiles: [deployed]
    errata: [M13]
    fix: Add the nine lines of a section after the header.
  - id: manifest.section.id
    severity: error
    summary: A section id is a number from 0 to 65535, in digits alone.
    section: Manifest fields
    basis: implied
    profiles: [deployed]
    errata: [M3, M8]
    fix: Write a decimal number up to 65535, with no sign, point or space.
  - id: manifest.section.duplicate-id
    severity: warning
    summary: No two sections have the same id.
    section: Manifest fields
    basis: policy
    profiles: [deployed]
    errata: [M13]
    fix: Give each section its own id, so that their telemetry can be told apart.
  - id: manifest.section.system-type
    severity: error
    summary: The system type is `grid`, `grid-numeric` or `other`.
    section: Manifest fields
    basis: implied
    profiles: [deployed]
    errata: [M3]
    fix: Write one of the three, in lower case with no spaces. A form or a plain page is `other`.
  - id: manifest.section.telemetry
    severity: error
    summary: The telemetry flag is `on` or `off`.
    section: Manifest fields
    basis: stated
    errata: [M3]
    fix: Write `on` or `off`, in lower case with no spaces.
  - id: manifest.section.challenge-mode
    severity: error
    summary: The challenge mode is `static` or `random`.
    section: Manifest fields
    basis: stated
    errata: [M3]
    fix: Write `static` or `random`, in lower case with no spaces. An `other` section needs one too.
  - id: manifest.section.prelude
    kind: behaviour
    severity: error
    summary: The prelude is any text up to the next LF, kept as it is, and may be empty.
    section: Manifest fields
    basis: implied
    profiles: [deployed]
    errata: [M3, M4, M6]
    fix: Split at LF alone, keep empty lines, and neither trim a field nor look for comments in it.
  - id: manifest.section.html
    severity: error
    severity_in: {spec: warning}
    summary: The html file name is not empty.
    section: Manifest fields
    basis: implied
    errata: [M10]
    fix: Name the section's page, relative to the manifest's folder.
  - id: manifest.section.never-ends
    severity: note
    summary: An end condition can become true.
    section: Conditions
    basis: policy
    fix: End the section on a count, as `T0S_1,2,>` does, or on a timer, as `T300S1` does.
  - id: manifest.section.page-condition
    severity: note
    summary: In an `other` section, the new-challenge and new-secret conditions are never true.
    section: Conditions
    basis: policy
    profiles: [deployed]
    fix: Write `T0S0`. A plain page has no challenge or secret to renew.

  - id: manifest.condition.prefix
    severity: error
    summary: A condition starts with `T`, at least one digit, and `S` or `L`.
    section: Conditions
    basis: stated
    errata: [M11]
    fix: Start with `T0S` to test after each submission, or with `T30S` to test after 30 seconds.
  - id: manifest.condition.timer-range
    severity: warning
    summary: A timer is at most 2,147,483 seconds.
    section: Conditions
    basis: implied
    profiles: [deployed]
    errata: [M12]
    verdict: either
    fix: Shorten the timer, which counts seconds. For a condition that never fires, write `T0S0`.
  - id: manifest.condition.timed-secret
    severity: warning
    summary: The new-secret condition has no timer, since with one it has no effect.
    section: Conditions
    basis: implied
    profiles: [deployed]
    errata: [M12]
    fix: Start the condition with `T0`, so that it is tested after each submission.
  - id: manifest.condition.empty-token
    severity: error
    summary: An expression has at least one token, and no token is empty.
    section: Expressions
    basis: stated
    errata: [M14, M15]
    fix: Delete the stray comma, or add the token. A condition that never fires is `T0S0`.
  - id: manifest.condition.unknown-token
    severity: error
    summary: A token is a number, a register or one of the ten operators.
    section: Expressions
    basis: stated
    errata: [M14, M15]
    fix: Write the expression in reverse Polish notation, with commas and no spaces or brackets, as in `_1,2,>`.
  - id: manifest.condition.literal-syntax
    severity: error
    summary: A number is decimal digits and nothing else.
    section: Expressions
    basis: stated
    errata: [M16]
    fix: Write whole numbers, with a comma after each. A fraction is a division, as in `1,2,/`.
  - id: manifest.condition.operator-syntax
    severity: error
    summary: An operator is one character.
    section: Expressions
    basis: stated
    errata: [M16]
    fix: Write `>,!` for at most, `<,!` for at least, `=,!` for unequal, and `0,5,-` for minus five.
  - id: manifest.condition.register-syntax
    severity: error
    summary: A register is `_` and exactly one digit.
    section: Expressions
    basis: stated
    errata: [M17]
    fix: Write one of `_0` to `_4`.
  - id: manifest.condition.unknown-register
    severity: warning
    severity_in: {spec: note}
    summary: An expression reads only the registers that exist, `_0` to `_4`.
    section: Expressions
    basis: implied
    errata: [M17]
    verdict: either
    fix: Use `_0` (submissions), `_1` (right), `_2` (right in a row), `_3` (wrong) or `_4` (wrong in a row).
  - id: manifest.condition.stack-underflow
    severity: error
    summary: Every operator has its operands before it.
    section: Expressions
    basis: implied
    errata: [M14, M18]
    fix: Put the operands first, as in `_1,2,>` for "`_1` is over 2". `!` takes one, and the others two.
  - id: manifest.condition.stack-depth
    severity: error
    summary: An expression never has more than 256 values on its stack.
    section: Expressions
    basis: implied
    profiles: [deployed]
    errata: [M20]
    fix: Apply each operator as soon as its operands are there, as in `1,2,+,3,+`.
  - id: manifest.condition.unused-value
    severity: warning
    summary: An expression leaves one value, since any under the last are ignored.
    section: Expressions
    basis: policy
    profiles: [deployed]
    errata: [M19]
    # Two of the spec's own examples do this.
    verdict: valid
    fix: Add the missing operator, or delete the tokens that have no effect.
  - id: manifest.condition.literal-range
    severity: warning
    summary: A number is at most 2^53, so that a double holds it exactly.
    section: Expressions
    basis: policy
    errata: [M21]
    fix: Use a number up to 9007199254740992.
  - id: manifest.condition.zero-divisor
    severity: warning
    summary: No division is by the number 0.
    section: Expressions
    basis: policy
    errata: [M22]
    fix: Check the order of the operands. `a,b,/` divides a by b.
  - id: manifest.condition.literal
    kind: behaviour
    severity: error
    summary: A number is read in decimal, whatever zeros lead it, into a double.
    section: Expressions
    basis: implied
    errata: [M17, M21]
    fix: Parse in base 10, and into a 64-bit float.
  - id: manifest.condition.register
    kind: behaviour
    severity: error
    summary: A register token gives the value of the register with that index, from 0.
    section: Expressions
    basis: stated
    errata: [M17]
    fix: Index the five registers from 0.
  - id: manifest.condition.arithmetic
    kind: behaviour
    severity: error
    summary: "`+`, `-` and `*` work on doubles, with the earlier operand on the left."
    section: Expressions
    basis: stated
    errata: [M22]
    fix: Pop the right operand first. Results may be negative, and do not wrap.
  - id: manifest.condition.division
    kind: behaviour
    severity: error
    summary: "`/` divides the earlier operand by the later as IEEE 754 does, even by zero."
    section: Expressions
    basis: implied
    errata: [M22]
    fix: Divide doubles. `7,2,/` is 3.5, and a zero divisor gives an infinity or NaN and no error.
  - id: manifest.condition.comparison
    kind: behaviour
    severity: error
    summary: "`<`, `>` and `=` give 1 or 0, with the earlier operand on the left, and 0 for NaN."
    section: Expressions
    basis: stated
    errata: [M22]
    fix: Compare strictly and exactly, and push the result as a number.
  - id: manifest.condition.logic
    kind: behaviour
    severity: error
    summary: "`&`, `|` and `!` give 1 or 0, and take every value as true but zero and NaN."
    section: Expressions
    basis: stated
    errata: [M22]
    fix: Turn each operand into true or false first. The operators are not bitwise, and do not return an operand.

  - id: manifest.run.registers
    kind: behaviour
    severity: error
    summary: The registers start each section at 0, and count a submission before any condition is tested.
    section: Conditions
    basis: implied
    errata: [M17]
    fix: Count the submission, its outcome and its run, and reset the run of the other outcome.
  - id: manifest.run.order
    kind: behaviour
    severity: error
    summary: After a submission the untimed conditions are tested in the order end, new secret, new challenge, and a true end condition stops the rest.
    section: Conditions
    basis: implied
    fix: Test them in the reverse of their order in the file.
  - id: manifest.run.timer
    kind: behaviour
    severity: error
    summary: A timed condition is tested each time its interval passes, and never on a submission, until it has been true once.
    section: Conditions
    basis: stated
    errata: [M12]
    fix: Start the timer with the section, restart it after a false result, and stop it after a true one.
