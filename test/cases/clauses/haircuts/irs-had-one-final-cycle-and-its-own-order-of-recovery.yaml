# In 2015, A's 30m takes 10m + 5m and a cut of 15m, and every IRS contract ends. The 18m recovered
# repays the cut and then 3m of the assessment: only Base ranked it with deposits.
rulebook: 2015-01-02
overrides: { irsContribution: 0 }
members:
  - { id: A }
  - { id: B, irsFund: 10m, irsMaxAssessment: 5m }
accounts:
  - { id: A-irs, member: A, waterfall: irs }
  - { id: B-irs, member: B, waterfall: irs }
contracts:
  - { id: S, multiplier: 1000, price: 100, waterfall: irs }
positions:
  - { account: A-irs, contract: S, quantity: 1000 }
  - { account: B-irs, contract: S, quantity: -1000 }
cycles:
  - date: 2025-03-03
    prices: { S: 70 }
    events:
      - { type: default, member: A }
      - { type: recovery, default: A, waterfall: irs, amount: 18m }
