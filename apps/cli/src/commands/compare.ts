import type { Rules } from '@clearfall/contracts';
import { BadInput } from '@clearfall/input';
import { compareRuns, serialiseReport, summariseComparison, type Variant } from '@clearfall/report';
import { READINGS, SWITCH_NAMES, SWITCHES, varyRules } from '@clearfall/rulebook';
import { type LoadedScenario, loadScenarioFile } from '@clearfall/scenario';
import { type Command, Option } from 'commander';
import { htmlOption, saveHtml } from '../html-option';
import { print } from '../output';
import { reportOn } from '../report-on';
import { parseRulebook } from '../rulebook-argument';
import { textStyle } from '../text-style';

interface Options {
  rulebooks?: string[];
  readings?: boolean;
  json?: boolean;
  html?: string;
}

function under({ scenario, locate }: LoadedScenario, rules: Rules, label: string): Variant {
  try {
    return { label, report: reportOn({ scenario: { ...scenario, rules }, locate }) };
  } catch (error) {
    if (!(error instanceof BadInput)) throw error;
    return { label, rules, rejected: error.message };
  }
}

function asWritten(loaded: LoadedScenario, label: string): Variant {
  return { label, report: reportOn(loaded) };
}

/** One rulebook alone is set against the scenario's own. */
function byRulebook(loaded: LoadedScenario, named: string[]): Variant[] {
  const { rules } = loaded.scenario;
  const rulebooks = new Set(named.length > 1 ? named : [rules.rulebook, ...named]);
  return [...rulebooks].map((rulebook) => under(loaded, varyRules(rules, { rulebook }), rulebook));
}

/** Turns one switch at a time, from where the scenario has it. */
function byReading(loaded: LoadedScenario): Variant[] {
  const { rules } = loaded.scenario;
  const turned = SWITCH_NAMES.map((name) => {
    const on = !rules.readings[name];
    const { whenOn, replaces } = SWITCHES[name];
    const varied = varyRules(rules, { readings: { [name]: on } });
    const description = on ? whenOn : READINGS[replaces].text;
    return { ...under(loaded, varied, `${name}: ${on}`), description };
  });
  return [asWritten(loaded, 'as written'), ...turned];
}

async function variantsOf(paths: string[], { rulebooks, readings }: Options): Promise<Variant[]> {
  const variants: Variant[] = [];
  for (const path of paths) {
    const loaded = await loadScenarioFile(path);
    if (rulebooks) variants.push(...byRulebook(loaded, rulebooks));
    else if (readings) variants.push(...byReading(loaded));
    else variants.push({ ...asWritten(loaded, path), description: loaded.scenario.name });
  }
  return variants;
}

async function compare(paths: string[], options: Options, command: Command): Promise<void> {
  if (paths.length > 1 === Boolean(options.rulebooks ?? options.readings)) {
    command.error('error: give two scenarios, or one with --rulebooks or --readings');
  }
  const comparison = compareRuns(await variantsOf(paths, options));
  const saved = saveHtml(comparison, options.html);
  await print(
    options.json
      ? serialiseReport(comparison)
      : summariseComparison(comparison, textStyle()) + saved,
  );
}

/** Takes a list with commas or spaces, though not the comma in `Dec 12, 2016`. */
function addRulebooks(text: string, earlier: string[] = []): string[] {
  const parts = text.split(/,(?!\s*\d{4}\s*(?:,|$))/).filter((part) => part.trim() !== '');
  return [...earlier, ...parts.map(parseRulebook)];
}

export function register(program: Command): void {
  program
    .command('compare')
    .description(
      'who pays more and who less: under other rulebooks or readings, or in another scenario',
    )
    .argument('<scenarios...>', 'two or more scenarios, or one with --rulebooks or --readings')
    .option(
      '--rulebooks <dates...>',
      'dates, or 2014-proposal; the first is the baseline',
      addRulebooks,
    )
    .addOption(new Option('--readings', 'turn each switch in turn').conflicts('rulebooks'))
    .option('--json', 'print the comparison as JSON')
    .addOption(htmlOption())
    .action(compare);
}
