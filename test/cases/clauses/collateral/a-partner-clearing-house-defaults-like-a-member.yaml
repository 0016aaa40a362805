# 802.B: its 30m deposit, then CME's 100m, then 10m of B's deposit.
members:
  - { id: P, baseFund: 30m, kind: partner-clearing-house }
  - { id: B, baseFund: 100m }
accounts:
  - { id: P-house, member: P }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: P }
      - { type: loss, account: P-house, amount: 140m }
