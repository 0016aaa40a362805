# A empties B's deposit on Monday, so D's 300m finds only 275m of assessments. Its other 25m is
# carried, and Tuesday evening's replenished deposit meets it.
overrides: { baseContribution: 0 }
members:
  - { id: A }
  - { id: B, baseFund: 100m }
  - { id: D }
accounts:
  - { id: A-house, member: A }
  - { id: D-house, member: D }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: default, member: D }
      - { type: loss, account: A-house, amount: 100m }
      - { type: loss, account: D-house, amount: 300m }
  - date: 2025-03-04
    session: intraday
  - date: 2025-03-04
