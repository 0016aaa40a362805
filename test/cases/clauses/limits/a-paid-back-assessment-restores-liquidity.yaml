# B can pay 50m. It is assessed 40m on Monday, gets 30m back on Tuesday, and is assessed 40m on
# Wednesday: 50m in all, which is not more than it has.
overrides: { baseContribution: 0 }
members:
  - { id: A }
  - { id: B, baseFund: 100m, liquidity: 50m }
accounts:
  - { id: A-house, member: A }
  - { id: B-house, member: B }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: loss, account: A-house, amount: 140m }
  - date: 2025-03-04
    variation: { A-house: 30m, B-house: -30m }
  - date: 2025-03-05
    events:
      - { type: loss, account: A-house, amount: 40m }
