# A's 300m takes both deposits and 50m from each of B and C. B has 20m, so it defaults at once, and
# D's 60m is assessed on C alone. B's unpaid 30m comes after: its empty Base deposit gives nothing,
# its idle IRS deposit 12m, and C the other 18m.
overrides: { baseContribution: 0 }
members:
  - { id: A }
  - { id: B, baseFund: 100m, irsFund: 12m, liquidity: 20m }
  - { id: C, baseFund: 100m }
  - { id: D }
accounts:
  - { id: A-house, member: A }
  - { id: D-house, member: D }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: default, member: D }
      - { type: loss, account: A-house, amount: 300m }
      - { type: loss, account: D-house, amount: 60m }
