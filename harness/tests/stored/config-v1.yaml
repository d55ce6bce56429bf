# Never edit this file: it shows that configurations of version 1 are still read.
version: 1
format: manifest
profiles: [deployed]
baseline: baseline.yaml
skip: [manifest/slow/*]
options: {}
severity:
  warnings: error
implementations:
  lax:
    adapter: sh adapter.sh accept
    formats: [manifest]
    profiles: [deployed]
    timeout: 20
    startup-timeout: 60
  picky:
    exec: grep -q bad {}
    exec-ops: [check]
    accept-codes: [1]
    reject-codes: [0]
