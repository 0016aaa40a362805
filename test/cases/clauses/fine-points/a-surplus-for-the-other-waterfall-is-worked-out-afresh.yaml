# 802.D.1. On Monday A's Base bond of 50m meets its IRS loss of 30m. Tuesday's Base loss of 40m
# leaves only 10m to cross, so CME pays 20m in IRS.
members:
  - { id: A }
accounts:
  - { id: A-house, member: A, performanceBond: 50m }
  - { id: A-irs, member: A, waterfall: irs }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: loss, account: A-irs, amount: 30m }
  - date: 2025-03-04
    events:
      - { type: loss, account: A-house, amount: 40m }
