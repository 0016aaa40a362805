# B has 70m subordinated, so only 30m of the 70m can be seniorized. 185m = B's 70m + C's 100m + 15m
# of B's 30m.
overrides: { irsContribution: 0 }
members:
  - { id: A }
  - { id: B, irsFund: 100m, irsMaxAssessment: 0 }
  - { id: C, irsFund: 100m, irsMaxAssessment: 0 }
accounts:
  - { id: A-irs, member: A, waterfall: irs }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: loss, account: A-irs, amount: 185m }
      - { type: subordinate, default: A, member: B, amount: 70m }
      - { type: seniorize, default: A, member: B, amount: 70m }
