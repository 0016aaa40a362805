# 8G802.A.2 in 11-087 speaks of the customer account class. Both bonds, 60m, stand behind one
# customer's loss of 30m.
members:
  - { id: A }
  - { id: B, irsFund: 100m, irsMaxAssessment: 50m }
accounts:
  - { id: A-i1, member: A, class: swaps-customer, waterfall: irs, performanceBond: 10m }
  - { id: A-i2, member: A, class: swaps-customer, waterfall: irs, performanceBond: 50m }
cycles:
  - date: 2012-03-05
    events:
      - { type: default, member: A, customers: [A-i1] }
      - { type: loss, account: A-i1, amount: 30m }
