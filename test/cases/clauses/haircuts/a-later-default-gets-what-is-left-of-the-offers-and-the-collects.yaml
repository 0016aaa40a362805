# B offers 18m in all and C's customer 6m. A takes 10m of that, and D the other 14m and a cut of
# 16m. E's 30m of costs finds 24m of B's collect. The IRS offer and the IRS gain are not Base's, and
# A's customer is in default.
overrides: { baseContribution: 0 }
members:
  - { id: A }
  - { id: B }
  - { id: C }
  - { id: D }
  - { id: E }
accounts:
  - { id: A-house, member: A }
  - { id: A-s1, member: A, class: swaps-customer }
  - { id: B-house, member: B }
  - { id: B-irs, member: B, waterfall: irs }
  - { id: C-irs, member: C, waterfall: irs }
  - { id: C-s1, member: C, class: swaps-customer }
  - { id: D-house, member: D }
  - { id: E-house, member: E }
cycles:
  - date: 2025-03-03
    variation: { A-house: -10m, D-house: -30m, B-house: 40m, B-irs: 9m, C-irs: -9m }
    events:
      - { type: default, member: A, customers: [A-s1] }
      - { type: default, member: D }
      - { type: default, member: E }
      - { type: loss, account: E-house, amount: 30m }
      - { type: contribution, party: B, amount: 12m }
      - { type: contribution, party: B, amount: 6m }
      - { type: contribution, party: C-s1, amount: 6m }
      - { type: contribution, party: A-s1, amount: 6m }
      - { type: contribution, party: C, waterfall: irs, amount: 99m }
