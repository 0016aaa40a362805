# Monday's 30m is B's. Tuesday's 50m takes its other 20m subordinated, and 30m from the unranked 50m
# and 100m. B and C then recover half of their 60m and 20m, so proceeds of 45m, which are A's
# collateral, pay back only the other half.
overrides: { irsContribution: 0 }
members:
  - { id: A }
  - { id: B, irsFund: 100m }
  - { id: C, irsFund: 100m }
accounts:
  - { id: A-irs, member: A, waterfall: irs }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: subordinate, default: A, member: B, amount: 50m }
      - { type: loss, account: A-irs, amount: 30m }
  - date: 2025-03-04
    events:
      - { type: loss, account: A-irs, amount: 50m }
      - { type: recovery, default: A, waterfall: irs, amount: 40m }
  - date: 2025-03-05
    events:
      - { type: proceeds, default: A, waterfall: irs, amount: 45m }
