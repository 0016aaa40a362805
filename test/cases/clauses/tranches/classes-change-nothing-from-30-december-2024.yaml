# 24-513 removed the tranches. After CME's 100m, 400m is drawn from one fund, 200m each. A Business
# Day earlier it would have been 360m and 40m.
members:
  - { id: A }
  - { id: B, baseFund: 400m }
  - { id: C, baseFund: 400m, baseFundByClass: { energy: 400m } }
accounts:
  - { id: A-house, member: A }
cycles:
  - date: 2024-12-30
    events:
      - { type: default, member: A }
      - { type: loss, account: A-house, amount: 500m }
