# 802.B.4.v. The tranches are 40m, 20m and 20m, so CME's 100m is in segments of 50m, 25m and 25m.
# Metals is pending and keeps its 25m and a quarter of energy's, so C's 1,000m takes 68.75m. Of the
# fund it takes 40m + 20m commingled + 15m, and of 275m of assessment powers 137.5m + 51.5625m. On
# Tuesday D takes CME's other 31.25m, and C hands nothing back to renew the reserve. C loses 1m
# more, and is short 1,001m - 332.8125m.
rulebook: 2020-01-02
members:
  - { id: B, baseFund: 100m, baseFundByClass: { energy: 25m, metals: 25m } }
  - { id: C }
  - { id: D }
accounts:
  - { id: C-house, member: C }
  - { id: D-house, member: D }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: C, pendingClasses: [metals] }
      - { type: loss, account: C-house, amount: 1000m }
  - date: 2025-03-04
    events:
      - { type: default, member: D }
      - { type: loss, account: D-house, amount: 31.25m }
  - date: 2025-03-05
    events:
      - { type: loss, account: C-house, amount: 1m }
