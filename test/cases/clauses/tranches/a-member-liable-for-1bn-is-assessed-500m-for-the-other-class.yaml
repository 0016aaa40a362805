# The example in 802.B.4.iv: a member that clears only alternate products, with a maximum of $1bn,
# is assessed up to $500m for a Base loss if Base generates half of all assessment powers. No whole
# number of cents is 1bn / 275%, so the cap here is 250% of 400m. B's 400m is for the Base class and
# C's for energy: two tranches of 320m, and 160m commingled. Energy is not final. Base loses 2bn:
# its segment pays 50m, its tranche 320m, the commingled one 160m, and B and C 500m each. 470m is
# left.
overrides: { baseAssessmentCap: 250% }
members:
  - { id: A }
  - { id: B, baseFund: 400m }
  - { id: C, baseFund: 400m, baseFundByClass: { energy: 400m } }
accounts:
  - { id: A-house, member: A }
cycles:
  - date: 2024-03-04
    events:
      - { type: default, member: A, pendingClasses: [energy] }
      - { type: loss, account: A-house, amount: 2bn }
