# A uses all of B's deposit, which is back on Tuesday. Wednesday's late rank moves 40m of that draw
# to the seniorized group and takes nothing more, so D finds the whole 100m.
overrides: { irsContribution: 0 }
members:
  - { id: A }
  - { id: B, irsFund: 100m, irsMaxAssessment: 100m }
  - { id: D }
accounts:
  - { id: A-irs, member: A, waterfall: irs }
  - { id: D-irs, member: D, waterfall: irs }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: loss, account: A-irs, amount: 100m }
  - date: 2025-03-05
    events:
      - { type: seniorize, default: A, member: B, amount: 40m }
      - { type: default, member: D }
      - { type: loss, account: D-irs, amount: 100m }
