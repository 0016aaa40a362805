# Each has 5m of other assets and loses 8m in IRS. A clears only IRS, so they count there and CME
# pays 3m. D's count in Base, where its position is still open, so CME pays all 8m.
members:
  - { id: A, otherAssets: 5m }
  - { id: B }
  - { id: D, otherAssets: 5m }
accounts:
  - { id: A-irs, member: A, waterfall: irs }
  - { id: B-house, member: B }
  - { id: D-house, member: D }
  - { id: D-irs, member: D, waterfall: irs }
contracts:
  - { id: X, multiplier: 1000, price: 100 }
positions:
  - { account: D-house, contract: X, quantity: 1 }
  - { account: B-house, contract: X, quantity: -1 }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: default, member: D }
      - { type: loss, account: A-irs, amount: 8m }
      - { type: loss, account: D-irs, amount: 8m }
