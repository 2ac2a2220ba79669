import { expect, test } from 'vitest';
import { rankCommands } from './ranking';

const TITLES = [
  'Score the parses against your review',
  'Parse again with another grammar',
  'Parse again',
  'Open a sample: English TAG',
  'Open a sample: English',
  'Export as LaTeX',
  'Export…',
  'Switch to: Größe',
];
const commands = TITLES.map((title) => ({ title }));
const found = (typed: string) => rankCommands(commands, typed).map(({ title }) => title);

test.each(TITLES)('the exact title "%s" comes first', (title) => {
  expect(found(title)[0]).toBe(title);
});

test('whole words come before parts of words', () => {
  expect(found(' parse  AGAIN')).toEqual([TITLES[2], TITLES[1], TITLES[0]]);
  expect(found('again parse')).toEqual([TITLES[1], TITLES[2], TITLES[0]]);
});

test('dots, accents and a heading need not be typed', () => {
  expect([found('export')[0], found('english')[0], ...found('große')]).toEqual([TITLES[6], TITLES[4], TITLES[7]]);
});

test('nothing typed keeps the order, and a strange word finds nothing', () => {
  expect([found(''), found('parse pears')]).toEqual([TITLES, []]);
});
