# A draws 60m on Monday, which is back on Tuesday evening, when D draws 70m. At Wednesday midday A's
# gain of 50m is paid back and cancels 50m of D's draw, so B's deposit holds 80m. E's 90m takes
# that, and 10m is assessed.
overrides: { baseContribution: 0 }
members:
  - { id: A }
  - { id: B, baseFund: 100m }
  - { id: D }
  - { id: E }
accounts:
  - { id: A-house, member: A }
  - { id: B-house, member: B }
  - { id: D-house, member: D }
  - { id: E-house, member: E }
cycles:
  - date: 2025-03-03
    events:
      - { type: default, member: A }
      - { type: loss, account: A-house, amount: 60m }
  - date: 2025-03-04
    events:
      - { type: default, member: D }
      - { type: loss, account: D-house, amount: 70m }
  - date: 2025-03-05
    session: intraday
    variation: { A-house: 50m, B-house: -50m }
    events:
      - { type: default, member: E }
      - { type: loss, account: E-house, amount: 90m }
