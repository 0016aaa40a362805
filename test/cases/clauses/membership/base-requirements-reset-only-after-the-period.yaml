# 802.H. B's requirement trebles during A's period, so D's 80m is still shared 40m each. E defaults
# in a new period: 300 to 100 gives 60m and 20m.
overrides: { baseContribution: 0 }
members:
  - { id: A }
  - { id: B, baseFund: 100m }
  - { id: C, baseFund: 100m }
  - { id: D }
  - { id: E }
accounts:
  - { id: A-house, member: A }
  - { id: D-house, member: D }
  - { id: E-house, member: E }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: loss, account: A-house, amount: 40m }
  - date: 2025-03-05
    events:
      - { type: requirements, funds: { B: 300m } }
      - { type: default, member: D }
      - { type: loss, account: D-house, amount: 80m }
  - date: 2025-03-20
    events:
      - { type: default, member: E }
      - { type: loss, account: E-house, amount: 80m }
