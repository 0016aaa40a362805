# The deposits and maximum assessments add up to CME's published IRS figures of 30 September 2023:
# $2,148,719,621 and $807,163,125. The members, the loss, the hedges and the bids are fictional.
name: An IRS default, with hedges and an auction
members:
  - { id: ATLANTIS, irsFund: 300m, irsMaxAssessment: 110m }
  - { id: BROBDINGNAG, irsFund: 548719621, irsMaxAssessment: 207163125 }
  - { id: LAPUTA, irsFund: 450m, irsMaxAssessment: 170m }
  - { id: RURITANIA, irsFund: 400m, irsMaxAssessment: 150m }
  - { id: LILLIPUT, irsFund: 300m, irsMaxAssessment: 115m, irsCurrencies: [USD] }
  - { id: EREWHON, irsFund: 150m, irsMaxAssessment: 55m, irsCurrencies: [USD] }
accounts:
  - { id: ATLANTIS-irs, member: ATLANTIS, waterfall: irs, performanceBond: 2bn }
  - { id: BROBDINGNAG-irs, member: BROBDINGNAG, waterfall: irs, performanceBond: 3.6bn }
  - { id: LAPUTA-irs, member: LAPUTA, waterfall: irs, performanceBond: 3bn }
  - { id: RURITANIA-irs, member: RURITANIA, waterfall: irs, performanceBond: 2.7bn }
  - { id: LILLIPUT-irs, member: LILLIPUT, waterfall: irs, performanceBond: 2bn }
  - { id: EREWHON-irs, member: EREWHON, waterfall: irs, performanceBond: 1bn }
cycles:
  # Winning a hedge seniorizes part of a deposit: it is drawn last.
  - date: 2023-10-02
    variation: { ATLANTIS-irs: -1.9bn, BROBDINGNAG-irs: 900m, LAPUTA-irs: 600m, EREWHON-irs: 400m }
    events:
      - { type: default, member: ATLANTIS }
      - type: hedge
        default: ATLANTIS
        shortfalls: { USD: 600m, EUR: 200m }
        trades:
          - {
              currency: USD,
              performanceBond: 800m,
              notional: 40bn,
              awards: { LAPUTA: 30bn, LILLIPUT: 10bn },
            }
          - { currency: EUR, performanceBond: 200m, notional: 10bn, awards: { BROBDINGNAG: 10bn } }

  # LAPUTA wins. RURITANIA's bid is far off and EREWHON makes none, so their deposits go first.
  - date: 2023-10-04
    variation: { ATLANTIS-irs: -450m, RURITANIA-irs: 300m, LILLIPUT-irs: 150m }
    events:
      - type: auction
        accounts: [ATLANTIS-irs]
        currency: USD
        performanceBond: 2bn
        bids: { LAPUTA: 900m, BROBDINGNAG: 1bn, LILLIPUT: 1.2bn, RURITANIA: 2bn }
