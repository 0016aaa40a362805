# 8G913.B(1): all its contracts must be settled first.
members:
  - { id: B, irsFund: 100m, irsMaxAssessment: 50m }
  - { id: C, irsFund: 100m, irsMaxAssessment: 50m }
accounts:
  - { id: B-irs, member: B, waterfall: irs }
  - { id: C-irs, member: C, waterfall: irs }
contracts:
  - { id: S, multiplier: 1000, price: 100, waterfall: irs }
positions:
  - { account: B-irs, contract: S, quantity: 1 }
  - { account: C-irs, contract: S, quantity: -1 }
cycles:
  - date: 2025-03-03
    events:
      - { type: withdrawal, member: B, waterfall: irs }
