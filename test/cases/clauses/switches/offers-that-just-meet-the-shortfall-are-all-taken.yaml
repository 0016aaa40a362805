# The offers of 4m and 6m are exactly the 10m short.
readings: { allOrNothingContributions: true }
overrides: { baseContribution: 0 }
members:
  - { id: A }
  - { id: B }
  - { id: C }
accounts:
  - { id: A-house, member: A }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: loss, account: A-house, amount: 10m }
      - { type: contribution, party: B, amount: 4m }
      - { type: contribution, party: C, amount: 6m }
