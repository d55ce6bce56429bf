version: 1
format: manifest
baseline: baseline.yaml
deny: [warnings, skipped, unsupported]
# The calculator only evaluates expressions.
ops: [eval]
implementations:
  calculator:
    adapter: python3 adapter.py
    timeout: 5
