import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analysesOf } from '../../../../test/tag';
import { readLexicons } from '../../grammars/lexicons';
import { Budget, Derivations } from '../../rcg';
import { writeDerivation } from '../write';
import { compileTag } from './grammar';
import { Lexicon } from './lexicon';
import { TagSentence } from './sentence';

const source = { file: 'random', line: 1, column: 1 };
const value = fc.constantFrom(
  {},
  {},
  { name: '@X' },
  { name: '@X' },
  { atoms: ['p'] },
  { atoms: ['q'] },
  { atoms: ['p', 'q'] },
);
const sides = fc.tuple(value, value);
const category = fc.constantFrom('s', 's', 'n');
const node = (cat, [top, bot], mark, children = []) => ({
  mark,
  children,
  source,
  features: {
    features: [
      ['cat', { atoms: [cat] }],
      ['top', { features: [['f', top]] }],
      ['bot', { features: [['f', bot]] }],
    ],
  },
});

/** A root over an anchor, perhaps a substitution site and perhaps a foot; and perhaps an argument tree. */
const tuple = fc.record({
  word: fc.constantFrom('a', 'b'),
  root: category,
  site: fc.option(category, { freq: 2 }),
  hasFoot: fc.boolean(),
  argument: fc.option(category, { freq: 2 }),
  isReversed: fc.boolean(),
  features: fc.array(sides, { minLength: 6, maxLength: 6 }),
});

function tupleOf({ word, root, site, hasFoot, argument, isReversed, features }, index) {
  const entry = (name, tree) => ({ name, family: word, trace: [], root: tree, interface: {}, semantics: [], source });
  const children = [node('w', [{}, {}], 'anchor')];
  if (site) children.push(node(site, features[1], 'subst'));
  if (hasFoot) children.push(node(root, features[2], 'foot'));
  const head = entry(`t${index}`, node(root, features[0], undefined, isReversed ? children.reverse() : children));
  if (!argument || site) return [head];
  const below = [node(argument, features[3], 'subst'), node(root, features[4], 'foot')];
  return [head, entry(`arg${index}`, node(root, features[5], undefined, below))];
}

const options = {
  axiom: 's',
  lemmas: [{ name: 'l.lex', text: '*ENTRY: a *CAT: w *FAM: a\n*ENTRY: b *CAT: w *FAM: b' }],
  morphs: [{ name: 'm.mph', text: 'a a [pos = w]\nb b [pos = w]' }],
};
const cases = fc.tuple(
  fc.array(tuple, { minLength: 6, maxLength: 8 }).map((shapes) => shapes.map(tupleOf)),
  fc.array(fc.constantFrom('a', 'b'), { minLength: 2, maxLength: 4 }),
);
const written = (parse) =>
  analysesOf(parse)
    .map(({ derivation }) => writeDerivation(derivation))
    .sort();

test('the polarity filter never changes the parses', () => {
  let parsed = 0;
  fc.assert(
    fc.property(cases, ([tuples, tokens]) => {
      const { grammar } = compileTag({ tuples, ...readLexicons(options, []) }, 'random', options, []);
      fc.pre(grammar !== undefined);
      const parses = written(grammar.parse(tokens));
      expect(written(grammar.parse(tokens, { polarityFilter: false }))).toEqual(parses);
      if (parses.length > 0) parsed++;
    }),
    { numRuns: 500 },
  );
  expect(parsed).toBeGreaterThan(50);
});

test('unifying the packed forest equals unifying each derivation', () => {
  let [kept, lost] = [0, 0];
  fc.assert(
    fc.property(cases, ([tuples, tokens]) => {
      const { grammar } = compileTag({ tuples, ...readLexicons(options, []) }, 'random', options, []);
      fc.pre(grammar !== undefined);
      const budget = new Budget();
      const lexicon = new Lexicon({ tuples, ...readLexicons(options, []) }, []);
      const { engine, input, features } = new TagSentence(lexicon, 's', tokens, {}, budget).job(budget);
      const all = [...new Derivations(engine.parse({ input, budget }), budget)].map(({ derivation }) =>
        features.nearMiss(derivation),
      );
      const sound = all.filter(({ clashes }) => clashes.length === 0);
      expect(written(grammar.parse(tokens))).toEqual(sound.map(({ derivation }) => writeDerivation(derivation)).sort());
      kept += sound.length;
      lost += all.length - sound.length;
    }),
    { numRuns: 300 },
  );
  expect(Math.min(kept, lost)).toBeGreaterThan(50);
});
