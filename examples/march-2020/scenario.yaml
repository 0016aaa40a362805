# The prices, multipliers, margins and the size of the fund are real: ../README.md gives the sources.
# The members, their positions and every event are fictional. No member failed like this, and
# ATLANTIS's book is made huge so that its loss passes through every layer.
name: 'March 2020: a fictional member fails, on real prices'

members: members.csv # deposits add up to CME's published Base fund, $3,330,501,971
accounts: accounts.csv # each bond is the maintenance margin of 4 March, with no offsets
positions: positions.csv

contracts: # nearest month, as settled on 4 March 2020
  - { id: ES, multiplier: 50, price: 3114.75 } # E-mini S&P 500
  - { id: CL, multiplier: 1000, price: 46.78 } # WTI crude oil
  - { id: ZN, multiplier: 1000, price: 136.25 } # 10-year Treasury note
  - { id: GC, multiplier: 100, price: 1641.1 } # gold

cycles:
  - date: 2020-03-05
    prices: { ES: 3015.50, CL: 45.90, ZN: 136.765625, GC: 1666.4 }
  - date: 2020-03-06
    prices: { ES: 2964.00, CL: 41.28, ZN: 138.046875, GC: 1670.8 }

  # Crude loses a quarter of its value. ATLANTIS is long stocks, oil and gold, and short notes.
  - date: 2020-03-09
    prices: { ES: 2747.75, CL: 31.13, ZN: 139.296875, GC: 1674.5 }
    events:
      - { type: default, member: ATLANTIS }

  # Its customers are sound, and move to another member.
  - date: 2020-03-10
    prices: { ES: 2865.75, CL: 34.36, ZN: 137.546875, GC: 1659.1 }
    events:
      - { type: port, accounts: [ATLANTIS-c1, ATLANTIS-c2], to: LAPUTA }
  - date: 2020-03-11
    prices: { ES: 2740.25, CL: 32.98, ZN: 137.140625, GC: 1641.4 }

  # Even the best bid costs more than the resources that are left, so the positions stay open.
  - date: 2020-03-12
    prices: { ES: 2469.00, CL: 31.50, ZN: 136.890625, GC: 1589.3 }
    events:
      - type: auction
        accounts: [ATLANTIS-house]
        bids: { BROBDINGNAG: 3.4bn, LAPUTA: 3.9bn, RURITANIA: 4.6bn }
  - date: 2020-03-13
    prices: { ES: 2696.00, CL: 31.73, ZN: 135.796875, GC: 1515.7 }

  # Assessments reach their cap. One member volunteers, and three days of gains haircuts begin.
  - date: 2020-03-16
    prices: { ES: 2416.25, CL: 28.70, ZN: 138.0625, GC: 1485.9 }
    events:
      - { type: contribution, party: BROBDINGNAG, amount: 75m }
  - date: 2020-03-17
    prices: { ES: 2495.50, CL: 26.95, ZN: 136.0625, GC: 1524.9 }

  # The window closes, what is still open is torn up, and the estate makes a first payment.
  - date: 2020-03-18
    prices: { ES: 2414.00, CL: 20.37, ZN: 134.375, GC: 1477.3 }
    events:
      - { type: recovery, default: ATLANTIS, amount: 1.2bn }
