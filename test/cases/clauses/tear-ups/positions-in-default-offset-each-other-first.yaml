# 802.B.8(b)(ii)(A). A's 100 long meet D's 30 short. The net 70 come from B's 60 and C's 40, so 42
# and 28. E's long stays. A's 1m of costs open the window, and there is nothing to cut.
overrides: { baseContribution: 0 }
members:
  - { id: A }
  - { id: B }
  - { id: C }
  - { id: D }
  - { id: E }
accounts:
  - { id: A-house, member: A }
  - { id: B-house, member: B }
  - { id: C-house, member: C }
  - { id: D-house, member: D }
  - { id: E-house, member: E }
contracts:
  - { id: X, multiplier: 1000, price: 100 }
positions:
  - { account: A-house, contract: X, quantity: 100 }
  - { account: B-house, contract: X, quantity: -60 }
  - { account: C-house, contract: X, quantity: -40 }
  - { account: D-house, contract: X, quantity: -30 }
  - { account: E-house, contract: X, quantity: 30 }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: default, member: D }
      - { type: loss, account: A-house, amount: 1m }
      - { type: haircut-days, days: 1 }
