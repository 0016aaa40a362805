# 17-166's third factor is the defaulter's shortfall in the hedge's currency, and A has no euros.
members:
  - { id: A, irsFund: 10m, irsCurrencies: [USD] }
  - { id: B, irsFund: 10m }
accounts:
  - { id: A-irs, member: A, waterfall: irs }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: hedge, default: A, shortfalls: { USD: 1m, EUR: 9m }, trades: [{ currency: EUR, performanceBond: 1m, notional: 1m, awards: { B: 1m } }] }
