# 8G802.H. B's limit is 100m + 30m. A takes 80m. A week later D finds the deposit replenished only
# to the 50m of room that is left, and then no room for an assessment: 20m of its 70m is uncovered.
overrides: { irsContribution: 0 }
members:
  - { id: A }
  - { id: B, irsFund: 100m, irsMaxAssessment: 30m }
  - { id: D }
accounts:
  - { id: A-irs, member: A, waterfall: irs }
  - { id: D-irs, member: D, waterfall: irs }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: loss, account: A-irs, amount: 80m }
  - date: 2025-03-10
    events:
      - { type: default, member: D }
      - { type: loss, account: D-irs, amount: 70m }
