import { fileURLToPath } from 'node:url';

// This file runs from `src/cli/` or, bundled, from `dist/cli/`: two levels below the package in both cases.
const inPackage = (path: string) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

export const APP_FOLDER = inPackage('dist/app/');

export const SAMPLES_FOLDER = inPackage(import.meta.url.endsWith('.ts') ? 'public/samples/' : 'dist/app/samples/');

/** Threads run built code only. */
export const THREAD_SCRIPT = inPackage('bin/thread.js');
