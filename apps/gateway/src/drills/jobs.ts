import { Entry } from '@clearfall/contracts';
import { writeScenario } from '@clearfall/scenario';
import { job } from '../jobs/job';
import { pack, unpackJson } from '../jobs/packing';
import { scenarioOf, type StoredScenario } from '../runs/stored-scenario';
import { auctionsOf } from './auctioned';
import { outlookOf, type Outlook } from './outlook';
import { sightOf } from './sight';

export const readOutlook = job(
  'read-outlook',
  (played: { scenario: StoredScenario; entries: string[] }) => {
    const scenario = scenarioOf(played.scenario);
    const entries = played.entries.map((text) => Entry.parse(JSON.parse(text)));
    const outlook = outlookOf(scenario, entries);
    return {
      outlook: pack(JSON.stringify(outlook)) as Uint8Array,
      effect: outlook.effect,
      auctions: auctionsOf(scenario, entries, outlook.book),
    };
  },
);

export const seeOutlook = job(
  'see-outlook',
  ({ outlook, viewer }: { outlook: Uint8Array; viewer?: string }) =>
    sightOf(unpackJson(outlook) as Outlook, viewer),
);

export const writeDrill = job('write-drill', (scenario: StoredScenario): Uint8Array =>
  Buffer.from(writeScenario(scenarioOf(scenario))),
);
