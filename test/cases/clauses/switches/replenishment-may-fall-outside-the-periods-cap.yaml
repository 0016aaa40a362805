# Each default takes 100m + 275m: 750% in all, of which 550% is assessed. With the switch off, B
# stops at 650% and 100m is uncovered.
readings: { replenishmentOutsideCap: true }
overrides: { baseContribution: 0 }
members:
  - { id: A }
  - { id: B, baseFund: 100m }
  - { id: D }
accounts:
  - { id: A-house, member: A }
  - { id: D-house, member: D }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: loss, account: A-house, amount: 375m }
  - date: 2025-03-04
    events:
      - { type: default, member: D }
      - { type: loss, account: D-house, amount: 375m }
