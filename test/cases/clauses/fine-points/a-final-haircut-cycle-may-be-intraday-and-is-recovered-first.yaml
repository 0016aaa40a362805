# IRS in 2018. At midday 10m = B's 2m deposit + 1m assessed + 7m cut, and every contract ends. A
# recovery of 7.5m repays the 7m, then 0.5m of the assessment.
overrides: { irsContribution: 0 }
members:
  - { id: A }
  - { id: B, irsFund: 2m, irsMaxAssessment: 1m }
accounts:
  - { id: A-irs, member: A, waterfall: irs }
  - { id: B-irs, member: B, waterfall: irs }
contracts:
  - { id: S, multiplier: 1000, price: 100, waterfall: irs }
positions:
  - { account: A-irs, contract: S, quantity: 1000 }
  - { account: B-irs, contract: S, quantity: -1000 }
cycles:
  - date: 2018-03-05
    session: intraday
    prices: { S: 90 }
    events:
      - { type: default, member: A }
  - date: 2018-03-05
    prices: { S: 50 }
    events:
      - { type: recovery, default: A, waterfall: irs, amount: 7.5m }
