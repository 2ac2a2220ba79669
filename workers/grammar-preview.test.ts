import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { examplesOf } from '../src/app/grammar/examples';
import { STARTERS } from '../src/app/grammar/starters';
import { grammarPreview } from './grammar-preview';
import { compiledGrammar } from './grammars';

const { checkFile, previewParse, pivotText } = grammarPreview;
const preview = (grammar, sentence, more = {}) =>
  previewParse({ grammar, sentence, rank: 0, timeoutMs: 60_000, ...more });

function sample(folder) {
  const path = `public/samples/${folder}`;
  const files = readdirSync(path).map((name) => ({ name, text: readFileSync(`${path}/${name}`, 'utf8') }));
  const directives = files.find(({ name }) => name.endsWith('.directives'));
  return { directives, grammar: files.find((file) => file !== directives) };
}

function expectExamplesToParse(grammar, directives?) {
  expect(checkFile(grammar, 'grammar')).toEqual([]);
  const examples = examplesOf(grammar.text);
  expect(examples).not.toEqual([]);
  for (const sentence of examples) expect(preview(grammar, sentence, { directives }).status, sentence).toBe('parsed');
}

it.each(['attachment', 'banking', 'beyond-context-free'])('loads the %s sample and parses its examples', (folder) => {
  const { grammar, directives } = sample(folder);
  expect(checkFile(directives, 'directives')).toEqual([]);
  expectExamplesToParse(grammar, directives);
});

it.each(STARTERS)('starts a new $name that parses', (starter) => expectExamplesToParse(starter));

it('steps through parses, stops at the last, and counts alike through the pivot', () => {
  const { grammar } = sample('attachment');
  const [sentence] = examplesOf(grammar.text);
  const [best, last] = [0, 9].map((rank) => preview(grammar, sentence, { rank }));
  expect(last).toMatchObject({ count: 2n, rank: 1 });
  expect(last.textTree).not.toBe(best.textTree);
  expect(preview({ name: 'pivot.rcg', text: pivotText(grammar, sentence) }, sentence).count).toBe(2n);
});

it('gives unknown words and chunks', () => {
  const result = preview(sample('attachment').grammar, 'the wasp tied the branch');
  expect(result).toMatchObject({ status: 'unknown-word', unknown: [1] });
  expect(result.chunks.children.at(-1).label).toBe('VP');
});

it('keeps back a tree that is too deep to send', () => {
  expect(preview({ name: 'deep.cfg', text: "S -> S 'a' | 'a'" }, 'a '.repeat(500))).toMatchObject({
    count: 1n,
    isTooDeep: true,
  });
});

it('compiles once for each edit', () => {
  const first = compiledGrammar({ name: 'a.cfg', text: "S -> 'a'" });
  expect(compiledGrammar({ name: 'a.cfg', text: "S -> 'a'" })).toBe(first);
  expect(compiledGrammar({ name: 'a.cfg', text: "S -> 'a" }).grammar).toBeUndefined();
});
