# 802.A.5.iv. B's 400m is for the Base class and C's for energy: two tranches of 320m, and 160m
# commingled. Energy is final with no loss, so both bonds, 300m, meet the Base loss of 500m. CME
# pays 100m, and the Base tranche 100m.
members:
  - { id: A }
  - { id: B, baseFund: 400m }
  - { id: C, baseFund: 400m, baseFundByClass: { energy: 400m } }
accounts:
  - { id: A-house, member: A, performanceBond: 100m }
  - { id: A-energy, member: A, performanceBond: 200m, productClass: energy }
cycles:
  - date: 2024-03-04
    events:
      - { type: default, member: A }
      - { type: loss, account: A-house, amount: 500m }
