# 818.B. From a notice on Monday 3 March, Friday is only the fourth Business Day.
members:
  - { id: B }
  - { id: C }
  - { id: D }
  - { id: E }
accounts:
  - { id: B-house, member: B, performanceBond: 1m }
  - { id: C-house, member: C }
  - { id: D-house, member: D }
  - { id: E-house, member: E }
contracts:
  - { id: X, multiplier: 1000, price: 100 }
positions:
  - { account: B-house, contract: X, quantity: 100 }
  - { account: C-house, contract: X, quantity: -120 }
  - { account: D-house, contract: X, quantity: -80 }
  - { account: E-house, contract: X, quantity: 100 }
cycles:
  - date: 2025-03-03
    events:
      - { type: past-due-notice, member: B }
  - date: 2025-03-07
    events:
      - { type: close-out, member: B }
