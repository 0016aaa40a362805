# 802.E. B and C pay 10m and 30m for A. B then defaults with its deposit replenished, and loses 14m:
# its 10m, and 4m of C's. A's estate pays 20m, of which B's estate gets 5m, and B's own default
# stands as it was.
overrides: { baseContribution: 0 }
members:
  - { id: A }
  - { id: B, baseFund: 10m }
  - { id: C, baseFund: 30m }
accounts:
  - { id: A-house, member: A }
  - { id: B-house, member: B }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: loss, account: A-house, amount: 40m }
  - date: 2025-03-04
    events:
      - { type: default, member: B }
      - { type: loss, account: B-house, amount: 14m }
  - date: 2025-03-05
    events:
      - { type: recovery, default: A, amount: 20m }
