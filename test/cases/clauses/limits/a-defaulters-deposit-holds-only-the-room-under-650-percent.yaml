# A and D take 375m and 100m + 135m of B's 650m, which leaves room for 40m. That is all that is
# replenished, so B's own loss of 100m on Thursday is 60m short.
overrides: { baseContribution: 0 }
members:
  - { id: A }
  - { id: B, baseFund: 100m }
  - { id: D }
accounts:
  - { id: A-house, member: A }
  - { id: B-house, member: B }
  - { id: D-house, member: D }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: loss, account: A-house, amount: 375m }
  - date: 2025-03-04
    events:
      - { type: default, member: D }
      - { type: loss, account: D-house, amount: 235m }
  - date: 2025-03-06
    events:
      - { type: default, member: B }
      - { type: loss, account: B-house, amount: 100m }
