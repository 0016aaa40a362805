# 17-166 took effect on the 21st. The 40m is shared equally.
overrides: { irsContribution: 0 }
members:
  - { id: A, irsFund: 10m, irsMaxAssessment: 0 }
  - { id: B, irsFund: 100m, irsMaxAssessment: 0 }
  - { id: C, irsFund: 100m, irsMaxAssessment: 0 }
accounts:
  - { id: A-irs, member: A, waterfall: irs }
cycles:
  - date: 2017-09-20
    events:
      - { type: default, member: A }
      - { type: loss, account: A-irs, amount: 50m }
      - { type: hedge, default: A, shortfalls: { EUR: 10m }, trades: [{ currency: EUR, performanceBond: 1m, notional: 1bn, awards: { B: 1bn } }] }
