# 802.C. B's 400m is for the Base class and C's for energy: two tranches of 320m, and 160m
# commingled. With energy pending, Base has 50m + 320m + 160m + 275% x 400m = 1,630m against a loss
# of 1,830m. The last 200m comes from the reserves in the rule's order: CME's other 50m, then 150m
# of the energy tranche.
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
      - { type: loss, account: A-house, amount: 1830m }
      - { type: use-reserves, default: A }
