# Never edit this file: it shows that baselines of version 1 are still read.
version: 1
check:
- path: data/a.manifest
  rule: manifest.condition.unknown-token
  profile: deployed
  count: 1
  reason: The study ran with it.
run:
- id: manifest/bad
  implementation: lax
  outcome: fail
  file: v.yaml
  reason: It checks nothing.
fuzz:
- id: manifest/fuzz/check/accepts/header.version
  reason: It checks nothing.
