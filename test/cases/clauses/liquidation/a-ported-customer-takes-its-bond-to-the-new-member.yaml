# 802.G. The customer moves to C with its 8m. When C fails, that bond meets 8m of its 9m loss, and
# CME the rest.
members:
  - { id: A }
  - { id: C }
accounts:
  - { id: A-house, member: A }
  - { id: A-s1, member: A, class: swaps-customer, performanceBond: 8m }
  - { id: C-house, member: C }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: port, accounts: [A-s1], to: C }
  - date: 2025-03-04
    events:
      - { type: default, member: C, customers: [A-s1] }
      - { type: loss, account: A-s1, amount: 9m }
