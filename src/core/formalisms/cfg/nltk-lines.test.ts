import { expect, it } from 'vitest';
import type { Diagnostic } from '../../text';
import { type ReadCategory, readNltk, readPlainCategory } from './nltk-lines';

function read(text: string, readCategory: ReadCategory) {
  const diagnostics: Diagnostic[] = [];
  return { cfg: readNltk({ name: 'g.cfg', text }, diagnostics, readCategory), diagnostics };
}

it('reads a plain rule in one step as it does symbol by symbol', () => {
  const text = `S -> NP VP_2  \n  NP -> "it's" N '#'\nN -> Größe\nN -> 'a' | 'b'\nN -> 'a b' # c\nN -> A ->\nN -> A`;
  const { cfg, diagnostics } = read(text, readPlainCategory);
  expect(cfg.productions.map(({ rhs }) => rhs.length)).toEqual([2, 3, 1, 1, 1, 1, 1]);
  expect({ cfg, diagnostics }).toStrictEqual(read(text, (scanner) => readPlainCategory(scanner)));
});
