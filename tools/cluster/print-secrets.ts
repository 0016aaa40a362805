// Prints new secrets: a .env file for docker-compose.yml, or the Secrets of the trial overlay.
import { stringify } from 'yaml';
import { composeSecrets, trialSecrets } from './secrets';

const [target] = process.argv.slice(2);
if (target === 'compose') {
  for (const [name, value] of Object.entries(composeSecrets())) console.log(`${name}=${value}`);
} else if (target === 'trial') {
  for (const [name, stringData] of Object.entries(trialSecrets())) {
    const metadata = { name, namespace: 'clearfall' };
    console.log(`---\n${stringify({ apiVersion: 'v1', kind: 'Secret', metadata, stringData })}`);
  }
} else {
  console.error('Usage: npm run --silent secrets -- compose|trial');
  process.exitCode = 2;
}
