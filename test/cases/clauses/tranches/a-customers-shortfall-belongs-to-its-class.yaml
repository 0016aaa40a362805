# 802.A.5. A has no deposit, so its 4m of other assets count for Base, which lacks 10m - 4m. Energy
# lacks its customer's 32m - 2m. B's deposit is the Base tranche, and C's the energy one.
rulebook: 2020-01-02
overrides: { baseContribution: 0 }
members:
  - { id: A, otherAssets: 4m }
  - { id: B, baseFund: 50m }
  - { id: C, baseFund: 50m, baseFundByClass: { energy: 50m } }
accounts:
  - { id: A-house, member: A }
  - { id: A-s1, member: A, class: swaps-customer, productClass: energy, performanceBond: 2m }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A, customers: [A-s1] }
      - { type: loss, account: A-house, amount: 10m }
      - { type: loss, account: A-s1, amount: 32m }
