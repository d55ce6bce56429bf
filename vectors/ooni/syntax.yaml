# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# The text of JSON and JSONL: encodings, broken records, and spellings that change nothing.
version: 1
format: ooni
bases:
  line:
    text: |
      {"data_format_version":"0.2.0","input":null,"measurement_start_time":"2023-06-14 08:15:42","probe_asn":"AS64500","probe_cc":"NL","probe_ip":"127.0.0.1","software_name":"example-probe","software_version":"1.4.0","test_keys":{},"test_name":"example","test_runtime":1.25,"test_start_time":"2023-06-14 08:15:40","test_version":"0.1.0"}
  pretty: {file: files/record.json}
vectors:
  - id: syntax/one-line
    about: A record on one line.
    rules: [ooni.syntax.json, ooni.syntax.truncated, ooni.syntax.empty, ooni.syntax.encoding, ooni.syntax.layout]
    input: {base: line}
    expect: {verdict: valid, findings: []}
  - id: syntax/pretty-printed
    about: A record over many lines.
    rules: [ooni.syntax.layout]
    input: {base: pretty}
    expect: {verdict: valid, findings: []}
  - id: syntax/blank-lines-and-crlf
    about: Blank lines and CRLF part two records that differ in one value.
    rules: [ooni.syntax.layout, ooni.syntax.repeated-record]
    input:
      concat:
        - {text: "\r\n"}
        - {base: line, patch: [{replace: "}\n", text: "}\r\n \r\n"}]}
        - {base: line, patch: [{replace: "1.25", text: "2.5"}]}
    expect: {verdict: valid, findings: []}
  - id: syntax/no-final-newline
    about: The last line needs no end.
    rules: [ooni.syntax.layout, ooni.syntax.truncated]
    input: {base: line, patch: [{replace: "}\n", text: "}"}]}
    expect: {verdict: valid, findings: []}
  - id: syntax/escapes
    about: Names and values may be spelt with any escapes.
    rules: [ooni.syntax.layout, ooni.syntax.lone-surrogate]
    input:
      base: line
      patch:
        - {replace: '"probe_cc":"NL"', text: '"probe\u005fcc":"\u004EL"'}
        - {replace: '"test_keys":{}', text: '"test_keys":{"a":"\u0000\/\ud83d\ude00"}'}
    expect: {verdict: valid, findings: []}
  - id: syntax/byte-order-mark
    about: A byte-order mark is skipped.
    rules: [ooni.syntax.encoding]
    input: {base: line, patch: [{at: 0, length: 0, hex: "EF BB BF"}]}
    expect: {verdict: either, erratum: O13, findings: []}
  - id: syntax/utf-16
    about: UTF-16 gets one finding, and is checked all the same.
    rules: [ooni.syntax.encoding]
    input: {file: files/utf-16.json}
    expect: {verdict: either, erratum: O13, findings: [{rule: ooni.syntax.encoding, line: 1, message: UTF-16LE}]}
  - id: syntax/multi-byte
    about: Characters of two, three and four bytes.
    rules: [ooni.syntax.utf8]
    input:
      base: line
      patch: [{replace: '"test_keys":{}', text: "\"test_keys\":{\"a\":\"\u00E9\u20AC\U0001F600\"}"}]
    expect: {verdict: valid, findings: []}
  - id: syntax/latin-1
    about: A Latin-1 byte in a string.
    rules: [ooni.syntax.utf8]
    input: {base: line, patch: [{replace: '"test_keys":{}', text: '"test_keys":{"a":"@"}'}, {replace: "@", hex: E9}]}
    expect: {verdict: invalid, findings: [{rule: ooni.syntax.utf8, pointer: /test_keys/a}]}
  - id: syntax/encoded-surrogate
    about: UTF-8 cannot encode a surrogate.
    rules: [ooni.syntax.utf8]
    input:
      base: line
      patch: [{replace: '"test_keys":{}', text: '"test_keys":{"a":"@"}'}, {replace: "@", hex: "ED A0 80"}]
    expect: {verdict: invalid, findings: [{rule: ooni.syntax.utf8, pointer: /test_keys/a}]}
  - id: syntax/trailing-comma
    about: A comma before the closing brace, as in the draft's example.
    rules: [ooni.syntax.json]
    errata: [O1]
    input: {base: line, patch: [{replace: '"0.1.0"}', text: '"0.1.0",}'}]}
    expect: {verdict: invalid, findings: [{rule: ooni.syntax.json, line: 1, column: 332}]}
  - id: syntax/raw-tab
    about: A control character in a string must be escaped.
    rules: [ooni.syntax.json]
    input: {base: line, patch: [{replace: '"test_keys":{}', text: "\"test_keys\":{\"a\":\"\t\"}"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.syntax.json, pointer: /test_keys/a}]}
  - id: syntax/leading-zero
    about: A number has no leading zero.
    rules: [ooni.syntax.json]
    input: {base: line, patch: [{replace: "1.25", text: "01.25"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.syntax.json, line: 1}]}
  - id: syntax/text-after-record
    about: Nothing may follow a record on its line.
    rules: [ooni.syntax.json]
    input: {base: line, patch: [{replace: "}\n", text: "} x\n"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.syntax.json, line: 1}]}
  - id: syntax/broken-pretty
    about: A missing comma in a pretty-printed record is one fault, on the next line.
    rules: [ooni.syntax.json]
    input: {base: pretty, patch: [{replace: '"NL",', text: '"NL"'}]}
    expect: {verdict: invalid, findings: [{rule: ooni.syntax.json, line: 7, column: 3}]}
  - id: syntax/cut-off
    about: The input ends inside a string.
    rules: [ooni.syntax.truncated]
    input: {base: line, patch: [{truncate: 70}]}
    expect:
      verdict: invalid
      findings: [{rule: ooni.syntax.truncated, offset: 70, pointer: /measurement_start_time}]
  - id: syntax/cut-line-then-fault
    about: A line that is cut after a comma does not hide the next.
    rules: [ooni.syntax.truncated, ooni.base.probe-cc]
    input:
      concat:
        - {text: "{\"probe_cc\":\"NL\",\n"}
        - {base: line, patch: [{replace: "1.25", text: "2.5"}, {replace: '"NL"', text: '"nl"'}]}
    expect:
      verdict: invalid
      findings: [{rule: ooni.syntax.truncated, line: 1}, {rule: ooni.base.probe-cc, line: 2}]
  - id: syntax/bad-last-line
    about: A sound first line does not excuse the second.
    rules: [ooni.syntax.json]
    input: {concat: [{base: line}, {text: "Traceback\n"}]}
    expect: {verdict: invalid, findings: [{rule: ooni.syntax.json, line: 2, column: 1}]}
  - id: syntax/nan
    about: "`NaN` is no finite number."
    rules: [ooni.syntax.number]
    input: {base: line, patch: [{replace: '"test_keys":{}', text: '"test_keys":{"a":NaN}'}]}
    expect: {verdict: invalid, findings: [{rule: ooni.syntax.number, pointer: /test_keys/a}]}
  - id: syntax/infinity
    about: "`-Infinity` is no finite number."
    rules: [ooni.syntax.number]
    input: {base: line, patch: [{replace: '"test_keys":{}', text: '"test_keys":{"a":-Infinity}'}]}
    expect: {verdict: invalid, findings: [{rule: ooni.syntax.number, pointer: /test_keys/a}]}
  - id: syntax/overflow
    about: "`1e309` is no finite number."
    rules: [ooni.syntax.number]
    input: {base: line, patch: [{replace: '"test_keys":{}', text: '"test_keys":{"a":1e309}'}]}
    expect: {verdict: invalid, findings: [{rule: ooni.syntax.number, pointer: /test_keys/a}]}
  - id: syntax/integer-overflow
    about: A 1 with 309 zeros is no finite number, though it is written as an integer.
    rules: [ooni.syntax.number]
    input:
      base: line
      patch:
        - {replace: '"test_keys":{}', text: '"test_keys":{"a":1ZEROS}'}
        - {replace: ZEROS, text: "0", repeat: 309}
    expect: {verdict: invalid, findings: [{rule: ooni.syntax.number, pointer: /test_keys/a}]}
  - id: syntax/extreme-numbers
    about: The largest and smallest floats, and an integer beyond 64 bits.
    rules: [ooni.syntax.number]
    input:
      base: line
      patch:
        - replace: '"test_keys":{}'
          text: '"test_keys":{"a":[1.7976931348623157e308,5e-324,-0,18446744073709551616]}'
    expect: {verdict: valid, findings: []}
  - id: syntax/empty
    about: An input of white space holds no record.
    rules: [ooni.syntax.empty]
    input: {text: "\n"}
    expect: {verdict: either, erratum: O14, findings: [{rule: ooni.syntax.empty, line: 1}]}
  - id: syntax/repeated-member
    about: The last value of a repeated member counts, so the first may be faulty.
    rules: [ooni.syntax.repeated-member]
    input: {base: line, patch: [{replace: '"probe_cc":"NL"', text: '"probe_cc":"nl","probe_cc":"NL"'}]}
    expect: {verdict: valid, findings: [{rule: ooni.syntax.repeated-member, pointer: /probe_cc}]}
  - id: syntax/repeated-member-escaped
    about: An escape does not make a name another.
    rules: [ooni.syntax.repeated-member]
    input: {base: line, patch: [{replace: '"test_keys":{}', text: '"test_keys":{"a":[{"b":1,"\u0062":2}]}'}]}
    expect: {verdict: valid, findings: [{rule: ooni.syntax.repeated-member, pointer: /test_keys/a/0/b}]}
  - id: syntax/same-name-nested
    about: A name may come again in another object.
    rules: [ooni.syntax.repeated-member]
    input: {base: line, patch: [{replace: '"test_keys":{}', text: '"test_keys":{"a":{"a":1},"b":{"a":1}}'}]}
    expect: {verdict: valid, findings: []}
  - id: syntax/lone-surrogate
    about: Half of a surrogate pair.
    rules: [ooni.syntax.lone-surrogate]
    input: {base: line, patch: [{replace: '"test_keys":{}', text: '"test_keys":{"a":"\ud83d"}'}]}
    expect: {verdict: valid, findings: [{rule: ooni.syntax.lone-surrogate, pointer: /test_keys/a}]}
  - id: syntax/lone-surrogate-decodes
    about: A record with half of a surrogate pair can still be decoded.
    rules: [ooni.syntax.lone-surrogate]
    op: decode
    input: {base: line, patch: [{replace: '"test_keys":{}', text: '"test_keys":{"a":"\ud83d"}'}]}
    expect: {verdict: valid, findings: [{rule: ooni.syntax.lone-surrogate}], at: {/probe_cc: NL}}
  - id: syntax/repeated-record
    about: A record is repeated, with other spacing.
    rules: [ooni.syntax.repeated-record]
    input: {concat: [{base: line}, {base: pretty}]}
    expect: {verdict: valid, findings: [{rule: ooni.syntax.repeated-record, line: 2, message: "line 1"}]}
  - id: syntax/decode-one
    about: One record decodes to itself.
    rules: [ooni.syntax.layout]
    op: decode
    input: {base: pretty}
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
  - id: syntax/decode-many
    about: Several records decode to an array.
    rules: [ooni.syntax.layout]
    op: decode
    input: {concat: [{base: line}, {base: line, patch: [{replace: "1.25", text: "2.5"}]}]}
    expect: {verdict: valid, at: {/0/test_runtime: 1.25, /1/test_runtime: 2.5}}
  - id: syntax/encode
    about: A record is encoded as one line.
    rules: [ooni.syntax.layout]
    op: encode
    input:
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
    expect: {verdict: valid, output: {base: line}}
  - id: syntax/encode-no-object
    about: Only objects can be encoded.
    rules: [ooni.container.not-a-record]
    op: encode
    input: {value: [1]}
    expect: {verdict: invalid}
  - id: syntax/unicode-line-ends
    about: Only a line feed ends a line; U+0085 and U+2028 are text.
    rules: [ooni.syntax.layout]
    input: {base: line, patch: [{replace: '"test_keys":{}', text: "\"test_keys\":{\"x_a\":\"\u0085\u2028\"}"}]}
    expect: {verdict: valid, findings: []}
  - id: syntax/long-line
    about: A line may pass 64 KiB.
    rules: [ooni.syntax.layout]
    input:
      base: line
      patch: [{replace: '"test_keys":{}', text: '"test_keys":{"x_a":"@"}'}, {replace: "@", text: a, repeat: 70000}]
    expect: {verdict: valid, findings: []}
  - id: syntax/capital-exponent
    about: An exponent may have a capital, a sign and a leading zero.
    rules: [ooni.syntax.layout]
    input: {base: line, patch: [{replace: "1.25", text: "0.125E+01"}]}
    expect: {verdict: valid, findings: []}
  - id: syntax/fault-among-many
    about: Every record is checked, and not just the first few or the last.
    rules: [ooni.base.probe-cc]
    input:
      concat:
        - {base: line, patch: [{replace: "1.25", text: "1"}]}
        - {base: line, patch: [{replace: "1.25", text: "2"}]}
        - {base: line, patch: [{replace: "1.25", text: "3"}]}
        - {base: line, patch: [{replace: "1.25", text: "4"}]}
        - {base: line, patch: [{replace: '"NL"', text: '"nl"'}]}
        - {base: line}
    expect: {verdict: invalid, findings: [{rule: ooni.base.probe-cc, line: 5}]}
