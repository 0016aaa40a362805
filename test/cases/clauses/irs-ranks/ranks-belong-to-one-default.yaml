# B is subordinated for A, and pays all 40m. Two days later D's 60m is shared equally.
overrides: { irsContribution: 0 }
members:
  - { id: A }
  - { id: B, irsFund: 100m, irsMaxAssessment: 50m }
  - { id: C, irsFund: 100m, irsMaxAssessment: 50m }
  - { id: D }
accounts:
  - { id: A-irs, member: A, waterfall: irs }
  - { id: D-irs, member: D, waterfall: irs }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: loss, account: A-irs, amount: 40m }
      - { type: subordinate, default: A, member: B, amount: 100m }
  - date: 2025-03-05
    events:
      - { type: default, member: D }
      - { type: loss, account: D-irs, amount: 60m }
