// Builds the package when npm packs it or installs it from git. Only npm's own result goes to standard output.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const run = (command) => execSync(command, { stdio: ['ignore', 2, 2] });

// A bare checkout has no dependencies, and npm gives it none for a global install.
if (!existsSync('node_modules/vite'))
  run('npm ci --include=dev --ignore-scripts --no-audit --no-fund --global=false --dry-run=false --prefix .');
run('npm run build');
