// npm's `prepare`: builds what the package holds. It is JavaScript so that it can end at once.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';

// `npx clearfall` in a clone runs `prepare` too, and must not replace a build that is in use.
if (process.env.npm_command !== 'exec' || !existsSync('dist/cli')) {
  execFileSync(process.execPath, ['--import=tsx', 'tools/build/main.ts', 'cli'], {
    stdio: 'inherit',
  });
}
