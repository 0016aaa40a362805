# Real prices and margins (see README.md) in a small fictional clearing house, sized for a drill.
# A drill offers these cycles as its script, and leaves the decisions in them to people.
name: March 2020 default drill
members:
  - { id: ATLANTIS, name: Atlantis Futures, baseFund: 100m }
  - { id: BROBDINGNAG, name: Brobdingnag Bank, baseFund: 160m }
  - { id: EREWHON, name: Erewhon Trading, baseFund: 40m }
  - { id: LAPUTA, name: Laputa Securities, baseFund: 120m }
  - { id: LILLIPUT, name: Lilliput Clearing, baseFund: 80m }
accounts: # each bond is the maintenance margin: $7,600 for ES and $3,500 for CL
  - { id: ATLANTIS-house, member: ATLANTIS, performanceBond: 1040m }
  - { id: BROBDINGNAG-house, member: BROBDINGNAG, performanceBond: 485m }
  - { id: EREWHON-house, member: EREWHON, performanceBond: 111m }
  - { id: LAPUTA-house, member: LAPUTA, performanceBond: 374m }
  - { id: LILLIPUT-house, member: LILLIPUT, performanceBond: 187m }
  - { id: LILLIPUT-c1, member: LILLIPUT, class: futures-customer, performanceBond: 35m }
contracts: # on 6 March 2020
  - { id: ES, multiplier: 50, price: 2964.00 } # E-mini S&P 500
  - { id: CL, multiplier: 1000, price: 41.28 } # WTI crude oil
positions: |
  account,contract,quantity
  ATLANTIS-house,ES,100000
  ATLANTIS-house,CL,80000
  BROBDINGNAG-house,ES,-50000
  BROBDINGNAG-house,CL,-30000
  EREWHON-house,ES,10000
  EREWHON-house,CL,-10000
  LAPUTA-house,ES,-40000
  LAPUTA-house,CL,-20000
  LILLIPUT-house,ES,-20000
  LILLIPUT-house,CL,-10000
  LILLIPUT-c1,CL,-10000
cycles:
  # The loss passes the fund, and members are assessed. A quarter of the book is sold.
  - date: 2020-03-09
    prices: { ES: 2747.75, CL: 31.13 }
    events:
      - { type: default, member: ATLANTIS }
      - type: auction
        accounts: [ATLANTIS-house]
        share: 25%
        bids: { BROBDINGNAG: 60m, EREWHON: 95m, LAPUTA: 70m, LILLIPUT: 80m }

  # Assessments run out, so offers are taken and gains are cut.
  - date: 2020-03-12
    prices: { ES: 2469.00, CL: 31.50 }
    events:
      - { type: contribution, party: BROBDINGNAG, amount: 20m }

  # The window's last day: what is still open in default is torn up.
  - date: 2020-03-16
    prices: { ES: 2416.25, CL: 28.70 }
    events:
      - { type: tear-up }
