# Monday's 100m empties B's deposit, which is back on Tuesday evening and pays the further 60m. With
# the switch off, that 60m is assessed.
readings: { reuseReplenishedDeposits: true }
overrides: { baseContribution: 0 }
members:
  - { id: A }
  - { id: B, baseFund: 100m }
accounts:
  - { id: A-house, member: A }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: loss, account: A-house, amount: 100m }
  - date: 2025-03-04
    events:
      - { type: loss, account: A-house, amount: 60m }
