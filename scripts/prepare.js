// Builds the package when npm packs it or installs it from git. Only npm's own result goes to standard output.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const run = (command) => execSync(command, { stdio: ['ignore', 2, 2] });

// A bare checkout has no dependencies, and npm gives it none for a global install.
if (!existsSync('node_modules/vite'))
  run('npm ci --include=dev --ignore-scripts --no-audit --no-fund --global=false --dry-run=false --prefix .');

// From git, npm runs this twice: as it installs the clone's dependencies, and as it packs the clone. One build is enough.
const isInstallingClone = process.env._PACOTE_NO_PREPARE_ && process.env.INIT_CWD === process.cwd();
if (!isInstallingClone) run('npm run build');
