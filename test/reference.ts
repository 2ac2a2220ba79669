import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { decodeFile } from '../src/core/text';

const root = resolve(process.env.ESPALIER_REFERENCE ?? resolve(import.meta.dirname, '../../shared/reference'));

/** Tests on the reference data run only where it is: `describe.skipIf(!hasReference)`. */
export const hasReference = existsSync(root);

export const referencePath = (...parts: string[]) => resolve(root, ...parts);

export const readReference = (...parts: string[]) => decodeFile(readFileSync(referencePath(...parts))).text;

export const readCases = (...parts: string[]) =>
  readReference(...parts)
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
