import { describe, expect, it } from 'vitest';
import { TOKEN } from '../serve/built-cli';
import { expectAccessible, useBrowser } from './browser';
import { useServedConsole } from './served-console';

const visit = useBrowser();
const served = useServedConsole({ CLEARFALL_LOG_LEVEL: 'debug' });

describe('signing in', () => {
  it('by a link leaves the token in neither the address nor the log', async () => {
    const page = await visit(served.link('/runs'));
    await page.getByText('No runs yet').waitFor();
    expect(page.url()).toBe(`${served.url}/runs`);
    expect(served.output()).not.toContain(TOKEN);
    await expectAccessible(page);
  });
});
