# 17-166's third factor divides by the shortfalls in currencies that both hold, and B holds no
# euros.
members:
  - { id: A, irsFund: 10m, irsMaxAssessment: 0 }
  - { id: B, irsFund: 100m, irsMaxAssessment: 0, irsCurrencies: [USD] }
accounts:
  - { id: A-irs, member: A, waterfall: irs }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: loss, account: A-irs, amount: 40m }
      - { type: hedge, default: A, shortfalls: { EUR: 10m }, trades: [{ currency: EUR, performanceBond: 1m, notional: 1bn, awards: { B: 1bn } }] }
