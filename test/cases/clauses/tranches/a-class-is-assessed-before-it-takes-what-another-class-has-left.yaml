# 802.B.4.iv comes before v. B's 400m is for the Base class and C's for energy: two tranches of
# 320m, and 160m commingled. Base loses 700m = 50m + 320m + 160m + 170m assessed (85m each),
# although energy, which loses 100m = 50m + 50m, has 270m of its tranche left.
members:
  - { id: A }
  - { id: B, baseFund: 400m }
  - { id: C, baseFund: 400m, baseFundByClass: { energy: 400m } }
accounts:
  - { id: A-house, member: A }
cycles:
  - date: 2024-03-04
    events:
      - { type: default, member: A }
      - { type: loss, account: A-house, amount: 700m }
      - { type: loss, account: A-house, amount: 100m, productClass: energy }
