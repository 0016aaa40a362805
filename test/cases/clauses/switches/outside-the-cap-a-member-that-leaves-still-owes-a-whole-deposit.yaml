# B has replenished its 10m, which no longer counts. So the period can still cost it 100m + 550m.
readings: { replenishmentOutsideCap: true }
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
      - { type: loss, account: A-house, amount: 10m }
  - date: 2025-03-04
    events:
      - { type: withdrawal, member: B }
