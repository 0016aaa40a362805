# On Monday A's requirements become 4m in IRS and 1m in Base, and B's 40m. The hedge seniorizes 75%
# of A's 4m for C. A's loss of 152m takes its bond and both deposits, 15m, and then all 137m that is
# not seniorized. E's requirement of nothing does not make it clear anywhere.
overrides: { irsContribution: 0 }
members:
  - { id: A }
  - { id: B, irsFund: 10m }
  - { id: C, irsFund: 100m }
  - { id: E }
accounts:
  - { id: A-irs, member: A, waterfall: irs, performanceBond: 10m }
cycles:
  - date: 2025-03-03
    events:
      - { type: requirements, waterfall: irs, funds: { A: 4m, B: 40m } }
      - { type: requirements, funds: { A: 1m, E: 0 } }
  - date: 2025-03-04
    events:
      - { type: default, member: A }
      - { type: default, member: E }
      - { type: loss, account: A-irs, amount: 152m }
      - { type: hedge, default: A, shortfalls: { USD: 1m }, trades: [{ currency: USD, performanceBond: 1m, notional: 1m, awards: { C: 1m } }] }
