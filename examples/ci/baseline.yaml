version: 2
run:
- id: manifest/eval/and-nan-right
  outcome: crash
  reason: Division by zero raises an exception.
- id: manifest/eval/endless
  outcome: protocol-error
  reason: Infinity is sent as a bare word, which is not JSON.
- id: manifest/eval/infinities-equal
  outcome: crash
  reason: Division by zero raises an exception.
- id: manifest/eval/infinity
  outcome: crash
  reason: Division by zero raises an exception.
- id: manifest/eval/infinity-is-true
  outcome: crash
  reason: Division by zero raises an exception.
- id: manifest/eval/infinity-times-zero
  outcome: crash
  reason: Division by zero raises an exception.
- id: manifest/eval/nan
  outcome: crash
  reason: Division by zero raises an exception.
- id: manifest/eval/nan-and
  outcome: crash
  reason: Division by zero raises an exception.
- id: manifest/eval/nan-is-false
  outcome: crash
  reason: Division by zero raises an exception.
- id: manifest/eval/nan-not-greater
  outcome: crash
  reason: Division by zero raises an exception.
- id: manifest/eval/nan-not-less
  outcome: crash
  reason: Division by zero raises an exception.
- id: manifest/eval/nan-or
  outcome: crash
  reason: Division by zero raises an exception.
- id: manifest/eval/nan-unequal
  outcome: crash
  reason: Division by zero raises an exception.
- id: manifest/eval/negative-infinity
  outcome: crash
  reason: Division by zero raises an exception.
- id: manifest/eval/negative-zero
  outcome: crash
  reason: Division by zero raises an exception.
- id: manifest/eval/stack-overflows
  outcome: fail
  actual: valid
  reason: The stack has no limit.
- id: manifest/eval/zero-divisor
  outcome: crash
  reason: Division by zero raises an exception.
- id: manifest/operator/and-infinity
  outcome: crash
  reason: Division by zero raises an exception.
- id: manifest/operator/greater-than-nan
  outcome: crash
  reason: Division by zero raises an exception.
- id: manifest/operator/infinity-greater
  outcome: crash
  reason: Division by zero raises an exception.
- id: manifest/operator/infinity-less-infinity
  outcome: crash
  reason: Division by zero raises an exception.
- id: manifest/operator/infinity-over-infinity
  outcome: crash
  reason: Division by zero raises an exception.
- id: manifest/operator/less-than-nan
  outcome: crash
  reason: Division by zero raises an exception.
- id: manifest/operator/literal-4301-digits
  outcome: protocol-error
  reason: Infinity is sent as a bare word, which is not JSON.
- id: manifest/operator/nan-is-not-0
  outcome: crash
  reason: Division by zero raises an exception.
- id: manifest/operator/nan-over-zero
  outcome: crash
  reason: Division by zero raises an exception.
- id: manifest/operator/nan-spreads
  outcome: crash
  reason: Division by zero raises an exception.
- id: manifest/operator/negative-over-negative-zero
  outcome: crash
  reason: Division by zero raises an exception.
- id: manifest/operator/or-infinity-left
  outcome: crash
  reason: Division by zero raises an exception.
- id: manifest/operator/or-infinity-right
  outcome: crash
  reason: Division by zero raises an exception.
- id: manifest/operator/or-nan-right
  outcome: crash
  reason: Division by zero raises an exception.
- id: manifest/operator/or-nan-then-true
  outcome: crash
  reason: Division by zero raises an exception.
- id: manifest/operator/or-true-then-nan
  outcome: crash
  reason: Division by zero raises an exception.
- id: manifest/operator/over-infinity
  outcome: crash
  reason: Division by zero raises an exception.
- id: manifest/operator/product-overflows
  outcome: protocol-error
  reason: Infinity is sent as a bare word, which is not JSON.
- id: manifest/operator/stack-257
  outcome: fail
  actual: valid
  reason: The stack has no limit.
- id: manifest/operator/stack-257-registers
  outcome: fail
  actual: valid
  reason: The stack has no limit.
- id: manifest/operator/zero-difference-is-positive
  outcome: crash
  reason: Division by zero raises an exception.
tested:
  run:
  - format: manifest
    profile: deployed
    ops:
    - eval
