# "The original" is attribfuscation by Mike Clark, at commit 1a348d5.
version: 1
errata:
  - id: M1
    title: The original does not use the spec's layout
    spec: A manifest has nine lines, which describe a single section.
    practice: The original reads a header of three lines and then sections of nine. It loads neither the spec's layout nor a section that lacks a line.
    ruling: Both layouts are read. Nine lines with an output type on the second are the spec's, and get a warning. Any other count that is not 3 + 9n is an error. The `spec` profile takes only the nine lines.
  - id: M2
    title: The header's fields are in another order
    spec: The output type is on line 2 and the session id on line 3.
    practice: The original expects the session id on line 2.
    ruling: Each layout has its own order, and the other order is an error.
  - id: M3
    title: Three fields are not described
    spec: There is no section id, system type or prelude.
    practice: Each section needs all three. Keywords are compared exactly, and the system type `dial`, which the original's README names, does not load.
    ruling: A keyword that is not listed, in exactly that spelling, is an error.
  - id: M4
    title: Blank lines and the final newline
    spec: The last line has no newline after it.
    practice: The original trims the end of the file. Anywhere else it takes a blank line for a field.
    ruling: White space at the end is accepted, except under the `spec` profile. Any other blank line is an error, unless it is a prelude.
  - id: M5
    title: CRLF line endings
    spec: Each line ends in LF.
    practice: The original leaves a CR in the field. It ignores a CR after a number, so the first keyword is what fails.
    ruling: One error names the line endings, at the first keyword or condition that has a CR. A CR that is only in free text gets a warning.
  - id: M6
    title: The encoding
    spec: No encoding is named.
    practice: The browser decodes the file as UTF-8, and removes a byte-order mark.
    ruling: The mark is accepted. Anything that is not UTF-8 is an error.
  - id: M7
    title: The version's value
    spec: The version is a number that must equal the program's, which is not given.
    practice: The program's version is 1. It stops reading at the first character that is no digit, so `1.9beta` loads.
    ruling: Anything but digits with the value 1 is an error.
  - id: M8
    title: Ids that are not numbers
    spec: The session id is a number up to 65535.
    practice: The original refuses an id only if it converts to a number out of range. It stores `abc` and an empty line as 0, `0x10` as 16, `1e3` as 1000 and `1.9` as 1.
    ruling: A session or section id that is not digits with a value up to 65535 is an error.
  - id: M9
    title: Local output is uploaded
    spec: The output type `local` is not supported.
    practice: The original logs a warning, and then sends the data to the server.
    ruling: It gets a warning.
  - id: M10
    title: What `html` holds
    spec: The field is listed and never explained.
    practice: It names a file. The original fetches every page before it checks any field, and stops if one is not there.
    ruling: An empty name is an error, or a warning under the `spec` profile. Whether the file exists is not checked.
  - id: M11
    title: Only the prefix of a condition is checked on loading
    spec: A condition is `T`, a timer, `S` or `L`, and an expression.
    practice: On loading, the original requires the capital letters and at least one digit, and does not check the expression.
    ruling: A faulty prefix is an error.
  - id: M12
    title: Timers
    spec: A timed condition is evaluated when its timer goes off.
    practice: A false result restarts the timer, and a true one acts once. A new secret that is triggered by a timer is generated but never used. A delay over 2,147,483 seconds overflows, so that 2,147,484 goes off immediately.
    ruling: A longer timer gets a warning, and so does a timer on the new-secret condition.
  - id: M13
    title: No sections, or one id twice
    spec: Sections are not described.
    practice: The original loads a bare header, and sections that share an id.
    ruling: Each gets a warning.
  - id: M14
    title: A faulty expression fails only during the study
    spec: Nothing says when an expression is checked.
    practice: The original first reads one when it evaluates it, so a mistake stops a study that is under way.
    ruling: Every expression is checked without being run. That is possible because the depth of the stack does not depend on the values of the registers.
  - id: M15
    title: Empty and unknown tokens
    spec: Commas separate the tokens.
    practice: The original stops at a token that is empty or starts with a character that it does not know, such as a space.
    ruling: Each is an error.
  - id: M16
    title: Only a token's first character counts
    spec: An operator is one character, and a number is numerals.
    practice: The original ignores whatever follows an operator or a number's digits. `<=` runs as `<`, `-5` as `-`, and `1.9` as 1, while `0x10` is 16.
    ruling: Each is an error.
  - id: M17
    title: Which registers exist
    spec: A register is shown as `_123456789` and said to be one digit. None is given a meaning, and the digit 0 appears neither there nor among the numbers.
    practice: There are five registers, `_0` to `_4`, and 0 is a number like any other. The original reads all the digits after `_` as the index. Any other register is `undefined`, which is false, is NaN in arithmetic, and equals only itself.
    ruling: Anything but one digit after `_` is an error. `_5` to `_9` get a warning (a note under the `spec` profile), and another implementation may give them any value.
  - id: M18
    title: Too few operands
    spec: The case is not mentioned.
    practice: The original throws an exception.
    ruling: It is an error.
  - id: M19
    title: Values left on the stack
    spec: There is no rule, but two of the three examples leave 76 below their result.
    practice: The original returns the top value.
    ruling: It gets a warning, except under the `spec` profile. An implementation must accept it.
  - id: M20
    title: The size of the stack
    spec: No limit is given.
    practice: The original's stack has room for 256 values, and silently drops any more.
    ruling: A greater depth is an error, except under the `spec` profile.
  - id: M21
    title: The size of numbers
    spec: No limit is given.
    practice: A number becomes the nearest double, which is Infinity for a very long one.
    ruling: A number over 2^53 gets a warning.
  - id: M22
    title: The type of numbers
    spec: There is a division operator, but nothing says what kind of number it gives.
    practice: All values are doubles. Division by zero gives an infinity, which is true, or NaN, which is false and fails every comparison.
    ruling: Expressions are evaluated in IEEE 754 doubles. Only a divisor written as the number 0 gets a warning.

untestable:
  - requirement: Telemetry is saved to a remote service for `remote`, and not at all for `none`.
    section: Manifest fields
    reason: This is about what a running study does with its data, which a manifest cannot show.
  - requirement: The challenge is permuted at random for `random`, and not for `static`.
    section: Manifest fields
    reason: Challenges appear only in a study's telemetry.
  - requirement: Telemetry is recorded for `on`, and not for `off`.
    section: Manifest fields
    reason: A manifest alone cannot show it. Check the telemetry file with `--set manifest=FILE`.
  - requirement: "`S` means strict and `L` means loose."
    section: Conditions
    reason: The spec says that the letter is unused, and the two act alike.
