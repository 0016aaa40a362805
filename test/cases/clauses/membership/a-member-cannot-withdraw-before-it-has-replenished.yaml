# 802.B.5(ii). The 20m drawn on Monday is back only for Tuesday's end-of-day cycle.
overrides: { baseContribution: 0 }
members:
  - { id: A }
  - { id: B, baseFund: 100m }
  - { id: C, baseFund: 100m }
  - { id: D }
  - { id: E }
accounts:
  - { id: A-house, member: A }
  - { id: D-house, member: D }
  - { id: E-house, member: E }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: loss, account: A-house, amount: 40m }
  - date: 2025-03-04
    session: intraday
    events:
      - { type: withdrawal, member: B }
