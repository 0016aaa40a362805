import { BadInput, didYouMean, quoted } from '@clearfall/input';
import { explainParty, partiesOf } from '@clearfall/report';
import { loadScenarioFile } from '@clearfall/scenario';
import type { Command } from 'commander';
import { print } from '../output';
import { reportOn } from '../report-on';
import { textStyle } from '../text-style';

const MEMBERS_NAMED = 5;

async function explain(path: string, party: string): Promise<void> {
  const loaded = await loadScenarioFile(path);
  const { book } = loaded.scenario;
  const parties = partiesOf(book);
  if (!parties.includes(party)) {
    const some = book.members.slice(0, MEMBERS_NAMED).map(({ id }) => quoted(id));
    const hint = didYouMean(party, parties) ?? `its members include ${some.join(', ')}`;
    throw new BadInput([{ file: path, cause: `no member or account is ${quoted(party)}`, hint }]);
  }
  await print(explainParty(reportOn(loaded), party, textStyle()));
}

export function register(program: Command): void {
  program
    .command('explain')
    .description('every charge on one party, with its date, clause, arithmetic and our readings')
    .argument('<scenario>', 'a YAML or JSON file')
    .argument('<party>', 'a member (with its accounts), an account, MEMBER/futures or CME')
    .action(explain);
}
