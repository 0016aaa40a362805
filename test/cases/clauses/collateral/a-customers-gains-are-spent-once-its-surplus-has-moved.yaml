# 8G802.A.2. A-i2 has 2m of bond and 5m of gains, and 6m of that meets its Base loss. Its later IRS
# loss of 3m finds 1m, so CME pays 2m. A-i1's 9m is another customer's.
members:
  - { id: A }
  - { id: B }
accounts:
  - { id: A-i1, member: A, class: swaps-customer, waterfall: irs, performanceBond: 9m }
  - { id: A-i2, member: A, class: swaps-customer, waterfall: irs, performanceBond: 2m, customer: K }
  - { id: A-s1, member: A, class: swaps-customer, customer: K }
  - { id: B-irs, member: B, waterfall: irs }
cycles:
  - date: 2025-03-03
    variation: { A-i2: 5m, B-irs: -5m }
    events:
      - { type: default, member: A, customers: [A-i1, A-i2, A-s1] }
      - { type: loss, account: A-s1, amount: 6m }
      - { type: customer-surplus, from: A-i2, to: A-s1 }
  - date: 2025-03-04
    events:
      - { type: loss, account: A-i2, amount: 3m }
