# 8G802.H. B's maximum for the period stays 100m + 50m, and A took 40m. Its deposit is reduced to
# the 110m left, and it is assessed nothing. 390m of D's 500m is uncovered.
overrides: { irsContribution: 0 }
members:
  - { id: A }
  - { id: B, irsFund: 100m, irsMaxAssessment: 50m }
  - { id: D }
accounts:
  - { id: A-irs, member: A, waterfall: irs }
  - { id: D-irs, member: D, waterfall: irs }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: loss, account: A-irs, amount: 40m }
  - date: 2025-03-05
    events:
      - { type: requirements, waterfall: irs, funds: { B: 300m }, maxAssessments: { B: 150m } }
      - { type: default, member: D }
      - { type: loss, account: D-irs, amount: 500m }
