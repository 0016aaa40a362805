# IRS is wound down and CME fails in the same cycle. B's gain of 2m is settled by the wind-down, so
# Rule 818 nets only its bond of 5m.
members:
  - { id: B }
  - { id: C }
accounts:
  - { id: B-irs, member: B, waterfall: irs, performanceBond: 5m }
  - { id: C-irs, member: C, waterfall: irs }
cycles:
  - date: 2025-03-03
    session: intraday
    variation: { B-irs: 2m, C-irs: -2m }
    events:
      - { type: wind-down }
      - { type: bankruptcy }
