version: 1
run:
- id: debug-me/accept/input-taken-first
  outcome: fail
  reason: It takes input from a key that the user has not accepted.
- id: debug-me/accept/no-answer
  outcome: fail
  reason: It takes input from a key that the user has not accepted.
- id: debug-me/accept/other-developer-types
  outcome: fail
  reason: It takes input from a key that the user has not accepted.
- id: debug-me/accept/own-key
  outcome: fail
  reason: It does not check which key the user accepts.
- id: debug-me/accept/rejected-key-types
  outcome: fail
  reason: It takes input from a key that the user has not accepted.
- id: debug-me/accept/unknown-key
  outcome: fail
  reason: It does not check which key the user accepts.
- id: debug-me/accept/unsigned-key
  outcome: fail
  reason: It does not check which key the user accepts.
- id: debug-me/accept/unsigned-key-after-signed
  outcome: fail
  reason: It does not check which key the user accepts.
- id: debug-me/context/accept-own-signed-key
  outcome: fail
  reason: It does not check which key the user accepts.
- id: debug-me/context/early-input-of-three-developers
  outcome: fail
  reason: It fails an honest log in which input is logged before the output that it follows.
- id: debug-me/context/refused-key-31-bytes
  outcome: fail
  reason: It takes a refused key that is not 32 bytes long.
- id: debug-me/context/refused-key-33-bytes
  outcome: fail
  reason: It takes a refused key that is not 32 bytes long.
- id: debug-me/context/rejects-later-output
  outcome: fail
  reason: It does not hold a rejection against the input that it names.
- id: debug-me/context/repeated-output-rejected
  outcome: fail
  reason: It does not notice a repeated message.
- id: debug-me/context/second-developer-echo
  outcome: fail
  reason: It does not compare echoData with the output that came between.
- id: debug-me/context/second-developer-prev-entered
  outcome: fail
  reason: It does not check that prevEntered names the input last accepted.
- id: debug-me/context/server-fork
  outcome: fail
  reason: It lets output follow any earlier message, or none, so a forked history passes.
- id: debug-me/context/server-input-by-user
  outcome: fail
  reason: It takes a signature by any announced key, whoever the message is said to be from.
- id: debug-me/context/server-not-accepted
  outcome: fail
  reason: It takes input from a key that the user has not accepted.
- id: debug-me/context/server-null-prev-entered
  outcome: fail
  reason: It does not check that prevEntered names the input last accepted.
- id: debug-me/context/server-output-by-developer
  outcome: fail
  reason: It takes a signature by any announced key, whoever the message is said to be from.
- id: debug-me/context/server-rejected-then-used
  outcome: fail
  reason: It does not hold a rejection against the input that it names.
- id: debug-me/context/server-repeated-output
  outcome: fail
  reason: It does not notice a repeated message.
- id: debug-me/context/server-stale-prev-entered
  outcome: fail
  reason: It does not check that prevEntered names the input last accepted.
- id: debug-me/duplicate/at-once
  outcome: fail
  reason: It does not notice a repeated message.
- id: debug-me/duplicate/input-replayed
  outcome: fail
  reason: It does not notice a repeated message.
- id: debug-me/duplicate/output
  outcome: fail
  reason: It does not notice a repeated message.
- id: debug-me/duplicate/rejected-input
  outcome: fail
  reason: It does not notice a repeated message.
- id: debug-me/echo/accepted-through-later-input
  outcome: fail
  reason: It does not compare echoData with the output that came between.
- id: debug-me/echo/accepted-through-prev-entered
  outcome: fail
  reason: It does not compare echoData with the output that came between.
- id: debug-me/echo/accepted-through-rejection
  outcome: fail
  reason: It does not compare echoData with the output that came between.
- id: debug-me/echo/answer-overtaken-and-accepted
  outcome: fail
  reason: It does not compare echoData with the output that came between.
- id: debug-me/echo/differs-after-nul
  outcome: fail
  reason: It does not compare echoData with the output that came between.
- id: debug-me/echo/follows-nothing
  outcome: fail
  reason: It does not compare echoData with the output that came between.
- id: debug-me/echo/follows-older-input
  outcome: fail
  reason: It does not compare echoData with the output that came between.
- id: debug-me/echo/follows-unaccepted-input
  outcome: fail
  reason: It does not compare echoData with the output that came between.
- id: debug-me/echo/in-server-log
  outcome: fail
  reason: It does not compare echoData with the output that came between.
- id: debug-me/echo/includes-input
  outcome: fail
  reason: It does not compare echoData with the output that came between.
- id: debug-me/echo/last-output-only
  outcome: fail
  reason: It does not compare echoData with the output that came between.
- id: debug-me/echo/line-end-differs
  outcome: fail
  reason: It does not compare echoData with the output that came between.
- id: debug-me/echo/long-with-wrong-end
  outcome: fail
  reason: It does not compare echoData with the output that came between.
- id: debug-me/echo/one-byte-wrong
  outcome: fail
  reason: It does not compare echoData with the output that came between.
- id: debug-me/echo/other-invalid-byte
  outcome: fail
  reason: It does not compare echoData with the output that came between.
- id: debug-me/echo/too-long
  outcome: fail
  reason: It does not compare echoData with the output that came between.
- id: debug-me/echo/too-short
  outcome: fail
  reason: It does not compare echoData with the output that came between.
- id: debug-me/gpg/key-of-earlier-export
  outcome: fail
  reason: It verifies a GPG signature under any key that it has imported so far.
- id: debug-me/logged-hash/given-for-control
  outcome: fail
  reason: It ignores loggedHash.
- id: debug-me/logged-hash/null-for-activity
  outcome: fail
  reason: It ignores loggedHash.
- id: debug-me/logged-hash/null-for-input
  outcome: fail
  reason: It ignores loggedHash.
- id: debug-me/logged-hash/wrong
  outcome: fail
  reason: It ignores loggedHash.
- id: debug-me/logged-hash/wrong-in-server-log
  outcome: fail
  reason: It ignores loggedHash.
- id: debug-me/order/recorded-forward-pointer
  outcome: fail
  reason: It fails an honest log in which input is logged before the output that it follows.
- id: debug-me/outsider/unreduced-and-taken
  outcome: fail
  reason: It takes a signature whose S is not reduced, which RFC 8032 forbids.
- id: debug-me/prev-entered/accepted-through-later-input
  outcome: fail
  reason: It does not check that prevEntered names the input last accepted.
- id: debug-me/prev-entered/names-output
  outcome: fail
  reason: It does not check that prevEntered names the input last accepted.
- id: debug-me/prev-entered/null-after-input
  outcome: fail
  reason: It does not check that prevEntered names the input last accepted.
- id: debug-me/prev-entered/stale
  outcome: fail
  reason: It does not check that prevEntered names the input last accepted.
- id: debug-me/prev-entered/with-right-echo
  outcome: fail
  reason: It does not check that prevEntered names the input last accepted.
- id: debug-me/rejection/after-acceptance
  outcome: fail
  reason: It does not hold a rejection against the input that it names.
- id: debug-me/rejection/first-of-two-used
  outcome: fail
  reason: It does not hold a rejection against the input that it names.
- id: debug-me/rejection/of-missing-input
  outcome: fail
  reason: It does not hold a rejection against the input that it names.
- id: debug-me/rejection/of-older-input
  outcome: fail
  reason: It does not hold a rejection against the input that it names.
- id: debug-me/rejection/of-output
  outcome: fail
  reason: It does not hold a rejection against the input that it names.
- id: debug-me/rejection/then-used
  outcome: fail
  reason: It does not hold a rejection against the input that it names.
- id: debug-me/rejection/wrong-last-accepted
  outcome: fail
  reason: It does not hold a rejection against the input that it names.
- id: debug-me/replay/accepted-against-the-rules
  outcome: fail
  reason: It does not compare echoData with the output that came between.
- id: debug-me/replay/one-answer-for-two
  outcome: fail
  reason: It does not notice a repeated message.
- id: debug-me/role/developer-accepts-key
  outcome: fail
  reason: It lets a developer send the control messages that only the user may.
- id: debug-me/role/developer-rejects-input
  outcome: fail
  reason: It lets a developer send the control messages that only the user may.
- id: debug-me/role/developer-rejects-key
  outcome: fail
  reason: It lets a developer send the control messages that only the user may.
- id: debug-me/seen-chain/fork
  outcome: fail
  reason: It lets output follow any earlier message, or none, so a forked history passes.
- id: debug-me/seen-chain/old-input
  outcome: fail
  reason: It lets output follow any earlier message, or none, so a forked history passes.
- id: debug-me/seen-chain/restart
  outcome: fail
  reason: It lets output follow any earlier message, or none, so a forked history passes.
- id: debug-me/seen-chain/skips-input
  outcome: fail
  reason: It lets output follow any earlier message, or none, so a forked history passes.
- id: debug-me/shape/tab-in-string
  outcome: fail
  reason: It takes a control character that is not escaped in a string.
- id: debug-me/signature/acceptance-by-developer
  outcome: fail
  reason: It takes a signature by any announced key, whoever the message is said to be from.
- id: debug-me/signature/developer-chat-by-user
  outcome: fail
  reason: It takes a signature by any announced key, whoever the message is said to be from.
- id: debug-me/signature/hashes-swapped
  outcome: fail
  reason: It passes a message whose prevActivity was changed after signing.
- id: debug-me/signature/input-by-user
  outcome: fail
  reason: It takes a signature by any announced key, whoever the message is said to be from.
- id: debug-me/signature/key-not-self-signed
  outcome: fail
  reason: It takes a signature by any announced key, whoever the message is said to be from.
- id: debug-me/signature/output-by-developer
  outcome: fail
  reason: It takes a signature by any announced key, whoever the message is said to be from.
- id: debug-me/signature/unreduced
  outcome: fail
  reason: It takes a signature whose S is not reduced, which RFC 8032 forbids.
- id: debug-me/signature/written-hash-changed
  outcome: fail
  reason: It passes a message whose prevActivity was changed after signing.
- id: debug-me/start/chat-second
  outcome: fail
  reason: It does not check how a session opens.
- id: debug-me/start/developer-first
  outcome: fail
  reason: It does not check how a session opens.
- id: debug-me/start/developer-second
  outcome: fail
  reason: It does not check how a session opens.
- id: debug-me/start/empty
  outcome: fail
  reason: It does not check how a session opens.
- id: debug-me/start/key-twice
  outcome: fail
  reason: It does not check how a session opens.
- id: debug-me/start/second-user
  outcome: fail
  reason: It does not check how a session opens.
- id: debug-me/syntax/upper-case-hash
  outcome: fail
  reason: It takes a hash in upper-case digits.
- id: debug-me/version/user-01
  outcome: fail
  reason: It ignores the protocol version.
- id: debug-me/version/user-1.0
  outcome: fail
  reason: It ignores the protocol version.
- id: debug-me/version/user-2
  outcome: fail
  reason: It ignores the protocol version.
- id: debug-me/version/user-empty
  outcome: fail
  reason: It ignores the protocol version.
