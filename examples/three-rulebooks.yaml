# Real prices and margins (see README.md) in a small fictional clearing house. Try:
#
#   npx clearfall compare examples/three-rulebooks.yaml --rulebooks 2014-12-31 2016-12-12 2024-12-31
#
# In 2014 what assessments cannot meet stays uncovered. From 2016 it is cut from the gains of
# whoever is short. The 2024 rules removed tranches, which one product class never felt.
name: One default under the 2014, 2016 and 2024 rules
members:
  - { id: ATLANTIS, baseFund: 50m }
  - { id: BROBDINGNAG, baseFund: 100m }
  - { id: LAPUTA, baseFund: 60m }
  - { id: LILLIPUT, baseFund: 40m }
accounts: # each bond is the maintenance margin, $4,650 a contract
  - { id: ATLANTIS-house, member: ATLANTIS, performanceBond: 930m }
  - { id: BROBDINGNAG-house, member: BROBDINGNAG, performanceBond: 93m }
  - { id: LAPUTA-house, member: LAPUTA, performanceBond: 697.5m }
  - { id: LILLIPUT-c1, member: LILLIPUT, class: futures-customer, performanceBond: 325.5m }
contracts:
  - { id: CL, multiplier: 1000, price: 31.73 } # WTI crude oil, on 13 March 2020
positions:
  - { account: ATLANTIS-house, contract: CL, quantity: 200000 }
  - { account: BROBDINGNAG-house, contract: CL, quantity: 20000 }
  - { account: LAPUTA-house, contract: CL, quantity: -150000 }
  - { account: LILLIPUT-c1, contract: CL, quantity: -70000 }
cycles:
  - date: 2020-03-16
    prices: { CL: 28.70 }
    events:
      - { type: default, member: ATLANTIS }
  - { date: 2020-03-17, prices: { CL: 26.95 } }
  - { date: 2020-03-18, prices: { CL: 20.37 } }
