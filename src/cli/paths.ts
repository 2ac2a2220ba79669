import { fileURLToPath } from 'node:url';

// This file runs from `src/cli/` or, bundled, from `dist/cli/`: two levels below the package in both cases.
const inPackage = (path: string) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

export const APP_FOLDER = inPackage('dist/app/');

export const BUNDLE_FOLDER = inPackage('dist/cli/');

export const IS_BUNDLED = !import.meta.url.endsWith('.ts');

export const SAMPLES_FOLDER = inPackage(IS_BUNDLED ? 'dist/app/samples/' : 'public/samples/');

/** Threads run built code only. */
export const THREAD_SCRIPT = inPackage('bin/thread.js');
