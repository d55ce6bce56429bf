version: 1
format: manifest
baseline: baseline.yaml
severity:
  warnings: error
implementations:
  calculator:
    adapter: python3 adapter.py
    timeout: 5
