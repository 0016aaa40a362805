# Copy this file and change it. The members are fictional.
name: A first default
members:
  - { id: ATLANTIS, baseFund: 100m }
  - { id: LAPUTA, baseFund: 300m }
  - { id: LILLIPUT, baseFund: 200m }
accounts:
  - { id: ATLANTIS-house, member: ATLANTIS, performanceBond: 600m }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: ATLANTIS }
      # The cost of closing its positions: 700m is its own, CME pays 100m, and the fund 250m.
      - { type: loss, account: ATLANTIS-house, amount: 1.05bn }
