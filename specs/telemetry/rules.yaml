# Where a rule is `implied`, its clause is the place that it follows from, or that leaves the point open. Its errata
# then say what the original implementation does.
version: 1
format: telemetry
spec: Session Telemetry Data File, in formats.txt of attribfuscation by Mike Clark
profiles:
  - name: deployed
    about: The format as the original implementation writes it, under the rulings of the errata.
  - name: spec
    about: The document read literally. Where it contradicts itself, its lists of fields win.
rules:
  # The file
  - id: telemetry.file.byte-order
    severity: error
    summary: Every 16-bit word is little-endian.
    section: File layout
    clause: formats.txt, lines 30-50
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L30-L50
    basis: implied
    errata: [T1]
    fix: Swap the two bytes of each word, as `dd conv=swab` does, and make the writer fix its byte order.
    example: {bad: framing/big-endian, good: framing/small}
  - id: telemetry.file.version
    severity: error
    summary: The file's version is 1.
    section: File layout
    clause: formats.txt, lines 39-42
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L39-L42
    basis: implied
    errata: [T5]
    fix: Write 1 in the first word. If this is not a telemetry file, leave it out or name its format.
    example: {bad: framing/version-2, good: framing/small}
  - id: telemetry.file.header
    severity: error
    summary: A file starts with its own header, even when it has one section.
    section: File layout
    clause: formats.txt, lines 6-7
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L6-L7
    basis: stated
    errata: [T22]
    fix: Put version 1, reserved 0, the session id and a 32-bit section count before the section.
    example: {bad: framing/bare-section, good: framing/small}
  - id: telemetry.file.reserved
    severity: warning
    summary: The file's reserved word is 0.
    section: File layout
    clause: formats.txt, lines 39-44
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L39-L44
    basis: implied
    profiles: [deployed]
    errata: [T5]
    fix: Write 0 after the version.
    example: {bad: framing/reserved-7, good: framing/small}
  - id: telemetry.file.section-count
    severity: error
    summary: The file holds as many sections as its header declares.
    section: File layout
    clause: formats.txt, lines 6-10
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L6-L10
    basis: implied
    errata: [T3, T18]
    fix: Set the count to the number of sections written.
    example: {bad: framing/section-count-high-word, good: framing/small}
  - id: telemetry.file.truncated
    severity: error
    summary: The file does not end inside a header, a record or a buffer.
    section: File layout
    clause: formats.txt, lines 6-28
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L6-L28
    basis: implied
    errata: [T3]
    fix: Fetch the file again; the upload or the copy was probably cut short.
    example: {bad: framing/cut-in-header, good: framing/small}
  - id: telemetry.file.trailing-bytes
    severity: error
    summary: Nothing follows the last section.
    section: File layout
    clause: formats.txt, lines 6-10
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L6-L10
    basis: implied
    errata: [T23]
    fix: Remove the extra bytes. If uploads were joined end to end, split the file at this offset.
    example: {bad: framing/trailing-byte, good: framing/small}
  - id: telemetry.file.other-cause
    severity: note
    summary: >-
      A wrong count can look the same as a truncated file or trailing bytes. The likelier cause gets the error,
      and the other gets this note.
    section: File layout
    basis: policy
    errata: [T3]
    fix: Compare the file's size and sections with what was uploaded to tell which it is.
    example: {bad: framing/one-section-short, good: framing/small}
  - id: telemetry.file.structure
    severity: error
    kind: behaviour
    summary: >-
      A reader follows the counts of sections, registers and buffers, even when they are 0, and accepts any
      section ids.
    section: File layout
    clause: formats.txt, lines 6-15 and 55-56
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L6-L15
    basis: stated
    errata: [T3, T17, T18]
    fix: >-
      Allow for any number of registers, a file with no sections, empty buffers, and ids that repeat or are out
      of order.
    example: {good: framing/no-sections}

  # Sections and registers
  - id: telemetry.section.version
    severity: error
    summary: Each section's version is 1.
    section: File layout
    clause: formats.txt, lines 12-13 and 39-42
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L12-L13
    basis: implied
    errata: [T5]
    fix: Write 1 in the first word of each section.
    example: {bad: framing/section-version-2, good: framing/small}
  - id: telemetry.section.reserved
    severity: warning
    summary: Each section's reserved word is 0.
    section: File layout
    clause: formats.txt, lines 12-13 and 39-44
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L12-L13
    basis: implied
    profiles: [deployed]
    errata: [T5]
    fix: Write 0 after the section's version.
    example: {bad: framing/section-reserved-1, good: framing/small}
  - id: telemetry.section.register-count
    severity: error
    summary: A section holds as many registers as it declares.
    section: File layout
    clause: formats.txt, lines 12-14
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L12-L14
    basis: stated
    errata: [T3]
    fix: Set the count to the number of registers, not of bytes.
    example: {bad: framing/registers-in-bytes, good: framing/small}
  - id: telemetry.section.buffer-count
    severity: error
    summary: A section holds as many buffers as it declares.
    section: File layout
    clause: formats.txt, lines 12-15
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L12-L15
    basis: stated
    errata: [T3]
    fix: Set the count to the number of buffers written.
    example: {bad: framing/four-buffers-declared, good: framing/small}
  - id: telemetry.section.buffers
    severity: warning
    summary: A section has one TELE, one ACTION and one EVENT buffer, in that order.
    section: File layout
    clause: formats.txt, lines 23-25 and 62
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L23-L25
    basis: implied
    profiles: [deployed]
    errata: [T18]
    fix: Write all three buffers, even those that are empty.
    example: {bad: framing/no-tele-buffer, good: framing/small}
  - id: telemetry.registers.number
    severity: warning
    summary: A section has five registers, or none.
    section: File layout
    clause: formats.txt, lines 17-21
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L17-L21
    basis: implied
    profiles: [deployed]
    errata: [T17]
    fix: Write the five registers of a study, or a count of 0.
    example: {bad: recording/four-registers, good: recording/page}
  - id: telemetry.registers.consistent
    severity: warning
    summary: >-
      The registers agree with each other: correct and wrong submissions add up to the total, neither current
      run is longer than its count, and at least one of the two runs is 0.
    section: File layout
    clause: formats.txt, lines 17-21
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L17-L21
    basis: implied
    profiles: [deployed]
    errata: [T17]
    fix: Update all five registers at each submission, and zero them for each section.
    example: {bad: recording/total-wrong, good: recording/page}
  - id: telemetry.registers.replay
    severity: warning
    summary: In a section with a CTLRESET, replaying the SUBMIT flags gives the five registers.
    section: File layout
    clause: formats.txt, lines 17-21
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L17-L21
    basis: implied
    profiles: [deployed]
    errata: [T17]
    fix: Log every submission, and store the registers when the section ends.
    example: {bad: login/registers-disagree, good: login/registers-replayed}

  # Buffers
  - id: telemetry.buffer.type
    severity: error
    summary: A buffer's type is 1 (TELE), 2 (ACTION) or 3 (EVENT).
    section: Buffer types
    clause: formats.txt, line 62
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L62
    basis: stated
    errata: [T16]
    fix: Write one of the three types. If the type looks like data, check the length of the buffer before it.
    example: {bad: framing/buffer-type-4, good: framing/small}
  - id: telemetry.buffer.record-size
    severity: error
    summary: A TELE buffer is whole records of 8 bytes, and an ACTION buffer whole records of 12.
    section: Buffer types
    clause: formats.txt, lines 64-69
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L64-L69
    basis: implied
    errata: [T2]
    fix: >-
      Write all five fields of each action, which take 12 bytes and not the 10 that the spec names, and count
      words.
    example: {bad: framing/ten-byte-action, good: framing/small}
  - id: telemetry.buffer.length
    severity: error
    summary: A buffer's length is the number of 16-bit words that it holds.
    section: File layout
    clause: formats.txt, lines 23-25
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L23-L25
    basis: stated
    errata: [T3]
    fix: Count words, not bytes or records, and leave out the 6-byte header.
    example: {bad: framing/length-in-bytes, good: framing/small}
  - id: telemetry.buffer.high-word
    severity: error
    summary: A buffer of over 65,535 words keeps the high word of its length.
    section: File layout
    clause: formats.txt, lines 30-37
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L30-L37
    basis: stated
    errata: [T4]
    fix: Run `conform telemetry repair FILE --out COPY`. The records are all there; only the length is wrong.
    example: {bad: long-buffers/high-word-lost, good: long-buffers/16385-moves}
  - id: telemetry.buffer.full
    severity: note
    summary: >-
      A buffer with exactly 256 clicks or 131,072 moves is full: the original implementation drops any later
      records.
    section: Buffer types
    basis: policy
    profiles: [deployed]
    errata: [T20]
    fix: Treat the section's later clicks or moves as missing.
    example: {bad: long-buffers/256-clicks, good: long-buffers/255-clicks}
  - id: telemetry.buffer.long
    severity: error
    kind: behaviour
    summary: Readers and writers use both words of a length, and set no limit of their own.
    section: File layout
    clause: formats.txt, lines 30-37
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L30-L37
    basis: stated
    errata: [T4, T20]
    fix: >-
      Read and write a length as 32 bits: the low word, then the high word.
    example: {good: long-buffers/16385-moves}

  # Times and places
  - id: telemetry.record.fields
    severity: error
    kind: behaviour
    summary: >-
      A time is 32 bits with its low word first, and X and Y are unsigned words that may have any value.
    section: Buffer types
    clause: formats.txt, lines 99-112
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L99-L112
    basis: implied
    errata: [T1, T2, T15, T24]
    fix: Read the fields in the order listed, as unsigned numbers.
    example: {good: framing/decoded}
  - id: telemetry.time.order
    severity: warning
    summary: Modulo 2^32, time never falls within a buffer.
    section: Buffer types
    clause: formats.txt, lines 105-112 and 226
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L105-L112
    basis: implied
    profiles: [deployed]
    errata: [T14]
    fix: Check whether the computer's clock was reset. Durations across this record are wrong.
    example: {bad: recording/move-falls, good: recording/page}
  - id: telemetry.time.span
    severity: warning
    summary: Modulo 2^32, moves and clicks lie between the section's first and last events.
    section: Buffer types
    clause: formats.txt, lines 105-112 and 226
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L105-L112
    basis: implied
    profiles: [deployed]
    errata: [T14]
    fix: Stamp all three buffers from one clock, and empty them between sections.
    example: {bad: recording/move-too-early, good: recording/page}
  - id: telemetry.time.wrap
    severity: error
    kind: behaviour
    summary: Times may repeat, and wrap from 2^32 - 1 to 0.
    section: Buffer types
    clause: formats.txt, lines 105-112 and 226
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L105-L112
    basis: implied
    errata: [T14]
    fix: Compare two times by their difference modulo 2^32.
    example: {good: recording/wrap}

  # Actions
  - id: telemetry.action.type
    severity: error
    summary: An action's type is 0 (ERROR), 1 (DIGIT) or 2 (OTHER).
    section: Actions
    clause: formats.txt, lines 71-74
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L71-L74
    basis: stated
    errata: [T16]
    fix: Write 1 for a click on a digit and 2 for any other.
    example: {bad: recording/action-type-3, good: recording/page}
  - id: telemetry.action.error-type
    severity: warning
    summary: No action has the type 0 (ERROR).
    section: Actions
    clause: formats.txt, lines 71-80
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L71-L80
    basis: implied
    profiles: [deployed]
    errata: [T16]
    fix: Find out why the writer logged it; the original never does.
    example: {bad: recording/action-type-0, good: recording/page}
  - id: telemetry.action.digit
    severity: error
    summary: The data of a DIGIT action is less than keySize x valSize.
    section: Actions
    clause: formats.txt, lines 82-83
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L82-L83
    basis: implied
    errata: [T13]
    fix: Write the position or the secret code that was clicked, counting from 0.
    example: {bad: login/digit-6, good: login/click-on-shown-secret}
  - id: telemetry.action.unused-data
    severity: warning
    severity_in: {spec: error}
    summary: The data of an OTHER or ERROR action is 0.
    section: Actions
    clause: formats.txt, lines 79-89
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L79-L89
    basis: stated
    errata: [T13]
    fix: Write 0.
    example: {bad: recording/other-with-data, good: recording/page}

  # Events
  - id: telemetry.event.type
    severity: error
    summary: An event's type is 0, 11 to 14, or 42 to 47.
    section: Events
    clause: formats.txt, lines 118-229
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L118-L229
    basis: stated
    errata: [T16]
    fix: Write a type that the spec lists.
    example: {bad: recording/event-type-15, good: recording/page}
  - id: telemetry.event.error-type
    severity: warning
    summary: No event has the type 0 (ERROR).
    section: Events
    clause: formats.txt, lines 120-123
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L120-L123
    basis: implied
    profiles: [deployed]
    errata: [T16]
    fix: Find out why the writer logged it; the original never does.
    example: {bad: recording/event-type-0, good: recording/page}
  - id: telemetry.event.length
    severity: error
    summary: >-
      Each event's length is the number of its payload words, so that the events fill their buffer exactly.
    section: Events
    clause: formats.txt, lines 114-116
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L114-L116
    basis: implied
    errata: [T3]
    fix: Count the words of the payload alone, in a 16-bit field.
    example: {bad: framing/event-overruns-buffer, good: framing/small}
  - id: telemetry.event.payload-size
    severity: error
    summary: TIMESYNC has two payload words; ERROR, RESPONSECLEAR and the three activation events have none.
    section: Events
    clause: formats.txt, lines 120-123, 174-195 and 224
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L174-L195
    basis: stated
    errata: [T16]
    fix: Write the payload that the type calls for.
    example: {bad: recording/clear-with-payload, good: recording/page}
  - id: telemetry.event.start
    severity: warning
    summary: A section's events start with ACTIVATIONCHANGE and ACTIVATION.
    section: Events
    clause: formats.txt, lines 180-195
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L180-L195
    basis: implied
    profiles: [deployed]
    errata: [T12]
    fix: Log both when recording starts.
    example: {bad: recording/no-activation, good: recording/page}
  - id: telemetry.event.end
    severity: warning
    summary: A section's events end with DEACTIVATION.
    section: Events
    clause: formats.txt, lines 186-189
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L186-L189
    basis: implied
    profiles: [deployed]
    errata: [T12]
    fix: Stop recording before the section is stored.
    example: {bad: recording/no-deactivation, good: recording/page}
  - id: telemetry.event.activation-change
    severity: warning
    summary: An ACTIVATIONCHANGE comes just before each ACTIVATION and DEACTIVATION.
    section: Events
    clause: formats.txt, lines 192-193
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L192-L193
    basis: implied
    profiles: [spec]
    errata: [T12]
    fix: Log one whenever recording starts or stops.
    example: {bad: spec-profile/deactivation-alone, good: spec-profile/letter}
  - id: telemetry.event.pause
    severity: error
    kind: behaviour
    summary: >-
      A reader does not check a submission against a secret or challenge that was never logged, or was logged
      before recording was paused.
    section: Events
    clause: formats.txt, lines 180-189
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L180-L189
    basis: implied
    errata: [T12, T19]
    fix: Forget both at each DEACTIVATION, and skip the checks that need them.
    example: {good: login/after-a-pause}
  - id: telemetry.timesync.once
    severity: warning
    severity_in: {spec: error}
    summary: A section has at most one TIMESYNC.
    section: Events
    clause: formats.txt, lines 220-221
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L220-L221
    basis: stated
    errata: [T24]
    fix: Log it at the section's first click only.
    example: {bad: recording/second-timesync, good: recording/page}
  - id: telemetry.timesync.clicks
    severity: warning
    summary: A section has a TIMESYNC exactly when it has a click.
    section: Events
    clause: formats.txt, lines 220-226
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L220-L226
    basis: implied
    profiles: [deployed]
    errata: [T24]
    fix: Log it at the section's first click.
    example: {bad: recording/click-without-timesync, good: recording/page}
  - id: telemetry.timesync.present
    severity: warning
    summary: Each section has a TIMESYNC.
    section: Events
    clause: formats.txt, lines 220-221
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L220-L221
    basis: stated
    profiles: [spec]
    errata: [T24]
    fix: Log one even if the user never clicks.
    example: {bad: spec-profile/no-timesync, good: spec-profile/letter}

  # Secrets, challenges and submissions
  - id: telemetry.secret.flag
    severity: error
    summary: The payload of a NEWSECRET starts with a flag of 0 or 1.
    section: Events
    clause: formats.txt, lines 126-131
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L126-L131
    basis: implied
    profiles: [deployed]
    errata: [T6]
    fix: Write 1 before the digits. For files that follow the spec literally, use `--profile spec`.
    example: {bad: login/secret-flag-2, good: login/correct}
  - id: telemetry.secret.digits-only
    severity: error
    summary: The payload of a NEWSECRET is the digits alone.
    section: Events
    clause: formats.txt, lines 126-136
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L126-L136
    basis: stated
    profiles: [spec]
    errata: [T6]
    fix: Leave out the flag word. For files from the original, use the `deployed` profile.
    example: {bad: spec-profile/secret-with-flag, good: spec-profile/letter}
  - id: telemetry.secret.code
    severity: error
    summary: Each code of a secret is less than keySize x valSize.
    section: Events
    clause: formats.txt, lines 129-130
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L129-L130
    basis: implied
    errata: [T6]
    fix: Write key x valSize + value, with both counted from 0.
    example: {bad: login/code-6, good: login/last-code}
  - id: telemetry.secret.length
    severity: warning
    summary: A secret has from secretSizeMin to secretSizeMax digits.
    section: Events
    clause: formats.txt, lines 252-253
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L252-L253
    basis: implied
    errata: [T6]
    fix: Log the sizes that the controller really uses.
    example: {bad: login/secret-too-short, good: login/correct}
  - id: telemetry.secret.encoding
    severity: error
    kind: behaviour
    summary: A code stands for the key `code / valSize` and the value `code % valSize`.
    section: Events
    clause: formats.txt, lines 129-136
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L129-L136
    basis: stated
    errata: [T6]
    fix: Divide by valSize, not keySize, and skip the flag word.
    example: {good: login/secret-example}
  - id: telemetry.challenge.size
    severity: error
    summary: A challenge has a word for each key at each position.
    section: Events
    clause: formats.txt, lines 140-141
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L140-L141
    basis: stated
    errata: [T7]
    fix: Write keySize words for each position.
    example: {bad: login/partial-position, good: login/correct}
  - id: telemetry.challenge.positions
    severity: error
    severity_in: {spec: warning}
    summary: A challenge has valSize positions.
    section: Events
    clause: formats.txt, lines 140-150
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L140-L150
    basis: implied
    errata: [T7, T19]
    fix: Write one position for each value.
    example: {bad: login/two-positions, good: login/correct}
  - id: telemetry.challenge.value
    severity: error
    summary: The values of a challenge are 1 to valSize.
    section: Events
    clause: formats.txt, lines 143-150
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L143-L150
    basis: implied
    errata: [T7]
    fix: Count values from 1. The spec reserves 0 as a sentinel.
    example: {bad: login/value-4, good: login/correct}
  - id: telemetry.challenge.permutation
    severity: error
    severity_in: {spec: warning}
    summary: For each key, each value is shown at exactly one position.
    section: Events
    clause: formats.txt, lines 140-150
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L140-L150
    basis: implied
    errata: [T7]
    fix: Shuffle each key's values; do not draw them one by one.
    example: {bad: login/value-repeated, good: login/correct}
  - id: telemetry.challenge.identity
    severity: error
    severity_in: {spec: warning}
    summary: Under `challengeModeIdentity`, position p shows the value p + 1 for every key.
    section: Events
    clause: formats.txt, lines 235 and 288-290
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L288-L290
    basis: implied
    errata: [T11]
    fix: Do not shuffle, or log `challengeModeRandom`.
    example: {bad: login/identity-shuffled, good: login/identity}
  - id: telemetry.challenge.grid
    severity: error
    kind: behaviour
    summary: Word `position x keySize + key` of a challenge is the value of that key at that position.
    section: Events
    clause: formats.txt, lines 140-143
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L140-L143
    basis: stated
    errata: [T7, T19]
    fix: Read all the keys of one position, then those of the next.
    example: {good: login/decoded}
  - id: telemetry.submit.flag
    severity: error
    summary: The payload of a SUBMIT starts with a flag of 0 or 1.
    section: Events
    clause: formats.txt, lines 154-156
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L154-L156
    basis: stated
    errata: [T8]
    fix: Write 1 for a correct response and 0 for a wrong one, before the positions.
    example: {bad: login/submit-flag-2, good: login/correct}
  - id: telemetry.submit.position
    severity: error
    summary: Each position of a response is one that the challenge has.
    section: Events
    clause: formats.txt, lines 157-158
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L157-L158
    basis: stated
    errata: [T8]
    fix: Count positions from 0.
    example: {bad: login/position-3-marked-wrong, good: login/correct}
  - id: telemetry.submit.verdict
    severity: error
    severity_in: {spec: warning}
    summary: >-
      A SUBMIT is marked correct exactly when it chooses, in order, the positions that show the digits of the
      secret.
    section: Events
    clause: formats.txt, lines 154-171
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L154-L171
    basis: implied
    errata: [T8]
    fix: Log each new secret and challenge before the submission that answers it, and compare lengths too.
    example: {bad: login/wrong-marked-correct, good: login/correct}
  - id: telemetry.submit.length
    severity: warning
    summary: A response has at most secretSizeMax positions.
    section: Events
    clause: formats.txt, lines 252-253
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L252-L253
    basis: implied
    errata: [T8]
    fix: Ignore clicks once the response is full.
    example: {bad: login/response-too-long, good: login/correct}
  - id: telemetry.submit.response
    severity: error
    kind: behaviour
    summary: A response may be short or empty, and need not match the clicks before it.
    section: Events
    clause: formats.txt, lines 154-159
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L154-L159
    basis: implied
    errata: [T8, T13, T21]
    fix: Judge a response by the secret and the challenge alone.
    example: {good: login/short}

  # Forms
  - id: telemetry.form.byte
    severity: error
    summary: Each word of an OTHERDATA holds one byte.
    section: Events
    clause: formats.txt, lines 49-50 and 198-200
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L198-L200
    basis: implied
    errata: [T9]
    fix: Encode the text as UTF-8, and write each byte as a word whose high byte is 0.
    example: {bad: forms/word-256, good: forms/example}
  - id: telemetry.form.utf8
    severity: error
    summary: The text of an OTHERDATA is UTF-8.
    section: Events
    clause: formats.txt, lines 198-200
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L198-L200
    basis: stated
    errata: [T9]
    fix: Encode the text as UTF-8, not as Latin-1 or UTF-16.
    example: {bad: forms/latin-1, good: forms/wide-characters}
  - id: telemetry.form.size
    severity: warning
    summary: The text of an OTHERDATA is 1 to 16,384 bytes.
    section: Events
    clause: formats.txt, lines 198-200
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L198-L200
    basis: implied
    profiles: [deployed]
    errata: [T9]
    fix: Log no event for a form that is empty or longer, as the original does.
    example: {bad: forms/empty, good: forms/example}
  - id: telemetry.form.pairs
    severity: warning
    severity_in: {spec: error}
    summary: >-
      The text of an OTHERDATA is a line for each name and a line for each value, each ended by a newline.
    section: Events
    clause: formats.txt, lines 201-208
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L201-L208
    basis: stated
    errata: [T10]
    fix: Keep newlines out of values. To recover this form, match its lines against the names on the page.
    example: {bad: forms/newline-in-value, good: forms/example}
  - id: telemetry.form.text
    severity: error
    kind: behaviour
    summary: Names and values are any UTF-8 text, may be empty, and are separated by newlines alone.
    section: Events
    clause: formats.txt, lines 200-208
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L200-L208
    basis: stated
    errata: [T9, T10]
    fix: Join the bytes before decoding them, split at U+000A only, and trim nothing.
    example: {good: forms/nothing-trimmed}

  # Controller parameters
  - id: telemetry.controller.layout
    severity: error
    summary: A CTLRESET holds two sizes, two strings that each end in a newline, and 18 numbers.
    section: Events
    clause: formats.txt, lines 231-256
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L231-L256
    basis: stated
    errata: [T11]
    fix: Write a newline after `uiType` and `challengeMode`, and after nothing else.
    example: {bad: controller/17-numbers, good: controller/key-size-10}
  - id: telemetry.controller.ascii
    severity: error
    summary: The strings of a CTLRESET are ASCII, one character in each word.
    section: Events
    clause: formats.txt, line 254
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L254
    basis: stated
    errata: [T11]
    fix: Write each character as a word of its own.
    example: {bad: controller/character-128, good: login/correct}
  - id: telemetry.controller.sizes
    severity: error
    summary: keySize and valSize are at least 1.
    section: Events
    clause: formats.txt, lines 231-233
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L231-L233
    basis: implied
    errata: [T11]
    fix: Log the controller's real sizes.
    example: {bad: controller/key-size-0, good: controller/smallest-system}
  - id: telemetry.controller.names
    severity: warning
    summary: >-
      `uiType` is `grid`, `grid-numeric` or `dial`, and `challengeMode` is `challengeModeIdentity` or
      `challengeModeRandom`.
    section: Events
    clause: formats.txt, lines 234-235
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L234-L235
    basis: implied
    profiles: [deployed]
    errata: [T11]
    fix: Log the controller's names, not the manifest's `static` and `random`.
    example: {bad: controller/mode-of-a-manifest, good: controller/dial}
  - id: telemetry.controller.parameters
    severity: error
    kind: behaviour
    summary: The parameters are found by position, so any of the numbers may be 10, the code of a newline.
    section: Events
    clause: formats.txt, lines 231-256
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L231-L256
    basis: implied
    errata: [T11, T21]
    fix: Search for the first newline from word 2, and read the 18 numbers after the second.
    example: {good: controller/key-size-10}

  # With `--set manifest=FILE`
  - id: telemetry.study.session-id
    severity: error
    summary: The file's session id is the manifest's.
    section: Manifest file
    clause: formats.txt, lines 52-53 and 281-282
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L281-L282
    basis: implied
    fix: Check that the file and the manifest belong to the same study.
    example: {bad: study/other-session, good: study/matches}
  - id: telemetry.study.output
    severity: warning
    summary: A study whose output type is `none` leaves no file.
    section: Manifest file
    clause: formats.txt, lines 276-277
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L276-L277
    basis: stated
    fix: Check that this is the manifest that the study ran with.
    example: {bad: study/output-none, good: study/matches}
  - id: telemetry.study.section-count
    severity: error
    summary: The file has a section for each section of the manifest that has telemetry on.
    section: Manifest file
    clause: formats.txt, lines 284-286
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L284-L286
    basis: implied
    fix: Check that the manifest was not edited after the study ran.
    example: {bad: study/one-section-too-many, good: study/matches}
  - id: telemetry.study.section-id
    severity: error
    summary: The file's sections have the ids of the recorded sections of the manifest, in order.
    section: Manifest file
    clause: formats.txt, lines 55-56 and 284-286
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L55-L56
    basis: implied
    fix: Check that the manifest was not edited after the study ran.
    example: {bad: study/other-section-id, good: study/matches}
  - id: telemetry.study.system-type
    severity: error
    summary: A grid section logs a CTLRESET with the manifest's system type, and an `other` section logs none.
    section: Manifest file
    clause: formats.txt, lines 229-234
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L229-L234
    basis: implied
    errata: [T11]
    fix: Check that the manifest was not edited after the study ran.
    example: {bad: study/other-system-type, good: study/matches}
  - id: telemetry.study.challenge-mode
    severity: error
    summary: >-
      A CTLRESET logs `challengeModeIdentity` where the manifest says `static`, and `challengeModeRandom` where
      it says `random`.
    section: Manifest file
    clause: formats.txt, lines 235 and 288-290
    source: https://github.com/zvxr-tech/attribfuscation/blob/1a348d53c9d8d02d9f50e75694c89a9856e71ed7/software/docs/formats.txt#L288-L290
    basis: implied
    errata: [T11]
    fix: Check that the manifest was not edited after the study ran.
    example: {bad: study/other-challenge-mode, good: study/matches}
