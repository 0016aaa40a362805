# 8G913.B. B withdraws on 5 March, so nothing is released before 4 May. D defaults on 7 April, the
# 25th Business Day after A, and B pays half of 60m. That period ends on 12 May, so C pays all of
# E's 50m on the 13th.
overrides: { irsContribution: 0 }
members:
  - { id: A }
  - { id: B, irsFund: 100m, irsMaxAssessment: 50m }
  - { id: C, irsFund: 100m, irsMaxAssessment: 50m }
  - { id: D }
  - { id: E }
accounts:
  - { id: A-irs, member: A, waterfall: irs }
  - { id: D-irs, member: D, waterfall: irs }
  - { id: E-irs, member: E, waterfall: irs }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: loss, account: A-irs, amount: 40m }
  - date: 2025-03-05
    events:
      - { type: withdrawal, member: B, waterfall: irs }
  - date: 2025-04-07
    events:
      - { type: default, member: D }
      - { type: loss, account: D-irs, amount: 60m }
  - date: 2025-05-13
    events:
      - { type: default, member: E }
      - { type: loss, account: E-irs, amount: 50m }
