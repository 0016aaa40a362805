import { startEmbedded, type Host } from '@clearfall/runtime';
import { GATEWAY_STORAGE, Tokens } from '../../../gateway/src/embedding';
import { takeDataFolder } from './data-folder';
import { explained } from './start-serving';

/** Works on the tokens of a `serve` that is not running. */
export async function withTokensIn(
  folder: string,
  work: (tokens: Tokens) => Promise<void>,
): Promise<void> {
  const data = await takeDataFolder(folder, 'ask that server instead, with --server');
  const host: Host = {
    ...GATEWAY_STORAGE,
    reads: [],
    writes: [],
    async start(context) {
      data.opened();
      await work(new Tokens(context));
      return { subscriptions: [] };
    },
  };
  try {
    await (await startEmbedded([host], { folder: data.database })).stop();
  } catch (error) {
    throw explained(error, folder);
  } finally {
    data.release();
  }
}
