# A's 50m is met by C's 10m and a cut of 40m, and C recovers 4m. Tuesday's gain of 16m pays back C's
# other 6m, and 10m of the cut. B recovers 5m, so the next gain of 30m pays back 25m, and 5m is the
# estate's.
overrides: { baseContribution: 0 }
members:
  - { id: A }
  - { id: B }
  - { id: C }
accounts:
  - { id: A-house, member: A }
  - { id: B-house, member: B }
cycles:
  - date: 2025-03-03
    variation: { A-house: -50m, B-house: 50m }
    events:
      - { type: default, member: A }
      - { type: contribution, party: C, amount: 10m }
      - { type: recovery, default: A, amount: 4m }
  - date: 2025-03-04
    variation: { A-house: 16m, B-house: -16m }
    events:
      - { type: recovery, default: A, amount: 5m }
  - date: 2025-03-10
    variation: { A-house: 30m, B-house: -30m }
