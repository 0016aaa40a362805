# C is in default and is not drawn on, subordinated or not. B pays all 40m.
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
      - { type: default, member: C }
      - { type: loss, account: A-irs, amount: 40m }
      - { type: subordinate, default: A, member: C, amount: 50m }
