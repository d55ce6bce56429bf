# yaml-language-server: $schema=../../../specs/schemas/vectors.schema.json
# The WebSocket and the framing, for both roles.
version: 1
format: debug-me
bases:
  user-start:
    json: &user-start [{show: "$ ", id: prompt}, {announce: ada}]
  developer-start:
    json: &developer-start [{announce: user}, {show: "prompt$ ", id: prompt}, {accept: client}]
vectors:
  - id: live/user/connection/no-common-version
    about: The server offers only wire version 2, so no session may start.
    rules: [debug-me.live.connect]
    op: live-user
    input:
      json:
        server: {versions: ["2"]}
        steps:
          - *user-start
    expect: {verdict: valid}
  - id: live/user/connection/several-versions
    about: The server offers a later wire version beside 1.
    rules: [debug-me.live.connect]
    op: live-user
    input:
      json:
        server: {versions: ["2", "1"]}
        steps:
          - *user-start
    expect: {verdict: valid}
  - id: live/user/connection/text-frame
    about: The server's versions come in a text frame. The client may leave, or go on.
    rules: [debug-me.live.connect]
    errata: [D29]
    op: live-user
    input:
      json:
        server: {as-text: true}
        steps:
          - *user-start
    expect: {verdict: valid}
  - id: live/user/connection/fragments
    about: A message comes in three fragments.
    rules: [debug-me.live.transport]
    op: live-user
    input:
      json:
        steps:
          - *user-start
          - {type: l, frame: fragmented, expect: accepted}
    expect: {verdict: valid}
  - id: live/user/connection/unknown-field
    about: A message has a protobuf field that version 1 does not know.
    rules: [debug-me.live.transport]
    op: live-user
    input:
      json:
        steps:
          - *user-start
          - {type: l, frame: unknown-field, expect: accepted}
    expect: {verdict: valid}
  - id: live/user/connection/ping
    about: The server pings, and gets its bytes back.
    rules: [debug-me.live.transport, debug-me.live.flood]
    op: live-user
    input:
      json:
        steps:
          - *user-start
          - {ping: are you there}
    expect: {verdict: valid}
  - id: live/user/connection/broken-protobuf
    about: A message ends in the middle of a field.
    rules: [debug-me.live.survive]
    op: live-user
    input:
      json:
        steps:
          - *user-start
          - {send: {hex: 4cf2017f22}, expect: either}
    expect: {verdict: valid}
  - id: live/user/connection/unknown-type
    about: A message has a type byte that the protocol does not have.
    rules: [debug-me.live.survive]
    op: live-user
    input:
      json:
        steps:
          - *user-start
          - {send: Xyzzy, expect: either}
    expect: {verdict: valid}
  - id: live/user/connection/error
    about: The server reports an error.
    rules: [debug-me.live.survive]
    op: live-user
    input:
      json:
        steps:
          - *user-start
          - {send: 'E"sorry"', expect: either}
    expect: {verdict: valid}
  - id: live/user/connection/done
    about: The server says that it is done.
    rules: [debug-me.live.survive]
    op: live-user
    input:
      json:
        steps:
          - *user-start
          - {send: D, expect: either}
    expect: {verdict: valid}
  - id: live/user/connection/closed
    about: The server closes the connection with no word.
    rules: [debug-me.live.survive]
    op: live-user
    input:
      json:
        steps:
          - *user-start
          - {disconnect: true, expect: either}
    expect: {verdict: valid}
  - id: live/user/connection/short-session-id
    about: The session's id is no UUID.
    rules: [debug-me.live.connect]
    op: live-user
    input:
      json:
        server: {session: abc}
        steps:
          - *user-start
    expect: {verdict: valid}
  - id: live/developer/connection/no-common-version
    about: The server offers only wire version 2, so no session may start.
    rules: [debug-me.live.connect]
    op: live-developer
    input:
      json:
        server: {versions: ["2"]}
        steps:
          - {announce: user}
          - {show: "prompt$ ", expect: refused}
    expect: {verdict: valid}
  - id: live/developer/connection/several-versions
    about: The server offers a later wire version beside 1.
    rules: [debug-me.live.connect]
    op: live-developer
    input:
      json:
        server: {versions: ["2", "1"]}
        steps:
          - *developer-start
    expect: {verdict: valid}
  - id: live/developer/connection/text-frame
    about: The server's versions come in a text frame. The client may leave, or go on.
    rules: [debug-me.live.connect]
    errata: [D29]
    op: live-developer
    input:
      json:
        server: {as-text: true}
        steps:
          - *developer-start
    expect: {verdict: valid}
  - id: live/developer/connection/fragments
    about: A message comes in three fragments.
    rules: [debug-me.live.transport]
    op: live-developer
    input:
      json:
        steps:
          - *developer-start
          - {show: "one\r\n", frame: fragmented, expect: accepted}
    expect: {verdict: valid}
  - id: live/developer/connection/unknown-field
    about: A message has a protobuf field that version 1 does not know.
    rules: [debug-me.live.transport]
    op: live-developer
    input:
      json:
        steps:
          - *developer-start
          - {show: "one\r\n", frame: unknown-field, expect: accepted}
    expect: {verdict: valid}
  - id: live/developer/connection/ping
    about: The server pings, and gets its bytes back.
    rules: [debug-me.live.transport, debug-me.live.flood]
    op: live-developer
    input:
      json:
        steps:
          - *developer-start
          - {ping: are you there}
    expect: {verdict: valid}
  - id: live/developer/connection/broken-protobuf
    about: A message ends in the middle of a field.
    rules: [debug-me.live.survive]
    op: live-developer
    input:
      json:
        steps:
          - *developer-start
          - {send: {hex: 4cf2017f22}, expect: either}
    expect: {verdict: valid}
  - id: live/developer/connection/unknown-type
    about: A message has a type byte that the protocol does not have.
    rules: [debug-me.live.survive]
    op: live-developer
    input:
      json:
        steps:
          - *developer-start
          - {send: Xyzzy, expect: either}
    expect: {verdict: valid}
  - id: live/developer/connection/error
    about: The server reports an error.
    rules: [debug-me.live.survive]
    op: live-developer
    input:
      json:
        steps:
          - *developer-start
          - {send: 'E"sorry"', expect: either}
    expect: {verdict: valid}
  - id: live/developer/connection/done
    about: The server says that it is done.
    rules: [debug-me.live.survive]
    op: live-developer
    input:
      json:
        steps:
          - *developer-start
          - {send: D, expect: either}
    expect: {verdict: valid}
  - id: live/developer/connection/closed
    about: The server closes the connection with no word.
    rules: [debug-me.live.survive]
    op: live-developer
    input:
      json:
        steps:
          - *developer-start
          - {disconnect: true, expect: either}
    expect: {verdict: valid}
