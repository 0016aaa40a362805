# 802.B.5. B is assessed 50m and then 30m, and charges C 25% and D 10% of each. The rule is Base's,
# so its IRS assessment of 5m is not passed on.
overrides: { baseContribution: 0, irsContribution: 0 }
members:
  - { id: A }
  - { id: B, baseFund: 100m, irsFund: 1m, irsMaxAssessment: 5m, carries: { D: 10%, C: 25% } }
  - { id: C }
  - { id: D }
accounts:
  - { id: A-house, member: A }
  - { id: A-irs, member: A, waterfall: irs }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: loss, account: A-house, amount: 150m }
      - { type: loss, account: A-irs, amount: 6m }
  - date: 2025-03-04
    events:
      - { type: loss, account: A-house, amount: 30m }
