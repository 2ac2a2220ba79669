import { mkdtempSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command } from 'commander';
import { expect, test } from 'vitest';
import { checkOutputsOf } from './overwriting';

const folder = mkdtempSync(join(tmpdir(), 'espalier-'));
const [source, link, other] = ['source', 'link', 'other'].map((name) => join(folder, name));
writeFileSync(source, '');
writeFileSync(other, '');
symlinkSync(source, link);

const check = (name: string, ...args: string[]) => {
  const command = new Command(name).argument('[file]').option('-g, --grammar <file>').option('-s, --sentence <text>');
  return () => checkOutputsOf(command.option('-o, --output <file>').parse(args, { from: 'user' }));
};

test('an output that would replace an input is refused, under any of its names', () => {
  expect(check('compile', source, '-o', source)).toThrow('is also an input');
  expect(check('parse', '-g', source, '-o', link)).toThrow('is also an input');
  expect(check('apply', other, '-g', source, '-o', source)).toThrow('is also an input');
  expect(check('parse', '-g', source, '-s', other, '-o', other)).not.toThrow();
});

test('a treebank or a grammar may be replaced by its new version', () => {
  expect(check('convert', source, '-o', source)).not.toThrow();
  expect(check('revise', '-g', source, '-o', source)).not.toThrow();
});
