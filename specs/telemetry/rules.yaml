# C1 to C10 number the checks across records, as README.md lists them.
version: 1
format: telemetry
spec: Session Telemetry Data File, in formats.txt of attribfuscation by Mike Clark
profiles:
  - name: deployed
    about: The format as the original implementation writes it, under the rulings of the errata.
  - name: spec
    about: The letter of the document; where it contradicts itself, its field lists win.
rules:
  # The file
  - id: telemetry.file.byte-order
    severity: error
    summary: Every 16-bit word is little-endian.
    section: File layout
    basis: implied
    errata: [T1]
    fix: Swap the two bytes of each word, as `dd conv=swab` does, and make the writer fix its byte order.
  - id: telemetry.file.version
    severity: error
    summary: The file's version is 1.
    section: File layout
    basis: implied
    errata: [T5]
    fix: Write 1 in the first word. If the file is no telemetry file, leave it out or name its format.
  - id: telemetry.file.header
    severity: error
    summary: A file starts with its own header, even when it has one section.
    section: File layout
    basis: stated
    errata: [T22]
    fix: Put version 1, reserved 0, the session id and a 32-bit section count before the section.
  - id: telemetry.file.reserved
    severity: warning
    summary: The file's reserved word is 0.
    section: File layout
    basis: implied
    profiles: [deployed]
    errata: [T5]
    fix: Write 0 after the version.
  - id: telemetry.file.section-count
    severity: error
    summary: The file holds as many sections as its header declares.
    section: File layout
    basis: stated
    errata: [T3, T18]
    fix: Set the count to the number of sections written.
  - id: telemetry.file.truncated
    severity: error
    summary: The file does not end inside a header, a record or a buffer.
    section: File layout
    basis: stated
    errata: [T3]
    fix: Fetch the file again; the upload or the copy was probably cut short.
  - id: telemetry.file.trailing-bytes
    severity: error
    summary: Nothing follows the last section.
    section: File layout
    basis: implied
    errata: [T23]
    fix: Remove the extra bytes. If uploads were joined end to end, split the file at this offset.
  - id: telemetry.file.other-cause
    severity: note
    summary: >-
      Where a wrong count and a wrong end would give the same bytes, the less likely place is noted too.
    section: File layout
    basis: policy
    errata: [T3]
    fix: Compare the file's size and sections with what was uploaded to tell which it is.
  - id: telemetry.file.structure
    severity: error
    kind: behaviour
    summary: >-
      A reader follows the counts of sections, registers and buffers, whatever the ids and however few there
      are.
    section: File layout
    basis: stated
    errata: [T3, T17, T18]
    fix: >-
      Assume neither five registers, nor a section, nor a record in each buffer, nor ordered or distinct ids.

  # Sections and registers
  - id: telemetry.section.version
    severity: error
    summary: Each section's version is 1.
    section: File layout
    basis: implied
    errata: [T5]
    fix: Write 1 in the first word of each section.
  - id: telemetry.section.reserved
    severity: warning
    summary: Each section's reserved word is 0.
    section: File layout
    basis: implied
    profiles: [deployed]
    errata: [T5]
    fix: Write 0 after the section's version.
  - id: telemetry.section.register-count
    severity: error
    summary: A section holds as many registers as it declares.
    section: File layout
    basis: stated
    errata: [T3]
    fix: Set the count to the number of registers, not of bytes.
  - id: telemetry.section.buffer-count
    severity: error
    summary: A section holds as many buffers as it declares.
    section: File layout
    basis: stated
    errata: [T3]
    fix: Set the count to the number of buffers written.
  - id: telemetry.section.buffers
    severity: warning
    summary: A section has one TELE, one ACTION and one EVENT buffer, in that order.
    section: File layout
    basis: implied
    profiles: [deployed]
    errata: [T18]
    fix: Write all three buffers, even those that are empty.
  - id: telemetry.registers.number
    severity: warning
    summary: A section has five registers, or none.
    section: File layout
    basis: implied
    profiles: [deployed]
    errata: [T17]
    fix: Write the five registers of a study, or a count of 0.
  - id: telemetry.registers.consistent
    severity: warning
    summary: >-
      Correct and wrong submissions add up to the total, no run is longer than its count, and at most one run
      is under way (C6).
    section: File layout
    basis: implied
    profiles: [deployed]
    errata: [T17]
    fix: Update all five registers at each submission, and zero them for each section.
  - id: telemetry.registers.replay
    severity: warning
    summary: In a section with a CTLRESET, replaying the SUBMIT flags gives the five registers (C7).
    section: File layout
    basis: implied
    profiles: [deployed]
    errata: [T17]
    fix: Log every submission, and store the registers when the section ends.

  # Buffers
  - id: telemetry.buffer.type
    severity: error
    summary: A buffer's type is 1 (TELE), 2 (ACTION) or 3 (EVENT).
    section: Buffer types
    basis: stated
    errata: [T16]
    fix: Write one of the three types. If the type looks like data, check the length of the buffer before it.
  - id: telemetry.buffer.record-size
    severity: error
    summary: A TELE buffer is whole records of 8 bytes, and an ACTION buffer whole records of 12.
    section: Buffer types
    basis: stated
    errata: [T2]
    fix: >-
      Write all five fields of each action, which take 12 bytes and not the 10 that the spec names, and count
      words.
  - id: telemetry.buffer.length
    severity: error
    summary: A buffer's length is the number of 16-bit words that it holds.
    section: File layout
    basis: stated
    errata: [T3]
    fix: Count words, not bytes or records, and leave out the 6-byte header.
  - id: telemetry.buffer.high-word
    severity: error
    summary: A buffer of over 65,535 words keeps the high word of its length.
    section: File layout
    basis: stated
    errata: [T4]
    fix: Run `conform telemetry repair FILE --out COPY`. The records are all there; only the length is wrong.
  - id: telemetry.buffer.full
    severity: note
    summary: >-
      A buffer with exactly 256 clicks or 131,072 moves is at the capacity of the original, which drops any
      more.
    section: Buffer types
    basis: policy
    profiles: [deployed]
    errata: [T20]
    fix: Treat the section's later clicks or moves as missing.
  - id: telemetry.buffer.long
    severity: error
    kind: behaviour
    summary: Readers and writers use both words of a length, and set no limit of their own.
    section: File layout
    basis: stated
    errata: [T4, T20]
    fix: >-
      Read and write a length as 32 bits: the low word, then the high word.

  # Times and places
  - id: telemetry.record.fields
    severity: error
    kind: behaviour
    summary: >-
      A time is 32 bits with its low word first, and X and Y are unsigned words that may have any value.
    section: Buffer types
    basis: stated
    errata: [T1, T2, T15, T24]
    fix: Read the fields in the order listed, as unsigned numbers.
  - id: telemetry.time.order
    severity: warning
    summary: Modulo 2^32, time never falls within a buffer (C10).
    section: Buffer types
    basis: implied
    profiles: [deployed]
    errata: [T14]
    fix: Check whether the computer's clock was reset. Durations across this record are wrong.
  - id: telemetry.time.span
    severity: warning
    summary: Modulo 2^32, moves and clicks lie between the section's first and last events (C10).
    section: Buffer types
    basis: implied
    profiles: [deployed]
    errata: [T14]
    fix: Stamp all three buffers from one clock, and empty them between sections.
  - id: telemetry.time.wrap
    severity: error
    kind: behaviour
    summary: Times may repeat, and wrap from 2^32 - 1 to 0.
    section: Buffer types
    basis: implied
    errata: [T14]
    fix: Compare two times by their difference modulo 2^32.

  # Actions
  - id: telemetry.action.type
    severity: error
    summary: An action's type is 0 (ERROR), 1 (DIGIT) or 2 (OTHER).
    section: Actions
    basis: stated
    errata: [T16]
    fix: Write 1 for a click on a digit and 2 for any other.
  - id: telemetry.action.error-type
    severity: warning
    summary: No action has the type 0 (ERROR).
    section: Actions
    basis: implied
    profiles: [deployed]
    errata: [T16]
    fix: Find why the writer logged it; the original never does.
  - id: telemetry.action.digit
    severity: error
    summary: The data of a DIGIT action is less than keySize x valSize.
    section: Actions
    basis: stated
    errata: [T13]
    fix: Write the position or the secret code that was clicked, counting from 0.
  - id: telemetry.action.unused-data
    severity: warning
    severity_in: {spec: error}
    summary: The data of an OTHER or ERROR action is 0.
    section: Actions
    basis: stated
    errata: [T13]
    fix: Write 0.

  # Events
  - id: telemetry.event.type
    severity: error
    summary: An event's type is 0, 11 to 14, or 42 to 47.
    section: Events
    basis: stated
    errata: [T16]
    fix: Write a type that the spec lists.
  - id: telemetry.event.error-type
    severity: warning
    summary: No event has the type 0 (ERROR).
    section: Events
    basis: implied
    profiles: [deployed]
    errata: [T16]
    fix: Find why the writer logged it; the original never does.
  - id: telemetry.event.length
    severity: error
    summary: >-
      Each event's length is the number of its payload words, so that the events fill their buffer exactly.
    section: Events
    basis: stated
    errata: [T3]
    fix: Count the words of the payload alone, in a 16-bit field.
  - id: telemetry.event.payload-size
    severity: error
    summary: TIMESYNC has two payload words; ERROR, RESPONSECLEAR and the three activation events have none.
    section: Events
    basis: stated
    errata: [T16]
    fix: Write the payload that the type calls for.
  - id: telemetry.event.start
    severity: warning
    summary: A section's events start with ACTIVATIONCHANGE and ACTIVATION (C9).
    section: Events
    basis: implied
    profiles: [deployed]
    errata: [T12]
    fix: Log both when recording starts.
  - id: telemetry.event.end
    severity: warning
    summary: A section's events end with DEACTIVATION (C9).
    section: Events
    basis: implied
    profiles: [deployed]
    errata: [T12]
    fix: Stop recording before the section is stored.
  - id: telemetry.event.activation-change
    severity: warning
    summary: An ACTIVATIONCHANGE comes just before each ACTIVATION and DEACTIVATION.
    section: Events
    basis: stated
    profiles: [spec]
    errata: [T12]
    fix: Log one whenever recording starts or stops.
  - id: telemetry.event.pause
    severity: error
    kind: behaviour
    summary: >-
      A submission is not held against a secret or challenge that was never logged, or was logged before a
      pause.
    section: Events
    basis: implied
    errata: [T12, T19]
    fix: Forget both at each DEACTIVATION, and skip the checks that need them.
  - id: telemetry.timesync.once
    severity: warning
    severity_in: {spec: error}
    summary: A section has at most one TIMESYNC.
    section: Events
    basis: stated
    errata: [T24]
    fix: Log it at the section's first click only.
  - id: telemetry.timesync.clicks
    severity: warning
    summary: A section has a TIMESYNC exactly when it has a click (C9).
    section: Events
    basis: implied
    profiles: [deployed]
    errata: [T24]
    fix: Log it at the section's first click.
  - id: telemetry.timesync.present
    severity: warning
    summary: Each section has a TIMESYNC.
    section: Events
    basis: stated
    profiles: [spec]
    errata: [T24]
    fix: Log one even if the user never clicks.

  # Secrets, challenges and submissions
  - id: telemetry.secret.flag
    severity: error
    summary: The payload of a NEWSECRET starts with a flag of 0 or 1.
    section: Events
    basis: implied
    profiles: [deployed]
    errata: [T6]
    fix: Write 1 before the digits. For files written to the letter of the spec, use `--profile spec`.
  - id: telemetry.secret.digits-only
    severity: error
    summary: The payload of a NEWSECRET is the digits alone.
    section: Events
    basis: stated
    profiles: [spec]
    errata: [T6]
    fix: Leave out the flag word. For files from the original, use the `deployed` profile.
  - id: telemetry.secret.code
    severity: error
    summary: Each code of a secret is less than keySize x valSize (C1).
    section: Events
    basis: stated
    errata: [T6]
    fix: Write key x valSize + value, with both counted from 0.
  - id: telemetry.secret.length
    severity: warning
    summary: A secret has from secretSizeMin to secretSizeMax digits (C8).
    section: Events
    basis: implied
    errata: [T6]
    fix: Log the sizes that the controller really uses.
  - id: telemetry.secret.encoding
    severity: error
    kind: behaviour
    summary: A code stands for the key `code / valSize` and the value `code % valSize`.
    section: Events
    basis: stated
    errata: [T6]
    fix: Divide by valSize, not keySize, and skip the flag word.
  - id: telemetry.challenge.size
    severity: error
    summary: A challenge has a word for each key at each position (C2).
    section: Events
    basis: stated
    errata: [T7]
    fix: Write keySize words for each position.
  - id: telemetry.challenge.positions
    severity: error
    severity_in: {spec: warning}
    summary: A challenge has valSize positions (C2).
    section: Events
    basis: implied
    errata: [T7, T19]
    fix: Write one position for each value.
  - id: telemetry.challenge.value
    severity: error
    summary: The values of a challenge are 1 to valSize (C2).
    section: Events
    basis: stated
    errata: [T7]
    fix: Count values from 1, since 0 is the sentinel.
  - id: telemetry.challenge.permutation
    severity: error
    severity_in: {spec: warning}
    summary: For each key, each value is shown at exactly one position (C2).
    section: Events
    basis: implied
    errata: [T7]
    fix: Shuffle each key's values; do not draw them one by one.
  - id: telemetry.challenge.identity
    severity: error
    severity_in: {spec: warning}
    summary: Under `challengeModeIdentity`, position p shows the value p + 1 for every key (C3).
    section: Events
    basis: implied
    errata: [T11]
    fix: Do not shuffle, or log `challengeModeRandom`.
  - id: telemetry.challenge.grid
    severity: error
    kind: behaviour
    summary: Word `position x keySize + key` of a challenge is the value of that key at that position.
    section: Events
    basis: stated
    errata: [T7, T19]
    fix: Read a position at a time, not a key at a time.
  - id: telemetry.submit.flag
    severity: error
    summary: The payload of a SUBMIT starts with a flag of 0 or 1.
    section: Events
    basis: stated
    errata: [T8]
    fix: Write 1 for a correct response and 0 for a wrong one, before the positions.
  - id: telemetry.submit.position
    severity: error
    summary: Each position of a response is one that the challenge has (C4).
    section: Events
    basis: stated
    errata: [T8]
    fix: Count positions from 0.
  - id: telemetry.submit.verdict
    severity: error
    severity_in: {spec: warning}
    summary: >-
      A SUBMIT is marked correct exactly when it chooses, in order, the positions that show the digits of the
      secret (C5).
    section: Events
    basis: implied
    errata: [T8]
    fix: Log each new secret and challenge before the submission that answers it, and compare lengths too.
  - id: telemetry.submit.length
    severity: warning
    summary: A response has at most secretSizeMax positions (C8).
    section: Events
    basis: implied
    errata: [T8]
    fix: Ignore clicks once the response is full.
  - id: telemetry.submit.response
    severity: error
    kind: behaviour
    summary: A response may be short or empty, and need not match the clicks before it.
    section: Events
    basis: implied
    errata: [T8, T13, T21]
    fix: Judge a response by the secret and the challenge alone.

  # Forms
  - id: telemetry.form.byte
    severity: error
    summary: Each word of an OTHERDATA holds one byte.
    section: Events
    basis: implied
    errata: [T9]
    fix: Encode the text as UTF-8, and write each byte as a word whose high byte is 0.
  - id: telemetry.form.utf8
    severity: error
    summary: The text of an OTHERDATA is UTF-8.
    section: Events
    basis: stated
    errata: [T9]
    fix: Encode the text as UTF-8, not as Latin-1 or UTF-16.
  - id: telemetry.form.size
    severity: warning
    summary: The text of an OTHERDATA is 1 to 16,384 bytes.
    section: Events
    basis: implied
    profiles: [deployed]
    errata: [T9]
    fix: Log no event for other sizes, as the original does.
  - id: telemetry.form.pairs
    severity: warning
    severity_in: {spec: error}
    summary: >-
      The text of an OTHERDATA is a line for each name and a line for each value, each ended by a newline.
    section: Events
    basis: stated
    errata: [T10]
    fix: Keep newlines out of values. To recover this form, match its lines against the names on the page.
  - id: telemetry.form.text
    severity: error
    kind: behaviour
    summary: Names and values are any UTF-8 text, may be empty, and are separated by newlines alone.
    section: Events
    basis: stated
    errata: [T9, T10]
    fix: Join the bytes before decoding them, split at U+000A only, and trim nothing.

  # Controller parameters
  - id: telemetry.controller.layout
    severity: error
    summary: A CTLRESET holds two sizes, two strings that each end in a newline, and 18 numbers.
    section: Events
    basis: stated
    errata: [T11]
    fix: Write a newline after `uiType` and `challengeMode`, and after nothing else.
  - id: telemetry.controller.ascii
    severity: error
    summary: The strings of a CTLRESET are ASCII, one character in each word.
    section: Events
    basis: stated
    errata: [T11]
    fix: Write each character as a word of its own.
  - id: telemetry.controller.sizes
    severity: error
    summary: keySize and valSize are at least 1.
    section: Events
    basis: implied
    errata: [T11]
    fix: Log the controller's real sizes.
  - id: telemetry.controller.names
    severity: warning
    summary: >-
      `uiType` is `grid`, `grid-numeric` or `dial`, and `challengeMode` is `challengeModeIdentity` or
      `challengeModeRandom`.
    section: Events
    basis: implied
    profiles: [deployed]
    errata: [T11]
    fix: Log the controller's names, not the manifest's `static` and `random`.
  - id: telemetry.controller.parameters
    severity: error
    kind: behaviour
    summary: The parameters are found by position, so any of the numbers may be 10, the code of a newline.
    section: Events
    basis: stated
    errata: [T11, T21]
    fix: Search for the first newline from word 2, and read the 18 numbers after the second.

  # With `--set manifest=FILE`
  - id: telemetry.study.session-id
    severity: error
    summary: The file's session id is the manifest's.
    section: Manifest file
    basis: implied
    fix: Check that the file and the manifest belong to the same study.
  - id: telemetry.study.output
    severity: warning
    summary: A study whose output type is `none` leaves no file.
    section: Manifest file
    basis: stated
    fix: Check that this is the manifest that the study ran with.
  - id: telemetry.study.section-count
    severity: error
    summary: The file has a section for each section of the manifest that has telemetry on.
    section: Manifest file
    basis: implied
    fix: Check that the manifest was not edited after the study ran.
  - id: telemetry.study.section-id
    severity: error
    summary: The file's sections have the ids of the recorded sections of the manifest, in order.
    section: Manifest file
    basis: implied
    fix: Check that the manifest was not edited after the study ran.
  - id: telemetry.study.system-type
    severity: error
    summary: A grid section logs a CTLRESET with the manifest's system type, and an `other` section logs none.
    section: Manifest file
    basis: implied
    errata: [T11]
    fix: Check that the manifest was not edited after the study ran.
  - id: telemetry.study.challenge-mode
    severity: error
    summary: >-
      A CTLRESET gives the manifest's `static` as `challengeModeIdentity`, and `random` as
      `challengeModeRandom`.
    section: Manifest file
    basis: implied
    errata: [T11]
    fix: Check that the manifest was not edited after the study ran.
