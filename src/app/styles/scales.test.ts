import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';

const APP = join(import.meta.dirname, '..');
const SPACES = [0, 1, 2, 4, 6, 8, 12, 16, 24, 32];
/** These line text up with the gutter of the code editor. */
const GUTTERS = [15, 18, 42];

/** The manual is a page of prose, and has larger sizes of its own. */
const sheets = readdirSync(APP, { recursive: true, encoding: 'utf8' }).filter(
  (name) => name.endsWith('.css') && !name.startsWith('manual'),
);

/** The declarations of the given properties that have a length in pixels which is not allowed. */
function offScale(properties: string, allowed: number[]): string[] {
  const declaration = new RegExp(`^ *(?:${properties}): .*;$`, 'gm');
  const isAllowed = (line: string) => [...line.matchAll(/([\d.]+)px/g)].every(([, px]) => allowed.includes(Number(px)));
  return sheets.flatMap((name) => {
    const lines = readFileSync(join(APP, name), 'utf8').match(declaration) ?? [];
    return lines.filter((line) => !isAllowed(line)).map((line) => `${name}: ${line.trim()}`);
  });
}

it('takes every size of type and every corner from the tokens', () => {
  expect(sheets).toContain(join('ui', 'ui.css'));
  expect(offScale('font-size|border-radius', [])).toEqual([]);
});

it('takes every gap, margin and padding from the spacing scale', () => {
  expect(offScale('(?:row-|column-)?gap|(?:margin|padding)[a-z-]*', [...SPACES, ...GUTTERS])).toEqual([]);
});
