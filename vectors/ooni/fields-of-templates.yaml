# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# One wrong type for each field of a template that no other file tries, and for each place where a shared shape is used.
version: 1
format: ooni
bases:
  record: {file: files/record.json}
vectors:
  - id: fields/tcp_connect.item.status
    about: "`status` is an object."
    rules: [ooni.template.tcp-connect]
    input: {base: record, patch: [{set: /test_keys, value: {tcp_connect: [{ip: "192.0.2.1", port: 1, status: []}]}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.tcp-connect}]}
  - id: fields/tcp_connect.item.t0
    about: "`t0` is a number."
    rules: [ooni.template.timing]
    input:
      base: record
      patch: [{set: /test_keys, value: {tcp_connect: [{ip: "192.0.2.1", port: 1, status: {success: true}, t0: "1"}]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.template.timing}]}
  - id: fields/tcp_connect.item.t
    about: "`t` is a number."
    rules: [ooni.template.timing]
    input:
      base: record
      patch: [{set: /test_keys, value: {tcp_connect: [{ip: "192.0.2.1", port: 1, status: {success: true}, t: "1"}]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.template.timing}]}
  - id: fields/tcp_connect.item.tags.item
    about: Each item is a string.
    rules: [ooni.template.timing]
    input:
      base: record
      patch: [{set: /test_keys, value: {tcp_connect: [{ip: "192.0.2.1", port: 1, status: {success: true}, tags: [7]}]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.template.timing}]}
  - id: fields/tcp_connect.item.tags.item-null
    about: Each item is a string, and never null.
    rules: [ooni.template.timing]
    input:
      base: record
      patch:
        - {set: /test_keys, value: {tcp_connect: [{ip: "192.0.2.1", port: 1, status: {success: true}, tags: [null]}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.template.timing}]}
  - id: fields/tcp_connect.item.tags
    about: "`tags` is an array."
    rules: [ooni.template.timing]
    input:
      base: record
      patch: [{set: /test_keys, value: {tcp_connect: [{ip: "192.0.2.1", port: 1, status: {success: true}, tags: {}}]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.template.timing}]}
  - id: fields/tcp_connect.item.transaction_id
    about: "`transaction_id` is an integer."
    rules: [ooni.template.timing]
    input:
      base: record
      patch:
        - set: /test_keys
          value: {tcp_connect: [{ip: "192.0.2.1", port: 1, status: {success: true}, transaction_id: 1.5}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.timing}]}
  - id: fields/tcp_connect.item.conn_id
    about: "`conn_id` is an integer."
    rules: [ooni.template.timing]
    input:
      base: record
      patch:
        - {set: /test_keys, value: {tcp_connect: [{ip: "192.0.2.1", port: 1, status: {success: true}, conn_id: 1.5}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.template.timing}]}
  - id: fields/tcp_connect.item.dial_id
    about: "`dial_id` is an integer."
    rules: [ooni.template.timing]
    input:
      base: record
      patch:
        - {set: /test_keys, value: {tcp_connect: [{ip: "192.0.2.1", port: 1, status: {success: true}, dial_id: 1.5}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.template.timing}]}
  - id: fields/tcp_connect.item
    about: Each item is an object.
    rules: [ooni.template.tcp-connect]
    input: {base: record, patch: [{set: /test_keys, value: {tcp_connect: [[]]}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.tcp-connect}]}
  - id: fields/tcp_connect.item-null
    about: Each item is an object, and never null.
    rules: [ooni.template.tcp-connect]
    input: {base: record, patch: [{set: /test_keys, value: {tcp_connect: [null]}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.tcp-connect}]}
  - id: fields/requests.item.request.tor
    about: "`tor` is an object."
    rules: [ooni.template.http]
    input:
      base: record
      patch:
        - {set: /test_keys, value: {requests: [{request: {url: "https://www.example.org/", method: GET, tor: []}}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.template.http}]}
  - id: fields/requests.item.request.body.format
    about: "`format` is a string."
    rules: [ooni.template.binary]
    input:
      base: record
      patch:
        - set: /test_keys
          value: {requests: [{request: {url: "https://www.example.org/", method: GET, body: {format: 7, data: ""}}}]}
    expect: {verdict: invalid}
  - id: fields/requests.item.request.body.data
    about: "`data` is a string."
    rules: [ooni.template.binary]
    input:
      base: record
      patch:
        - set: /test_keys
          value:
            requests: [{request: {url: "https://www.example.org/", method: GET, body: {format: base64, data: 7}}}]
    expect: {verdict: invalid}
  - id: fields/requests.item.request.headers.member.format
    about: "`format` is a string."
    rules: [ooni.template.binary]
    input:
      base: record
      patch:
        - set: /test_keys
          value:
            requests: [{request: {url: "https://www.example.org/", method: GET, headers: {a: {format: 7, data: ""}}}}]
    expect: {verdict: invalid}
  - id: fields/requests.item.request.headers.member
    about: Each member is a string or an object.
    rules: [ooni.template.http]
    input:
      base: record
      patch:
        - set: /test_keys
          value: {requests: [{request: {url: "https://www.example.org/", method: GET, headers: {a: 7}}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.http}]}
  - id: fields/requests.item.request.headers
    about: "`headers` is an object or an array."
    rules: [ooni.template.http]
    input:
      base: record
      patch:
        - {set: /test_keys, value: {requests: [{request: {url: "https://www.example.org/", method: GET, headers: 7}}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.template.http}]}
  - id: fields/requests.item.request.headers_list.item
    about: Each item is an array.
    rules: [ooni.template.header-pair]
    input:
      base: record
      patch:
        - set: /test_keys
          value: {requests: [{request: {url: "https://www.example.org/", method: GET, headers_list: [{}]}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.header-pair}]}
  - id: fields/requests.item.request.headers_list.item-null
    about: Each item is an array, and never null.
    rules: [ooni.template.header-pair]
    input:
      base: record
      patch:
        - set: /test_keys
          value: {requests: [{request: {url: "https://www.example.org/", method: GET, headers_list: [null]}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.header-pair}]}
  - id: fields/requests.item.request.headers_list
    about: "`headers_list` is an array."
    rules: [ooni.template.http]
    input:
      base: record
      patch:
        - set: /test_keys
          value: {requests: [{request: {url: "https://www.example.org/", method: GET, headers_list: {}}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.http}]}
  - id: fields/requests.item.request
    about: "`request` is an object."
    rules: [ooni.template.http]
    input: {base: record, patch: [{set: /test_keys, value: {requests: [{request: []}]}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.http}]}
  - id: fields/requests.item.response.body.format
    about: "`format` is a string."
    rules: [ooni.template.binary]
    input:
      base: record
      patch:
        - set: /test_keys
          value:
            requests:
              - {request: {url: "https://www.example.org/", method: GET}, response: {body: {format: 7, data: ""}}}
    expect: {verdict: invalid}
  - id: fields/requests.item.response.headers.member.format
    about: "`format` is a string."
    rules: [ooni.template.binary]
    input:
      base: record
      patch:
        - set: /test_keys
          value:
            requests:
              - request: {url: "https://www.example.org/", method: GET}
                response: {headers: {a: {format: 7, data: ""}}}
    expect: {verdict: invalid}
  - id: fields/requests.item.response.headers
    about: "`headers` is an object or an array."
    rules: [ooni.template.http]
    input:
      base: record
      patch:
        - set: /test_keys
          value: {requests: [{request: {url: "https://www.example.org/", method: GET}, response: {headers: 7}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.http}]}
  - id: fields/requests.item.response.headers_list
    about: "`headers_list` is an array."
    rules: [ooni.template.http]
    input:
      base: record
      patch:
        - set: /test_keys
          value: {requests: [{request: {url: "https://www.example.org/", method: GET}, response: {headers_list: {}}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.http}]}
  - id: fields/requests.item.response
    about: "`response` is an object."
    rules: [ooni.template.http]
    input:
      base: record
      patch:
        - set: /test_keys
          value: {requests: [{request: {url: "https://www.example.org/", method: GET}, response: []}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.http}]}
  - id: fields/requests.item.failure
    about: "`failure` is a string."
    rules: [ooni.failure.type]
    input:
      base: record
      patch:
        - {set: /test_keys, value: {requests: [{request: {url: "https://www.example.org/", method: GET}, failure: 7}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.failure.type}]}
  - id: fields/requests.item-null
    about: Each item is an object, and never null.
    rules: [ooni.template.http]
    input: {base: record, patch: [{set: /test_keys, value: {requests: [null]}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.http}]}
  - id: fields/queries.item.answers.item.refresh_interval
    about: "`refresh_interval` is an integer or a string."
    rules: [ooni.template.dns]
    input:
      base: record
      patch:
        - set: /test_keys
          value: {queries: [{hostname: example.org, query_type: A, answers: [{answer_type: A, refresh_interval: 1.5}]}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.dns}]}
  - id: fields/queries.item.answers.item.retry_interval
    about: "`retry_interval` is an integer or a string."
    rules: [ooni.template.dns]
    input:
      base: record
      patch:
        - set: /test_keys
          value: {queries: [{hostname: example.org, query_type: A, answers: [{answer_type: A, retry_interval: 1.5}]}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.dns}]}
  - id: fields/queries.item.answers.item.minimum_ttl
    about: "`minimum_ttl` is an integer or a string."
    rules: [ooni.template.dns]
    input:
      base: record
      patch:
        - set: /test_keys
          value: {queries: [{hostname: example.org, query_type: A, answers: [{answer_type: A, minimum_ttl: 1.5}]}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.dns}]}
  - id: fields/queries.item.answers.item.expiration_limit
    about: "`expiration_limit` is an integer or a string."
    rules: [ooni.template.dns]
    input:
      base: record
      patch:
        - set: /test_keys
          value: {queries: [{hostname: example.org, query_type: A, answers: [{answer_type: A, expiration_limit: 1.5}]}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.dns}]}
  - id: fields/queries.item.answers.item
    about: Each item is an object.
    rules: [ooni.template.dns]
    input:
      base: record
      patch: [{set: /test_keys, value: {queries: [{hostname: example.org, query_type: A, answers: [[]]}]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.template.dns}]}
  - id: fields/queries.item.answers.item-null
    about: Each item is an object, and never null.
    rules: [ooni.template.dns]
    input:
      base: record
      patch: [{set: /test_keys, value: {queries: [{hostname: example.org, query_type: A, answers: [null]}]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.template.dns}]}
  - id: fields/queries.item.failure
    about: "`failure` is a string."
    rules: [ooni.failure.type]
    input:
      base: record
      patch: [{set: /test_keys, value: {queries: [{hostname: example.org, query_type: A, failure: 7}]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.failure.type}]}
  - id: fields/queries.item.t0
    about: "`t0` is a number."
    rules: [ooni.template.timing]
    input:
      base: record
      patch: [{set: /test_keys, value: {queries: [{hostname: example.org, query_type: A, t0: "1"}]}}]
    expect: {verdict: invalid, findings: [{rule: ooni.template.timing}]}
  - id: fields/queries.item
    about: Each item is an object.
    rules: [ooni.template.dns]
    input: {base: record, patch: [{set: /test_keys, value: {queries: [[]]}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.dns}]}
  - id: fields/queries.item-null
    about: Each item is an object, and never null.
    rules: [ooni.template.dns]
    input: {base: record, patch: [{set: /test_keys, value: {queries: [null]}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.dns}]}
  - id: fields/queries
    about: "`queries` is an array."
    rules: [ooni.template.dns]
    input: {base: record, patch: [{set: /test_keys, value: {queries: {}}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.dns}]}
  - id: fields/sent_packets.item.raw_packet.format
    about: "`format` is a string."
    rules: [ooni.template.binary]
    input: {base: record, patch: [{set: /test_keys, value: {sent_packets: [{raw_packet: {format: 7, data: ""}}]}}]}
    expect: {verdict: invalid}
  - id: fields/sent_packets.item.summary
    about: "`summary` is a string."
    rules: [ooni.template.packet]
    input: {base: record, patch: [{set: /test_keys, value: {sent_packets: [{summary: 7}]}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.packet}]}
  - id: fields/sent_packets.item
    about: Each item is an object.
    rules: [ooni.template.packet]
    input: {base: record, patch: [{set: /test_keys, value: {sent_packets: [[]]}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.packet}]}
  - id: fields/sent_packets.item-null
    about: Each item is an object, and never null.
    rules: [ooni.template.packet]
    input: {base: record, patch: [{set: /test_keys, value: {sent_packets: [null]}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.packet}]}
  - id: fields/sent_packets
    about: "`sent_packets` is an array."
    rules: [ooni.template.packet]
    input: {base: record, patch: [{set: /test_keys, value: {sent_packets: {}}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.packet}]}
  - id: fields/answered_packets.item.raw_packet.format
    about: "`format` is a string."
    rules: [ooni.template.binary]
    input: {base: record, patch: [{set: /test_keys, value: {answered_packets: [{raw_packet: {format: 7, data: ""}}]}}]}
    expect: {verdict: invalid}
  - id: fields/answer_flags.item
    about: Each item is a string.
    rules: [ooni.template.packet]
    input: {base: record, patch: [{set: /test_keys, value: {answer_flags: [7]}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.packet}]}
  - id: fields/answer_flags.item-null
    about: Each item is a string, and never null.
    rules: [ooni.template.packet]
    input: {base: record, patch: [{set: /test_keys, value: {answer_flags: [null]}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.packet}]}
  - id: fields/sent.item.format
    about: "`format` is a string."
    rules: [ooni.template.binary]
    input: {base: record, patch: [{set: /test_keys, value: {sent: [{format: 7, data: ""}]}}]}
    expect: {verdict: invalid}
  - id: fields/sent
    about: "`sent` is an array."
    rules: [ooni.template.transcript]
    input: {base: record, patch: [{set: /test_keys, value: {sent: {}}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.transcript}]}
  - id: fields/received.item
    about: Each item is a string or an object.
    rules: [ooni.template.transcript]
    input: {base: record, patch: [{set: /test_keys, value: {received: [7]}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.transcript}]}
  - id: fields/received
    about: "`received` is an array."
    rules: [ooni.template.transcript]
    input: {base: record, patch: [{set: /test_keys, value: {received: {}}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.transcript}]}
  - id: fields/tls_handshakes.item.no_tls_verify
    about: "`no_tls_verify` is a boolean."
    rules: [ooni.template.tls]
    input: {base: record, patch: [{set: /test_keys, value: {tls_handshakes: [{no_tls_verify: 0}]}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.tls}]}
  - id: fields/tls_handshakes.item.peer_certificates.item.format
    about: "`format` is a string."
    rules: [ooni.template.binary]
    input:
      base: record
      patch: [{set: /test_keys, value: {tls_handshakes: [{peer_certificates: [{format: 7, data: ""}]}]}}]
    expect: {verdict: invalid}
  - id: fields/tls_handshakes.item.peer_certificates.item-null
    about: Each item is an object, and never null.
    rules: [ooni.template.tls]
    input: {base: record, patch: [{set: /test_keys, value: {tls_handshakes: [{peer_certificates: [null]}]}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.tls}]}
  - id: fields/tls_handshakes.item.peer_certificates
    about: "`peer_certificates` is an array."
    rules: [ooni.template.tls]
    input: {base: record, patch: [{set: /test_keys, value: {tls_handshakes: [{peer_certificates: {}}]}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.tls}]}
  - id: fields/tls_handshakes.item.failure
    about: "`failure` is a string."
    rules: [ooni.failure.type]
    input: {base: record, patch: [{set: /test_keys, value: {tls_handshakes: [{failure: 7}]}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.failure.type}]}
  - id: fields/tls_handshakes.item.t0
    about: "`t0` is a number."
    rules: [ooni.template.timing]
    input: {base: record, patch: [{set: /test_keys, value: {tls_handshakes: [{t0: "1"}]}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.timing}]}
  - id: fields/tls_handshakes.item
    about: Each item is an object.
    rules: [ooni.template.tls]
    input: {base: record, patch: [{set: /test_keys, value: {tls_handshakes: [[]]}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.tls}]}
  - id: fields/tls_handshakes.item-null
    about: Each item is an object, and never null.
    rules: [ooni.template.tls]
    input: {base: record, patch: [{set: /test_keys, value: {tls_handshakes: [null]}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.tls}]}
  - id: fields/tls_handshakes
    about: "`tls_handshakes` is an array."
    rules: [ooni.template.tls]
    input: {base: record, patch: [{set: /test_keys, value: {tls_handshakes: {}}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.tls}]}
  - id: fields/quic_handshakes.item.network
    about: "`network` is a string."
    rules: [ooni.template.tls]
    input: {base: record, patch: [{set: /test_keys, value: {quic_handshakes: [{network: 7}]}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.tls}]}
  - id: fields/quic_handshakes.item.t0
    about: "`t0` is a number."
    rules: [ooni.template.timing]
    input: {base: record, patch: [{set: /test_keys, value: {quic_handshakes: [{t0: "1"}]}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.timing}]}
  - id: fields/quic_handshakes.item
    about: Each item is an object.
    rules: [ooni.template.tls]
    input: {base: record, patch: [{set: /test_keys, value: {quic_handshakes: [[]]}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.tls}]}
  - id: fields/quic_handshakes.item-null
    about: Each item is an object, and never null.
    rules: [ooni.template.tls]
    input: {base: record, patch: [{set: /test_keys, value: {quic_handshakes: [null]}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.tls}]}
  - id: fields/quic_handshakes
    about: "`quic_handshakes` is an array."
    rules: [ooni.template.tls]
    input: {base: record, patch: [{set: /test_keys, value: {quic_handshakes: {}}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.tls}]}
  - id: fields/network_events.item.failure
    about: "`failure` is a string."
    rules: [ooni.failure.type]
    input: {base: record, patch: [{set: /test_keys, value: {network_events: [{operation: read, failure: 7}]}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.failure.type}]}
  - id: fields/network_events.item.t0
    about: "`t0` is a number."
    rules: [ooni.template.timing]
    input: {base: record, patch: [{set: /test_keys, value: {network_events: [{operation: read, t0: "1"}]}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.timing}]}
  - id: fields/network_events.item
    about: Each item is an object.
    rules: [ooni.template.event]
    input: {base: record, patch: [{set: /test_keys, value: {network_events: [[]]}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.event}]}
  - id: fields/network_events.item-null
    about: Each item is an object, and never null.
    rules: [ooni.template.event]
    input: {base: record, patch: [{set: /test_keys, value: {network_events: [null]}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.event}]}
  - id: fields/network_events
    about: "`network_events` is an array."
    rules: [ooni.template.event]
    input: {base: record, patch: [{set: /test_keys, value: {network_events: {}}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.template.event}]}
  - id: fields/failure
    about: "`failure` is a string."
    rules: [ooni.failure.type]
    input: {base: record, patch: [{set: /test_keys, value: {failure: 7}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.failure.type}]}
  - id: fields/success
    about: "`success` is a boolean."
    rules: [ooni.nettest.type]
    input: {base: record, patch: [{set: /test_keys, value: {success: 0}}]}
    expect: {verdict: invalid, findings: [{rule: ooni.nettest.type}]}
