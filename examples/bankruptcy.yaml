# Real prices and margins (see README.md) in a small fictional clearing house.
name: The clearing house goes bankrupt
members:
  - { id: ATLANTIS, baseFund: 50m }
  - { id: BROBDINGNAG, baseFund: 120m }
  - { id: LAPUTA, baseFund: 80m }
accounts: # each bond is the maintenance margin, $3,500 a contract
  - { id: ATLANTIS-house, member: ATLANTIS, performanceBond: 700m }
  - { id: BROBDINGNAG-house, member: BROBDINGNAG, performanceBond: 385m }
  - { id: BROBDINGNAG-c1, member: BROBDINGNAG, class: futures-customer, performanceBond: 210m }
  - { id: LAPUTA-house, member: LAPUTA, performanceBond: 175m }
  - { id: LAPUTA-c1, member: LAPUTA, class: futures-customer, performanceBond: 70m }
contracts:
  - { id: CL, multiplier: 1000, price: 41.28 } # WTI crude oil, on 6 March 2020
positions:
  - { account: ATLANTIS-house, contract: CL, quantity: 200000 }
  - { account: BROBDINGNAG-house, contract: CL, quantity: -110000 }
  - { account: BROBDINGNAG-c1, contract: CL, quantity: -60000 }
  - { account: LAPUTA-house, contract: CL, quantity: -50000 }
  - { account: LAPUTA-c1, contract: CL, quantity: 20000 }
cycles:
  # A Bankruptcy Event makes this the last cycle: one haircut, then every position is closed out,
  # and each member's house and customers get a value of their own (818).
  - date: 2020-03-09
    prices: { CL: 31.13 }
    events:
      - { type: default, member: ATLANTIS }
      - { type: bankruptcy }
