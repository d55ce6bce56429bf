# Joey Hess's own client, from Debian's debug-me package, in both roles.
version: 1
format: debug-me
baseline: debug-me-live.baseline.yaml
deny: [skipped, unsupported]
implementations:
  user:
    live: python3 debug_me_live.py user {url}
    role: user
    timeout: 20
  developer:
    live: python3 debug_me_live.py developer {url}
    role: developer
    timeout: 20
