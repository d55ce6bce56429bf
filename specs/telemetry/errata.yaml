version: 1
errata:
  - id: T1
    title: Byte order
    spec: Orders the two words of a 32-bit number, but not the two bytes of a word.
    practice: >-
      The writer uses its machine's order and the decoder assumes little-endian, which is what every known
      file has.
    ruling: Little-endian. A big-endian file is an error, and the finding says that it is big-endian.
  - id: T2
    title: The size of an action
    spec: Calls an ACTION record 10 bytes, above a list of fields that add up to 12.
    practice: Both the writer and the decoder use 12.
    ruling: 12 bytes in both profiles. A TELE or ACTION length that leaves part of a record is an error.
  - id: T3
    title: What a length counts
    spec: A length counts "items", but only some lengths say what an item is.
    practice: >-
      The file's length counts sections. A section's two lengths count registers and buffers. A buffer's length
      counts words. An event's length has only 16 bits, and counts the words of its payload.
    ruling: >-
      A count that disagrees with what follows is an error, as are events that do not fill their buffer.
      No memory is allocated just because a count asks for it.
  - id: T4
    title: The lost high word
    spec: A length has a low word and a high word.
    practice: >-
      Through a bug, the writer stores 0 as the high word and then writes all the data. Only the EVENT
      length of a stand-alone page is written correctly. 16,384 moves trigger the bug, which is under five
      minutes of movement.
    ruling: >-
      If adding a multiple of 65,536 words to a length makes the file readable, the error names this bug.
      `conform telemetry repair` restores the length. A high word that is not 0 is used.
  - id: T5
    title: The magic number
    spec: The file and each section start with a version and a reserved word, whose values are not given.
    practice: They are 1 and 0, so the format has no real signature.
    ruling: Another version is an error. Another reserved word is a warning.
  - id: T6
    title: The secret's flag
    spec: A NEWSECRET holds one code for each digit, as in `[12,24]`.
    practice: >-
      A word that is always 1 comes first, giving `[1,12,24]`. A value counts from 0, so it matches the
      challenge value one higher. A secret may have no digits, and then no response is marked correct.
    ruling: >-
      The flag is required and is 0 or 1. An empty secret is accepted, and no response answers it, not even an
      empty one. Under `spec` there is no flag.
  - id: T7
    title: Challenge values
    spec: Values are indexed from zero, with zero kept for a sentinel. The number of positions is not given.
    practice: >-
      There are valSize positions, and each key's values are a shuffle of 1 to valSize, as in the spec's
      example.
    ruling: Anything else is an error. Under `spec`, the only errors are an incomplete position and a value over valSize.
  - id: T8
    title: The SUBMIT example
    spec: >-
      `[1,2,3]` is a correct response to a challenge of three positions, counted from zero.
    practice: >-
      Such a challenge has no position 3; the attributes that the example names are at 0 and 2. Short and
      empty responses are logged too.
    ruling: >-
      The example is invalid and should read `[1,0,2]`. The flag is required. Short and empty responses are
      accepted.
  - id: T9
    title: How form text is packed
    spec: OTHERDATA is UTF-8, in a buffer of 16-bit words.
    practice: >-
      Each word holds one byte. No event is logged for a form that is declined, empty or over 16,384 bytes.
    ruling: A word over 255 or invalid UTF-8 is an error. A size that the original would not log is a warning.
  - id: T10
    title: Newlines in form values
    spec: Lines alternate between names and values.
    practice: >-
      A newline typed into a value is written as it is, which shifts every later pair. A value may be empty.
    ruling: >-
      An odd number of lines or an unfinished last line is a warning, and under `spec` an error. Such a form
      is decoded as plain text.
  - id: T11
    title: Newlines among controller parameters
    spec: The items of a CTLRESET are delimited by newlines.
    practice: >-
      Only the two strings end in one, and a number may happen to be 10, which the original decoder misreads.
      The mode is logged under the controller's name for it, not the manifest's. A reset also starts a new
      recording, so no section has a second CTLRESET.
    ruling: >-
      A second CTLRESET is accepted, and gives the sizes and the mode of the events after it.
      Parameters are read by position. It is an error if a newline is missing, a character is not ASCII, a
      size is 0, or the strings are not followed by exactly 18 numbers. An unknown name is a warning.
  - id: T12
    title: ACTIVATIONCHANGE
    spec: It is logged on both activation and deactivation.
    practice: >-
      A study logs it before ACTIVATION only. A stand-alone page logs it whenever its checkbox is clicked, and
      not on saving.
    ruling: >-
      A section starts with ACTIVATIONCHANGE and ACTIVATION. After that it is optional, and may come anywhere.
      Under `spec`, a missing one is a warning.
  - id: T13
    title: The data of a DIGIT click
    spec: It is the chosen digit of the challenge, with a reference to the encoding of secrets.
    practice: >-
      It is a position for a click on the challenge, and a secret code for a click on the displayed secret. A
      dial's selections are logged as OTHER.
    ruling: >-
      Only data of keySize x valSize or more is an error. If a section has several sizes, the largest product
      counts. Data on another type of action is a warning.
  - id: T14
    title: The clock
    spec: Says that an event's clock depends on its type, and later that all use Unix time. No unit is given.
    practice: Every time is Unix milliseconds modulo 2^32, so it wraps every 49.7 days and holds no date.
    ruling: >-
      Times may wrap or repeat. A step of 2^31 or more, modulo 2^32, counts as a step back. That is only a
      warning, since a computer's clock can be reset.
  - id: T15
    title: Coordinates
    spec: X and Y are both relative to "Page X".
    practice: >-
      They are page X and page Y as unsigned words. A record with no mouse position has 0,0, and a negative number
      wraps.
    ruling: Any value is accepted.
  - id: T16
    title: Unknown types
    spec: Lists the types of buffers, actions and events, and says nothing of others.
    practice: >-
      The decoder gives up at an unknown buffer and marks an unknown event as corrupt. Actions and events of
      type 0 are never written.
    ruling: >-
      An unknown type is an error, and the checker skips the item by its length. Type 0 of an action or event is
      a warning. A wrong size of a fixed payload is an error.
  - id: T17
    title: Registers
    spec: Gives registers neither a number nor a meaning.
    practice: >-
      A study stores five: submissions, correct ones, the current run of those, wrong ones, and the current
      run of those. A stand-alone page stores none.
    ruling: >-
      Any other number of registers is a warning, as are values that contradict each other or the SUBMIT events.
  - id: T18
    title: Sections and buffers
    spec: There may be any number of each.
    practice: >-
      A file may have no sections, and ids may repeat or come in any order. Each section has the three buffers
      in order, of which the first two may be empty.
    ruling: All of that is accepted. Other buffers, or another order, are a warning.
  - id: T19
    title: Files without a CTLRESET
    spec: A CTLRESET is logged whenever the controller is reset.
    practice: >-
      A stand-alone page resets before it records, so its file has no sizes, and may submit before any secret
      or challenge is logged. The sizes cannot change within a recording, even while it is paused.
    ruling: >-
      Accepted, and a check that lacks its inputs is skipped. The sizes are inferred from a challenge: valSize
      is its largest value, and keySize is its length divided by that. They outlast a pause, and the first
      challenge also gives the sizes of the secret in force.
  - id: T20
    title: Capacities
    spec: Sets no limits.
    practice: >-
      A section keeps 131,072 moves, 256 clicks and 1,048,576 words of events. Later records are dropped, and
      the study can go on.
    ruling: Larger buffers are accepted. A TELE or ACTION buffer that is exactly full gets a note.
  - id: T21
    title: The original decoder
    spec: Does not mention it.
    practice: >-
      It calls some good files corrupt, such as those with an empty response or no CTLRESET, cannot read
      events that all lack a payload, and passes many bad files.
    ruling: Its verdicts are not followed.
  - id: T22
    title: A section without a file header
    spec: Every file has a header.
    practice: >-
      The decoder for stand-alone pages expects a bare section, which no writer produces. The project's sample
      file has the ordinary layout.
    ruling: A section without a file header is an error, and the finding says that the header is missing.
  - id: T23
    title: Bytes after the last section
    spec: Does not mention them.
    practice: No writer leaves any, but the upload server's fallback file is whole uploads joined together.
    ruling: An error.
  - id: T24
    title: TIMESYNC
    spec: It occurs once, stamped by the browser's event clock and carrying Unix time.
    practice: >-
      It is stamped with Unix time and carries the event clock, and that clock's origin depends on the browser.
      It is logged at a section's first click, so a section with no click has none.
    ruling: Any payload is accepted. A second TIMESYNC is a warning, and under `spec` an error.
untestable:
  - requirement: X and Y are the position of the mouse on the page.
    section: Buffer types
    reason: A file does not say how large the page was, and negative positions wrap.
  - requirement: A time is in the Unix domain.
    section: Buffer types
    reason: Only its low 32 bits are stored, and any value of those is some Unix time.
  - requirement: The two times of a TIMESYNC are taken within about 5 ms of each other.
    section: Events
    reason: The clocks have different origins, and this event is all that relates them.
  - requirement: A RESPONSECLEAR is logged whenever the response is cleared.
    section: Events
    reason: Nothing else in a file shows that it was.
  - requirement: The data of a DIGIT action is the digit that the user selected.
    section: Actions
    reason: >-
      Clicks on the displayed secret look the same, surplus clicks are ignored, and those after the 256th are
      lost.
  - requirement: An OTHERDATA is logged for each form that is submitted.
    section: Events
    reason: The original counts declined, empty and oversized forms in its registers without logging them.
  - requirement: The numbers of a CTLRESET are those that the controller was made with.
    section: Events
    reason: Sixteen of them describe the screen, and do not limit what the other records hold.
