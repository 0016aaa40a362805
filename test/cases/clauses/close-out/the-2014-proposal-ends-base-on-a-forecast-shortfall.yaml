# 802.B.6(b) of 14-462. The resources are 10m + 10m + 27.5m = 47.5m. A has lost 4m, and 44m more is
# expected, so every contract ends. Only the 4m is charged, and B is paid it in full.
rulebook: 2014-proposal
overrides: { baseContribution: 0 }
members:
  - { id: A }
  - { id: B, baseFund: 10m }
accounts:
  - { id: A-house, member: A, performanceBond: 10m }
  - { id: B-house, member: B }
contracts:
  - { id: X, multiplier: 1000, price: 100 }
positions:
  - { account: A-house, contract: X, quantity: 1000 }
  - { account: B-house, contract: X, quantity: -1000 }
cycles:
  - date: 2025-03-03
    prices: { X: 96 }
    events:
      - { type: default, member: A }
      - { type: forecast, account: A-house, amount: 44m }
