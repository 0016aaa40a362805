# 802.D.2. D's 100m is all in Base and takes the whole CME contribution, so A's 475m is 100m short.
# On Wednesday 1m of D's loss moves to energy. Base then has only its own segment of 50m, and takes
# 49m of the replenished fund. The 49m that CME gets back goes to A.
rulebook: 2020-01-02
members:
  - { id: A }
  - { id: B, baseFund: 100m, baseFundByClass: { energy: 50m } }
  - { id: D }
accounts:
  - { id: A-house, member: A }
  - { id: B-house, member: B }
  - { id: D-house, member: D }
contracts:
  - { id: X, multiplier: 1000, price: 100 }
  - { id: Y, multiplier: 1000, price: 100, productClass: energy }
positions:
  - { account: D-house, contract: X, quantity: 1000 }
  - { account: B-house, contract: X, quantity: -1000 }
  - { account: D-house, contract: Y, quantity: 1000 }
  - { account: B-house, contract: Y, quantity: -1000 }
cycles:
  - date: 2025-03-03
    prices: { X: 0 }
    events:
      - { type: default, member: A }
      - { type: default, member: D }
  - date: 2025-03-04
    events:
      - { type: loss, account: A-house, amount: 475m }
  - date: 2025-03-05
    prices: { X: 1, Y: 99 }
