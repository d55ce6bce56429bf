# Joey Hess's own verifier, from Debian's debug-me package.
version: 1
format: debug-me
baseline: debug-me.baseline.yaml
# It reads logs, and these are captures of network traffic.
skip: [debug-me/wire/*]
implementations:
  debug-me:
    exec: ./debug-me-verify.sh {}
    timeout: 120
