# 802.D.2. B's 400m is for the Base class and C's for energy: two tranches of 320m, and 160m
# commingled. With energy pending, 600m = 50m + 320m + 160m + 70m assessed. Energy then ends with no
# loss. Had that been known, 802.B.1 would have taken 100m + 320m + 160m + 20m of the energy
# tranche, and assessed nobody.
members:
  - { id: A }
  - { id: B, baseFund: 400m }
  - { id: C, baseFund: 400m, baseFundByClass: { energy: 400m } }
accounts:
  - { id: A-house, member: A }
cycles:
  - date: 2024-03-04
    events:
      - { type: default, member: A, pendingClasses: [energy] }
      - { type: loss, account: A-house, amount: 600m }
  - date: 2024-03-05
    events:
      - { type: finalize, default: A, productClass: energy }
