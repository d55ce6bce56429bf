# Never edit this file: it shows that baselines of version 2 are still read.
version: 2
check:
- path: data/a.manifest
  rule: manifest.condition.unknown-token
  profile: deployed
  count: 1
  fingerprint: 50ed837df205c850
  reason: The study ran with it.
run:
- id: manifest/bad
  outcome: fail
  actual: valid
  file: v.yaml
  reason: It checks nothing.
fuzz:
- id: manifest/fuzz/check/accepts/file.encoding
  outcome: fail
  reason: It checks nothing.
- id: manifest/fuzz/check/accepts/file.missing-line
  outcome: fail
  reason: It checks nothing.
- id: manifest/fuzz/check/accepts/header.version
  outcome: fail
  reason: It checks nothing.
tested:
  check:
    extensions:
      manifest:
      - manifest
  run:
  - format: manifest
    profile: deployed
    ops:
    - check
  fuzz:
  - format: manifest
    profile: deployed
    ops:
    - check
    seed: 1
    cases: 12
    inputs: e14a56fbd51dd285
    answers: 1VVVVV1V1V1V
