# Monday's 90m is drawn 30m each. On Wednesday 20m + 40m of D's deposit is subordinated. As if known
# at once, D pays 60m, and the other 30m falls on 100m, 100m and 40m: 12.5m, 12.5m and 5m.
overrides: { irsContribution: 0 }
members:
  - { id: A }
  - { id: B, irsFund: 100m, irsMaxAssessment: 0 }
  - { id: C, irsFund: 100m, irsMaxAssessment: 0 }
  - { id: D, irsFund: 100m, irsMaxAssessment: 0 }
accounts:
  - { id: A-irs, member: A, waterfall: irs }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: loss, account: A-irs, amount: 90m }
  - date: 2025-03-05
    events:
      - { type: subordinate, default: A, member: D, amount: 20m }
      - { type: subordinate, default: A, member: D, amount: 40m }
