# 802.A.2 is about the costs of managing a default, and only A is in one.
members:
  - { id: A }
  - { id: B }
accounts:
  - { id: A-house, member: A }
  - { id: B-house, member: B }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: loss, account: B-house, amount: 1m }
