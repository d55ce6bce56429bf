# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# What a study does for a series of submissions and waits. Times are seconds from the start.
version: 1
format: manifest
bases:
  study:
    text: |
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
    patch:
      - append: true
        text: |
          4
          other
          off
          static
          Thank you.
          thanks.htm
          T0S0
          T0S0
          T0S1
  flat:
    text: |-
      1
      remote
      42
      on
      random
      section.htm
      T0S1
      T0S_2,0,>
      T0S_1,2,>
vectors:
  - id: simulate/registers
    about: A wrong answer ends the run of right ones, and a right one the run of wrong ones.
    rules: [manifest.run.registers]
    errata: [M17]
    op: simulate
    input: {base: study}
    args: {steps: "wrong*3,right*2,wrong"}
    expect:
      verdict: valid
      at:
        /sections/0/registers: [6, 2, 0, 4, 1]
        /sections/0/end: null
      findings: []

  - id: simulate/registers-reset
    about: The third right answer ends the section, and the next counts from 0.
    rules: [manifest.run.registers]
    op: simulate
    input: {base: two-sections}
    args: {steps: "right*3,wrong"}
    expect:
      verdict: valid
      at:
        /sections/0/registers: [3, 3, 3, 0, 0]
        /sections/1/registers: [1, 0, 0, 1, 1]
        /sections/1/end: 0
      findings: []

  - id: simulate/secret-before-challenge
    about: A new secret comes before a new challenge.
    rules: [manifest.run.order]
    op: simulate
    input: {base: study}
    args: {steps: "wrong,right"}
    expect:
      verdict: valid
      at:
        /sections/0/fired:
          - {condition: new_challenge, time: 0, submissions: 1}
          - {condition: new_secret, time: 0, submissions: 2}
          - {condition: new_challenge, time: 0, submissions: 2}
      findings: []

  - id: simulate/end-stops-the-rest
    about: Nothing is tested after a true end condition.
    rules: [manifest.run.order]
    op: simulate
    input: {base: study, patch: [{line: 12, text: "T0S1"}]}
    args: {steps: "right"}
    expect:
      verdict: valid
      at:
        /sections/0/fired:
          - {condition: end, time: 0, submissions: 1}
      findings: []

  - id: simulate/spec-example
    about: The spec's `T30S1` is true after 30 seconds, and not on a submission.
    rules: [manifest.run.timer]
    op: simulate
    input: {base: study, patch: [{line: 12, text: "T30S1"}]}
    args: {steps: "right,wait 1m"}
    expect:
      verdict: valid
      at:
        /sections/0/end: 30
      findings: []

  - id: simulate/timer-not-due
    about: A second short of its timer, the section goes on.
    rules: [manifest.run.timer]
    op: simulate
    input: {base: study, patch: [{line: 12, text: "T30S1"}]}
    args: {steps: "wait 29"}
    expect:
      verdict: valid
      at:
        /sections/0/end: null
        /sections/0/fired: []
      findings: []

  - id: simulate/timer-retries
    about: A false timed condition is tested again at the same interval.
    rules: [manifest.run.timer]
    errata: [M12]
    op: simulate
    input: {base: study, patch: [{line: 12, text: "T30S_1"}]}
    args: {steps: "wait 70,right,wait 1h"}
    expect:
      verdict: valid
      at:
        /sections/0/end: 90
      findings: []

  - id: simulate/timer-acts-once
    about: A true timed condition acts once.
    rules: [manifest.run.timer]
    errata: [M12]
    op: simulate
    input: {base: study, patch: [{line: 10, text: "T10S1"}]}
    args: {steps: "wait 15,wait 100"}
    expect:
      verdict: valid
      at:
        /sections/0/fired:
          - {condition: new_challenge, time: 10, submissions: 0}
      findings: []

  - id: simulate/timer-starts-with-section
    about: A wait carries on into the next section, whose timer starts afresh.
    rules: [manifest.run.timer]
    op: simulate
    input: {base: two-sections, patch: [{line: 12, text: "T300S1"}, {line: 21, text: "T20S1"}]}
    args: {steps: "wait 1h"}
    expect:
      verdict: valid
      at:
        /sections/1/start: 300
        /sections/1/end: 320
      findings: []

  - id: simulate/untimed-ignores-waits
    about: An untimed condition is tested only on a submission.
    rules: [manifest.run.timer]
    op: simulate
    input: {base: study, patch: [{line: 12, text: "T0S1"}]}
    args: {steps: "wait 1h"}
    expect:
      verdict: valid
      at:
        /sections/0/end: null
      findings: []

  - id: simulate/timer-overflows
    about: In the original, a timer that overflows goes off at once.
    rules: [manifest.condition.timer-range]
    errata: [M12]
    op: simulate
    input: {base: study, patch: [{line: 12, text: "T2147484S1"}]}
    args: {steps: "wait 1"}
    expect:
      verdict: either
      erratum: M12
      at:
        /sections/0/end: 0
      findings: [{rule: manifest.condition.timer-range, line: 12}]

  - id: simulate/spec-long-timer
    about: By the letter of the spec, a timer may be of any length.
    rules: [manifest.run.timer]
    errata: [M12]
    profile: spec
    op: simulate
    input: {base: flat, patch: [{line: 9, text: "T2147484S1"}]}
    args: {steps: "wait 600h"}
    expect:
      verdict: valid
      at:
        /sections/0/end: 2147484
        /sections/0/id: null
      findings: []

  - id: simulate/from-a-section
    about: "`section` picks where to start."
    rules: [manifest.run.registers]
    op: simulate
    input: {base: two-sections}
    args: {steps: "right", section: 4}
    expect:
      verdict: valid
      at:
        /sections/0/id: 4
        /sections/0/end: 0
      findings: []

  - id: simulate/invalid-manifest
    about: A faulty manifest is not run.
    rules: [manifest.condition.stack-underflow]
    errata: [M14]
    op: simulate
    input: {base: study, patch: [{line: 12, text: "T0S1,+"}]}
    expect:
      verdict: invalid
      findings: [{rule: manifest.condition.stack-underflow, line: 12}]
