version: 1
errata:
  - id: D1
    title: The formats are given only as Haskell source
    spec: The overview points to source files for the JSON, the hashes, the protobuf and the framing.
    practice: debug-me 1.20220324 writes one JSON object a line, and reads a last line that has no line end.
    ruling: >-
      What that program writes is the format. Member order, white space, string escapes and the choice
      between text and base64 carry no meaning. A byte-order mark or UTF-16 is an error that names the cause.
  - id: D2
    title: One line with two readings
    spec: Silent on repeated JSON members, and on base64 that is not canonical.
    practice: debug-me writes neither. JSON parsers differ on whether the first or the last member counts.
    ruling: >-
      A repeated member, or bytes given as both `v` and `b64`, is an error, since a viewer could show the
      value that was not verified. Spare base64 bits change no value, and get a warning. Other
      implementations may answer either way.
  - id: D3
    title: Hashes labelled SHA3
    spec: Silent on hash methods.
    practice: debug-me reads the label SHA3, never writes it, and its verifier lets it pass. No signature covers the label.
    ruling: An error, since the label is false. Other implementations may answer either way.
  - id: D4
    title: Blank lines
    spec: Silent.
    practice: debug-me writes none, and its verifier passes a log that has one.
    ruling: A warning. The line is skipped, and is not counted as a message.
  - id: D5
    title: CRLF line ends
    spec: Silent.
    practice: debug-me writes LF. Its verifier passes CRLF, since JSON takes the CR for white space.
    ruling: One warning for the whole log.
  - id: D6
    title: Unknown members and fields
    spec: Hashes cover the values of the data types, and not their serialisation.
    practice: debug-me's verifier passes a line with a JSON member that it does not know.
    ruling: A warning, for protobuf fields too. Anyone can add one, so it proves nothing.
  - id: D7
    title: Null members left out
    spec: A first Activity has Nothing as its chain hashes. How JSON spells that is not said.
    practice: debug-me writes null, and its verifier takes a missing member for null.
    ruling: A warning. The member counts as null.
  - id: D8
    title: Chain hashes removed from one line
    spec: Chain hashes are left out on the wire. Logs are not mentioned.
    practice: >-
      A server logs every Activity without them, and a developer's client does so with a Seen that it cannot
      restore. Both make loggedHash from the line as written. The verifier ignores loggedHash.
    ruling: >-
      Any line with two null chain hashes is restored. If its loggedHash is that of the restored message, the
      line was edited without changing its meaning, and gets a warning. If the last Seen alone lacks them, a warning
      says that the writer aborted. If that Seen cannot be restored, the log is refused: the writer may have missed a message.
  - id: D9
    title: The text of an elapsed time
    spec: Silent on elapsed times.
    practice: >-
      The hash covers Haskell's `show` of the value. Unlike most shortest-digit printers, that never uses an end
      of the rounding interval, and rounds a tie up. JSON null reads as NaN, and 1e999 as Infinity.
    ruling: The same, for every binary64 value. A time is the sender's own claim, so any value is valid.
  - id: D10
    title: How far back an omitted hash can point
    spec: The receiver uses the signature to tell when it has found the right hashes. No bound is given.
    practice: In recorded sessions, the last 24 Activities and the last 24 Entered are always enough.
    ruling: >-
      The pairs that an honest client sends are tried back to the start of the session, and other pairs among recent
      messages. A message that none restores has a bad signature. If the search passes its limit, the log is refused.
      Hashes that are written out are never replaced, though debug-me's verifier does so.
  - id: D11
    title: Session keys of small order
    spec: Session keys are Ed25519 key pairs.
    practice: RFC 8032 lets a verifier accept a public key of small order. Libraries differ.
    ruling: >-
      An error, since messages under such a key could be anyone's. Other implementations may answer either
      way. Signatures are otherwise judged by the equation without the cofactor, with R and S canonical.
  - id: D12
    title: Which GPG signatures count
    spec: A developer's session key is signed by a GPG key that the user trusts.
    practice: The log carries a cleartext signature and the signer's exported key, which debug-me hands to gpg.
    ruling: >-
      A subkey is trusted only if it and its primary key have signed each other. MD5 is an error. Revocation,
      expiry, key usage and a weak digest get a warning, judged from the export, the signature's own date and the log's
      timestamp, so that a verdict never changes with time. A critical notation is an error, as it is for gpg. A revoked
      user id is not shown. A key of a kind that cannot be verified is never called bad: the log is refused.
      OpenPGP tools disagree on irregular armour, such as a wrong checksum or
      stray text, so that gets a warning too, if the signature verifies. A damaged signature packet is an error,
      even where only its two quick-check bytes are wrong, which gpg overlooks.
  - id: D13
    title: Chat from a developer who was not accepted
    spec: Control messages can be sent at any time, yet a developer can only observe before sending a key.
    practice: The server relays and logs such chat, and the verifier passes it.
    ruling: A note. Other implementations may answer either way.
  - id: D14
    title: A key that is accepted and then rejected
    spec: The user sends one answer or the other. A second answer is not mentioned.
    practice: >-
      A key that is announced twice is asked about twice. If the user answers yes and then no, debug-me sends
      SessionKeyRejected, and still runs that key's input.
    ruling: >-
      The latest answer applies. Input logged after the rejection and then accepted is an error. Other
      implementations may answer either way.
  - id: D15
    title: A log carries its own GPG keys
    spec: The user rejects GPG keys that they do not trust. A later reader's trust is not mentioned.
    practice: The verifier imports whatever keys the log carries.
    ruling: >-
      Fingerprints are always shown. With `signer` or `keyring`, every accepted developer must be signed by a
      given key, and a given key must have signed some session key. A key that the keyring holds as revoked
      does not count, also if the revocation is a certificate of its own. A session key and chat name no session, so a
      given developer who typed nothing gets a warning.
  - id: D16
    title: A developer's version
    spec: The user's version governs the session, and developers avoid later features. What they announce is not said.
    practice: Real developers announce 1, and the verifier passes any value.
    ruling: A warning.
  - id: D17
    title: A Seen lost at exit
    spec: Each Seen points to the Activity before it.
    practice: >-
      The user's process sometimes fails to log one of its last two Seen. If that is the second to last, an honest
      log has a gap. The server's log is whole.
    ruling: An error, since it cannot be told from a deleted line.
  - id: D18
    title: A log's order is not the session's
    spec: Silent on the order of a log.
    practice: >-
      A developer's client can log its Entered just before the Seen that it follows, which debug-me's own verifier
      fails. Under lag, input is logged ahead of output that came first at the user's terminal.
    ruling: >-
      The user's messages alone give the order. An Entered counts as accepted just before the first of them that
      builds on it. A developer's own lines must be in order. Input after the user's last message may name a message
      that the log ends before, and gets a note.
  - id: D19
    title: Repeated and dropped chat
    spec: Control messages are outside the chain.
    practice: The same words from the same sender give the same signature, so an honest log can repeat a chat line exactly.
    ruling: >-
      A repeat gets a note. Other implementations may answer either way. A valid log does not prove that
      its chat is whole or in order.
  - id: D20
    title: A Seen's prevEntered
    spec: The user should set it, and the developer does not check it.
    practice: Real users set it. The verifier passes any known hash.
    ruling: A warning when it is not the Entered last accepted.
  - id: D21
    title: Input that is not accepted
    spec: Input that does not meet the rules is answered with EnteredRejected.
    practice: >-
      Some is dropped without an answer, and a real user also refuses some that the rules allow. Real clients send
      echoData even when they follow the last Activity, and it is ignored.
    ruling: >-
      The acceptance rules apply only to accepted input. A missing or needless rejection is no fault, and neither
      is any echoData after the last Activity.
  - id: D22
    title: One direction of a connection
    spec: The receiver restores the chain hashes from the messages that it has sent and received.
    practice: Nobody gets their own messages back, so only a watcher's stream holds a whole session.
    ruling: What can be checked is checked, and notes say what could not be. The rest counts neither as valid nor as invalid.
  - id: D23
    title: How a connection ends
    spec: Silent.
    practice: >-
      There is usually no close frame, the final `D` (done) message can be missing, and the server may write an HTTP 500 response after its
      last frame. The server agrees to compression, though the real client never asks for it.
    ruling: >-
      A stream may end after any whole message, and a server's may end with an HTTP response. Fragmented
      messages are valid, and so are compressed ones if the handshake allows them.
  - id: D24
    title: A bad key that the user did not accept
    spec: The user rejects a key that has no good GPG signature. What that means for the log is not said.
    practice: >-
      Anyone who knows the URL can announce a key, and the user's client logs it before it answers. The verifier then fails
      the whole log. The client also takes a signature whose S is not reduced, which anyone can make from a good one.
    ruling: >-
      A fault in such a key is a warning on its sender, and a key that cannot be verified gets a note. It is an error only
      if the user accepts the key. An unreduced signature is a warning on such a key, on a repeated key or chat, and on
      rejected input. Input from a key that is never accepted stays an error: the user's client does not log it.
  - id: D25
    title: Input that is sent again
    spec: Each Entered is judged by the rules when it arrives. Repeats are not mentioned.
    practice: >-
      Anyone who saw an Entered can send it again. The user's client logs the copy and rejects it. It accepts a copy of
      rejected input if the rules have come to allow it. A copy of older input is dropped, and only the server logs it.
    ruling: >-
      A copy that the user rejects, or that comes after the user's last message, is a warning. Rejected input may be sent
      again and accepted. Any other copy cannot be told from a repeated line, and is an error.
  - id: D26
    title: The last two Seen swapped at exit
    spec: Each Seen points to the Activity before it.
    practice: The user's process sometimes logs its closing Seen after the output that follows it in the chain.
    ruling: >-
      A warning, and the signed order counts. A closing Seen that is logged too early passes only if the timestamps are in
      order. A log that ends between the two gets the same warning if its last Seen was made within 25 ms of the missing
      one, and that Seen is left out of the session.
  - id: D27
    title: An incomplete packet capture
    spec: Silent.
    practice: A capture can start late, stop early, lose packets or keep only the start of each.
    ruling: >-
      One error says so. Each connection is checked up to its first loss, and what may build on the lost bytes is left
      out. A capture that stops between two messages gets a note.
  - id: D28
    title: Several records of one session
    spec: The aim is a proof of one sequence of events. Comparing logs is not mentioned.
    practice: The user, each developer and the server keep logs, in different orders and of different lengths.
    ruling: >-
      Different output or accepted input after the same history is an error. A message that only some records have is a
      note. Records with different users' keys are of different sessions, and are refused. A last Seen that one
      record cannot restore is verified by another that has it.
  - id: D29
    title: What a live client may do where the spec is silent
    spec: >-
      It does not say how a developer refuses, nor what follows junk, a second answer to a key, a key that comes twice,
      a later version, or output after input that nobody accepted.
    practice: A real developer exits on what it refuses. A real user drops it, and after junk stops reading.
    ruling: >-
      A client may skip what it refuses, or hang up. Where the spec is silent, accepting passes too. A crash, a
      malformed message or forbidden data on the terminal never does.
  - id: D30
    title: Output after input that was typed ahead
    spec: A Seen may follow input that the developer generated after the last Seen that it accepted.
    practice: >-
      A developer types two keys, and the user echoes each in turn. The second echo follows input that was made before
      the first echo came, and a real developer accepts it.
    ruling: >-
      Output may follow earlier input too, if the user's own rules let that input in at this point. The input of other
      accepted developers counts like the client's own.
  - id: D31
    title: What a developer's input names
    spec: It gives the user's rules for input, and their aim, which is that no key answers a question that was not seen.
    practice: >-
      After an EnteredRejected, a real developer still names the rejected input until new output comes. It holds back
      keys that are typed before its acceptance, and then sends them as if they followed the latest output.
    ruling: >-
      Both are faults. A client need not predict echoes, and may drop early keys.
untestable:
  - requirement: The log holds the whole session.
    section: Activity chain
    reason: Nothing marks the end, so a log with whole lines cut from its end is still valid.
  - requirement: The log holds all output up to its last line.
    section: Activity chain
    reason: >-
      No hash names output that the next input predicted in its echoData. Without that output, the input follows the last
      Activity and its echoData is ignored, as when a terminal does not echo. Reports say where this could have happened.
  - requirement: The user rejects GPG keys that they do not trust.
    section: Session startup
    reason: A log does not record whom its user trusted. The `signer` and `keyring` options apply the reader's trust.
  - requirement: A session key pair is made afresh for each session.
    section: Session startup
    reason: One log cannot show that a key was used elsewhere.
  - requirement: The Seen are what the terminal showed, and accepted input reached it.
    section: Activity chain
    reason: A signature shows what the user's client claimed, and not what happened on the machine. Only `--live` sees that.
  - requirement: The user answers all unacceptable input with EnteredRejected.
    section: Activity chain
    reason: Input with no answer may have been in flight when the log ended. Only `--live` can tell.
  - requirement: Developers use no features of a version later than the user's.
    section: Protocol versioning
    reason: There is only one version.
