# The customer's own 10m bond pays, and CME the other 20m. Its fellow's 50m is not touched.
members:
  - { id: A }
  - { id: B, irsFund: 100m, irsMaxAssessment: 50m }
accounts:
  - { id: A-i1, member: A, class: swaps-customer, waterfall: irs, performanceBond: 10m }
  - { id: A-i2, member: A, class: swaps-customer, waterfall: irs, performanceBond: 50m }
cycles:
  - date: 2013-03-04
    events:
      - { type: default, member: A, customers: [A-i1, A-i2] }
      - { type: loss, account: A-i1, amount: 30m }
