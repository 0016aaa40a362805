# 802.B.7(b)(iv). 160m = B's subordinated 50m + 110m of the unranked 50m and 60m. Proceeds of 121m
# repay those 110m first, then 11m of B's 50m.
overrides: { irsContribution: 0 }
members:
  - { id: A }
  - { id: B, irsFund: 100m, irsMaxAssessment: 0 }
  - { id: C, irsFund: 60m, irsMaxAssessment: 0 }
accounts:
  - { id: A-irs, member: A, waterfall: irs }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: loss, account: A-irs, amount: 160m }
      - { type: subordinate, default: A, member: B, amount: 50m }
  - date: 2025-03-04
    events:
      - { type: proceeds, default: A, waterfall: irs, amount: 121m }
