# The premium of 30m is within B's 10m + 27.5m. But B could pay only 5m of the 20m assessed, and its
# own default would be 15m short, which is more than the limit of 14m. So the bid is refused and
# nobody pays.
overrides: { baseContribution: 0 }
members:
  - { id: A }
  - { id: B, baseFund: 10m, liquidity: 5m }
  - { id: C }
accounts:
  - { id: A-house, member: A }
  - { id: C-house, member: C }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: liquidation-limit, amount: 14m }
      - { type: auction, accounts: [A-house], bids: { C: 30m } }
