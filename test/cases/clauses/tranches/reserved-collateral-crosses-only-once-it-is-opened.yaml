# 802.C, 802.D.1. Each has 30m of bond reserved for energy, and loses 15m in IRS. A's Base loss of
# 20m is more than B can bear, so its reserve is opened: it meets that loss, and 10m crosses. Of
# D's, only the 4m of Base bond crosses. CME pays 5m and 11m.
rulebook: 2020-01-02
overrides: { baseContribution: 0 }
members:
  - { id: A }
  - { id: B, baseFund: 2m, baseFundByClass: { energy: 1m } }
  - { id: D }
accounts:
  - { id: A-house, member: A }
  - { id: A-e, member: A, productClass: energy, performanceBond: 30m }
  - { id: A-irs, member: A, waterfall: irs }
  - { id: D-house, member: D, performanceBond: 4m }
  - { id: D-e, member: D, productClass: energy, performanceBond: 30m }
  - { id: D-irs, member: D, waterfall: irs }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A, pendingClasses: [energy] }
      - { type: default, member: D, pendingClasses: [energy] }
      - { type: loss, account: A-house, amount: 20m }
      - { type: loss, account: A-irs, amount: 15m }
      - { type: loss, account: D-irs, amount: 15m }
      - { type: use-reserves, default: A }
