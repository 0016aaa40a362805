# 802.B: its default is managed in the same manner. Its 50m bond and 30m deposit go first, then
# CME's 100m, then 20m of B's deposit.
members:
  - { id: P, baseFund: 30m, kind: participating-exchange }
  - { id: B, baseFund: 100m }
accounts:
  - { id: P-house, member: P, performanceBond: 50m }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: P }
      - { type: loss, account: P-house, amount: 200m }
