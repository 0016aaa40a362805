# 8G25. B takes the lot for 2m, which A's bond pays.
members:
  - { id: A }
  - { id: B, irsFund: 100m, irsMaxAssessment: 50m }
accounts:
  - { id: A-irs, member: A, waterfall: irs, performanceBond: 10m }
  - { id: B-irs, member: B, waterfall: irs }
contracts:
  - { id: S, multiplier: 1000, price: 100, waterfall: irs }
positions:
  - { account: A-irs, contract: S, quantity: 10 }
  - { account: B-irs, contract: S, quantity: -10 }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: auction, accounts: [A-irs], bids: { B: 2m }, by: irs-default-management-committee }
