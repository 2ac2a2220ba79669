import { readFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { EXPORTS, fixturePath, storedRecords } from '../../../../test/version-1';
import { currentTree } from '../../review';
import { sentenceSchema } from '../../review/schema';
import { directivesFor } from '../../texttree';
import { nodesOf, unpackTree } from '../../tree';
import { writePenn } from '../../treebank';
import { packArchive } from '../archive';
import { checkRecords } from '../repair';
import { readProjectZip } from '../uploads';
import { upgradeSentence } from './upgrade';

const stores = storedRecords();
const directives = directivesFor(stores.files.find(({ name }) => name.endsWith('.directives')));
const stored = (start) => stores.sentences.find(({ text }) => text.startsWith(start));
const upgraded = (start, change = {}) => {
  const sentence = stored(start);
  return upgradeSentence({ ...sentence, review: { ...sentence.review, ...change } }, directives).review;
};
const penn = ({ tree }) => writePenn(unpackTree(tree));
const labelsBy = (provenance, { tree }) =>
  nodesOf(unpackTree(tree))
    .filter((node) => node.provenance === provenance)
    .map(({ label }) => label);
const openZip = () => readProjectZip(readFileSync(fixturePath('project.zip')), 'project.zip');

test.each(['hedge', 'harvest'])('the trees of %s are those that the release exported', (name) => {
  const { archive } = openZip();
  const { id } = archive.documents.find((document) => document.name.startsWith(name));
  const trees = archive.sentences
    .filter(({ document, review }) => document === id && ['accepted', 'corrected'].includes(review.status))
    .filter(({ review }) => review.fault !== 'unreadable' && review.fault !== 'words')
    .sort((a, b) => a.order - b.order)
    .map((sentence) => `${writePenn(currentTree(sentence))}\n`);
  expect(trees.join('')).toBe(EXPORTS[`${name}.ptb`]);
});

test('nothing changes but how a correction’s tree is kept, and nothing changes a second time', () => {
  for (const sentence of stores.sentences) {
    const before = { ...sentence, later: 1, review: { ...sentence.review, later: 2 } };
    const after = upgradeSentence(before, directives);
    const { labelled: _labelled, labels: _labels, ...kept } = before.review;
    const { tree, base, fault: _fault, ...rest } = after.review;
    expect({ ...after, review: rest }).toEqual({ ...before, review: kept });
    expect(base).toBe(tree);
    expect(tree !== undefined).toBe(before.review.correction !== undefined);
    expect(v.is(sentenceSchema, after)).toBe(true);
    expect(upgradeSentence(after, directives)).toBe(after);
  }
});

test('a person’s labels and the guesses are marked', () => {
  expect(labelsBy('person', upgraded('the gardener tied'))).toEqual(['NP-SBJ']);
  expect(labelsBy('person', upgraded('We picked plums'))).toEqual(['VP-X']);
  expect(labelsBy('guessed', upgraded('she tied the branch'))).toEqual([]);
  expect(labelsBy('guessed', upgraded('the young gardener'))).toContain('VP');
});

test('a correction that was not yet labelled gets the labels of its parse', () => {
  const dates = EXPORTS['harvest.ptb'].split('\n').find((line) => line.includes('dates'));
  expect(penn(upgraded('We picked dates', { labelled: undefined }))).toBe(dates);
  const stale = { tree: stored('We picked plums').parse.tree, source: 'chosen', of: 'another text' };
  expect(penn(upgraded('We picked dates', { labelled: stale }))).toBe(dates);
});

test('a text that does not give its tree says why', () => {
  expect(upgraded('she tied the branch').fault).toBeUndefined();
  expect(upgraded('she pruned a branch').fault).toBe('unreadable');
  expect(upgraded('We picked figs').fault).toBe('words');
  const { parse, review } = stored('she tied the branch');
  const labelled = { ...review.labelled, tree: parse.tree };
  expect(upgraded('she tied the branch', { labelled }).fault).toBe('unmatched');
});

test('a broken text keeps its last good tree, with its labels', () => {
  expect(penn(upgraded('she pruned a branch'))).toMatch(/^\(S \(NP-SBJ \(PRP she\)\)/);
  expect(penn(upgraded('she pruned a branch', { labelled: undefined }))).toMatch(/^\(S \(NP-SBJ \(PRP she\)\)/);
  expect(penn(upgraded('We picked figs'))).toMatch(/^\(ROOT \(NP-TPC .*\(VBD picked\) \(NP \(NNS figs\)\) \(PP/);
});

test('a label that the last good tree has no phrase for is named in the comment', () => {
  const labels = [{ start: 3, end: 5, was: 'PP', label: 'PP-LOC' }];
  const review = upgraded('she pruned a branch', { labels, comment: 'Ask Ada.' });
  expect(review.comment).toMatch(/^Ask Ada\. .*PP-LOC for PP over “branch in”/);
  expect(review.unplacedLabels).toEqual(labels);
});

test('labels without a correction are kept', () => {
  const review = upgraded('the old tree', { labels: [{ start: 0, end: 3, was: 'NP', label: 'NP-SBJ' }] });
  expect(labelsBy('person', review)).toEqual(['NP-SBJ']);
  expect(review).toMatchObject({ status: 'accepted', correction: stored('the old tree').shown.text });
});

test('a bare TextTree gets no tree', () => {
  expect(upgraded('Frost', { correction: 'Frost came.' })).toEqual({ status: 'accepted', correction: 'Frost came.' });
  expect(upgraded('Frost', { correction: '[Frost came.' })).toEqual({
    status: 'accepted',
    correction: '[Frost came.',
    fault: 'unreadable',
  });
});

test('damage costs only the damaged field, and is still reported afterwards', () => {
  const sound = stored('We picked plums');
  const after = upgradeSentence({ ...sound, gold: 7, review: { ...sound.review, ms: 'long' } }, directives);
  const { records, damaged } = checkRecords('sentences', sentenceSchema, [after]);
  expect(damaged).toHaveLength(1);
  expect(records[0].review).toEqual({ ...upgraded('We picked plums'), ms: undefined });

  const labelled = { ...sound.review.labelled, tree: '["S",' };
  expect(upgraded('We picked plums', { labelled })).toEqual({ ...sound.review, labelled, fault: 'unmatched' });
});

test('an upgraded archive is saved as version 2, and opens as it was saved', () => {
  const { files, archive } = openZip();
  expect(archive.format).toBe(2);
  expect(readProjectZip(packArchive(files, archive), 'again.zip')).toEqual({ files, archive, failures: [] });
});

test('an earlier version’s zip is upgraded too', () => {
  const { archive } = readProjectZip(Buffer.from(stores.versions.at(-1).zip, 'base64'), 'earlier.zip');
  const plums = archive.sentences.find(({ text }) => text.startsWith('We picked plums'));
  expect(plums.review).toEqual(upgraded('We picked plums'));
});

test('what is no saved project is refused by name', () => {
  expect(() => readProjectZip(strToU8('pears'), 'a.zip')).toThrow('a.zip:1:1: expected a project');
  expect(() => readProjectZip(zipSync({ 'a.txt': strToU8('pears') }), 'b.zip')).toThrow(
    'b.zip:1:1: this zip is no saved',
  );
});
