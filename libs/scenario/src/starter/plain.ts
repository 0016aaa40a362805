/** A small scenario that runs as it stands, and says what each part is for. */
export const STARTER = `# A starter scenario. The firms are fictional. Change anything, then:
#   clearfall check FILE        finds mistakes without running
#   clearfall run FILE          who pays what
#   clearfall explain FILE B    why B pays what it does
name: Crude gaps down

# The rules in force on a date, or 2014-proposal. Default: the first cycle's date.
rulebook: 2020-04-20

# An amount may be 1250000.50, "1,250,000.50", $1.25m, 300k or 2bn.
# Any table may instead name a CSV or XLSX file with these columns, as in "members: members.csv".
members:
  - { id: A, baseFund: 100m, otherAssets: 5m } # baseFund is its guaranty fund deposit
  - { id: B, baseFund: 300m }
  - { id: C, baseFund: 200m }

accounts:
  - { id: A-house, member: A, performanceBond: 600m }
  - { id: B-house, member: B }
  - { id: C-house, member: C }
  - { id: C-client, member: C, class: futures-customer }

contracts:
  - { id: CLK0, product: CL, multiplier: 1000, price: 18.27 } # the last settlement

# Each contract nets to zero. With only your own side, add "restOfMarket: true".
positions:
  - { account: A-house, contract: CLK0, quantity: 40000 }
  - { account: B-house, contract: CLK0, quantity: -25000 }
  - { account: C-client, contract: CLK0, quantity: -15000 }

# Settlement cycles, on Business Days and in order. A contract left out keeps its price.
cycles:
  - date: 2020-04-20
    prices: { CLK0: -37.63 }
    events:
      - { type: default, member: A }
  - date: 2020-04-21
    events:
      # Each bid is the premium that the bidder wants for taking A's positions. The lowest wins.
      - { type: auction, accounts: [A-house], bids: { B: 40m, C: 55m } }
`;
