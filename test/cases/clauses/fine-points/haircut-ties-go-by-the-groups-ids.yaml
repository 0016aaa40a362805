# Two cents are cut from three collects of $1. In code-point order the groups are B-s1, B/futures
# and B/house, so the house is spared, though its account's id comes first.
overrides: { baseContribution: 0 }
members:
  - { id: A }
  - { id: B }
accounts:
  - { id: A-house, member: A, performanceBond: 2.98 }
  - { id: B-a, member: B }
  - { id: B-f1, member: B, class: futures-customer }
  - { id: B-s1, member: B, class: swaps-customer }
cycles:
  - date: 2025-03-03
    variation: { A-house: -3, B-a: 1, B-f1: 1, B-s1: 1 }
    events:
      - { type: default, member: A }
