# Nothing else can pay, so each premium adds its whole amount. The IRS limits of 4m and 1m support
# 3m and 2m, but not the 9m between them or the 1m after. They do not support Monday's Base premium,
# and Tuesday's 9m for Base has lapsed by Wednesday.
overrides: { baseContribution: 0, irsContribution: 0 }
members:
  - { id: A }
  - { id: B }
accounts:
  - { id: A-house, member: A }
  - { id: A-irs, member: A, waterfall: irs }
  - { id: B-house, member: B }
  - { id: B-irs, member: B, waterfall: irs }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: liquidation-limit, waterfall: irs, amount: 4m }
      - { type: liquidation-limit, waterfall: irs, amount: 1m }
      - { type: auction, accounts: [A-irs], bids: { B: 3m } }
      - { type: auction, accounts: [A-irs], bids: { B: 9m } }
      - { type: auction, accounts: [A-irs], bids: { B: 2m } }
      - { type: auction, accounts: [A-irs], bids: { B: 1m } }
      - { type: auction, accounts: [A-house], bids: { B: 1m } }
  - date: 2025-03-04
    events:
      - { type: liquidation-limit, amount: 9m }
  - date: 2025-03-05
    events:
      - { type: auction, accounts: [A-house], bids: { B: 1m } }
