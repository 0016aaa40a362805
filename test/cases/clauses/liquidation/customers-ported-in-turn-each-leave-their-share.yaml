# The pool has used 12m of its 48m, so A-f1 takes three quarters of its 12m, and then A-f2 three
# quarters of its own. The 30m that stays meets all but 2m of losses of 32m.
members:
  - { id: A }
  - { id: B }
accounts:
  - { id: A-f1, member: A, class: futures-customer, performanceBond: 6m, excessBond: 6m }
  - { id: A-f2, member: A, class: futures-customer, performanceBond: 12m }
  - { id: A-f3, member: A, class: futures-customer, performanceBond: 24m }
  - { id: B-house, member: B }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A, customers: [A-f1] }
      - { type: loss, account: A-f1, amount: 12m }
      - { type: port, accounts: [A-f1], to: B }
      - { type: port, accounts: [A-f2], to: B }
  - date: 2025-03-04
    events:
      - { type: loss, account: A-f3, amount: 20m }
