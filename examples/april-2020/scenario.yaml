# The prices, multiplier, margin and the size of the fund are real: ../README.md gives the sources.
# The members, their positions and every event are fictional. No member failed on this day.
name: '20 April 2020: crude settles at -37.63, and a fictional broker fails'

members: members.csv # deposits add up to CME's published Base fund, $3,330,501,971
accounts: accounts.csv # each bond is the maintenance margin of 17 April, $7,500 a contract
positions: positions.csv

contracts:
  - { id: CLK0, product: CL, multiplier: 1000, price: 18.27 } # May WTI crude, on 17 April

cycles:
  # FREEDONIA and two of its customers are long 6,000 contracts, and each loses $55,900.
  - date: 2020-04-20
    prices: { CLK0: -37.63 }
    events:
      - { type: default, member: FREEDONIA, customers: [FREEDONIA-c1, FREEDONIA-c2] }
      - type: auction
        accounts: [FREEDONIA-house, FREEDONIA-c1, FREEDONIA-c2]
        bids: { RURITANIA: 18m, BROBDINGNAG: 24m, LILLIPUT: 31.5m }

  # The rebound goes to the auction's winner, and not to the members that paid.
  - date: 2020-04-21
    prices: { CLK0: 10.01 }
