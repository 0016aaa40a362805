# A-f1 takes A-f2 with it, whose 3m is met by the pool's bonds. A's futures customer in IRS is not
# in default, and pays its 7m itself.
members:
  - { id: A }
  - { id: B }
accounts:
  - { id: A-f1, member: A, class: futures-customer, performanceBond: 5m }
  - { id: A-f2, member: A, class: futures-customer }
  - { id: A-f3, member: A, class: futures-customer, waterfall: irs }
  - { id: B-house, member: B }
  - { id: B-irs, member: B, waterfall: irs }
cycles:
  - date: 2025-03-03
    variation: { A-f2: -3m, B-house: 3m, A-f3: -7m, B-irs: 7m }
    events:
      - { type: default, member: A, customers: [A-f1] }
