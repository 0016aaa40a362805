import type { Finding } from '@clearfall/auditor';
import { BadInput, printable } from '@clearfall/input';
import type { Command } from 'commander';
import { print } from '../output';

export function register(program: Command): void {
  program
    .command('audit')
    .description('run a scenario, and check the result with code that the rules do not share')
    .argument('<scenario>', 'a YAML or JSON file')
    .option('--json', 'print the findings as JSON')
    .action(async (path: string, options: { json?: boolean }) => {
      const { loadScenarioFile } = await import('@clearfall/scenario');
      const { runScenario } = await import('@clearfall/engine');
      const { audit, CHECKS } = await import('@clearfall/auditor');
      const { scenario, locate } = await loadScenarioFile(path);
      const { entries, rejection } = runScenario(scenario);
      if (rejection) throw new BadInput([locate(rejection)]);

      const findings = audit(scenario, entries);
      const cycles = scenario.cycles.length;
      await print(
        options.json
          ? `${JSON.stringify({ cycles, findings }, null, 2)}\n`
          : describe(CHECKS, cycles, findings),
      );
      if (findings.length > 0)
        throw new Error("the audit failed: this is Clearfall's fault, not the scenario's");
    });
}

function describe(checks: Record<string, string>, cycles: number, findings: Finding[]): string {
  const lines = Object.entries(checks).flatMap(([name, promise]) => {
    const found = findings.filter(({ check }) => check === name);
    const details = found.map(({ cycle, clause, text }) =>
      printable(`        cycle ${cycle}, ${clause}: ${text}`),
    );
    return [`${found.length > 0 ? 'FAILED' : 'ok    '}  ${promise}`, ...details];
  });
  const count = (number: number, noun: string): string =>
    `${number} ${noun}${number === 1 ? '' : 's'}`;
  return `${lines.join('\n')}\n\n${count(findings.length, 'finding')} in ${count(cycles, 'cycle')}.\n`;
}
