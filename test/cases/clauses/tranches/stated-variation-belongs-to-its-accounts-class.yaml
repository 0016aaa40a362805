# Base loses 10m on the marks and 4m as stated, and energy 30m as stated. B had no deposit, so its
# new one is all in the Base tranche, and C's is the energy one.
rulebook: 2020-01-02
overrides: { baseContribution: 0 }
members:
  - { id: A }
  - { id: B }
  - { id: C, baseFund: 50m, baseFundByClass: { energy: 50m } }
accounts:
  - { id: A-e, member: A, productClass: energy }
  - { id: A-house, member: A }
  - { id: B-house, member: B }
contracts:
  - { id: X, multiplier: 1000, price: 100 }
positions:
  - { account: A-house, contract: X, quantity: 1000 }
  - { account: B-house, contract: X, quantity: -1000 }
cycles:
  - date: 2025-03-03
    prices: { X: 90 }
    variation: { A-e: -30m, A-house: -4m, B-house: 34m }
    events:
      - { type: requirements, funds: { B: 50m } }
      - { type: default, member: A }
