# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# Logs and wire streams as JSON, and back. The expected bytes and values are those of recorded sessions.
version: 1
format: debug-me
bases:
  # The prompt on line 3 of files/opening.log, as it travels.
  prompt:
    concat:
      - text: &head "HTTP/1.1 101 Switching Protocols\r\nUpgrade: websocket\r\nConnection: Upgrade\r\nSec-WebSocket-Accept: s3pPLMBiTxaQ9kYGzzhZRbK+xOo=\r\n\r\n"
      - hex: |
          82 06 56 5b2231225d              # V ["1"]
          82 04 52 227822                  # R "x"
          82 78 4c                         # L, with the user's key
          ea01742a724a2b6a26ca0123aa0120b3796f2ffb54b05cbe505ed87e3cb87ff4
          723b1e493c7f241db46c600db836ab72013152439a0140bceced99c4378493f4
          bf3bd2bb8f87b7a2803bf2c62b4e5d077d229fa7a0dccd3ccfbc8069040e5952
          53af76287f0e7dcf1c3bad88e29dcd95b89993ddc2ed09
          82 78 4c                         # L, with the banner
          ea01742272321f0a1d2a2a2064656275672d6d652073657373696f6e20737461
          727465640d0a3a0ae101000000000000000042439a0140ba0d819008d3c03e92
          667624857ccd6f68e321623442414c282f8306cdc3f2a8abea70102d01720385
          5947840cdfdadd4e63ab50eab6b1bc226b2400f0ecdf07
          82 5d 4c ea01 59 22 57           # L, user, activity
          32 04 0a 02 2420                 # payload: seen_data "$ "
          3a 0a e101 0900054c1d3a663f      # elapsed
          42 43 9a01 40                    # signature
          e6a42f51e0dd3a8dbf35e336b73bf3e6144c025308ac5cac672f681a9389dfae
          0e998ad1d6d851c7982976d5f1c58999713db79cecfa2552bb3aaf7cd4b5340c
vectors:
  - id: decode/log
    about: A log decodes to its lines, with each value in the spelling that debug-me prefers.
    rules: [debug-me.hash.values]
    op: decode
    input: {file: files/opening.log, patch: [{replace: '{"v":"$ "}', text: '{"b64":"JCA="}'}]}
    expect:
      verdict: valid
      at:
        /lines/0/loggedHash: null
        /lines/2/loggedMessage/User/ActivityMessage/activity: {seenData: {v: "$ "}}
        /lines/2/loggedMessage/User/ActivityMessage/elapsedTime: 0.002713258
  - id: decode/times-not-finite
    about: A time of null decodes to NaN, and 1e999 to Infinity.
    rules: [debug-me.hash.elapsed]
    op: decode
    input: {value: {steps: [{announce: user}, {show: a, elapsed: "NaN"}, {show: b, elapsed: "Infinity"}]}}
    expect:
      verdict: valid
      at:
        /lines/1/loggedMessage/User/ActivityMessage/elapsedTime: "NaN"
        /lines/2/loggedMessage/User/ActivityMessage/elapsedTime: "Infinity"
  - id: decode/not-a-log
    about: A line that is no message cannot be decoded.
    rules: [debug-me.syntax]
    op: decode
    input: {text: "{}\n"}
    expect: {verdict: invalid}
  - id: encode/log
    about: The first line of a recorded log.
    op: encode
    input:
      value:
        lines:
          - loggedMessage: &key
              User:
                ControlMessage:
                  control: {SessionKey: [{UnSigned: {b64: s3lvL/tUsFy+UF7Yfjy4f/RyOx5JPH8kHbRsYA24Nqs=}}, {v: "1"}]}
                  controlSignature:
                    Ed25519Signature: {b64: vOztmcQ3hJP0vzvSu4+Ht6KAO/LGK05dB30in6eg3M08z7yAaQQOWVJTr3Yofw59zxw7rYjinc2VuJmT3cLtCQ==}
            loggedTimestamp: 1797838147.5
            loggedHash: null
    expect:
      verdict: valid
      output:
        file: files/opening.log
        patch: [{line: 2, length: 2}, {replace: "1.797838147186650249e9", text: "1.7978381475e9"}]
  - id: decode/wire
    about: The prompt travels without its chain hashes.
    rules: [debug-me.wire.encoding]
    op: decode
    input: {base: prompt}
    expect:
      verdict: valid
      value: &stream
        http: {v: *head}
        frames:
          - versions: ["1"]
          - ready: x
          - message: *key
          - message:
              User:
                ActivityMessage:
                  activity: {seenData: {v: "** debug-me session started\r\n"}}
                  prevActivity: null
                  prevEntered: null
                  elapsedTime: 0
                  activitySignature:
                    Ed25519Signature: {b64: ug2BkAjTwD6SZnYkhXzNb2jjIWI0QkFMKC+DBs3D8qir6nAQLQFyA4VZR4QM39rdTmOrUOq2sbwiayQA8OzfBw==}
          - message:
              User:
                ActivityMessage:
                  activity: {seenData: {v: "$ "}}
                  prevActivity: null
                  prevEntered: null
                  elapsedTime: 0.002713258
                  activitySignature:
                    Ed25519Signature: {b64: 5qQvUeDdOo2/NeM2tzvz5hRMAlMIrFysZy9oGpOJ364OmYrR1thRx5gpdtXxxYmZcT23nOz6JVK7Oq981LU0DA==}
  - id: encode/wire
    about: That value gives the recorded bytes back.
    rules: [debug-me.wire.encoding]
    op: encode
    input: {value: *stream}
    expect: {verdict: valid, output: {base: prompt}}
  - id: decode/wire-rejection
    about: The hashes in an EnteredRejected do travel, and an absent one is null.
    rules: [debug-me.wire.encoding]
    op: decode
    input: {file: files/entered-rejected.user.c2s.bin}
    expect:
      verdict: valid
      at:
        /frames/7/message/User/ControlMessage/control/EnteredRejected:
          enteredLastAccepted: null
          enteredRejected:
            hashMethod: SHA512
            hashValue: {v: d8755d3b4efa95b1a49ea7b7f750908d45d58205c711f3510d8e06062cc8ee27bff978d5128e33295104779c4dd107b335978e3cedd234a2146843e3ca1007f5}
  - id: decode/wire-restored
    about: With the other direction, the echo of the first keystroke gets the hash that the user logged.
    rules: [debug-me.hash.recovery]
    op: decode
    input: {file: files/entered-rejected.user.c2s.bin}
    args: {peer: {file: files/entered-rejected.user.s2c.bin}}
    expect:
      verdict: valid
      at:
        /frames/9/message/User/ActivityMessage/prevEntered/hashValue/v: 216e184113ebe2b1245719b3f8c6d90e5fde4d946eaf64e03ad7631f9dc8b737ded3d5d48f754d24d878e0fb896ab5da159cd5d8f1d99d19f42ebc3ea34c6435
