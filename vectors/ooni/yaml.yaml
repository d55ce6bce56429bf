# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# 0.1.0 reports and their conversion, and 0.2.0 records written as YAML.
version: 1
format: ooni
bases:
  report:
    text: |
      # OONI Probe Report
      ---
      probe_asn: AS64500
      probe_cc: NO
      probe_ip: 127.0.0.1
      software_name: ooniprobe
      software_version: 1.0.2
      start_time: 1400000000.5
      test_name: HTTP Host
      test_version: 0.2
      ...
      ---
      input: example.org
      test_runtime: 1.5
      test_start_time: 1400000060.0
      connection: success
      ...
  record:
    text: |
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
vectors:
  - id: yaml/report
    about: A header and one entry. `NO` is Norway, and the version may be a number.
    rules: [ooni.yaml.syntax, ooni.report.header, ooni.report.entry, ooni.report.withheld, ooni.report.no-entries]
    errata: [O12]
    input: {base: report}
    expect: {verdict: valid, findings: []}
  - id: yaml/report-oddities
    about: Bytes, sets, aliases, null documents, doubled ends and comments are all usual.
    rules: [ooni.yaml.tag, ooni.yaml.not-json, ooni.yaml.syntax]
    input:
      base: report
      patch:
        - {replace: "connection: success", text: "a: &a !!binary /w==\nb: [*a, !!set {x: null}]"}
        - {append: true, text: "...\n# next\n--- null\n...\n"}
    expect: {verdict: valid, findings: []}
  - id: yaml/language-tag
    about: A Python tag is reported, and builds nothing.
    rules: [ooni.yaml.tag]
    input: {base: report, patch: [{replace: "connection: success", text: "a: !!python/object/apply:os.getcwd []"}]}
    expect: {verdict: valid, findings: [{rule: ooni.yaml.tag, line: 16, pointer: /a}]}
  - id: yaml/merge-key
    about: A merge key gives the header its fields, and the mapping's own keys win.
    rules: [ooni.yaml.syntax]
    errata: [O12]
    input: {base: report, patch: [{replace: "start_time: 1400000000.5", text: "<<: {start_time: 1, probe_cc: nl}"}]}
    expect: {verdict: valid, findings: []}
  - id: yaml/merged-fault
    about: A merged value is checked like any other.
    rules: [ooni.report.entry]
    errata: [O12]
    input: {base: report, patch: [{replace: "test_runtime: 1.5", text: "a: &a {test_runtime: -1}\n<<: *a"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.report.entry, line: 15, pointer: /test_runtime}]}
  - id: yaml/merge-scalar
    about: Only mappings can be merged.
    rules: [ooni.yaml.syntax]
    input: {base: report, patch: [{replace: "connection: success", text: "a: {<<: 1}"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.yaml.syntax, line: 16, message: "`<<`"}]}
  - id: yaml/tag-misfit
    about: A value must fit its tag.
    rules: [ooni.yaml.syntax]
    input: {base: report, patch: [{replace: "connection: success", text: "a: !!int soon"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.yaml.syntax, line: 16, message: "`!!int`"}]}
  - id: yaml/pyyaml-text
    about: PyYAML leaves the string `1e3` unquoted, since YAML 1.1 has no such number.
    rules: [ooni.base.name]
    errata: [O12]
    input:
      base: record
      patch: [{replace: '"1.4.0"', text: "1e3"}, {replace: '"2023-06-14 08:15:40"', text: "'2023-06-14 08:15:40'"}]
    expect: {verdict: valid, findings: []}
  - id: yaml/unknown-alias
    about: An alias needs its anchor.
    rules: [ooni.yaml.syntax]
    input: {base: report, patch: [{replace: "connection: success", text: "a: *nowhere"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.yaml.syntax, line: 16}]}
  - id: yaml/bad-entry-then-fault
    about: A broken document does not hide the next.
    rules: [ooni.yaml.syntax, ooni.report.entry]
    input:
      base: report
      patch: [{replace: "connection: success", text: "a: b: c"}, {append: true, text: "--- {test_runtime: -1}\n"}]
    expect: {verdict: invalid, findings: [{rule: ooni.yaml.syntax, line: 16}, {rule: ooni.report.entry, line: 18}]}
  - id: yaml/directives
    about: Directives may come before a document, and a comment may follow its end marker.
    rules: [ooni.yaml.syntax]
    input:
      base: report
      patch:
        - {replace: "# OONI Probe Report", text: "%TAG !e! tag:example.org,2014:\n%YAML 1.1"}
        - {append: true, text: "... # done\n"}
    expect: {verdict: valid, findings: []}
  - id: yaml/banner-not-utf8
    about: A comment before the first document is UTF-8 too. The header is still read.
    rules: [ooni.syntax.utf8]
    input: {base: report, patch: [{replace: Probe, hex: ad}]}
    expect: {verdict: invalid, findings: [{rule: ooni.syntax.utf8, line: 1}]}
  - id: yaml/control-in-comment
    about: A comment between documents holds no control character.
    rules: [ooni.yaml.syntax]
    input: {base: report, patch: [{append: true, text: "# \e\n"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.yaml.syntax, line: 18}]}
  - id: yaml/text-after-end-marker
    about: Only a comment may follow `...` on its line.
    rules: [ooni.yaml.syntax]
    input: {base: report, patch: [{replace: "success\n...", text: "success\n... {test_runtime: -1}"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.yaml.syntax, line: 17}]}
  - id: yaml/bad-directive
    about: The `YAML` directive gives a version.
    rules: [ooni.yaml.syntax]
    input: {base: report, patch: [{replace: "# OONI Probe Report", text: "%YAML x"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.yaml.syntax, line: 1}]}
  - id: yaml/cr-line-ends
    about: A CR alone ends a line of YAML, so the fault in this report is found, at its line.
    rules: [ooni.base.probe-cc, ooni.yaml.syntax]
    input:
      text: "# Report\r---\rprobe_asn: AS64500\rprobe_cc: nl\rsoftware_name: a\rsoftware_version: b\rstart_time: 1400000000\rtest_name: c\r...\r---\rinput: d\r...\r"
    expect: {verdict: invalid, findings: [{rule: ooni.base.probe-cc, line: 4, column: 11}]}
  - id: yaml/cr-line-ends-valid
    about: A valid report stays valid with CR line ends.
    rules: [ooni.yaml.syntax]
    input:
      text: "# Report\r---\rprobe_asn: AS64500\rprobe_cc: NL\rsoftware_name: a\rsoftware_version: b\rstart_time: 1400000000\rtest_name: c\r...\r---\rinput: d\r...\r"
    expect: {verdict: valid, findings: []}
  - id: yaml/no-start-time
    about: A header gives its start.
    rules: [ooni.report.header]
    input: {base: report, patch: [{replace: "start_time: 1400000000.5\n", text: ""}]}
    expect: {verdict: invalid, findings: [{rule: ooni.report.header, pointer: /start_time}]}
  - id: yaml/start-time-text
    about: A header's start is a number.
    rules: [ooni.report.header]
    input: {base: report, patch: [{replace: "1400000000.5", text: "'2014-05-13 16:53:20'"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.report.header, line: 8, pointer: /start_time}]}
  - id: yaml/header-asn
    about: A header's ASN has the usual form.
    rules: [ooni.base.probe-asn]
    input: {base: report, patch: [{replace: AS64500, text: "'64500'"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.probe-asn, line: 3}]}
  - id: yaml/withheld
    about: Null meant a withheld country.
    rules: [ooni.report.withheld]
    input: {base: report, patch: [{replace: "NO\n", text: "null\n"}]}
    expect: {verdict: valid, findings: [{rule: ooni.report.withheld, pointer: /probe_cc}]}
  - id: yaml/entry-runtime
    about: An entry's runtime is a number.
    rules: [ooni.report.entry]
    input: {base: report, patch: [{replace: "1.5", text: soon}]}
    expect: {verdict: invalid, findings: [{rule: ooni.report.entry, line: 14, pointer: /test_runtime}]}
  - id: yaml/entry-list
    about: An entry is a mapping.
    rules: [ooni.report.entry]
    input: {base: report, patch: [{append: true, text: "--- [1]\n"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.report.entry, line: 18}]}
  - id: yaml/no-entries
    about: A header alone is what a test leaves when it is stopped before its first measurement.
    rules: [ooni.report.no-entries]
    input: {base: report, patch: [{line: 12, length: 6}]}
    expect: {verdict: either, erratum: O14, findings: [{rule: ooni.report.no-entries, line: 1}]}
  - id: yaml/unfinished
    about: The probe is still writing the last entry. What is there is well formed, but has no end.
    rules: [ooni.yaml.unfinished]
    input: {base: report, patch: [{replace: "success\n...\n", text: suc}]}
    expect: {verdict: valid, findings: [{rule: ooni.yaml.unfinished, line: 16}]}
  - id: yaml/unfinished-start
    about: Only the start marker of the next entry has been written.
    rules: [ooni.yaml.unfinished]
    input: {base: report, patch: [{append: true, text: "---"}]}
    expect: {verdict: valid, findings: [{rule: ooni.yaml.unfinished, line: 18}]}
  - id: yaml/no-last-end-marker
    about: Some real reports lack the last `...`, but end with a whole line.
    rules: [ooni.yaml.unfinished]
    input: {base: report, patch: [{replace: "success\n...\n", text: "success\n"}]}
    expect: {verdict: valid, findings: []}
  - id: yaml/no-final-line-end
    about: The last `...` needs no line end.
    rules: [ooni.yaml.unfinished]
    input: {base: report, patch: [{replace: "success\n...\n", text: "success\n..."}]}
    expect: {verdict: valid, findings: []}
  - id: yaml/two-reports
    about: Two reports joined by `cat` are two reports.
    rules: [ooni.report.header]
    input:
      base: report
      patch:
        - append: true
          text: "---\nprobe_asn: AS64501\nprobe_cc: NL\nsoftware_name: other\nsoftware_version: '2'\nstart_time: 1500000000\ntest_name: b\n...\n---\ninput: example.com\n...\n"
    expect: {verdict: valid, findings: []}
  - id: yaml/two-reports-faulty-header
    about: The second report's header is checked as a header.
    rules: [ooni.base.probe-cc]
    input:
      base: report
      patch:
        - append: true
          text: "---\nprobe_asn: AS64501\nprobe_cc: nl\nsoftware_name: other\nsoftware_version: '2'\nstart_time: 1500000000\ntest_name: b\n...\n---\ninput: example.com\n...\n"
    expect: {verdict: invalid, findings: [{rule: ooni.base.probe-cc, line: 20, pointer: /probe_cc}]}
  - id: yaml/two-reports-second-empty
    about: The second report's header is no entry of the first.
    rules: [ooni.report.no-entries]
    input:
      base: report
      patch:
        - append: true
          text: "---\nprobe_asn: AS64501\nprobe_cc: NL\nsoftware_name: other\nsoftware_version: '2'\nstart_time: 1500000000\ntest_name: b\n...\n"
    expect: {verdict: either, erratum: O14, findings: [{rule: ooni.report.no-entries, line: 18}]}
  - id: yaml/convert-two-reports
    about: Each entry is converted with the header of its own report.
    rules: [ooni.report.conversion]
    op: decode
    input:
      base: report
      patch:
        - append: true
          text: "---\nprobe_asn: AS64501\nprobe_cc: NL\nsoftware_name: other\nsoftware_version: '2'\nstart_time: 1500000000\ntest_name: b\n...\n---\ninput: example.com\n...\n"
    expect: {verdict: valid, at: {/0/probe_asn: AS64500, /1/probe_asn: AS64501, /1/input: example.com}}
  - id: yaml/convert
    about: The entry's own start becomes `measurement_start_time`.
    rules: [ooni.report.conversion]
    op: decode
    input: {base: report}
    expect:
      verdict: valid
      value:
        data_format_version: "0.2.0"
        input: example.org
        measurement_start_time: "2014-05-13 16:54:20"
        probe_asn: AS64500
        probe_cc: "NO"
        probe_ip: "127.0.0.1"
        software_name: ooniprobe
        software_version: "1.0.2"
        test_keys: {connection: success}
        test_name: http_host
        test_runtime: 1.5
        test_start_time: "2014-05-13 16:53:20"
        test_version: "0.2"
  - id: yaml/convert-2012
    about: In 2012 the keys lay under `report`, and null withheld the ASN.
    rules: [ooni.report.conversion]
    op: decode
    input:
      base: report
      patch:
        - {replace: AS64500, text: "null"}
        - {replace: "test_start_time:", text: "test_started:"}
        - {replace: "connection: success", text: "report: {connection: success}"}
    expect:
      verdict: valid
      at: {/probe_asn: AS0, /test_keys: {connection: success}, /measurement_start_time: "2014-05-13 16:54:20"}
  - id: yaml/convert-misfit
    about: Bytes are wrapped, and a key of another shape is set aside.
    rules: [ooni.report.conversion]
    errata: [O12]
    op: decode
    input:
      base: report
      patch: [{replace: "connection: success", text: "received: [!!binary /w==]\nqueries: ['<Query>']"}]
    expect: {verdict: valid, at: {/test_keys: {received: [{format: base64, data: "/w=="}], x_queries: ["<Query>"]}}}
  - id: yaml/record
    about: A 0.2.0 record as YAML.
    rules: [ooni.yaml.not-json]
    input: {base: record}
    expect: {verdict: valid, findings: []}
  - id: yaml/record-decodes
    about: It decodes to the same value.
    rules: [ooni.yaml.syntax]
    op: decode
    input: {base: record}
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
  - id: yaml/record-fault
    about: Its faults have their YAML line.
    rules: [ooni.base.probe-cc]
    input: {base: record, patch: [{replace: '"NL"', text: nl}]}
    expect: {verdict: invalid, findings: [{rule: ooni.base.probe-cc, line: 5, column: 11, pointer: /probe_cc}]}
  - id: yaml/record-bytes
    about: JSON has no bytes.
    rules: [ooni.yaml.not-json]
    errata: [O12]
    input: {base: record, patch: [{replace: "test_keys: {}", text: "test_keys: {a: !!binary /w==}"}]}
    expect: {verdict: valid, findings: [{rule: ooni.yaml.not-json, pointer: /test_keys/a}]}
  - id: yaml/record-nan
    about: JSON has no NaN.
    rules: [ooni.syntax.number]
    input: {base: record, patch: [{replace: "test_keys: {}", text: "test_keys: {a: .nan}"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.syntax.number, pointer: /test_keys/a}]}
