version: 2
run:
- id: debug-me/live/developer/early-keys/later-output
  implementation: developer
  outcome: fail
  actual: sends early keys as if they were typed after later output
  reason: It holds back keys typed before its acceptance, and then says that they followed the latest output.
- id: debug-me/live/developer/input/after-rejection
  implementation: developer
  outcome: fail
  actual: builds on input that the user has rejected
  reason: After an EnteredRejected it still names the rejected input as prevActivity, until new output comes.
- id: debug-me/live/developer/others/typing-ahead
  implementation: developer
  outcome: fail
  actual: hangs up on what the rules allow
  reason: It cannot restore the hashes of output that follows another developer's typing ahead, and aborts.
- id: debug-me/live/developer/output/crosses-later-input
  implementation: developer
  outcome: fail
  actual: hangs up on what the rules allow
  reason: It cannot restore the hashes of output that crosses any input but the first, and aborts.
- id: debug-me/live/developer/output/crosses-typing-ahead
  implementation: developer
  outcome: fail
  actual: hangs up on what the rules allow
  reason: It cannot restore the hashes of output that crosses any input but the first, and aborts.
- id: debug-me/live/developer/prev-entered/older
  implementation: developer
  outcome: fail
  actual: hangs up on what the rules allow
  reason: It cannot restore a prevEntered that names earlier input, and aborts.
- id: debug-me/live/user/answer/counts-rejected
  implementation: user
  outcome: fail
  actual: sends no EnteredRejected for input that it refuses
  reason: It keeps no rejected input, so it cannot name input that builds on some, and drops that in silence.
- id: debug-me/live/user/answer/follows-rejected
  implementation: user
  outcome: fail
  actual: sends no EnteredRejected for input that it refuses
  reason: It keeps no rejected input, so it cannot name input that builds on some, and drops that in silence.
- id: debug-me/live/user/answer/later-replay
  implementation: user
  outcome: fail
  actual: sends no EnteredRejected for input that it refuses
  reason: It forgets older hashes, so it cannot name input that uses them, and drops that in silence.
- id: debug-me/live/user/answer/older-prev-entered
  implementation: user
  outcome: fail
  actual: sends no EnteredRejected for input that it refuses
  reason: It forgets older hashes, so it cannot name input that uses them, and drops that in silence.
- id: debug-me/live/user/echo/far-back
  implementation: user
  outcome: fail
  actual: drops input that the rules allow
  reason: It forgets older hashes, so it drops lawful input that names them.
- id: debug-me/live/user/echo/no-output-since
  implementation: user
  outcome: fail
  actual: rejects input that the rules allow
  reason: It rejects input that names an older Activity if no output has come since.
tested:
  run:
  - format: debug-me
    profile: v1
    implementation: developer
    ops:
    - live-developer
  - format: debug-me
    profile: v1
    implementation: user
    ops:
    - live-user
