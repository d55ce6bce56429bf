# Joey Hess's own verifier, from Debian's debug-me package.
version: 1
format: debug-me
baseline: debug-me.baseline.yaml
deny: [skipped, unsupported]
ops: [check]
skip:
  # It reads logs, and these are captures of network traffic.
  - debug-me/wire/*
  # These set a list of trusted keys, which it has no option for.
  - debug-me/signer/*
implementations:
  debug-me:
    exec: ./debug-me-verify.sh {}
    timeout: 120
