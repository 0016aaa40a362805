# 818.B, 818.D. Five Business Days from 3 March is the 10th. B's 100 end against C and D, 120 to 80.
# It is owed that day's 100 x 1,000 and its 1m bond, to be fixed within thirty days.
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
  - date: 2025-03-10
    prices: { X: 101 }
    events:
      - { type: close-out, member: B }
