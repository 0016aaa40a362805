import { serveSlices } from '@clearfall/sweep';

serveSlices();
