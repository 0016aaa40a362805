import { expect } from 'vitest';
import { runTool } from '../../tools/cluster/downloads';

const RUN = ['dist/cli/clearfall.cjs', 'run', 'examples/march-2020/scenario.yaml', '--json'];

/** Sends an example to a gateway, and expects the very report that it gives in one process. */
export async function expectExampleToRun(url: string, token: string): Promise<void> {
  const env = { ...process.env, CLEARFALL_TOKEN: token };
  const served = await runTool(process.execPath, [...RUN, '--server', url], { env });
  expect(JSON.parse(served).charges).not.toHaveLength(0);
  expect(served).toBe(await runTool(process.execPath, RUN));
}
