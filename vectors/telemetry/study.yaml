# yaml-language-server: $schema=../../specs/schemas/vectors.schema.json
# A recorded file against the manifest of its study. It has session 11 and three sections: a grid with id 20 at byte
# 10, a numeric grid with id 20 at 278, and a form with id 5 at 976. Their manifest lines start at 4, 13 and 22.
version: 1
format: telemetry
bases:
  recorded: {file: files/timers-and-idle.dat}
  manifest:
    text: |
      1
      11
      remote
      20
      grid
      on
      random

      page.htm
      T0S0
      T0S0
      T5S1
      20
      grid-numeric
      on
      random

      page.htm
      T0S0
      T0S0
      T5S1
      5
      other
      on
      static

      page.htm
      T0S0
      T0S0
      T5S1
vectors:
  - id: study/matches
    about: The ids, system types and modes all agree.
    rules:
      - telemetry.study.session-id
      - telemetry.study.output
      - telemetry.study.section-count
      - telemetry.study.section-id
      - telemetry.study.system-type
      - telemetry.study.challenge-mode
    input: {base: recorded}
    args: {manifest: {base: manifest}}
    expect: {verdict: valid, findings: []}
  - id: study/unrecorded-section
    about: A section with telemetry off leaves nothing in the file.
    rules: [telemetry.study.section-count, telemetry.study.section-id]
    input: {base: recorded}
    args:
      manifest:
        base: manifest
        patch: [{line: 22, text: "7\nother\noff\nstatic\n\npage.htm\nT0S0\nT0S0\nT5S1", length: 0}]
    expect: {verdict: valid, findings: []}
  - id: study/other-session
    about: The manifest is of session 12.
    rules: [telemetry.study.session-id]
    input: {base: recorded}
    args: {manifest: {base: manifest, patch: [{line: 2, text: "12"}]}}
    expect: {verdict: invalid, findings: [{rule: telemetry.study.session-id, offset: 4}]}
  - id: study/output-none
    about: This study would have saved nothing.
    rules: [telemetry.study.output]
    input: {base: recorded}
    args: {manifest: {base: manifest, patch: [{line: 3, text: none}]}}
    expect: {verdict: valid, findings: [{rule: telemetry.study.output, offset: 0}]}
  - id: study/one-section-too-many
    about: The last section should not have been recorded.
    rules: [telemetry.study.section-count]
    input: {base: recorded}
    args: {manifest: {base: manifest, patch: [{line: 24, text: "off"}]}}
    expect: {verdict: invalid, findings: [{rule: telemetry.study.section-count, offset: 6}]}
  - id: study/section-missing
    about: Section 7 should come third. The section after it still matches.
    rules: [telemetry.study.section-count, telemetry.study.section-id]
    input: {base: recorded}
    args:
      manifest:
        base: manifest
        patch: [{line: 22, text: "7\nother\non\nstatic\n\npage.htm\nT0S0\nT0S0\nT5S1", length: 0}]
    expect:
      verdict: invalid
      findings: [{rule: telemetry.study.section-count, offset: 6}, {rule: telemetry.study.section-id, offset: 980}]
  - id: study/other-section-id
    about: The last section should be 6.
    rules: [telemetry.study.section-id]
    input: {base: recorded}
    args: {manifest: {base: manifest, patch: [{line: 22, text: "6"}]}}
    expect: {verdict: invalid, findings: [{rule: telemetry.study.section-id, offset: 980}]}
  - id: study/other-system-type
    about: The first section should be numeric.
    rules: [telemetry.study.system-type]
    input: {base: recorded}
    args: {manifest: {base: manifest, patch: [{line: 5, text: grid-numeric}]}}
    expect: {verdict: invalid, findings: [{rule: telemetry.study.system-type, offset: 92}]}
  - id: study/controller-in-a-form
    about: A form has no controller to reset.
    rules: [telemetry.study.system-type]
    input: {base: recorded}
    args: {manifest: {base: manifest, patch: [{line: 5, text: other}]}}
    expect: {verdict: invalid, findings: [{rule: telemetry.study.system-type, offset: 84}]}
  - id: study/grid-without-controller
    about: A grid logs its reset.
    rules: [telemetry.study.system-type]
    input: {base: recorded}
    args: {manifest: {base: manifest, patch: [{line: 23, text: grid}]}}
    expect: {verdict: invalid, findings: [{rule: telemetry.study.system-type, offset: 980}]}
  - id: study/other-challenge-mode
    about: The first section should not shuffle.
    rules: [telemetry.study.challenge-mode]
    errata: [T11]
    input: {base: recorded}
    args: {manifest: {base: manifest, patch: [{line: 7, text: static}]}}
    expect: {verdict: invalid, findings: [{rule: telemetry.study.challenge-mode, offset: 102}]}
