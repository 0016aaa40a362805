# 8G802.A.2, read with Part 22: the two accounts are different customers'.
members:
  - { id: A }
accounts:
  - { id: A-i1, member: A, class: swaps-customer, waterfall: irs, performanceBond: 25m, customer: K }
  - { id: A-s1, member: A, class: swaps-customer, performanceBond: 10m, customer: L }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A, customers: [A-i1, A-s1] }
      - { type: loss, account: A-i1, amount: 10m }
      - { type: loss, account: A-s1, amount: 30m }
      - { type: customer-surplus, from: A-i1, to: A-s1 }
