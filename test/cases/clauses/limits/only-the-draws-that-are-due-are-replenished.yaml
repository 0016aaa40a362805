# Monday's 30m is due on Tuesday evening, and Tuesday's 20m on Wednesday evening. So at Wednesday
# midday B's deposit holds 80m, and the rest of D's 100m is assessed.
overrides: { baseContribution: 0, irsContribution: 0 }
members:
  - { id: A }
  - { id: B, baseFund: 100m, irsFund: 9m }
  - { id: D }
accounts:
  - { id: A-house, member: A }
  - { id: A-irs, member: A, waterfall: irs }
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
      - { type: loss, account: A-irs, amount: 1m }
  - date: 2025-03-05
    session: intraday
    events:
      - { type: default, member: D }
      - { type: loss, account: D-house, amount: 100m }
