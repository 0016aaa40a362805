# IRS Manual, chapter 9: the close-out is in the day's 12:00 cycle, and not in one of its own.
members:
  - { id: B }
accounts:
  - { id: B-irs, member: B, waterfall: irs }
cycles:
  - date: 2025-03-03
    events:
      - { type: wind-down }
