# 8G802.H. B's limit stays at 100m + 30m, of which A has used 50m. So D can take all of its new
# requirement and maximum, 10m and 5m.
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
      - { type: loss, account: A-irs, amount: 50m }
  - date: 2025-03-05
    events:
      - { type: requirements, waterfall: irs, reason: own-business, funds: { B: 10m }, maxAssessments: { B: 5m } }
      - { type: default, member: D }
      - { type: loss, account: D-irs, amount: 100m }
