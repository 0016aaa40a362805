# Real prices and margins (see README.md) in a small fictional clearing house.
name: Two defaults in one cooling-off period
members:
  - { id: ATLANTIS, baseFund: 100m }
  - { id: LEMURIA, baseFund: 100m }
  - { id: BROBDINGNAG, baseFund: 200m }
  - { id: LAPUTA, baseFund: 120m }
  - { id: LILLIPUT, baseFund: 80m }
accounts: # each bond is the maintenance margin, $7,600 a contract
  - { id: ATLANTIS-house, member: ATLANTIS, performanceBond: 1140m }
  - { id: LEMURIA-house, member: LEMURIA, performanceBond: 1216m }
  - { id: BROBDINGNAG-house, member: BROBDINGNAG, performanceBond: 1368m }
  - { id: LAPUTA-house, member: LAPUTA, performanceBond: 684m }
  - { id: LILLIPUT-house, member: LILLIPUT, performanceBond: 304m }
contracts:
  - { id: ES, multiplier: 50, price: 2964.00 } # E-mini S&P 500, on 6 March 2020
positions:
  - { account: ATLANTIS-house, contract: ES, quantity: 150000 }
  - { account: LEMURIA-house, contract: ES, quantity: 160000 }
  - { account: BROBDINGNAG-house, contract: ES, quantity: -180000 }
  - { account: LAPUTA-house, contract: ES, quantity: -90000 }
  - { account: LILLIPUT-house, contract: ES, quantity: -40000 }
cycles:
  # The first default takes the CME contribution, which is paid once in a period.
  - date: 2020-03-09
    prices: { ES: 2747.75 }
    events:
      - { type: default, member: ATLANTIS }
      - { type: auction, accounts: [ATLANTIS-house], bids: { BROBDINGNAG: 90m, LAPUTA: 140m } }
  - { date: 2020-03-10, prices: { ES: 2865.75 } }
  - { date: 2020-03-11, prices: { ES: 2740.25 } }

  # The second goes straight to the replenished fund, and extends the period to 19 March.
  - date: 2020-03-12
    prices: { ES: 2469.00 }
    events:
      - { type: default, member: LEMURIA }
      - { type: auction, accounts: [LEMURIA-house], bids: { LAPUTA: 160m, BROBDINGNAG: 210m } }
