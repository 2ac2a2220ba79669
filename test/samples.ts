import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { lexiconsAmong, readGrammar } from '../src/core/grammars';

export const samplePath = (...parts: string[]) => resolve(import.meta.dirname, '../public/samples', ...parts);

export const sampleFiles = (folder: string) =>
  readdirSync(samplePath(folder)).map((name) => ({ name, text: readFileSync(samplePath(folder, name), 'utf8') }));

/** The files with one text replaced. */
export function edited(files, name: string, before: string, after: string) {
  if (!files.some((file) => file.name === name && file.text.includes(before)))
    throw new Error(`${name} lacks ${before}`);
  return files.map((file) => (file.name === name ? { name, text: file.text.replace(before, after) } : file));
}

export const readProject = (files, name: string, options = {}) =>
  readGrammar(
    files.find((file) => file.name === name),
    { others: files, ...lexiconsAmong(files), ...options },
  );
