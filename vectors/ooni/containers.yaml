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
  upload: {base: reply, patch: [{replace: '"raw_measurement"', text: '"format": "json", "content"'}]}
  faulty: {base: record, patch: [{set: /probe_cc, value: nl}]}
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
    about: A string as JSON content holds a record.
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
    about: An array of records is read, with a warning.
    rules: [ooni.container.array]
    errata: [O21]
    input: {concat: [{text: "["}, {base: record}, {text: "]\n"}]}
    expect: {verdict: valid, findings: [{rule: ooni.container.array, line: 1}]}
  - id: containers/array-fault
    about: Each item is checked, with its own line and pointers.
    rules: [ooni.base.probe-cc]
    input: {concat: [{text: "["}, {base: record}, {text: ","}, {base: faulty}, {text: "]\n"}]}
    expect:
      verdict: invalid
      findings: [{rule: ooni.container.array}, {rule: ooni.base.probe-cc, pointer: /probe_cc, line: 16}]
  - id: containers/array-not-finite
    about: A fault of syntax in one item does not hide the next.
    rules: [ooni.syntax.number]
    input: {concat: [{text: '[{"test_keys": {"a": NaN}},'}, {base: faulty, patch: [{replace: "\n", text: "]"}]}]}
    expect:
      verdict: invalid
      findings:
        - {rule: ooni.container.array}
        - {rule: ooni.syntax.number, pointer: /test_keys/a}
        - {rule: ooni.base.probe-cc}
  - id: containers/array-in-array
    about: An item is a record, not a further array.
    rules: [ooni.container.not-a-record]
    input: {concat: [{text: "["}, {base: record}, {text: ",["}, {base: record}, {text: "]]\n"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.container.array}, {rule: ooni.container.not-a-record}]}
  - id: containers/array-empty
    about: An empty array holds no record.
    rules: [ooni.container.not-a-record]
    input: {text: "[]\n"}
    expect: {verdict: invalid, findings: [{rule: ooni.container.not-a-record, line: 1}]}
  - id: containers/upload-with-string
    about: Probes from 3.30 upload the record as a string.
    rules: [ooni.container.envelope, ooni.container.array]
    errata: [O21]
    input: {base: upload}
    expect: {verdict: valid, findings: []}
  - id: containers/upload-with-string-fault
    about: That record is checked.
    rules: [ooni.base.probe-asn]
    input: {base: upload, patch: [{replace: AS64500, text: "64500"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.probe-asn, pointer: /probe_asn}]}
  - id: containers/show-batch
    about: The record in what `ooniprobe show --batch` prints is checked.
    rules: [ooni.base.probe-cc]
    errata: [O21]
    input: {concat: [{text: '{"level": "info", "fields": {"measurement_json": '}, {base: faulty}, {text: "}}\n"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.probe-cc, pointer: /probe_cc}]}
  - id: containers/app-event
    about: The apps get the record as a string in an event.
    rules: [ooni.container.not-a-record]
    errata: [O21]
    input:
      base: reply
      patch:
        - {replace: '"raw_measurement"', text: '"key": "measurement", "value": {"json_str"'}
        - {replace: '"}"}', text: '"}"}}'}
    expect: {verdict: valid, findings: []}
  - id: containers/api-metadata
    about: The API's verdict on a measurement is no measurement.
    rules: [ooni.container.api-reply]
    input: {json: {anomaly: false, probe_cc: NL, scores: "{}", test_name: example}}
    expect: {verdict: invalid, findings: [{rule: ooni.container.api-reply, message: full=true}]}
  - id: containers/api-search
    about: Nor is a page of search results.
    rules: [ooni.container.api-reply]
    input: {json: {metadata: {count: 1}, results: [{probe_cc: NL, test_name: example}]}}
    expect: {verdict: invalid, findings: [{rule: ooni.container.api-reply, message: search results}]}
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
