# A draws 30m on Monday, and 20m and 10m on Tuesday. Its gain of 15m cancels the 10m and 5m of the
# 20m. That evening the 30m is back, so D finds 85m, and 15m is assessed.
overrides: { baseContribution: 0 }
members:
  - { id: A }
  - { id: B, baseFund: 100m }
  - { id: D }
accounts:
  - { id: A-house, member: A }
  - { id: B-house, member: B }
  - { id: D-house, member: D }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: loss, account: A-house, amount: 30m }
  - date: 2025-03-04
    session: intraday
    events:
      - { type: loss, account: A-house, amount: 20m }
  - date: 2025-03-04
    session: intraday
    events:
      - { type: loss, account: A-house, amount: 10m }
  - date: 2025-03-04
    session: intraday
    variation: { A-house: 15m, B-house: -15m }
  - date: 2025-03-04
    events:
      - { type: default, member: D }
      - { type: loss, account: D-house, amount: 100m }
