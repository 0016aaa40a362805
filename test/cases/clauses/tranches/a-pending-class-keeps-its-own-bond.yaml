# 802.A.5.i and iii. B's 400m is for the Base class and C's for energy: two tranches of 320m, and
# 160m commingled. The 200m bond for energy is reserved, so a Base loss of 500m has only its own
# 100m. The other 400m = 50m + 320m + 30m commingled.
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
      - { type: default, member: A, pendingClasses: [energy] }
      - { type: loss, account: A-house, amount: 500m }
