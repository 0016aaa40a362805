# 802.E before 16-354R. B paid 100m + 50m, and 30m repays a fifth of each. CME comes after.
members:
  - { id: A }
  - { id: B, baseFund: 100m }
accounts:
  - { id: A-house, member: A }
cycles:
  - date: 2016-03-07
    events:
      - { type: default, member: A }
      - { type: loss, account: A-house, amount: 250m }
      - { type: recovery, default: A, amount: 30m }
