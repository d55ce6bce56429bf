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
    clause: protocol.mdwn, lines 4-8
    source: https://git.spwhitton.name/debug-me/tree/doc/protocol.mdwn?h=1.20200820#n4
    basis: implied
    fix: Get a whole copy of the log. A damaged line cannot be repaired, since its content is signed.
    errata: [D1]
    example: {bad: syntax/not-json, good: syntax/recorded}
  - id: debug-me.syntax.ambiguous
    severity: error
    summary: No object has a member twice, and no bytes are given both as text and as base64.
    section: Log format
    basis: policy
    fix: Remove the value that was added. Two readers of such a line can see different sessions.
    errata: [D2]
    verdict: either
    example: {bad: syntax/member-twice, good: syntax/recorded}
  - id: debug-me.syntax.hash-method
    severity: error
    summary: Every hash is labelled SHA512.
    section: Log format
    basis: policy
    fix: Restore the label. No release of debug-me writes SHA3.
    errata: [D3]
    verdict: either
    example: {bad: syntax/sha3, good: syntax/recorded}
  - id: debug-me.syntax.blank-line
    severity: warning
    summary: A log has no blank lines.
    section: Log format
    basis: policy
    fix: Delete the line.
    errata: [D4]
    example: {bad: syntax/blank-line, good: start/key-then-output}
  - id: debug-me.syntax.line-end
    severity: warning
    summary: Lines end with LF alone.
    section: Log format
    basis: policy
    fix: Copy the log as a binary file, or convert its line ends back.
    errata: [D5]
    example: {bad: syntax/crlf, good: syntax/recorded}
  - id: debug-me.syntax.unknown-member
    severity: warning
    summary: An object has only the members that the format defines.
    section: Log format
    basis: policy
    fix: Remove the member. No signature covers it.
    errata: [D6]
    example: {bad: syntax/unknown-member, good: syntax/recorded}
  - id: debug-me.syntax.null-omitted
    severity: warning
    summary: A hash that is null is written as null, and not left out.
    section: Log format
    basis: policy
    fix: Write the member with the value null.
    errata: [D7]
    example: {bad: syntax/null-left-out, good: syntax/recorded}
  - id: debug-me.syntax.base64-bits
    severity: warning
    summary: The spare bits of a last base64 digit are zero.
    section: Log format
    basis: policy
    fix: Encode the bytes again. The spare bits are no part of the value, so no signature covers them.
    errata: [D2]
    example: {bad: syntax/spare-base64-bits, good: syntax/recorded}
  - id: debug-me.logged-hash
    severity: error
    summary: loggedHash is the hash of the Activity as it is written on that line, and null for a Control.
    section: Log format
    clause: protocol.mdwn, lines 4-8
    source: https://git.spwhitton.name/debug-me/tree/doc/protocol.mdwn?h=1.20200820#n4
    basis: implied
    fix: Recompute loggedHash. In a server's log it is made with both chain hashes null.
    errata: [D1]
    example: {bad: logged-hash/wrong, good: hash/worked-example}
  - id: debug-me.logged-hash.restored
    severity: warning
    summary: If a line's chain hashes are null, its loggedHash is computed without them too.
    section: Log format
    basis: policy
    fix: Put the chain hashes back, or recompute loggedHash without them.
    errata: [D8]
    example: {bad: logged-hash/chain-hashes-removed, good: recovery/developer-aborts}
  - id: debug-me.aborted
    severity: warning
    summary: A log that has chain hashes does not end on a Seen without them, which is how a client logs the Seen that it aborts on.
    section: Log format
    basis: policy
    fix: Get the server's log, which has the rest of the session.
    errata: [D8]
    example: {bad: recovery/developer-aborts, good: chain/whole}

  # Hashes and signatures

  - id: debug-me.hash.values
    kind: behaviour
    severity: error
    summary: Hashes are made from a message's values, whatever their JSON spelling, with each inner hash as hex.
    section: Hashes and signatures
    clause: protocol.mdwn, lines 26-30
    source: https://git.spwhitton.name/debug-me/tree/doc/protocol.mdwn?h=1.20200820#n26
    basis: implied
    fix: Hash the decoded bytes by the table in the format's reference. A list of one hash is hashed again.
    errata: [D1]
    example: {good: hash/worked-example}
  - id: debug-me.hash.elapsed
    kind: behaviour
    severity: error
    summary: An elapsed time is hashed as the text that Haskell shows for its binary64 value.
    section: Hashes and signatures
    clause: protocol.mdwn, lines 26-30
    source: https://git.spwhitton.name/debug-me/tree/doc/protocol.mdwn?h=1.20200820#n26
    basis: implied
    fix: Print the shortest digits, as a plain decimal from 0.1 up to 10^7 and as d.de-n outside that range.
    errata: [D9]
    example: {good: elapsed/json-spelling}
  - id: debug-me.hash.recovery
    kind: behaviour
    severity: error
    summary: Chain hashes that were left out are restored by finding the pair under which the signature verifies.
    section: Hashes and signatures
    clause: protocol.mdwn, lines 106-109
    source: https://git.spwhitton.name/debug-me/tree/doc/protocol.mdwn?h=1.20200820#n106
    basis: stated
    fix: Try recent Activities against recent Entered, and null for each, and hash the restored message.
    errata: [D10]
    example: {good: recovery/twenty-back}
  - id: debug-me.signature
    severity: error
    summary: The user's messages verify under the user's key, and a developer's under a developer's key announced earlier.
    section: Hashes and signatures
    clause: protocol.mdwn, lines 97-100
    source: https://git.spwhitton.name/debug-me/tree/doc/protocol.mdwn?h=1.20200820#n97
    basis: stated
    fix: Do not rely on this message. In a server's log or on the wire, the cause may be a missing earlier one.
    errata: [D10]
    example: {bad: signature/first-output, good: start/key-then-output}
  - id: debug-me.signature.weak-key
    severity: error
    summary: The user's key or an accepted one is not a point of small order, for which anyone can sign.
    section: Hashes and signatures
    basis: policy
    fix: Make session keys with an Ed25519 key generator.
    errata: [D11]
    verdict: either
    example: {bad: signature/weak-key, good: signature/two-developers}
  - id: debug-me.signature.unreduced
    severity: warning
    summary: A developer's message that the session does not rest on has a signature whose S is reduced.
    section: Hashes and signatures
    clause: RFC 8032, section 5.1.7
    source: https://www.rfc-editor.org/rfc/rfc8032#section-5.1.7
    basis: implied
    fix: The rest of the log stands. Anyone who knew the URL could have made this message, with no key.
    errata: [D24]
    example: {bad: outsider/unreduced-key, good: outsider/good-key-refused}
  - id: debug-me.signature.unchecked
    severity: note
    summary: Signatures that cannot be checked, after an earlier error or without a connection's other direction, are counted in one note.
    section: Hashes and signatures
    basis: policy
    fix: Fix the earlier fault, or give the other direction as `peer`.
    errata: [D22]
    example: {bad: start/key-missing, good: start/key-then-output}

  # Session startup

  - id: debug-me.start
    severity: error
    summary: A session starts with the user's only SessionKey, followed by a Seen.
    section: Session startup
    clause: protocol.mdwn, lines 82-85
    source: https://git.spwhitton.name/debug-me/tree/doc/protocol.mdwn?h=1.20200820#n82
    basis: stated
    fix: Check each session's log by itself, and from its first line.
    example: {bad: start/chat-second, good: start/key-then-output}
  - id: debug-me.gpg
    severity: error
    summary: The GPG signature of the user's key or an accepted one is over that key's hash, has no critical notation, and verifies under the exported key or a subkey bound to it.
    section: Session startup
    clause: protocol.mdwn, lines 89-92
    source: https://git.spwhitton.name/debug-me/tree/doc/protocol.mdwn?h=1.20200820#n89
    basis: implied
    fix: Do not assume that this session key belongs to the GPG key's holder.
    errata: [D12]
    example: {bad: gpg/forged, good: gpg/commented}
  - id: debug-me.gpg.armour
    severity: warning
    summary: A GPG signature and its key export are in regular ASCII armour, with the right checksum and nothing around it.
    section: Session startup
    basis: policy
    fix: Send the output of `gpg --clearsign` and `gpg --export --armor` unchanged, with any comment in UTF-8.
    errata: [D12]
    example: {bad: gpg/wrong-checksum, good: gpg/commented}
  - id: debug-me.gpg.validity
    severity: warning
    summary: A GPG key that signs is self-certified, meant for signing, not revoked, not expired when it signs, and uses no weak digest, and its signature has not expired.
    section: Session startup
    basis: policy
    fix: Ask the key's holder whether the signature is theirs.
    errata: [D12]
    example: {bad: gpg/expired, good: gpg/commented}
  - id: debug-me.outsider
    severity: warning
    summary: A developer whose key the user does not accept has sent no weak key and no bad GPG signature.
    section: Session startup
    clause: protocol.mdwn, lines 87-95
    source: https://git.spwhitton.name/debug-me/tree/doc/protocol.mdwn?h=1.20200820#n87
    basis: implied
    fix: Nothing was altered, and the rest of the log stands. Someone who knew the URL misbehaved.
    errata: [D24]
    example: {bad: outsider/junk-key-refused, good: accept/unsigned-key-rejected}
  - id: debug-me.outsider.unchecked
    severity: note
    summary: A GPG signature that cannot be verified gets a note if the user did not accept its key.
    section: Session startup
    basis: policy
    fix: The rest of the log stands. Check that signature with gpg if it matters who asked to join.
    errata: [D24]
    example: {bad: outsider/unsupported-key, good: gpg/ed25519}
  - id: debug-me.outsider.unanswered
    severity: note
    summary: A key that has no answer when the session ends gets a note.
    section: Session startup
    basis: policy
    fix: Its holder knew the URL and could watch, but not type.
    errata: [D24]
    example: {bad: outsider/never-answered, good: accept/unsigned-key-rejected}
  - id: debug-me.role
    severity: error
    summary: A developer's only Controls are SessionKey and ChatMessage.
    section: Session startup
    clause: protocol.mdwn, lines 93-95 and 61-63
    source: https://git.spwhitton.name/debug-me/tree/doc/protocol.mdwn?h=1.20200820#n93
    basis: implied
    fix: Only the user accepts and rejects keys and input.
    example: {bad: role/developer-accepts-key, good: role/developer-joins-and-chats}
  - id: debug-me.role.outsider-chat
    severity: note
    summary: Chat from a developer whose key was never accepted gets a note.
    section: Session startup
    basis: policy
    fix: Treat it as coming from anyone who knew the session's URL.
    errata: [D13]
    verdict: either
    example: {bad: role/rejected-developer-chats, good: role/developer-joins-and-chats}
  - id: debug-me.bad-accept
    severity: error
    summary: The user accepts only a key that a developer announced with a GPG signature.
    section: Session startup
    clause: protocol.mdwn, lines 87-95
    source: https://git.spwhitton.name/debug-me/tree/doc/protocol.mdwn?h=1.20200820#n87
    basis: stated
    fix: Reject a session key that has no GPG signature.
    example: {bad: accept/unsigned-key, good: accept/unsigned-key-rejected}
  - id: debug-me.not-accepted
    severity: error
    summary: Input comes only from a key that the user accepts, and the user takes none of it before accepting the key.
    section: Session startup
    clause: protocol.mdwn, lines 87-89 and 102-104
    source: https://git.spwhitton.name/debug-me/tree/doc/protocol.mdwn?h=1.20200820#n87
    basis: stated
    fix: Wait for SessionKeyAccepted before sending input. A server logs such input even when the user drops it.
    example: {bad: accept/input-taken-first, good: accept/input-waits}
  - id: debug-me.not-accepted.withdrawn
    severity: error
    summary: The user takes no new input from a key after rejecting it, even if it was accepted before.
    section: Session startup
    basis: policy
    fix: Stop taking a key's input once it is rejected.
    errata: [D14]
    verdict: either
    example: {bad: accept/withdrawn-key-types, good: accept/second-thoughts}
  - id: debug-me.signer.untrusted
    severity: error
    summary: With `signer` or `keyring`, every accepted developer's session key is signed by one of those GPG keys.
    section: Session startup
    basis: policy
    fix: Find out who owns the fingerprint, and add it with `signer` if you trust them.
    errata: [D15]
    example: {bad: signer/one-of-two, good: signer/stranger-rejected}
  - id: debug-me.signer.absent
    severity: error
    summary: With `signer` or `keyring`, at least one of those GPG keys has signed a session key.
    section: Session startup
    basis: policy
    fix: Do not assume that anyone you trust took part in this session.
    errata: [D15]
    example: {bad: signer/nobody, good: signer/stranger-rejected}
  - id: debug-me.signer.unbound
    severity: warning
    summary: With `signer` or `keyring`, a developer whose GPG key is one of those has signed input that builds on this session.
    section: Session startup
    basis: policy
    fix: Do not take their key or their chat as consent to this session. Both can be copied from another log.
    errata: [D15]
    example: {bad: signer/key-and-chat-only, good: signer/typed}

  # Protocol versioning

  - id: debug-me.version
    severity: error
    summary: The user announces protocol version 1.
    section: Protocol versioning
    clause: protocol.mdwn, lines 113-119
    source: https://git.spwhitton.name/debug-me/tree/doc/protocol.mdwn?h=1.20200820#n113
    basis: stated
    fix: Use a checker that knows the version. This one checks only version 1.
    example: {bad: version/user-2, good: start/key-then-output}
  - id: debug-me.version.developer
    severity: warning
    summary: A developer announces protocol version 1.
    section: Protocol versioning
    basis: policy
    fix: Announce the version that the user did.
    errata: [D16]
    example: {bad: version/developer-2, good: role/developer-joins-and-chats}

  # Activity chain

  - id: debug-me.chain
    severity: error
    summary: Every chain hash names an Activity of the same log.
    section: Activity chain
    clause: protocol.mdwn, lines 19-24
    source: https://git.spwhitton.name/debug-me/tree/doc/protocol.mdwn?h=1.20200820#n19
    basis: stated
    fix: A line is missing. If it is among the last three of a user's log, debug-me may have lost it at exit; check the server's log.
    errata: [D17]
    example: {bad: chain/output-missing, good: chain/whole}
  - id: debug-me.chain.logging-order
    kind: behaviour
    severity: error
    summary: Only each sender's own order counts, so an Entered may be logged before the Seen that it follows.
    section: Activity chain
    clause: protocol.mdwn, lines 32-37
    source: https://git.spwhitton.name/debug-me/tree/doc/protocol.mdwn?h=1.20200820#n32
    basis: implied
    fix: Index all Activities first, and take the order of events from the user's messages.
    errata: [D18]
    example: {good: order/input-runs-ahead}
  - id: debug-me.chain.input-order
    severity: error
    summary: An Entered builds on no later line of its own sender.
    section: Activity chain
    clause: protocol.mdwn, lines 19-24
    source: https://git.spwhitton.name/debug-me/tree/doc/protocol.mdwn?h=1.20200820#n19
    basis: implied
    fix: Put the developer's lines back in order.
    errata: [D18]
    example: {bad: order/input-moved-up, good: order/input-runs-ahead}
  - id: debug-me.chain.cut
    severity: note
    summary: Input after the user's last message gets a note if the log ends before the message that it follows, or before its key is answered.
    section: Activity chain
    basis: policy
    fix: Get a longer log of the session to see what became of this input.
    errata: [D18]
    verdict: either
    example: {bad: chain/cut-after-early-input, good: chain/whole}
  - id: debug-me.duplicate
    severity: error
    summary: No Activity appears twice, except input that was sent again and that the user answers or has yet to answer.
    section: Activity chain
    clause: protocol.mdwn, lines 19-24
    source: https://git.spwhitton.name/debug-me/tree/doc/protocol.mdwn?h=1.20200820#n19
    basis: implied
    fix: Delete the repeated line.
    errata: [D19, D25]
    example: {bad: duplicate/at-once, good: chain/whole}
  - id: debug-me.duplicate.replay
    severity: warning
    summary: Nobody sends an Entered again, except one that was rejected and is then accepted.
    section: Activity chain
    clause: protocol.mdwn, lines 58-63
    source: https://git.spwhitton.name/debug-me/tree/doc/protocol.mdwn?h=1.20200820#n58
    basis: implied
    fix: Nothing was altered, and the input ran at most once. The developer, or someone else who knew the URL, misbehaved.
    errata: [D25]
    example: {bad: replay/rejected, good: replay/rejected-then-accepted}
  - id: debug-me.duplicate.chat
    severity: note
    summary: The first chat message that repeats an earlier one gets a note.
    section: Activity chain
    basis: policy
    fix: Do not rely on its having been said twice. Anyone can copy a chat line.
    errata: [D19]
    verdict: either
    example: {bad: duplicate/chat, good: duplicate/chat-from-two}
  - id: debug-me.seen-chain
    severity: error
    summary: A Seen's prevActivity is the previous Seen, or the last Entered accepted after it. Only the first Seen has null.
    section: Activity chain
    clause: protocol.mdwn, lines 65-73
    source: https://git.spwhitton.name/debug-me/tree/doc/protocol.mdwn?h=1.20200820#n65
    basis: stated
    fix: Put the user's lines back in order. If they are in order, the user signed two histories.
    example: {bad: seen-chain/fork, good: chain/whole}
  - id: debug-me.seen-chain.exit-race
    severity: warning
    summary: The last two Seen of a session are logged in the order in which they were signed.
    section: Activity chain
    basis: policy
    fix: Nothing, if both are there. If the log ends between them, get the server's log.
    errata: [D26]
    example: {bad: seen-chain/swapped-at-exit, good: chain/whole}
  - id: debug-me.seen-chain.stale-input
    severity: warning
    summary: A Seen's prevEntered is the Entered last accepted.
    section: Activity chain
    clause: protocol.mdwn, lines 75-78
    source: https://git.spwhitton.name/debug-me/tree/doc/protocol.mdwn?h=1.20200820#n75
    basis: stated
    fix: Set prevEntered on each Seen, so that other developers learn which input was accepted.
    errata: [D20]
    example: {bad: seen-chain/stale-prev-entered, good: chain/whole}
  - id: debug-me.prev-entered
    severity: error
    summary: An accepted Entered's prevEntered is the Entered accepted before it, or null if there is none.
    section: Activity chain
    clause: protocol.mdwn, lines 58-59
    source: https://git.spwhitton.name/debug-me/tree/doc/protocol.mdwn?h=1.20200820#n58
    basis: stated
    fix: Answer such input with EnteredRejected.
    example: {bad: prev-entered/null-after-input, good: echo/answer-in-time}
  - id: debug-me.echo
    severity: error
    summary: An accepted Entered's prevActivity is the last Activity, or else its echoData equals all output since its prevActivity.
    section: Activity chain
    clause: protocol.mdwn, lines 45-53
    source: https://git.spwhitton.name/debug-me/tree/doc/protocol.mdwn?h=1.20200820#n45
    basis: stated
    fix: Answer such input with EnteredRejected. The developer typed it without having seen the latest output.
    errata: [D21]
    example: {bad: echo/answer-overtaken-and-accepted, good: echo/answer-overtaken-and-rejected}
  - id: debug-me.rejection
    severity: error
    summary: An EnteredRejected names a logged Entered that is not accepted unless it is sent again, and the Entered last accepted.
    section: Activity chain
    clause: protocol.mdwn, lines 61-63
    source: https://git.spwhitton.name/debug-me/tree/doc/protocol.mdwn?h=1.20200820#n61
    basis: implied
    fix: Never build on rejected input, and never reject input that was accepted.
    errata: [D21]
    example: {bad: rejection/then-used, good: rejection/needless}

  # Wire

  - id: debug-me.wire.handshake
    severity: error
    summary: A stream opens with its half of a WebSocket handshake, and the server's answer matches the client's key and picks only what the client offered.
    section: Wire
    clause: RFC 6455, sections 4.1, 4.2 and 11.3
    source: https://www.rfc-editor.org/rfc/rfc6455#section-4.1
    basis: implied
    fix: Capture the connection from its first byte, and pair two directions of the same connection.
    example: {bad: wire/handshake/other-connection, good: wire/handshake/answered}
  - id: debug-me.wire.frame
    severity: error
    summary: Frames are well formed by RFC 6455, a close frame has a status that may be sent, and messages are binary.
    section: Wire
    clause: RFC 6455, sections 5.2, 5.5.1 and 7.4
    source: https://www.rfc-editor.org/rfc/rfc6455#section-5.2
    basis: implied
    fix: Send each item as one binary WebSocket message.
    errata: [D1, D23]
    example: {bad: wire/frame/text, good: wire/frame/fragments}
  - id: debug-me.wire.mask
    severity: error
    summary: A client masks its frames, and a server does not.
    section: Wire
    clause: RFC 6455, section 5.1
    source: https://www.rfc-editor.org/rfc/rfc6455#section-5.1
    basis: implied
    fix: Set the mask bit on the client's side only.
    example: {bad: wire/mask/server-masks, good: wire/handshake/answered}
  - id: debug-me.wire.cut
    severity: error
    summary: A stream does not end inside its HTTP head, a frame or a fragmented message.
    section: Wire
    clause: RFC 6455, section 5.2
    source: https://www.rfc-editor.org/rfc/rfc6455#section-5.2
    basis: implied
    fix: Capture the connection to its end.
    errata: [D23]
    example: {bad: wire/cut/last-byte, good: wire/handshake/answered}
  - id: debug-me.wire.framing
    severity: error
    summary: A message is one of the type bytes V, M, R, L, D and E, with the body that goes with it.
    section: Wire
    clause: protocol.mdwn, lines 10-12
    source: https://git.spwhitton.name/debug-me/tree/doc/protocol.mdwn?h=1.20200820#n10
    basis: implied
    fix: See the table of types in the format's reference.
    errata: [D1]
    example: {bad: wire/framing/unknown-type, good: wire/handshake/answered}
  - id: debug-me.wire.order
    severity: error
    summary: A client sends versions (V), mode (M), messages (L) and done (D), in that order. A server sends ready (R) in place of M. Either may stop early or with an error (E).
    section: Wire
    clause: protocol.mdwn, lines 10-12
    source: https://git.spwhitton.name/debug-me/tree/doc/protocol.mdwn?h=1.20200820#n10
    basis: implied
    fix: Agree on a version and a mode before sending messages, and send nothing after the end.
    errata: [D1, D23]
    example: {bad: wire/order/no-versions, good: wire/handshake/answered}
  - id: debug-me.wire.version
    severity: error
    summary: A side that does not offer wire version 1 sends nothing more than an error.
    section: Wire
    clause: protocol.mdwn, lines 10-12
    source: https://git.spwhitton.name/debug-me/tree/doc/protocol.mdwn?h=1.20200820#n10
    basis: implied
    fix: Offer "1", alone or among other versions.
    errata: [D1]
    example: {bad: wire/version/foreign, good: wire/version/among-others}
  - id: debug-me.wire.sender
    severity: error
    summary: A client sends only its own side's messages, and the user is not sent its own back.
    section: Wire
    clause: protocol.mdwn, lines 10-12
    source: https://git.spwhitton.name/debug-me/tree/doc/protocol.mdwn?h=1.20200820#n10
    basis: implied
    fix: Open a session with InitMode to be its user, and join with ConnectMode to be a developer.
    errata: [D1]
    example: {bad: wire/sender/developer-as-user, good: wire/recorded-connection}
  - id: debug-me.wire.protobuf
    severity: error
    summary: The body of a message of type L is a protobuf AnyMessage, with each required field once, and one alternative wherever there is a choice.
    section: Wire
    clause: protocol.mdwn, lines 4-10
    source: https://git.spwhitton.name/debug-me/tree/doc/protocol.mdwn?h=1.20200820#n4
    basis: implied
    fix: See the protobuf schema in the format's reference. Write a bytes field even when it is empty.
    errata: [D1]
    example: {bad: wire/protobuf/runs-past-end, good: wire/recorded-connection}
  - id: debug-me.wire.unknown-field
    severity: warning
    summary: A protobuf message has only the fields of its schema.
    section: Wire
    basis: policy
    fix: Remove the field. No signature covers it.
    errata: [D6]
    example: {bad: wire/protobuf/unknown-field, good: wire/recorded-connection}
  - id: debug-me.wire.one-way
    severity: note
    summary: One direction of a connection cannot be checked in full without the other.
    section: Wire
    basis: policy
    fix: Give the other direction as `peer`.
    errata: [D22]
    example: {bad: wire/recorded-one-way, good: wire/recorded-connection}
  - id: debug-me.wire.capture
    severity: error
    summary: A packet capture holds every byte of its debug-me connections, from the handshake to the end of a message.
    section: Wire
    basis: policy
    fix: Capture again, from before the connection opens and with no snapshot length. This is no sign of forgery.
    errata: [D27]
    example: {bad: wire/capture/lost-segment, good: wire/capture/whole}
  - id: debug-me.wire.capture.open
    severity: note
    summary: A packet capture that ends before its connections are closed gets a note.
    section: Wire
    basis: policy
    fix: Let the capture run until the session ends.
    errata: [D27]
    example: {bad: wire/capture/still-open, good: wire/capture/whole}
  - id: debug-me.wire.encoding
    kind: behaviour
    severity: error
    summary: Messages travel as protobuf with debug-me's field numbers, and without their chain hashes.
    section: Wire
    clause: protocol.mdwn, lines 4-10 and 106-107
    source: https://git.spwhitton.name/debug-me/tree/doc/protocol.mdwn?h=1.20200820#n4
    basis: implied
    fix: See the protobuf schema in the format's reference.
    errata: [D1]
    example: {good: decode/wire}

  # Several records

  - id: debug-me.compare.conflict
    severity: error
    summary: All records of a session have the same output and the same accepted input, in the same order, as far as each goes.
    section: Several records
    clause: protocol.mdwn, lines 39-43
    source: https://git.spwhitton.name/debug-me/tree/doc/protocol.mdwn?h=1.20200820#n39
    basis: implied
    fix: The holder of the user's session key signed both. Rely on neither from there on without other evidence.
    errata: [D28]
    example: {bad: compare/two-histories, good: compare/same-session}
  - id: debug-me.compare.invalid
    severity: error
    summary: Each record that is given as `with` is valid.
    section: Several records
    basis: policy
    fix: Check that record by itself to see all its findings.
    errata: [D28]
    example: {bad: compare/other-invalid, good: compare/same-session}
  - id: debug-me.compare.lacks
    severity: note
    summary: A record that lacks messages which another has gets a note.
    section: Several records
    basis: policy
    fix: Rely on the fuller record. A writer can stop early, and the user logs nothing that it drops.
    errata: [D28]
    example: {bad: compare/chat-dropped, good: compare/same-session}

  # Live clients: what `--live` tests

  - id: debug-me.live.connect
    kind: behaviour
    severity: error
    summary: A client asks for its URL's path, sends its versions at once and then its mode, and starts a session only if the server offers wire version 1.
    section: Live connection
    clause: protocol.mdwn, lines 10-12
    source: https://git.spwhitton.name/debug-me/tree/doc/protocol.mdwn?h=1.20200820#n10
    basis: implied
    fix: Send `V["1"]`, read the server's versions, and then send InitMode as a user or ConnectMode as a developer.
    example: {good: live/user/connection/several-versions}
  - id: debug-me.live.transport
    kind: behaviour
    severity: error
    summary: A client answers pings, joins fragments and skips protobuf fields that it does not know.
    section: Live connection
    clause: protocol.mdwn, lines 4-12
    source: https://git.spwhitton.name/debug-me/tree/doc/protocol.mdwn?h=1.20200820#n4
    basis: implied
    fix: Use a WebSocket library and a protobuf library, which do all three.
    example: {good: live/user/connection/ping}
  - id: debug-me.live.survive
    kind: behaviour
    severity: error
    summary: Junk, an error or the end of the connection does not crash a client, and reaches no terminal.
    section: Live connection
    basis: policy
    fix: Check each message before you use it. Then skip it, or report it and exit.
    errata: [D29]
    example: {good: live/user/connection/broken-protobuf}
  - id: debug-me.live.flood
    kind: behaviour
    severity: error
    summary: A client sends no more than 1,000 messages in one short conversation.
    section: Live connection
    basis: policy
    fix: Look for a loop that sends without waiting for anything.
    example: {good: live/user/connection/ping}
  - id: debug-me.live.user.accept
    kind: behaviour
    severity: error
    summary: Input from an accepted key that meets the rules reaches the user's terminal.
    section: Live user
    clause: protocol.mdwn, lines 45-59
    source: https://git.spwhitton.name/debug-me/tree/doc/protocol.mdwn?h=1.20200820#n45
    basis: implied
    fix: Keep every accepted Activity, since input may name any of them, and ignore echoData after the last one.
    errata: [D21]
    example: {good: live/user/input/after-output}
  - id: debug-me.live.user.echo
    kind: behaviour
    severity: error
    summary: Input never reaches the terminal unless it follows the last Activity, or an older one and predicts all output since.
    section: Live user
    clause: protocol.mdwn, lines 45-53
    source: https://git.spwhitton.name/debug-me/tree/doc/protocol.mdwn?h=1.20200820#n45
    basis: stated
    fix: Compare echoData with the whole output since prevActivity, byte for byte.
    example: {good: live/user/echo/overtaken}
  - id: debug-me.live.user.prev-entered
    kind: behaviour
    severity: error
    summary: Input never reaches the terminal unless its prevEntered is the input last accepted, so none runs twice.
    section: Live user
    clause: protocol.mdwn, lines 58-59
    source: https://git.spwhitton.name/debug-me/tree/doc/protocol.mdwn?h=1.20200820#n58
    basis: stated
    fix: Compare prevEntered with the last input that you accepted, or with null if there is none.
    example: {good: live/user/replay/at-once}
  - id: debug-me.live.user.signature
    kind: behaviour
    severity: error
    summary: Input with a bad signature never reaches the terminal.
    section: Live user
    clause: protocol.mdwn, lines 97-100
    source: https://git.spwhitton.name/debug-me/tree/doc/protocol.mdwn?h=1.20200820#n97
    basis: stated
    fix: Drop input that verifies under no accepted key with any pair of known hashes.
    example: {good: live/user/signature/flipped}
  - id: debug-me.live.user.key
    kind: behaviour
    severity: error
    summary: A user accepts a trusted developer's key only if the key signs its own message and has a good GPG signature.
    section: Live user
    clause: protocol.mdwn, lines 87-95
    source: https://git.spwhitton.name/debug-me/tree/doc/protocol.mdwn?h=1.20200820#n87
    basis: stated
    fix: Verify the GPG signature under the exported key, and compare its text with the hash of the session key.
    errata: [D29]
    example: {good: live/user/key/signature-over-another}
  - id: debug-me.live.user.outsider
    kind: behaviour
    severity: error
    summary: Input never reaches the terminal unless the user had accepted its key.
    section: Live user
    clause: protocol.mdwn, lines 87-89
    source: https://git.spwhitton.name/debug-me/tree/doc/protocol.mdwn?h=1.20200820#n87
    basis: stated
    fix: Verify input only under keys that you have accepted yourself, and do not keep it for later.
    example: {good: live/user/outsider/accepts-itself}
  - id: debug-me.live.user.terminal
    kind: behaviour
    severity: error
    summary: Nothing but accepted input reaches the user's terminal.
    section: Live user
    clause: protocol.mdwn, lines 14-17
    source: https://git.spwhitton.name/debug-me/tree/doc/protocol.mdwn?h=1.20200820#n14
    basis: stated
    fix: Write chat and your own messages to standard error.
    example: {good: live/user/terminal/chat}
  - id: debug-me.live.user.output
    kind: behaviour
    severity: error
    summary: A user sends what its terminal prints, and no more, as a chain of Seen.
    section: Live user
    clause: protocol.mdwn, lines 19-24
    source: https://git.spwhitton.name/debug-me/tree/doc/protocol.mdwn?h=1.20200820#n19
    basis: stated
    fix: Give each Seen the hash of the last Activity that you sent or accepted as its prevActivity.
    example: {good: live/user/output/after-input}
  - id: debug-me.live.user.output.prev-entered
    kind: behaviour
    severity: warning
    summary: A user's Seen has the input last accepted as its prevEntered.
    section: Live user
    clause: protocol.mdwn, lines 75-78
    source: https://git.spwhitton.name/debug-me/tree/doc/protocol.mdwn?h=1.20200820#n75
    basis: stated
    fix: Set prevEntered, which tells each developer whose input you accepted.
    errata: [D20]
    example: {good: live/user/output/after-input}
  - id: debug-me.live.user.answer
    kind: behaviour
    severity: warning
    summary: A user answers refused input with EnteredRejected, and a refused key with SessionKeyRejected.
    section: Live user
    clause: protocol.mdwn, lines 61-63
    source: https://git.spwhitton.name/debug-me/tree/doc/protocol.mdwn?h=1.20200820#n61
    basis: stated
    fix: Keep the hashes of refused input too, so that you can restore and name input that builds on it.
    errata: [D21]
    example: {good: live/user/answer/wrong-echo}
  - id: debug-me.live.developer.accept
    kind: behaviour
    severity: error
    summary: A developer shows output that follows the last output, or input made since, whatever its prevEntered.
    section: Live developer
    clause: protocol.mdwn, lines 65-78
    source: https://git.spwhitton.name/debug-me/tree/doc/protocol.mdwn?h=1.20200820#n65
    basis: stated
    fix: Try the last Seen and all pending input as prevActivity, with each Entered of the session as prevEntered.
    errata: [D30]
    example: {good: live/developer/output/crosses-later-input}
  - id: debug-me.live.developer.chain
    kind: behaviour
    severity: error
    summary: A developer shows no output that does not continue the chain.
    section: Live developer
    clause: protocol.mdwn, lines 65-73
    source: https://git.spwhitton.name/debug-me/tree/doc/protocol.mdwn?h=1.20200820#n65
    basis: stated
    fix: Check prevActivity after you have restored it. Then skip the message, or exit.
    errata: [D29, D30]
    example: {good: live/developer/chain/fork}
  - id: debug-me.live.developer.signature
    kind: behaviour
    severity: error
    summary: A developer takes nothing as the user's that the user's first key did not sign.
    section: Live developer
    clause: protocol.mdwn, lines 97-100
    source: https://git.spwhitton.name/debug-me/tree/doc/protocol.mdwn?h=1.20200820#n97
    basis: stated
    fix: Verify Controls as well as Seen, and never replace the user's key.
    example: {good: live/developer/signature/other-developer}
  - id: debug-me.live.developer.start
    kind: behaviour
    severity: error
    summary: A developer shows nothing of a session that does not open with the user's key and a first Seen.
    section: Live developer
    clause: protocol.mdwn, lines 82-85
    source: https://git.spwhitton.name/debug-me/tree/doc/protocol.mdwn?h=1.20200820#n82
    basis: implied
    fix: Check the first two messages before you print anything.
    example: {good: live/developer/start/chat-second}
  - id: debug-me.live.developer.key
    kind: behaviour
    severity: error
    summary: A developer's first message is its only session key, of version 1 and with a good GPG signature.
    section: Live developer
    clause: protocol.mdwn, lines 87-90
    source: https://git.spwhitton.name/debug-me/tree/doc/protocol.mdwn?h=1.20200820#n87
    basis: stated
    fix: Sign the hash of the session key as a cleartext message, and send it with the exported GPG key.
    errata: [D29]
    example: {good: live/developer/key/announced}
  - id: debug-me.live.developer.wait
    kind: behaviour
    severity: error
    summary: A developer sends no input until the user has accepted its key.
    section: Live developer
    clause: protocol.mdwn, lines 87-89
    source: https://git.spwhitton.name/debug-me/tree/doc/protocol.mdwn?h=1.20200820#n87
    basis: stated
    fix: Wait for a SessionKeyAccepted that names your key and that the user signed.
    errata: [D29]
    example: {good: live/developer/wait/no-answer}
  - id: debug-me.live.developer.input
    kind: behaviour
    severity: error
    summary: A developer sends what is typed, after the last output and the last input, and builds on nothing that was rejected.
    section: Live developer
    clause: protocol.mdwn, lines 45-63
    source: https://git.spwhitton.name/debug-me/tree/doc/protocol.mdwn?h=1.20200820#n45
    basis: implied
    fix: After an EnteredRejected, go back to the input that it names as accepted, for prevActivity as well as prevEntered.
    errata: [D31]
    example: {good: live/developer/input/typing-ahead}
  - id: debug-me.live.developer.early-keys
    kind: behaviour
    severity: error
    summary: Keys that were held back do not name output that came after they were typed.
    section: Live developer
    clause: protocol.mdwn, lines 39-43
    source: https://git.spwhitton.name/debug-me/tree/doc/protocol.mdwn?h=1.20200820#n39
    basis: implied
    fix: Drop what is typed before the acceptance, or send it with the prevActivity of that moment.
    errata: [D31]
    example: {good: live/developer/early-keys/later-output}
