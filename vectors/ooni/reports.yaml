# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# What each role expects, and how the names of a report must agree with its records.
version: 1
format: ooni
bases:
  published:
    file: files/record.json
    patch:
      - {set: /report_id, value: "20230614T081540Z_example_NL_64500_n1_Qm7Zk2Lw9RtYb4Xc"}
      - {set: /bucket_date, value: "2023-06-15"}
      - set: /report_filename
        value: "2023-06-15/20230614T081540Z-NL-AS64500-example-20230614T081540Z_example_NL_64500_n1_Qm7Zk2Lw9RtYb4Xc-0.1.0-probe.yaml.lz4"
  submitted: {file: files/record.json}
vectors:
  - id: reports/published
    about: The file name keeps the upload's version and ending.
    rules:
      - ooni.role.report-id
      - ooni.role.no-report-id
      - ooni.base.report-filename
      - ooni.cross.report-id
      - ooni.cross.report-filename
      - ooni.cross.time-order
      - ooni.cross.clock
    errata: [O2]
    input: {base: published}
    args: {role: published}
    expect: {verdict: valid, findings: []}
  - id: reports/empty-id
    about: Before submission the id is empty.
    rules: [ooni.role.report-id]
    input: {base: submitted, patch: [{set: /report_id, value: ""}]}
    expect: {verdict: valid, findings: []}
  - id: reports/published-empty-id
    about: A published record names its report.
    rules: [ooni.role.report-id]
    errata: [O6]
    input: {base: published, patch: [{set: /report_id, value: ""}]}
    args: {role: published}
    expect: {verdict: invalid, findings: [{rule: ooni.role.report-id, pointer: /report_id}]}
  - id: reports/published-no-id
    about: Even if the id is missing.
    rules: [ooni.role.report-id]
    input: {base: published, patch: [{remove: /report_id}]}
    args: {role: published}
    expect: {verdict: invalid, findings: [{rule: ooni.role.report-id, pointer: /report_id}]}
  - id: reports/published-no-report-id
    about: Some old reports never had one.
    rules: [ooni.role.no-report-id]
    input:
      base: published
      patch:
        - {replace: example-20230614T081540Z_example_NL_64500_n1_Qm7Zk2Lw9RtYb4Xc, text: example-no_report_id}
        - {remove: /report_id}
    args: {role: published}
    expect: {verdict: valid, findings: [{rule: ooni.role.no-report-id, pointer: /report_id}]}
  - id: reports/published-no-bucket-draft
    about: The draft expects the bucket.
    rules: [ooni.base.expected-field]
    profile: draft-2018
    input: {base: published, patch: [{remove: /bucket_date}]}
    args: {role: published}
    expect: {verdict: valid, findings: [{rule: ooni.base.expected-field, pointer: /bucket_date}]}
  - id: reports/probe-null-bucket
    about: A probe may write null for the pipeline's fields.
    rules: [ooni.role.pipeline-field]
    input: {base: submitted, patch: [{set: /bucket_date, value: null}]}
    args: {role: probe}
    expect: {verdict: valid, findings: []}
  - id: reports/probe-backend-version
    about: But no value.
    rules: [ooni.role.pipeline-field]
    input: {base: submitted, patch: [{set: /backend_version, value: "1.1.4"}]}
    args: {role: probe}
    expect: {verdict: valid, findings: [{rule: ooni.role.pipeline-field, pointer: /backend_version}]}
  - id: reports/probe-no-time
    about: A probe gives the measurement's start.
    rules: [ooni.role.measurement-time]
    input: {base: submitted, patch: [{set: /measurement_start_time, value: null}]}
    args: {role: probe}
    expect: {verdict: invalid, findings: [{rule: ooni.role.measurement-time, pointer: /measurement_start_time}]}
  - id: reports/probe-no-time-draft
    about: Under the draft that is a warning.
    rules: [ooni.base.expected-field]
    profile: draft-2018
    input: {base: submitted, patch: [{remove: /measurement_start_time}]}
    args: {role: probe}
    expect: {verdict: valid, findings: [{rule: ooni.base.expected-field, pointer: /measurement_start_time}]}
  - id: reports/filename-archive
    about: Some records name an archive.
    rules: [ooni.base.report-filename]
    input: {base: published, patch: [{set: /report_filename, value: "2023-06-15/example.0.tar.lz4"}]}
    expect: {verdict: valid, findings: [{rule: ooni.base.report-filename, pointer: /report_filename}]}
  - id: reports/filename-date
    about: The name's date is the bucket's.
    rules: [ooni.cross.report-filename]
    input:
      base: published
      patch:
        - set: /report_filename
          value: "2023-06-16/20230614T081540Z-NL-AS64500-example-20230614T081540Z_example_NL_64500_n1_Qm7Zk2Lw9RtYb4Xc-0.1.0-probe.yaml.lz4"
    expect: {verdict: valid, findings: [{rule: ooni.cross.report-filename, pointer: /report_filename}]}
  - id: reports/filename-country
    about: The name's country is the record's.
    rules: [ooni.cross.report-filename]
    input:
      base: published
      patch:
        - set: /report_filename
          value: "2023-06-15/20230614T081540Z-BE-AS64500-example-20230614T081540Z_example_NL_64500_n1_Qm7Zk2Lw9RtYb4Xc-0.1.0-probe.yaml.lz4"
    expect: {verdict: valid, findings: [{rule: ooni.cross.report-filename, pointer: /report_filename}]}
  - id: reports/same-second
    about: A measurement may start with its test.
    rules: [ooni.cross.time-order]
    input: {base: published, patch: [{set: /measurement_start_time, value: "2023-06-14 08:15:40"}]}
    expect: {verdict: valid, findings: []}
  - id: reports/before-its-test
    about: But not a second earlier.
    rules: [ooni.cross.time-order]
    input: {base: published, patch: [{set: /measurement_start_time, value: "2023-06-14 08:15:39"}]}
    expect: {verdict: valid, findings: [{rule: ooni.cross.time-order, pointer: /measurement_start_time}]}
  - id: reports/id-opaque
    about: An id of an unknown shape says nothing.
    rules: [ooni.cross.report-id]
    errata: [O3]
    input: {base: submitted, patch: [{set: /report_id, value: BE_AS1_x}]}
    expect: {verdict: valid, findings: []}
  - id: reports/id-exposes-asn
    about: The id gives a withheld ASN away.
    rules: [ooni.cross.report-id]
    input:
      base: submitted
      patch:
        - {set: /probe_asn, value: AS0}
        - {set: /report_id, value: "20230614T081540Z_AS64500_aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa"}
    expect: {verdict: valid, findings: [{rule: ooni.cross.report-id, pointer: /report_id}]}
  - id: reports/id-country
    about: The id names another country.
    rules: [ooni.cross.report-id]
    input:
      base: submitted
      patch: [{set: /report_id, value: "20230614T081540Z_example_BE_64500_n1_Qm7Zk2Lw9RtYb4Xc"}]
    expect: {verdict: valid, findings: [{rule: ooni.cross.report-id, pointer: /report_id}]}
  - id: reports/clock-one-hour
    about: The probe's clock is exactly an hour ahead.
    rules: [ooni.cross.clock]
    input:
      base: submitted
      patch: [{set: /report_id, value: "20230614T071540Z_example_NL_64500_n1_Qm7Zk2Lw9RtYb4Xc"}]
    expect: {verdict: valid, findings: []}
  - id: reports/clock-ahead
    about: It is a second more.
    rules: [ooni.cross.clock]
    input:
      base: submitted
      patch: [{set: /report_id, value: "20230614T071539Z_example_NL_64500_n1_Qm7Zk2Lw9RtYb4Xc"}]
    expect: {verdict: valid, findings: [{rule: ooni.cross.clock, pointer: /test_start_time}]}
  - id: reports/uid-earlier
    about: The record arrived over an hour before it was made.
    rules: [ooni.cross.clock]
    input:
      base: published
      patch: [{set: /measurement_uid, value: "20230614071541.000000_NL_example_0123456789abcdef"}]
    expect: {verdict: valid, findings: [{rule: ooni.cross.clock, pointer: /measurement_start_time}]}
  - id: reports/uid-much-later
    about: It arrived over a year later.
    rules: [ooni.cross.clock]
    input: {base: published, patch: [{set: /measurement_uid, value: "0120240615aaaaaaaaaaaaaaaaaaaaaaaaaaaaaa"}]}
    expect: {verdict: valid, findings: [{rule: ooni.cross.clock, pointer: /measurement_start_time}]}
