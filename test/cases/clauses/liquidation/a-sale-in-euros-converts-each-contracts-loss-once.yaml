# 818.D, as for variation. Buying back at 200 costs 100 x 2.5 = 250 euros a contract, which at
# 1.0853 is $271.325, or $271.33. 1,000 cost 271,330.
rates: { EUR: 1.0853 }
members:
  - { id: A }
  - { id: B }
accounts:
  - { id: A-house, member: A, performanceBond: 5m }
  - { id: B-house, member: B }
contracts:
  - { id: E, multiplier: 2.5, price: 100, currency: EUR }
positions:
  - { account: A-house, contract: E, quantity: -1000 }
  - { account: B-house, contract: E, quantity: 1000 }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: sale, account: A-house, contract: E, price: 200, buyer: B-house }
