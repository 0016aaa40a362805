# 802.G. The pool has used 20m of 40m, so the customer with 10m leaves 5m and takes 5m. Losses then
# reach 45m against the 35m that stayed, and CME pays 10m.
members:
  - { id: A }
  - { id: C }
accounts:
  - { id: A-f1, member: A, class: futures-customer, performanceBond: 30m }
  - { id: A-f2, member: A, class: futures-customer, performanceBond: 10m }
  - { id: C-house, member: C }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A, customers: [A-f1] }
      - { type: loss, account: A-f1, amount: 20m }
      - { type: port, accounts: [A-f2], to: C }
  - date: 2025-03-04
    events:
      - { type: loss, account: A-f1, amount: 25m }
