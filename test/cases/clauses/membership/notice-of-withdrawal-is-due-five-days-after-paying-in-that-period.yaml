# 802.B.5. B, C and E each replenish 10m on 4 March, and D extends the period to the 17th. B leaves
# on the fifth Business Day, and can still lose 650m - 10m. C leaves between periods, and E in a
# later one, where it has paid nothing. In IRS, B need not wait to replenish.
overrides: { baseContribution: 0, irsContribution: 0 }
members:
  - { id: A }
  - { id: B, baseFund: 100m, irsFund: 9m }
  - { id: C, baseFund: 100m }
  - { id: D }
  - { id: E, baseFund: 100m }
  - { id: F }
accounts:
  - { id: A-house, member: A }
  - { id: A-irs, member: A, waterfall: irs }
  - { id: D-house, member: D }
  - { id: F-house, member: F }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: loss, account: A-house, amount: 30m }
      - { type: loss, account: A-irs, amount: 1m }
      - { type: withdrawal, member: B, waterfall: irs }
  - date: 2025-03-10
    events:
      - { type: default, member: D }
  - date: 2025-03-11
    events:
      - { type: withdrawal, member: B }
  - date: 2025-03-18
    events:
      - { type: withdrawal, member: C }
  - date: 2025-03-19
    events:
      - { type: default, member: F }
      - { type: withdrawal, member: E }
