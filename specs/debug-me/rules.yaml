version: 1
format: debug-me
spec: The debug-me protocol overview, by Joey Hess, with the formats of debug-me 1.20220324
profiles:
  - name: v1
    about: Protocol version 1, as the real program speaks it.
rules:
  # Log format

  - id: debug-me.syntax
    severity: error
    summary: Each line of a log is one UTF-8 JSON object in the shape of a logged message.
    section: Log format
    basis: implied
    fix: Get a whole copy of the log. A damaged line cannot be mended, since its content is signed.
    errata: [D1]
  - id: debug-me.syntax.ambiguous
    severity: error
    summary: No object has a member twice, and no bytes are given both as text and as base64.
    section: Log format
    basis: policy
    fix: Remove the value that was added. Two readers of such a line can see different sessions.
    errata: [D2]
    verdict: either
  - id: debug-me.syntax.hash-method
    severity: error
    summary: Every hash is labelled SHA512.
    section: Log format
    basis: policy
    fix: Restore the label. No release of debug-me writes SHA3.
    errata: [D3]
    verdict: either
  - id: debug-me.syntax.blank-line
    severity: warning
    summary: A log has no blank lines.
    section: Log format
    basis: policy
    fix: Delete the line.
    errata: [D4]
  - id: debug-me.syntax.line-end
    severity: warning
    summary: Lines end with LF alone.
    section: Log format
    basis: policy
    fix: Copy the log as a binary file, or convert its line ends back.
    errata: [D5]
  - id: debug-me.syntax.unknown-member
    severity: warning
    summary: An object has only the members that the format defines.
    section: Log format
    basis: policy
    fix: Remove the member. No signature covers it.
    errata: [D6]
  - id: debug-me.syntax.null-omitted
    severity: warning
    summary: A hash that is null is written as null, and not left out.
    section: Log format
    basis: policy
    fix: Write the member with the value null.
    errata: [D7]
  - id: debug-me.syntax.base64-bits
    severity: warning
    summary: The spare bits of a last base64 digit are zero.
    section: Log format
    basis: policy
    fix: Encode the bytes again. The spare bits are no part of the value, so no signature covers them.
    errata: [D2]
  - id: debug-me.logged-hash
    severity: error
    summary: loggedHash is the hash of the Activity as its line has it, and null for a Control.
    section: Log format
    basis: implied
    fix: Recompute loggedHash. In a server's log it is made with both chain hashes null.
  - id: debug-me.logged-hash.restored
    severity: warning
    summary: A line whose chain hashes are null does not keep the loggedHash that was made with them.
    section: Log format
    basis: policy
    fix: Put the chain hashes back, or recompute loggedHash without them.
    errata: [D8]

  # Hashes and signatures

  - id: debug-me.hash.values
    kind: behaviour
    severity: error
    summary: Hashes are made from a message's values, whatever their JSON spelling, with each inner hash as hex.
    section: Hashes and signatures
    basis: stated
    fix: Hash the decoded bytes by the table in the format's reference. A list of one hash is hashed again.
  - id: debug-me.hash.elapsed
    kind: behaviour
    severity: error
    summary: An elapsed time is hashed as the text that Haskell shows for its binary64 value.
    section: Hashes and signatures
    basis: implied
    fix: Print the shortest digits, as a plain decimal from 0.1 up to 10^7 and as d.de-n outside that range.
    errata: [D9]
  - id: debug-me.hash.recovery
    kind: behaviour
    severity: error
    summary: Chain hashes that were left out are restored by finding the pair under which the signature verifies.
    section: Hashes and signatures
    basis: stated
    fix: Try recent Activities against recent Entered, and null for each, and hash the restored message.
    errata: [D10]
  - id: debug-me.signature
    severity: error
    summary: The user's messages verify under the user's key, and a developer's under a developer's key announced earlier.
    section: Hashes and signatures
    basis: stated
    fix: Do not rely on this message. In a server's log or on the wire, the cause may be a missing earlier one.
    errata: [D10]
  - id: debug-me.signature.weak-key
    severity: error
    summary: A session key is not a point of small order, for which anyone can sign.
    section: Hashes and signatures
    basis: policy
    fix: Make session keys with an Ed25519 key generator.
    errata: [D11]
    verdict: either
  - id: debug-me.signature.unchecked
    severity: note
    summary: Signatures that depend on a fault, or on the missing direction of a wire stream, are counted and not reported one by one.
    section: Hashes and signatures
    basis: policy
    fix: Mend the earlier fault, or give the other direction as `peer`.
    errata: [D22]

  # Session startup

  - id: debug-me.start
    severity: error
    summary: A session starts with the user's only SessionKey, followed by a Seen.
    section: Session startup
    basis: stated
    fix: Check each session's log by itself, and from its first line.
  - id: debug-me.gpg
    severity: error
    summary: A GPG signature is over the hash of its session key, and verifies under the exported key or a subkey bound to it.
    section: Session startup
    basis: stated
    fix: Do not take this session key for that of the GPG key's holder.
    errata: [D12]
  - id: debug-me.gpg.armour
    severity: warning
    summary: A GPG signature and its key export are in regular ASCII armour, with the right checksum and nothing around it.
    section: Session startup
    basis: policy
    fix: Send the output of `gpg --clearsign` and `gpg --export --armor` unchanged, with any comment in UTF-8.
    errata: [D12]
  - id: debug-me.gpg.validity
    severity: warning
    summary: A GPG key that signs is self-certified, meant for signing, not revoked, not expired by then, and does not use SHA-1.
    section: Session startup
    basis: policy
    fix: Ask the key's holder whether the signature is theirs.
    errata: [D12]
  - id: debug-me.role
    severity: error
    summary: A developer's only Controls are SessionKey and ChatMessage.
    section: Session startup
    basis: implied
    fix: Only the user accepts and rejects keys and input.
  - id: debug-me.role.outsider-chat
    severity: note
    summary: Chat from a developer whose key was never accepted is pointed out.
    section: Session startup
    basis: policy
    fix: Treat it as coming from anyone who knew the session's URL.
    errata: [D13]
    verdict: either
  - id: debug-me.bad-accept
    severity: error
    summary: The user accepts only a key that a developer announced with a GPG signature.
    section: Session startup
    basis: stated
    fix: Reject a session key that has no GPG signature.
  - id: debug-me.not-accepted
    severity: error
    summary: Input comes only from a key that the user accepts, and is not taken before that.
    section: Session startup
    basis: stated
    fix: Wait for SessionKeyAccepted before sending input. A server logs such input even when the user drops it.
  - id: debug-me.not-accepted.withdrawn
    severity: error
    summary: The user takes no new input from a key after rejecting it, even if it was accepted before.
    section: Session startup
    basis: policy
    fix: Stop taking a key's input once it is rejected.
    errata: [D14]
    verdict: either
  - id: debug-me.signer.untrusted
    severity: error
    summary: When signers are demanded, every accepted developer's key is signed by one of them.
    section: Session startup
    basis: policy
    fix: Find out whose the fingerprint is, and add it with `signer` if you trust them.
    errata: [D15]
  - id: debug-me.signer.absent
    severity: error
    summary: When signers are demanded, at least one of them has signed a session key.
    section: Session startup
    basis: policy
    fix: Do not take this for a session that a demanded signer took part in.
    errata: [D15]

  # Protocol versioning

  - id: debug-me.version
    severity: error
    summary: The user announces protocol version 1.
    section: Protocol versioning
    basis: stated
    fix: Use a checker that knows the version. This one cannot vouch for any other.
  - id: debug-me.version.developer
    severity: warning
    summary: A developer announces protocol version 1.
    section: Protocol versioning
    basis: policy
    fix: Announce the version that the user did.
    errata: [D16]

  # Activity chain

  - id: debug-me.chain
    severity: error
    summary: Every chain hash names an Activity of the same log.
    section: Activity chain
    basis: stated
    fix: A line is missing. If it is among the last three of a user's log, debug-me may have lost it at exit; check the server's log.
    errata: [D17]
  - id: debug-me.chain.logging-order
    kind: behaviour
    severity: error
    summary: Only each sender's own order counts, so an Entered may be logged before the Seen that it follows.
    section: Activity chain
    basis: implied
    fix: Index all Activities first, and take the order of events from the user's messages.
    errata: [D18]
  - id: debug-me.duplicate
    severity: error
    summary: No Activity appears twice.
    section: Activity chain
    basis: implied
    fix: Delete the repeated line.
    errata: [D19]
  - id: debug-me.duplicate.chat
    severity: note
    summary: The first chat message that repeats an earlier one is pointed out.
    section: Activity chain
    basis: policy
    fix: Do not rely on its having been said twice. Anyone can copy a chat line.
    errata: [D19]
    verdict: either
  - id: debug-me.seen-chain
    severity: error
    summary: A Seen follows the previous Seen, or the Entered last accepted since. Only the first follows nothing.
    section: Activity chain
    basis: stated
    fix: Put the user's lines back in order. If they are in order, the user signed two histories.
  - id: debug-me.seen-chain.stale-input
    severity: warning
    summary: A Seen's prevEntered is the Entered last accepted.
    section: Activity chain
    basis: stated
    fix: Set prevEntered on each Seen, so that other developers learn which input was accepted.
    errata: [D20]
  - id: debug-me.prev-entered
    severity: error
    summary: An accepted Entered's prevEntered is the Entered accepted before it, or null if there is none.
    section: Activity chain
    basis: stated
    fix: Answer such input with EnteredRejected.
  - id: debug-me.echo
    severity: error
    summary: An accepted Entered follows the last Activity, or an earlier one with echoData equal to all output since.
    section: Activity chain
    basis: stated
    fix: Answer such input with EnteredRejected. The developer typed it without having seen the latest output.
    errata: [D21]
  - id: debug-me.rejection
    severity: error
    summary: An EnteredRejected names a logged Entered that is never accepted, and the Entered last accepted.
    section: Activity chain
    basis: implied
    fix: Never build on rejected input, and never reject input that was accepted.
    errata: [D21]

  # Wire

  - id: debug-me.wire.handshake
    severity: error
    summary: A stream opens with its half of a WebSocket handshake, and a server's answers its client's.
    section: Wire
    basis: implied
    fix: Capture the connection from its first byte, and pair two directions of the same connection.
  - id: debug-me.wire.frame
    severity: error
    summary: Frames are well formed by RFC 6455, and messages are binary.
    section: Wire
    basis: implied
    fix: Send each item as one binary WebSocket message.
    errata: [D23]
  - id: debug-me.wire.mask
    severity: error
    summary: A client masks its frames, and a server does not.
    section: Wire
    basis: implied
    fix: Set the mask bit on the client's side only.
  - id: debug-me.wire.cut
    severity: error
    summary: A stream does not end inside its HTTP head, a frame or a fragmented message.
    section: Wire
    basis: implied
    fix: Capture the connection to its end.
    errata: [D23]
  - id: debug-me.wire.framing
    severity: error
    summary: A message is one of the type bytes V, M, R, L, D and E, with the body that goes with it.
    section: Wire
    basis: implied
    fix: See the table of types in the format's reference.
  - id: debug-me.wire.order
    severity: error
    summary: A client sends V, M, any number of L, and D; a server has R in place of M; either may end early or with E.
    section: Wire
    basis: implied
    fix: Agree on a version and a mode before sending messages, and send nothing after the end.
    errata: [D23]
  - id: debug-me.wire.version
    severity: error
    summary: A side that does not offer wire version 1 goes no further than an error.
    section: Wire
    basis: implied
    fix: Offer "1", alone or among other versions.
  - id: debug-me.wire.sender
    severity: error
    summary: A client sends only its own side's messages, and the user is not sent its own back.
    section: Wire
    basis: implied
    fix: Open a session with InitMode to be its user, and join with ConnectMode to be a developer.
  - id: debug-me.wire.protobuf
    severity: error
    summary: The body of an L is an AnyMessage with each required field once, and one alternative wherever there is a choice.
    section: Wire
    basis: implied
    fix: See the protobuf schema in the format's reference. Write a bytes field even when it is empty.
  - id: debug-me.wire.unknown-field
    severity: warning
    summary: A protobuf message has only the fields of its schema.
    section: Wire
    basis: policy
    fix: Remove the field. No signature covers it.
    errata: [D6]
  - id: debug-me.wire.one-way
    severity: note
    summary: One direction of a connection cannot be checked in full without the other.
    section: Wire
    basis: policy
    fix: Give the other direction as `peer`.
    errata: [D22]
  - id: debug-me.wire.encoding
    kind: behaviour
    severity: error
    summary: Messages travel as protobuf with debug-me's field numbers, and without their chain hashes.
    section: Wire
    basis: stated
    fix: See the protobuf schema in the format's reference.
