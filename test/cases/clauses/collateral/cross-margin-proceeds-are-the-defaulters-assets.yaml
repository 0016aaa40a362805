# 802.A.2. A's 20m bond leaves 130m of 150m: 100m for CME and 30m for B. Next day 45m arrives from
# the other clearing house. It repays B's 30m, then 15m to CME.
members:
  - { id: A }
  - { id: B, baseFund: 100m }
accounts:
  - { id: A-house, member: A, performanceBond: 20m }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: loss, account: A-house, amount: 150m }
  - date: 2025-03-04
    events:
      - { type: proceeds, default: A, source: cross-margin, amount: 45m }
