# Monday's 10m of variation is met by C's offer, so none is unpaid. Tuesday's 5m of costs cannot be
# cut, and opens no window: the position is still open on Friday.
readings: { haircutsOnlyForVariation: true }
overrides: { baseContribution: 0 }
members:
  - { id: A }
  - { id: B }
  - { id: C }
accounts:
  - { id: A-house, member: A }
  - { id: B-house, member: B }
  - { id: C-house, member: C }
contracts:
  - { id: X, multiplier: 1000, price: 100 }
positions:
  - { account: A-house, contract: X, quantity: 1000 }
  - { account: B-house, contract: X, quantity: -1000 }
cycles:
  - date: 2025-03-03
    prices: { X: 90 }
    events:
      - { type: default, member: A }
      - { type: contribution, party: C, amount: 10m }
  - date: 2025-03-04
    variation: { B-house: 9m, C-house: -9m }
    events:
      - { type: loss, account: A-house, amount: 5m }
  - date: 2025-03-07
