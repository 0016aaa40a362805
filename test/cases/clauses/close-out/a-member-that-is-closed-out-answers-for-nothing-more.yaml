# 818.B, 818.C. E's deposit of 10m and its excess of 2m are its close-out value. A's 30m the next
# day falls on B alone: 10m and 20m.
overrides: { baseContribution: 0 }
members:
  - { id: A }
  - { id: B, baseFund: 10m }
  - { id: E, baseFund: 10m, baseExcessDeposit: 2m }
accounts:
  - { id: A-house, member: A }
cycles:
  - date: 2025-03-03
    events:
      - { type: past-due-notice, member: E }
  - date: 2025-03-10
    events:
      - { type: close-out, member: E }
  - date: 2025-03-11
    events:
      - { type: default, member: A }
      - { type: loss, account: A-house, amount: 30m }
