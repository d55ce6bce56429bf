# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# What each field decodes to, also where it draws a warning, and what `encode` writes and refuses.
version: 1
format: manifest
bases:
  study:
    text: |-
      1
      42
      remote
      3
      grid
      on
      random
      Enter the password shown.
      section.htm
      T0S1
      T0S_2,0,>
      T0S_1,2,>
  two-sections:
    base: study
    patch: [{append: true, text: "\n4\nother\noff\nstatic\nThank you.\nthanks.htm\nT0S0\nT0S0\nT0S1"}]
  three-sections:
    base: two-sections
    patch: [{append: true, text: "\n5\ngrid-numeric\noff\nstatic\n\nlast.htm\nT0S0\nT0S0\nT0S1"}]
  study-value:
    value:
      layout: sections
      version: 1
      session_id: 42
      output_type: remote
      sections:
        - id: 3
          system_type: grid
          telemetry: "on"
          challenge_mode: random
          prelude: "Enter the password shown."
          html: section.htm
          new_challenge: {timer: 0, strictness: S, expression: "1"}
          new_secret: {timer: 0, strictness: S, expression: "_2,0,>"}
          end: {timer: 0, strictness: S, expression: "_1,2,>"}
  flat-value:
    value:
      layout: flat
      version: 1
      session_id: 42
      output_type: remote
      sections:
        - telemetry: "on"
          challenge_mode: random
          html: section.htm
          new_challenge: {timer: 0, strictness: S, expression: "1"}
          new_secret: {timer: 0, strictness: S, expression: "_2,0,>"}
          end: {timer: 0, strictness: S, expression: "_1,2,>"}
vectors:
  - id: decode/three-sections
    about: Each keyword is given as written, and an empty prelude as an empty string.
    rules: [manifest.layout.fields]
    op: decode
    input: {base: three-sections}
    expect:
      verdict: valid
      at:
        /sections/1:
          id: 4
          system_type: other
          telemetry: "off"
          challenge_mode: static
          prelude: "Thank you."
          html: thanks.htm
          new_challenge: {timer: 0, strictness: S, expression: "0"}
          new_secret: {timer: 0, strictness: S, expression: "0"}
          end: {timer: 0, strictness: S, expression: "1"}
        /sections/2:
          id: 5
          system_type: grid-numeric
          telemetry: "off"
          challenge_mode: static
          prelude: ""
          html: last.htm
          new_challenge: {timer: 0, strictness: S, expression: "0"}
          new_secret: {timer: 0, strictness: S, expression: "0"}
          end: {timer: 0, strictness: S, expression: "1"}
      findings: []
  - id: decode/limits
    about: The highest ids, and the longest timer.
    rules: [manifest.layout.fields]
    op: decode
    input:
      base: study
      patch:
        - {line: 1, text: "01"}
        - {line: 2, text: "65535"}
        - {line: 3, text: none}
        - {line: 4, text: "65535"}
        - {line: 12, text: T2147483S1}
    expect:
      verdict: valid
      at: {/version: 1, /session_id: 65535, /output_type: none, /sections/0/id: 65535, /sections/0/end/timer: 2147483}
      findings: []
  - id: decode/zeros
    about: Zeros alone are 0.
    rules: [manifest.layout.fields]
    op: decode
    input: {base: study, patch: [{line: 2, text: "00"}, {line: 4, text: "000"}, {line: 12, text: T00S1}]}
    expect: {verdict: valid, at: {/session_id: 0, /sections/0/id: 0, /sections/0/end/timer: 0}, findings: []}
  - id: decode/long-expression
    about: An expression of any length leaves its timer a number.
    rules: [manifest.condition.prefix]
    op: decode
    input: {base: study, patch: [{line: 10, text: "T7L_0,1,+,2,-,3,*,4,/,5,<,6,>"}]}
    expect:
      verdict: valid
      at: {/sections/0/new_challenge: {timer: 7, strictness: L, expression: "_0,1,+,2,-,3,*,4,/,5,<,6,>"}}
      findings: []
  - id: decode/output-local
    about: "`local` is not changed to `remote`."
    rules: [manifest.header.output-local]
    op: decode
    input: {base: study, patch: [{line: 3, text: local}]}
    expect: {verdict: valid, at: {/output_type: local}, findings: [{rule: manifest.header.output-local}]}
  - id: decode/header-only
    about: No sections are an empty list.
    rules: [manifest.section.none]
    op: decode
    input: {text: "1\n42\nremote\n"}
    expect:
      verdict: valid
      value: {layout: sections, version: 1, session_id: 42, output_type: remote, sections: []}
      findings: [{rule: manifest.section.none}]
  - id: decode/repeated-id
    about: Both sections are kept.
    rules: [manifest.section.duplicate-id]
    op: decode
    input: {base: two-sections, patch: [{line: 13, text: "3"}]}
    expect:
      verdict: valid
      at:
        /sections:
          - id: 3
            system_type: grid
            telemetry: "on"
            challenge_mode: random
            prelude: "Enter the password shown."
            html: section.htm
            new_challenge: {timer: 0, strictness: S, expression: "1"}
            new_secret: {timer: 0, strictness: S, expression: "_2,0,>"}
            end: {timer: 0, strictness: S, expression: "_1,2,>"}
          - id: 3
            system_type: other
            telemetry: "off"
            challenge_mode: static
            prelude: "Thank you."
            html: thanks.htm
            new_challenge: {timer: 0, strictness: S, expression: "0"}
            new_secret: {timer: 0, strictness: S, expression: "0"}
            end: {timer: 0, strictness: S, expression: "1"}
      findings: [{rule: manifest.section.duplicate-id}]
  - id: decode/timed-secret
    about: The timer is kept, though it has no effect.
    rules: [manifest.condition.timed-secret]
    op: decode
    input: {base: study, patch: [{line: 11, text: T9S1}]}
    expect:
      verdict: valid
      at: {/sections/0/new_secret: {timer: 9, strictness: S, expression: "1"}}
      findings: [{rule: manifest.condition.timed-secret}]
  - id: decode/unused-value
    about: The expression is kept whole.
    rules: [manifest.condition.unused-value]
    op: decode
    input: {base: study, patch: [{line: 12, text: "T0S_1,2"}]}
    expect:
      verdict: valid
      at: {/sections/0/end: {timer: 0, strictness: S, expression: "_1,2"}}
      findings: [{rule: manifest.condition.unused-value}]
  - id: decode/inexact-number
    about: A number is not rounded in the text.
    rules: [manifest.condition.literal-range]
    op: decode
    input: {base: study, patch: [{line: 12, text: T0S9007199254740993}]}
    expect:
      verdict: valid
      at: {/sections/0/end: {timer: 0, strictness: S, expression: "9007199254740993"}}
      findings: [{rule: manifest.condition.literal-range}]
  - id: decode/zero-divisor
    about: The expression is not evaluated.
    rules: [manifest.condition.zero-divisor]
    op: decode
    input: {base: study, patch: [{line: 12, text: "T0S_1,0,/"}]}
    expect:
      verdict: valid
      at: {/sections/0/end: {timer: 0, strictness: S, expression: "_1,0,/"}}
      findings: [{rule: manifest.condition.zero-divisor}]
  - id: decode/300-sections
    about: The number of sections has no small limit.
    rules: [manifest.layout.fields]
    op: decode
    input:
      base: study
      patch: [{append: true, text: "\n4\nother\noff\nstatic\nThank you.\nthanks.htm\nT0S0\nT0S0\nT0S1", repeat: 299}]
    expect:
      verdict: valid
      at:
        /sections/299:
          id: 4
          system_type: other
          telemetry: "off"
          challenge_mode: static
          prelude: "Thank you."
          html: thanks.htm
          new_challenge: {timer: 0, strictness: S, expression: "0"}
          new_secret: {timer: 0, strictness: S, expression: "0"}
          end: {timer: 0, strictness: S, expression: "1"}

  # Encoding
  - id: encode/three-sections
    about: Every section is written, in order.
    rules: [manifest.layout.fields]
    op: encode
    input:
      base: study-value
      patch:
        - set: /sections
          value:
            - id: 3
              system_type: grid
              telemetry: "on"
              challenge_mode: random
              prelude: "Enter the password shown."
              html: section.htm
              new_challenge: {timer: 0, strictness: S, expression: "1"}
              new_secret: {timer: 0, strictness: S, expression: "_2,0,>"}
              end: {timer: 0, strictness: S, expression: "_1,2,>"}
            - id: 4
              system_type: other
              telemetry: "off"
              challenge_mode: static
              prelude: "Thank you."
              html: thanks.htm
              new_challenge: {timer: 0, strictness: S, expression: "0"}
              new_secret: {timer: 0, strictness: S, expression: "0"}
              end: {timer: 0, strictness: S, expression: "1"}
            - id: 5
              system_type: grid-numeric
              telemetry: "off"
              challenge_mode: static
              prelude: ""
              html: last.htm
              new_challenge: {timer: 0, strictness: S, expression: "0"}
              new_secret: {timer: 0, strictness: S, expression: "0"}
              end: {timer: 0, strictness: S, expression: "1"}
    expect: {verdict: valid, output: {base: three-sections}}
  - id: encode/timers
    about: Each condition has its own timer and letter, and its expression is written as given.
    rules: [manifest.condition.prefix]
    op: encode
    input:
      base: study-value
      patch:
        - {set: /sections/0/new_challenge, value: {timer: 5, strictness: L, expression: "007"}}
        - {set: /sections/0/end/timer, value: 2147483}
    expect:
      verdict: valid
      output: {base: study, patch: [{line: 10, text: T5L007}, {line: 12, text: "T2147483S_1,2,>"}]}
  - id: encode/limits
    about: The lowest and highest ids.
    rules: [manifest.header.session-id, manifest.section.id]
    op: encode
    input:
      base: study-value
      patch: [{set: /session_id, value: 0}, {set: /output_type, value: none}, {set: /sections/0/id, value: 65535}]
    expect:
      verdict: valid
      output: {base: study, patch: [{line: 2, text: "0"}, {line: 3, text: none}, {line: 4, text: "65535"}]}
  - id: encode/limits-swapped
    about: An id of 0 is not a missing one.
    rules: [manifest.header.session-id, manifest.section.id]
    op: encode
    input: {base: study-value, patch: [{set: /session_id, value: 65535}, {set: /sections/0/id, value: 0}]}
    expect: {verdict: valid, output: {base: study, patch: [{line: 2, text: "65535"}, {line: 4, text: "0"}]}}
  - id: encode/free-text
    about: Text is written as UTF-8, with nothing trimmed or escaped.
    rules: [manifest.file.encoding, manifest.section.prelude]
    op: encode
    input:
      base: study-value
      patch: [{set: /sections/0/prelude, value: " \u00e9\U0001f511 \"{0}\\ "}, {set: /sections/0/html, value: " A b "}]
    expect:
      verdict: valid
      output: {base: study, patch: [{line: 8, text: " \u00e9\U0001f511 \"{0}\\ "}, {line: 9, text: " A b "}]}
  - id: encode/header-only
    about: A writer that takes a study with no sections writes three lines.
    rules: [manifest.section.none]
    op: encode
    input: {base: study-value, patch: [{set: /sections, value: []}]}
    expect: {verdict: either, erratum: M13, output: {text: "1\n42\nremote"}}
  - id: encode/output-local
    about: A writer that takes `local` keeps it.
    rules: [manifest.header.output-local]
    op: encode
    input: {base: study-value, patch: [{set: /output_type, value: local}]}
    expect: {verdict: either, erratum: M9, output: {base: study, patch: [{line: 3, text: local}]}}
  - id: encode/version-2
    about: Only version 1 is written.
    rules: [manifest.header.version]
    op: encode
    input: {base: study-value, patch: [{set: /version, value: 2}]}
    expect: {verdict: invalid}
  - id: encode/session-id-negative
    about: An id is never negative.
    rules: [manifest.header.session-id]
    op: encode
    input: {base: study-value, patch: [{set: /session_id, value: -1}]}
    expect: {verdict: invalid}
  - id: encode/session-id-fraction
    about: An id is not rounded.
    rules: [manifest.header.session-id]
    op: encode
    input: {base: study-value, patch: [{set: /session_id, value: 1.5}]}
    expect: {verdict: invalid}
  - id: encode/output-unknown
    about: The output type is a keyword.
    rules: [manifest.header.output-type]
    op: encode
    input: {base: study-value, patch: [{set: /output_type, value: ftp}]}
    expect: {verdict: invalid}
  - id: encode/section-id-65536
    about: A section id has 16 bits.
    rules: [manifest.section.id]
    op: encode
    input: {base: study-value, patch: [{set: /sections/0/id, value: 65536}]}
    expect: {verdict: invalid}
  - id: encode/system-type-dial
    about: The system type is a keyword.
    rules: [manifest.section.system-type]
    op: encode
    input: {base: study-value, patch: [{set: /sections/0/system_type, value: dial}]}
    expect: {verdict: invalid}
  - id: encode/telemetry-unknown
    about: The flag is a keyword.
    rules: [manifest.section.telemetry]
    op: encode
    input: {base: study-value, patch: [{set: /sections/0/telemetry, value: "yes"}]}
    expect: {verdict: invalid}
  - id: encode/challenge-mode-unknown
    about: The mode is a keyword.
    rules: [manifest.section.challenge-mode]
    op: encode
    input: {base: study-value, patch: [{set: /sections/0/challenge_mode, value: shuffled}]}
    expect: {verdict: invalid}
  - id: encode/html-empty
    about: A section names its page.
    rules: [manifest.section.html]
    op: encode
    input: {base: study-value, patch: [{set: /sections/0/html, value: ""}]}
    expect: {verdict: invalid}
  - id: encode/newline-in-html
    about: A file name is one line.
    rules: [manifest.file.extra-line]
    op: encode
    input: {base: study-value, patch: [{set: /sections/0/html, value: "a\nb"}]}
    expect: {verdict: invalid}
  - id: encode/timer-negative
    about: A timer has no sign.
    rules: [manifest.condition.prefix]
    op: encode
    input: {base: study-value, patch: [{set: /sections/0/end/timer, value: -1}]}
    expect: {verdict: invalid}
  - id: encode/strictness-unknown
    about: The letter is `S` or `L`.
    rules: [manifest.condition.prefix]
    op: encode
    input: {base: study-value, patch: [{set: /sections/0/end/strictness, value: X}]}
    expect: {verdict: invalid}
  - id: encode/expression-faulty
    about: An expression is checked before it is written.
    rules: [manifest.condition.stack-underflow]
    op: encode
    input: {base: study-value, patch: [{set: /sections/0/new_secret/expression, value: "1,+"}]}
    expect: {verdict: invalid}
  - id: encode/expression-padded
    about: The space would be lost on reading.
    rules: [manifest.condition.literal-syntax]
    op: encode
    input: {base: study-value, patch: [{set: /sections/0/end/expression, value: "1 "}]}
    expect: {verdict: invalid}
  - id: encode/section-inside-a-prelude
    about: The text would be a valid manifest, but of two sections.
    rules: [manifest.file.extra-line]
    op: encode
    input:
      base: study-value
      patch: [{set: /sections/0/prelude, value: "a\na.htm\nT0S1\nT0S0\nT0S1\n4\ngrid\non\nrandom\nb"}]
    expect: {verdict: invalid}
  - id: encode/layout-unknown
    about: There are two layouts.
    rules: [manifest.layout.fields]
    op: encode
    input: {base: study-value, patch: [{set: /layout, value: tree}]}
    expect: {verdict: invalid}
  - id: encode/flat-two-sections
    about: The flat layout has room for one section.
    rules: [manifest.file.extra-line]
    op: encode
    input:
      base: flat-value
      patch:
        - set: /sections
          value:
            - telemetry: "on"
              challenge_mode: random
              html: section.htm
              new_challenge: {timer: 0, strictness: S, expression: "1"}
              new_secret: {timer: 0, strictness: S, expression: "_2,0,>"}
              end: {timer: 0, strictness: S, expression: "_1,2,>"}
            - telemetry: "on"
              challenge_mode: random
              html: section.htm
              new_challenge: {timer: 0, strictness: S, expression: "1"}
              new_secret: {timer: 0, strictness: S, expression: "_2,0,>"}
              end: {timer: 0, strictness: S, expression: "_1,2,>"}
    expect: {verdict: invalid}
  - id: encode/flat-no-section
    about: It needs that one.
    rules: [manifest.file.missing-line]
    op: encode
    input: {base: flat-value, patch: [{set: /sections, value: []}]}
    expect: {verdict: invalid}
  - id: encode/prelude-missing
    about: A prelude may be empty, and has no default.
    rules: [manifest.file.missing-line]
    op: encode
    input: {base: study-value, patch: [{remove: /sections/0/prelude}]}
    expect: {verdict: invalid}
  - id: encode/timer-missing
    about: A timer has no default.
    rules: [manifest.condition.prefix]
    op: encode
    input: {base: study-value, patch: [{remove: /sections/0/end/timer}]}
    expect: {verdict: invalid}

  # The defaults and units of `simulate`
  - id: simulate/default-steps
    about: By default a right answer comes every 10 seconds, from the first section on.
    rules: [manifest.run.registers]
    op: simulate
    input: {base: two-sections}
    expect:
      verdict: valid
      at:
        /sections/0/id: 3
        /sections/0/start: 0
        /sections/0/end: 30
        /sections/0/registers: [3, 3, 3, 0, 0]
        /sections/1/start: 30
        /sections/1/end: 40
      findings: []
  - id: simulate/default-steps-run-out
    about: They stop after two hours.
    rules: [manifest.run.registers]
    op: simulate
    input: {base: study, patch: [{line: 10, text: T0S0}, {line: 11, text: T0S0}, {line: 12, text: T0S_3}]}
    expect: {verdict: valid, at: {/sections/0/end: null, /sections/0/registers: [720, 720, 720, 0, 0]}, findings: []}
  - id: simulate/units
    about: A wait is in seconds, minutes or hours, and may be repeated.
    rules: [manifest.run.timer]
    op: simulate
    input: {base: study, patch: [{line: 12, text: T0S1}]}
    args: {steps: "wait 1h,wait 2m*2,wait 3,right"}
    expect: {verdict: valid, at: {/sections/0/end: 3843}, findings: []}
  - id: simulate/end-timer-first
    about: Of timers that are due together, that of the end condition goes off first.
    rules: [manifest.run.order]
    op: simulate
    input: {base: study, patch: [{line: 10, text: T10S1}, {line: 12, text: T10S1}]}
    args: {steps: "wait 10"}
    expect: {verdict: valid, at: {/sections/0/fired: [{condition: end, time: 10, submissions: 0}]}, findings: []}
  - id: simulate/loose-is-strict
    about: "`L` acts as `S` does."
    rules: [manifest.run.timer]
    op: simulate
    input: {base: study, patch: [{line: 12, text: T30L1}]}
    args: {steps: "right,wait 30"}
    expect: {verdict: valid, at: {/sections/0/end: 30}, findings: []}
  - id: simulate/nan-does-not-fire
    about: A condition whose value is NaN is false.
    rules: [manifest.run.order]
    op: simulate
    input: {base: study, patch: [{line: 12, text: "T0S_3,_3,/"}]}
    args: {steps: "right,wait 5,wrong"}
    expect: {verdict: valid, at: {/sections/0/end: 5}, findings: []}
