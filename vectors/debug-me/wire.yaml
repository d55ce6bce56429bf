# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# Captured streams: the handshake, WebSocket frames, the framing and protobuf. Client frames have a mask of zeros, to be readable.
version: 1
format: debug-me
bases:
  # The key and its answer are the example of RFC 6455. The response is 129 bytes long.
  request:
    text: "GET / HTTP/1.1\r\nHost: a.test\r\nUpgrade: websocket\r\nConnection: Upgrade\r\nSec-WebSocket-Key: dGhlIHNhbXBsZSBub25jZQ==\r\nSec-WebSocket-Version: 13\r\n\r\n"
  response:
    text: "HTTP/1.1 101 Switching Protocols\r\nUpgrade: websocket\r\nConnection: Upgrade\r\nSec-WebSocket-Accept: s3pPLMBiTxaQ9kYGzzhZRbK+xOo=\r\n\r\n"
  client:
    concat:
      - {base: request}
      - hex: 82 86 00000000 56 5b2231225d # V ["1"]
      - hex: 82 a1 00000000
      - text: 'M{"tag":"InitMode","contents":""}'
  greeting:
    concat:
      - {base: response}
      - hex: 82 06 56 5b2231225d # V ["1"]
  # 143 bytes.
  server:
    concat:
      - {base: greeting}
      - hex: 82 04 52 227822 # R "x"
  # The protobuf of a user's SessionKey, 119 bytes.
  users-key:
    hex: |
      ea01742a724a2b6a26ca0123aa0120b3796f2ffb54b05cbe505ed87e3cb87ff4
      723b1e493c7f241db46c600db836ab72013152439a0140bceced99c4378493f4
      bf3bd2bb8f87b7a2803bf2c62b4e5d077d229fa7a0dccd3ccfbc8069040e5952
      53af76287f0e7dcf1c3bad88e29dcd95b89993ddc2ed09
  capture:
    value:
      as: capture
      steps: [{announce: user}, {show: "$ "}, {announce: ada}, {accept: ada}, {type: x}, {show: x}]
vectors:
  - id: wire/recorded-connection
    about: Both directions of a real user's connection, in which input is rejected.
    rules:
      - debug-me.wire.handshake
      - debug-me.wire.frame
      - debug-me.wire.mask
      - debug-me.wire.cut
      - debug-me.wire.framing
      - debug-me.wire.order
      - debug-me.wire.version
      - debug-me.wire.sender
      - debug-me.wire.protobuf
      - debug-me.wire.unknown-field
      - debug-me.wire.one-way
    input: {file: files/entered-rejected.user.c2s.bin}
    args: {peer: {file: files/entered-rejected.user.s2c.bin}}
    expect: {verdict: valid, findings: []}
  - id: wire/recorded-one-way
    about: Without the developer's input, the output that follows it cannot be verified.
    rules: [debug-me.wire.one-way, debug-me.signature.unchecked]
    errata: [D22]
    input: {file: files/entered-rejected.user.c2s.bin}
    expect:
      verdict: valid
      findings: [{rule: debug-me.wire.one-way}, {rule: debug-me.signature.unchecked, message: 8 signatures}]
  - id: wire/one-way-rejection
    about: A rejection gives away the hash of input that this direction lacks. That input is not missing.
    rules: [debug-me.chain]
    errata: [D22]
    input:
      value:
        as: from-user
        steps:
          - {announce: user}
          - {show: "$ "}
          - {announce: ada}
          - {accept: ada}
          - {type: a}
          - {type: b, id: b, lost: true}
          - {reject: b}
          - {show: a}
    expect: {verdict: valid, findings: [{rule: debug-me.wire.one-way}]}
  - id: wire/one-way-input-without-key
    about: Even one direction shows that input comes from a developer who announced no key.
    rules: [debug-me.signature]
    input: {value: {as: to-user, steps: [{announce: user}, {show: "$ "}, {type: y, by: eve}]}}
    expect:
      verdict: invalid
      findings: [{rule: debug-me.signature}, {rule: debug-me.wire.one-way}]
  - id: wire/recorded-untidy-end
    about: A real server sends an error, a close frame, and then an HTTP response.
    rules: [debug-me.wire.order, debug-me.wire.cut]
    errata: [D23]
    input: {file: files/observers.unknown-session.s2c.bin}
    expect: &valid
      verdict: valid
      findings: [&one-way {rule: debug-me.wire.one-way}]
  - id: wire/watcher-sees-fault
    about: A watcher's stream holds both sides, so the session's rules apply to it.
    rules: [debug-me.echo]
    input:
      value:
        as: to-watcher
        steps:
          - {announce: user}
          - {show: "$ ", id: prompt}
          - {announce: ada}
          - {accept: ada}
          - {show: "Erase disk? "}
          - {type: y, after: prompt, echo: ""}
          - {show: y}
    expect:
      verdict: invalid
      findings: [{rule: debug-me.echo}, *one-way]
  - id: wire/pair-shows-fault
    about: Each direction looks fine alone. Together they show input from a key that was never accepted.
    rules: [debug-me.not-accepted]
    errata: [D22]
    input:
      value: {as: to-user, steps: &intrusion [{announce: user}, {show: "$ "}, {announce: eve}, {type: y}, {show: y}]}
    args: {peer: {value: {as: from-user, steps: *intrusion}}}
    expect:
      verdict: invalid
      findings: [{rule: debug-me.not-accepted}]

  - id: wire/handshake/version-8
    about: The client asks for an old draft of WebSocket.
    rules: [debug-me.wire.handshake]
    input: {base: client, patch: [{replace: "Version: 13", text: "Version: 8"}]}
    expect:
      verdict: invalid
      findings: [{rule: debug-me.wire.handshake, message: Sec-WebSocket-Version, length: 1}, *one-way]
  - id: wire/handshake/status-200
    about: The server does not switch protocols.
    rules: [debug-me.wire.handshake]
    input: {base: server, patch: [{replace: 101 Switching Protocols, text: 200 OK}]}
    expect:
      verdict: invalid
      findings: [{rule: debug-me.wire.handshake, offset: 0}, *one-way]
  - id: wire/handshake/answered
    about: The server's answer fits the client's key.
    rules: [debug-me.wire.handshake]
    input: {base: server}
    args: {peer: {base: client}}
    expect: {verdict: valid, findings: []}
  - id: wire/handshake/other-connection
    about: The server's answer is to another client's key.
    rules: [debug-me.wire.handshake]
    input: {base: server}
    args: {peer: {base: client, patch: [{replace: dGhl, text: AAAA}]}}
    expect:
      verdict: invalid
      findings: [{rule: debug-me.wire.handshake, offset: 97, length: 28}]

  - id: wire/frame/fragments
    about: A message comes in two fragments, with a ping between them.
    rules: [debug-me.wire.frame]
    errata: [D23]
    input: {concat: [{base: greeting}, {hex: 02 02 5222  89 01 31  80 02 7822}]}
    expect: *valid
  - id: wire/frame/compressed
    about: The server has agreed to compression, and sends R "x" as a stored DEFLATE block.
    rules: [debug-me.wire.frame]
    errata: [D23]
    input:
      concat:
        - {base: greeting, patch: [{replace: "\r\n\r\n", text: "\r\nSec-WebSocket-Extensions: permessage-deflate\r\n\r\n"}]}
        - &deflated {hex: c2 0a 00 0400 fbff 52227822 00}
    expect: *valid
  - id: wire/frame/compressed-unasked
    about: The same frame, with no such agreement.
    rules: [debug-me.wire.frame]
    input: {concat: [{base: greeting}, *deflated]}
    expect: &bad-frame
      verdict: invalid
      findings: [{rule: debug-me.wire.frame, offset: 137, length: 1}, *one-way]
  - id: wire/frame/text
    about: A message is sent as text.
    rules: [debug-me.wire.frame]
    input: {concat: [{base: greeting}, {hex: 81 04 52227822}]}
    expect: *bad-frame
  - id: wire/frame/stray-continuation
    about: A continuation frame has nothing to continue.
    rules: [debug-me.wire.frame]
    input: {concat: [{base: greeting}, {hex: 80 04 52227822}]}
    expect: *bad-frame
  - id: wire/frame/padded-length
    about: A length of 4 is written in 16 bits.
    rules: [debug-me.wire.frame]
    input: {concat: [{base: greeting}, {hex: 82 7e 0004 52227822}]}
    expect:
      verdict: invalid
      findings: [{rule: debug-me.wire.frame, offset: 138, length: 3}, *one-way]
  - id: wire/mask/server-masks
    about: The server masks a frame.
    rules: [debug-me.wire.mask]
    input: {concat: [{base: greeting}, {hex: 82 84 00000000 52227822}]}
    expect:
      verdict: invalid
      findings: [{rule: debug-me.wire.mask, offset: 138}, *one-way]
  - id: wire/mask/client-does-not
    about: The client sends D with no mask.
    rules: [debug-me.wire.mask]
    input: {concat: [{base: client}, {hex: 82 01 44}]}
    expect:
      verdict: invalid
      findings: [{rule: debug-me.wire.mask}, *one-way]
  - id: wire/cut/last-byte
    about: The capture lacks the last byte of a frame.
    rules: [debug-me.wire.cut]
    input: {base: server, patch: [{truncate: 142}]}
    expect: &cut
      verdict: invalid
      findings: [{rule: debug-me.wire.cut, offset: 137}, *one-way]
  - id: wire/cut/absurd-length
    about: A frame claims 2^63 - 1 bytes.
    rules: [debug-me.wire.cut]
    input: {concat: [{base: greeting}, {hex: 82 7f 7fffffffffffffff 52}]}
    expect: *cut

  - id: wire/framing/unknown-type
    about: A message has the type X.
    rules: [debug-me.wire.framing]
    input: {concat: [{base: server}, {hex: 82 01 58}]}
    expect:
      verdict: invalid
      findings: [{rule: debug-me.wire.framing, offset: 145, length: 1}, *one-way]
  - id: wire/framing/bare-session-id
    about: The session id in R is not in JSON's quotes.
    rules: [debug-me.wire.framing]
    input: {concat: [{base: greeting}, {hex: 82 02 52 78}]}
    expect:
      verdict: invalid
      findings: [{rule: debug-me.wire.framing, offset: 140, length: 1}, *one-way]
  - id: wire/order/no-versions
    about: The server is ready before it has offered any version.
    rules: [debug-me.wire.order]
    input: {concat: [{base: response}, {hex: 82 04 52227822}]}
    expect:
      verdict: invalid
      findings: [{rule: debug-me.wire.order, offset: 129}, *one-way]
  - id: wire/order/after-done
    about: The server is done twice.
    rules: [debug-me.wire.order]
    input: {concat: [{base: server}, {hex: 82 01 44  82 01 44}]}
    expect:
      verdict: invalid
      findings: [{rule: debug-me.wire.order, offset: 146}, *one-way]
  - id: wire/version/among-others
    about: One version in common is enough.
    rules: [debug-me.wire.version]
    input: {concat: [{base: response}, {hex: 82 0a}, {text: 'V["2","1"]'}, {hex: 82 04 52227822}]}
    expect: *valid
  - id: wire/version/foreign
    about: The server offers only version 2, and goes on.
    rules: [debug-me.wire.version]
    input: {base: server, patch: [{replace: '["1"]', text: '["2"]'}]}
    expect:
      verdict: invalid
      findings: [{rule: debug-me.wire.version, offset: 137}, *one-way]
  - id: wire/sender/developer-as-user
    about: A client joins as a developer, and sends the user's key.
    rules: [debug-me.wire.sender]
    input:
      value: {as: from-user, steps: [{announce: user}]}
      patch:
        # The frame that holds M, after a head of 148 bytes and a V of 12.
        - {at: 160, length: 39, hex: 82 a4 00000000}
        - {at: 166, length: 0, text: 'M{"tag":"ConnectMode","contents":""}'}
    expect:
      verdict: invalid
      findings: [{rule: debug-me.wire.sender}, *one-way]
  - id: wire/sender/echoed-back
    about: The server sends the user's own key back to the user.
    rules: [debug-me.wire.sender]
    input: {value: {as: to-watcher, steps: [{announce: user}]}}
    args: {peer: {value: {as: from-user, steps: []}}}
    expect:
      verdict: invalid
      findings: [{rule: debug-me.wire.sender}]

  - id: wire/protobuf/runs-past-end
    about: The user field claims 5 bytes, and has none.
    rules: [debug-me.wire.protobuf]
    input: {concat: [{base: server}, {hex: 82 04 4c ea01 05}]}
    expect:
      verdict: invalid
      findings: [{rule: debug-me.wire.protobuf, offset: 146, length: 3}, *one-way]
  - id: wire/protobuf/empty-echo-left-out
    about: An empty echo_data is left out, as proto3 would do.
    rules: [debug-me.wire.protobuf]
    input:
      concat:
        - {base: server}
        - hex: |
            82 1c 4c f201 18 22 16           # L, developer, activity
            32 03 12 01 79                   # payload: entered_data "y"
            3a 0a e101 0000000000000000      # elapsed
            42 03 9a01 00                    # signature
    expect:
      verdict: invalid
      findings: [{rule: debug-me.wire.protobuf, offset: 153, length: 3, message: echo_data}, *one-way]
  - id: wire/protobuf/unknown-field
    about: Field 40 is added to the user's SessionKey message.
    rules: [debug-me.wire.unknown-field]
    input:
      concat:
        - {base: server}
        - hex: 82 7b 4c c002 01 # L, and field 40
        - hex: |
            ea01742a724a2b6a26ca0123aa0120b3796f2ffb54b05cbe505ed87e3cb87ff4
            723b1e493c7f241db46c600db836ab72013152439a0140bceced99c4378493f4
            bf3bd2bb8f87b7a2803bf2c62b4e5d077d229fa7a0dccd3ccfbc8069040e5952
            53af76287f0e7dcf1c3bad88e29dcd95b89993ddc2ed09
    expect:
      verdict: either
      erratum: D6
      findings: [{rule: debug-me.wire.unknown-field, offset: 146, length: 3}, *one-way]

  - id: wire/handshake/two-keys
    about: The client sends its key twice.
    rules: [debug-me.wire.handshake]
    input: {base: client, patch: [{replace: "Host:", text: "Sec-WebSocket-Key: dGhlIHNhbXBsZSBub25jZQ==\r\nHost:"}]}
    args: {peer: {base: server}}
    expect: &bad-handshake {verdict: invalid, findings: [{rule: debug-me.wire.handshake}]}
  - id: wire/handshake/two-accepts
    about: The server answers twice, once wrongly.
    rules: [debug-me.wire.handshake]
    input: {base: server, patch: [{replace: "Connection:", text: "Sec-WebSocket-Accept: x\r\nConnection:"}]}
    args: {peer: {base: client}}
    expect: *bad-handshake
  - id: wire/handshake/extension-not-offered
    about: The server agrees to compression that the client did not ask for.
    rules: [debug-me.wire.handshake]
    input: {base: server, patch: [{replace: "Connection:", text: "Sec-WebSocket-Extensions: permessage-deflate\r\nConnection:"}]}
    args: {peer: {base: client}}
    expect: *bad-handshake
  - id: wire/handshake/subprotocol-not-offered
    about: The server picks a subprotocol that the client did not ask for.
    rules: [debug-me.wire.handshake]
    input: {base: server, patch: [{replace: "Connection:", text: "Sec-WebSocket-Protocol: chat\r\nConnection:"}]}
    args: {peer: {base: client}}
    expect: *bad-handshake
  - id: wire/frame/close-status-reserved
    about: A close frame has the status 1005, which stands for none and is never sent.
    rules: [debug-me.wire.frame]
    input: {concat: [{base: server}, {hex: 88 02 03ed}]}
    args: {peer: {base: client}}
    expect: &bad-close {verdict: invalid, findings: [{rule: debug-me.wire.frame, offset: 145}]}
  - id: wire/frame/close-reason-not-utf-8
    about: The reason in a close frame is not text.
    rules: [debug-me.wire.frame]
    input: {concat: [{base: server}, {hex: 88 03 03e8 ff}]}
    args: {peer: {base: client}}
    expect: *bad-close
  - id: wire/frame/close-status-private
    about: The statuses from 4000 to 4999 are for applications.
    rules: [debug-me.wire.frame]
    input: {concat: [{base: server}, {hex: 88 02 1387}]}
    args: {peer: {base: client}}
    expect: {verdict: valid, findings: []}
  - id: wire/protobuf/number-too-big
    about: A field has the number 2^29.
    rules: [debug-me.wire.protobuf]
    input: {concat: [{base: server}, {hex: 82 7e 007e 4c 8080808010 00}, {base: users-key}]}
    expect: &bad-encoding {verdict: invalid, findings: [{rule: debug-me.wire.protobuf}, *one-way]}
  - id: wire/protobuf/tag-too-long
    about: The tag of field 40 is padded to six bytes.
    rules: [debug-me.wire.protobuf]
    input: {concat: [{base: server}, {hex: 82 7e 007f 4c c08280808000 00}, {base: users-key}]}
    expect: *bad-encoding
  - id: wire/protobuf/group-ends-wrongly
    about: Group 99 is closed as group 100.
    rules: [debug-me.wire.protobuf]
    input: {concat: [{base: server}, {hex: 82 7c 4c 9b06 a406}, {base: users-key}]}
    expect: *bad-encoding
  - id: wire/protobuf/unknown-group
    about: An empty group with the number 99 is added, which a reader skips.
    rules: [debug-me.wire.unknown-field]
    input: {concat: [{base: server}, {hex: 82 7c 4c 9b06 9c06}, {base: users-key}]}
    expect: {verdict: either, erratum: D6, findings: [{rule: debug-me.wire.unknown-field}, *one-way]}
  - id: wire/one-way/forged-chat
    about: Output that cannot be restored does not excuse forged chat after it.
    rules: [debug-me.signature]
    errata: [D22]
    input:
      value:
        as: from-user
        steps: [&typed {steps: [{announce: user}, {show: "$ "}, {announce: ada}, {accept: ada}, {type: x}]}, {repeat: 3, steps: [{show: x}]}, {chat: hi, tamper: data}]
    expect:
      verdict: invalid
      findings: [{rule: debug-me.signature.unchecked}, {rule: debug-me.signature}, *one-way]

  - id: wire/capture/whole
    about: A pcap file holds both directions of the user's connection.
    rules: [debug-me.wire.capture, debug-me.wire.capture.open]
    input: {base: capture}
    expect: {verdict: valid, findings: []}
  - id: wire/capture/forged-output
    about: With both directions, changed output is found.
    rules: [debug-me.signature]
    input: {value: {as: capture, steps: [*typed, {show: x, tamper: data}]}}
    expect: {verdict: invalid, findings: [{rule: debug-me.signature}]}
  - id: wire/capture/lost-segment
    about: The capture missed the input. The output that follows it is not called forged.
    rules: [debug-me.wire.capture]
    errata: [D27]
    input: {value: {as: capture, steps: [*typed, {show: x}, {type: y, uncaptured: true}, {show: y}]}}
    expect: &incomplete {verdict: invalid, findings: [{rule: debug-me.wire.capture}]}
  - id: wire/capture/cut-in-a-packet
    about: The file ends in the middle of a packet.
    rules: [debug-me.wire.capture]
    input: {base: capture, patch: [{truncate: 1000}]}
    expect: *incomplete
  - id: wire/capture/still-open
    about: The file ends after the two HTTP heads.
    rules: [debug-me.wire.capture.open]
    input: {base: capture, patch: [{truncate: 534}]}
    expect: {verdict: valid, findings: [{rule: debug-me.wire.capture.open}]}
