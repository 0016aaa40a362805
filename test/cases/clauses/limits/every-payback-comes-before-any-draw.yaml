# A takes 100m + 275m on Monday. D, the next day, takes 100m and the last 175m of B's 650%. On
# Wednesday D gains 200m, and E loses 250m. D's 175m and 25m are paid back first, which leaves room
# for 200m: B's deposit of 100m, and 100m of assessments. E is 50m short, and B has no collect.
overrides: { baseContribution: 0 }
members:
  - { id: A }
  - { id: B, baseFund: 100m }
  - { id: D }
  - { id: E }
accounts:
  - { id: A-house, member: A }
  - { id: B-house, member: B }
  - { id: D-house, member: D }
  - { id: E-house, member: E }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: loss, account: A-house, amount: 375m }
  - date: 2025-03-04
    events:
      - { type: default, member: D }
      - { type: loss, account: D-house, amount: 275m }
  - date: 2025-03-05
    variation: { D-house: 200m, B-house: -200m }
    events:
      - { type: default, member: E }
      - { type: loss, account: E-house, amount: 250m }
