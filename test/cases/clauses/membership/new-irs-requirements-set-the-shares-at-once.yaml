# 8G802.H, third paragraph. After A's 40m (20m each) the requirements become 120m and 40m, so D's
# 80m is shared 60m and 20m.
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
  - date: 2025-03-05
    events:
      - { type: requirements, waterfall: irs, funds: { B: 120m, C: 40m } }
      - { type: default, member: D }
      - { type: loss, account: D-irs, amount: 80m }
