import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readGrammar } from '../../grammars';
import { formatDiagnostic } from '../../text';
import { generate } from '../generation';
import { revise } from '.';
import { descriptionLength } from './compact';

const grammarOf = (text, name = 'g.cfg') => {
  const { grammar, diagnostics } = readGrammar({ name, text });
  if (!grammar) throw new Error(`${diagnostics.map(formatDiagnostic)}\n${text}`);
  return grammar;
};
const stringsUpTo = (length, words) =>
  length === 0 ? [[]] : [[], ...stringsUpTo(length - 1, words).flatMap((rest) => words.map((word) => [word, ...rest]))];
/** By parsing every string, so that it does not rest on the generator. */
const languageOf = (grammar, length, words = ['a', 'b']) =>
  stringsUpTo(length, words)
    .filter((tokens) => grammar.parse(tokens).status === 'parsed')
    .map((tokens) => tokens.join(' '))
    .sort();
const generated = (grammar, maxLength) => [...generate(grammar, 'g', { all: true, maxLength })].sort();

function grammars(categories) {
  const category = fc.constantFrom(...categories);
  const rule = fc
    .tuple(category, fc.array(fc.oneof(category, fc.constantFrom("'a'", "'b'")), { maxLength: 3 }))
    .map(([lhs, rhs]) => `${lhs} -> ${rhs.join(' ')}`);
  return fc
    .array(rule, { minLength: 2, maxLength: 8 })
    .map((rules) => ["S -> A B | 'a'", "A -> 'a' # a note", "B -> 'b'", ...rules].join('\n'));
}
const KINDS = {
  'g.cfg': grammars(['S', 'A', 'B']),
  'g.fcfg': grammars(['S', 'A[F=x]', 'A[F=y]', 'A[F=?v]', 'B[F=?v]', 'B[F=x]', 'B[F=y]']),
};

describe.each(Object.keys(KINDS))('on random grammars like %s', (name) => {
  it('revision removes exactly the counter-examples, and compaction keeps the rest and adds no length', () => {
    fc.assert(
      fc.property(KINDS[name], fc.array(fc.nat(), { minLength: 1, maxLength: 3 }), (text, picks) => {
        const grammar = grammarOf(text, name);
        const language = languageOf(grammar, 5);
        const short = language.filter((sentence) => sentence.length < 8);
        const rejected = picks.map((pick) => short[pick % short.length]);
        const rest = language.filter((sentence) => !rejected.includes(sentence));
        fc.pre(rest.length > 0);
        for (const compact of [false, true]) {
          const revision = revise(grammar, name, rejected, { compact });
          const revised = grammarOf(revision.text, name);
          expect(languageOf(revised, 5)).toEqual(rest);
          expect(descriptionLength(revised.written.productions)).toBeLessThanOrEqual(revision.lengths.revised);
        }
      }),
      { numRuns: 80 },
    );
  });

  it('generation lists the language, and its random sentences parse', () => {
    fc.assert(
      fc.property(KINDS[name], fc.nat(), (text, seed) => {
        const grammar = grammarOf(text, name);
        expect(generated(grammar, 5)).toEqual(languageOf(grammar, 5));
        const [first, second] = generate(grammar, name, { maxLength: 9, seed });
        for (const sentence of [first, second])
          expect(grammar.parse(sentence.split(' ').filter(Boolean)).status).toBe('parsed');
      }),
      { numRuns: 80 },
    );
  });
});

const BANK = `<<START>> ::= <V> <N> <PP> | <V> <PP> .
<PP> ::= "to" <N> .
<V> ::= "move" | "transfer" .
<N> ::= "checking" | "savings" | "money" | "operator" .
`;
const bank = grammarOf(BANK, 'g.bnf');

it('removes “move to operator”', () => {
  const { text } = revise(bank, 'g.bnf', ['move to operator']);
  expect(generated(grammarOf(text, 'g.bnf'), 4)).toEqual(
    generated(bank, 4).filter((sentence) => sentence !== 'move to operator'),
  );
  expect(text).toContain('<<START>> ::= <V> <N> <PP> | <V-not1> <PP> | <V-only1> <PP-not1> .\n<PP> ::= "to" <N> .');
  expect(text).toContain('<N-not1> ::= "checking" | "savings" | "money" .');
});

it('removes aaabbb, and keeps the recursion', () => {
  const { text } = revise(grammarOf('<<S>> ::= "a" <S> "b" | "a" "b" .', 'g.bnf'), 'g.bnf', ['a a a b b b']);
  expect(
    generated(grammarOf(text, 'g.bnf'), 12)
      .map((sentence) => sentence.split('a').length - 1)
      .sort(),
  ).toEqual([1, 2, 4, 5, 6]);
});

it('removes a template, also after an earlier revision, and warns of another derivation', () => {
  const { text, warnings } = revise(bank, 'g.bnf', ['move money to savings', 'move <N> to <N>']);
  expect(warnings).toEqual([]);
  expect(generated(grammarOf(text, 'g.bnf'), 4)).toEqual(
    generated(bank, 4).filter((sentence) => !/^move \w+ to/.test(sentence)),
  );
  const doubled = grammarOf(`${BANK}<<START>> ::= "move to savings" .`, 'g.bnf');
  expect(revise(doubled, 'g.bnf', ['move to <N>']).warnings).toEqual([
    expect.stringContaining('such as “move to savings”'),
  ]);
  expect(() => revise(bank, 'g.bnf', ['move <NP>'])).toThrow('no symbol NP');
});

it('keeps the proportions of a probabilistic grammar', () => {
  const { text } = revise(grammarOf("S -> A A [1.0]\nA -> 'a' [0.8] | 'b' [0.2]"), 'g.pcfg', ['a a']);
  expect(readGrammar({ name: 'g.pcfg', text }).diagnostics).toEqual([]);
  expect(Math.exp(grammarOf(text).parse(['a', 'b']).analysis(0).logProbability)).toBeCloseTo(0.16 / 0.36, 5);
});

it('compacts by concatenating and by merging', () => {
  const lengthsOf = (rules) =>
    revise(grammarOf(`${rules}\nA -> 'a'\nB -> 'b'`), 'g.cfg', [], { compact: true }).lengths;
  expect(lengthsOf("S -> A B 'c' | 'd' A B | A B 'e' A B | 'f' 'g' A B")).toMatchObject({ before: 26, after: 25 });
  expect(lengthsOf("S -> 'c' 'd' A | 'c' 'd' B | A 'e' 'f' | B 'e' 'f'")).toMatchObject({ before: 23, after: 20 });
});
