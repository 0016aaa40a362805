# 802.A.4 puts a partner's deposit in the fund, and 802.B.1 assesses clearing members only. 300m =
# 100m from CME + 100m + 50m of deposits + 50m, all assessed on B.
members:
  - { id: A }
  - { id: B, baseFund: 100m }
  - { id: P, baseFund: 50m, kind: partner-clearing-house }
accounts:
  - { id: A-house, member: A }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: loss, account: A-house, amount: 300m }
