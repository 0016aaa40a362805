# 8G802.A.2. In IRS the customer has 25m - 10m = 15m to spare. In Base it is 30m - 10m = 20m short,
# so 10m + 15m is its own money and CME pays 5m.
members:
  - { id: A }
accounts:
  - { id: A-i1, member: A, class: swaps-customer, waterfall: irs, performanceBond: 25m, customer: K }
  - { id: A-s1, member: A, class: swaps-customer, performanceBond: 10m, customer: K }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A, customers: [A-i1, A-s1] }
      - { type: loss, account: A-i1, amount: 10m }
      - { type: loss, account: A-s1, amount: 30m }
      - { type: customer-surplus, from: A-i1, to: A-s1 }
