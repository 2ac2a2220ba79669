import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { STARTERS } from '../src/app/project/samples';
import { examplesOf } from '../src/core/grammars';
import { unpackTree } from '../src/core/tree';
import { grammarFiles } from '../workers/grammar-files';
import { grammarPreview } from '../workers/grammar-preview';
import { compiledGrammar } from '../workers/grammars';
import { sampleFiles } from './samples';

const { previewParse, pivotText } = grammarPreview;
const request = (file, sentence, more = {}) => ({ grammar: { file }, sentence, rank: 0, timeoutMs: 60_000, ...more });
const preview = (...args) => previewParse(request(...args));

function sample(folder) {
  const path = `public/samples/${folder}`;
  const files = readdirSync(path).map((name) => ({ name, text: readFileSync(`${path}/${name}`, 'utf8') }));
  const directives = files.find(({ name }) => name.endsWith('.directives'));
  return { directives, grammar: files.find((file) => file !== directives && !file.name.endsWith('.suite')) };
}

function expectExamplesToParse(grammar, directives?) {
  expect(grammarFiles.checkGrammar({ file: grammar }).diagnostics).toEqual([]);
  const examples = examplesOf(grammar.text);
  expect(examples).not.toEqual([]);
  for (const sentence of examples) expect(preview(grammar, sentence, { directives }).status, sentence).toBe('parsed');
}

it.each(['attachment', 'banking', 'beyond-context-free'])('loads the %s sample and parses its examples', (folder) => {
  const { grammar, directives } = sample(folder);
  expect(grammarFiles.checkDirectives(directives).diagnostics).toEqual([]);
  expectExamplesToParse(grammar, directives);
});

it.each(STARTERS)('starts a new $name that parses its first example', ({ folder, files }) => {
  const [file, ...others] = files.map((name) => sampleFiles(folder).find((each) => each.name === name));
  expect(grammarFiles.checkGrammar({ file, others }).diagnostics).toEqual([]);
  expect(preview(file, examplesOf(file.text)[0], { grammar: { file, others } }).status).toBe('parsed');
});

it('steps through parses, stops at the last, and counts alike through the pivot', () => {
  const { grammar } = sample('attachment');
  const [sentence] = examplesOf(grammar.text);
  const [best, last] = [0, 9].map((rank) => preview(grammar, sentence, { rank }));
  expect(last).toMatchObject({ count: 2n, rank: 1 });
  expect(last.textTree).not.toBe(best.textTree);
  expect(preview({ name: 'pivot.rcg', text: pivotText(request(grammar, sentence)) }, sentence).count).toBe(2n);
});

it('gives unknown words and chunks', () => {
  const result = preview(sample('attachment').grammar, 'the wasp tied the branch');
  expect(result).toMatchObject({ status: 'unknown-word', unknown: [1] });
  expect(unpackTree(result.derived).children.at(-1).label).toBe('VP');
});

it('sends a tree of any depth', () => {
  const deep = preview({ name: 'deep.cfg', text: "S -> S 'a' | 'a'" }, 'a '.repeat(3000));
  expect(structuredClone(deep).count).toBe(1n);
});

it('compiles once for each edit', () => {
  const compile = (text) => compiledGrammar({ file: { name: 'a.cfg', text } });
  const first = compile("S -> 'a'");
  expect(compile("S -> 'a'")).toBe(first);
  expect(compile("S -> 'a").grammar).toBeUndefined();
});
