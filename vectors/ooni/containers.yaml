# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# Collector envelopes, API replies, and values that are no record.
version: 1
format: ooni
bases:
  record: {file: files/record.json}
  envelope: {concat: [{text: '{"format": "json", "is_verified": false, "content": '}, {base: record}, {text: "}\n"}]}
  reply:
    json:
      raw_measurement: '{"data_format_version":"0.2.0","input":null,"measurement_start_time":"2023-06-14 08:15:42","probe_asn":"AS64500","probe_cc":"NL","probe_ip":"127.0.0.1","software_name":"example-probe","software_version":"1.4.0","test_keys":{},"test_name":"example","test_runtime":1.25,"test_start_time":"2023-06-14 08:15:40","test_version":"0.1.0"}'
vectors:
  - id: containers/envelope
    about: An envelope with an extra member.
    rules: [ooni.container.envelope, ooni.container.not-a-record, ooni.role.measurement-time]
    input: {base: envelope}
    expect: {verdict: valid, findings: []}
  - id: containers/envelope-decodes
    about: An envelope decodes to its record.
    rules: [ooni.container.envelope]
    op: decode
    input: {base: envelope}
    expect:
      verdict: valid
      value:
        data_format_version: "0.2.0"
        input: null
        measurement_start_time: "2023-06-14 08:15:42"
        probe_asn: AS64500
        probe_cc: NL
        probe_ip: "127.0.0.1"
        software_name: example-probe
        software_version: "1.4.0"
        test_keys: {}
        test_name: example
        test_runtime: 1.25
        test_start_time: "2023-06-14 08:15:40"
        test_version: "0.1.0"
  - id: containers/envelope-fault
    about: A pointer leads into the record, not the envelope.
    rules: [ooni.base.probe-cc]
    input: {base: envelope, patch: [{set: /content/probe_cc, value: nl}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.probe-cc, pointer: /probe_cc}]}
  - id: containers/envelope-is-probe
    about: A record in an envelope comes from a probe.
    rules: [ooni.role.measurement-time]
    input: {base: envelope, patch: [{remove: /content/measurement_start_time}]}
    expect: {verdict: invalid, findings: [{rule: ooni.role.measurement-time, pointer: /measurement_start_time}]}
  - id: containers/envelope-format
    about: The format is `json` or `yaml`.
    rules: [ooni.container.envelope]
    input: {base: envelope, patch: [{set: /format, value: xml}]}
    expect: {verdict: invalid, findings: [{rule: ooni.container.envelope, pointer: /format}]}
  - id: containers/envelope-string
    about: JSON content is an object, not a string.
    rules: [ooni.container.envelope]
    input: {base: envelope, patch: [{set: /content, value: "{}"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.container.envelope, pointer: /content}]}
  - id: containers/envelope-no-format
    about: An envelope names its format.
    rules: [ooni.container.envelope]
    input: {base: envelope, patch: [{remove: /format}]}
    expect: {verdict: invalid, findings: [{rule: ooni.container.envelope, pointer: /format}]}
  - id: containers/envelope-yaml
    about: YAML content is a string.
    rules: [ooni.container.envelope]
    input:
      json:
        format: yaml
        content: |
          data_format_version: "0.2.0"
          input: null
          measurement_start_time: "2023-06-14 08:15:42"
          probe_asn: "AS64500"
          probe_cc: "NL"
          probe_ip: "127.0.0.1"
          software_name: "example-probe"
          software_version: "1.4.0"
          test_keys: {}
          test_name: "example"
          test_runtime: 1.25
          test_start_time: "2023-06-14 08:15:40"
          test_version: "0.1.0"
    expect: {verdict: valid, findings: []}
  - id: containers/api-reply
    about: An API reply holds the record as a string.
    rules: [ooni.container.api-reply]
    input: {base: reply}
    expect: {verdict: valid, findings: []}
  - id: containers/api-reply-fault
    about: The record in a reply is checked.
    rules: [ooni.base.probe-asn]
    input: {base: reply, patch: [{replace: AS64500, text: "64500"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.probe-asn, pointer: /probe_asn}]}
  - id: containers/api-reply-empty
    about: A reply without the full measurement.
    rules: [ooni.container.api-reply]
    input: {base: reply, patch: [{set: /raw_measurement, value: ""}]}
    expect: {verdict: invalid, findings: [{rule: ooni.container.api-reply, pointer: /raw_measurement}]}
  - id: containers/array
    about: An array of records is no record.
    rules: [ooni.container.not-a-record]
    input: {concat: [{text: "["}, {base: record}, {text: "]\n"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.container.not-a-record, line: 1}]}
  - id: containers/null
    about: Null is no record.
    rules: [ooni.container.not-a-record]
    input: {text: "null\n"}
    expect: {verdict: invalid, findings: [{rule: ooni.container.not-a-record, line: 1}]}
  - id: containers/empty-object
    about: The archive's `{}` gets one finding, not one for each field.
    rules: [ooni.container.not-a-record]
    input: {text: "{}\n"}
    expect: {verdict: invalid, findings: [{rule: ooni.container.not-a-record, line: 1}]}
  - id: containers/open-report
    about: The request that opens a report is no record.
    rules: [ooni.container.not-a-record]
    input: {json: {format: json, probe_cc: NL, test_name: example}}
    expect: {verdict: invalid, findings: [{rule: ooni.container.not-a-record, line: 1}]}
