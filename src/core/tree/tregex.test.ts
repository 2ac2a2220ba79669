import { expect, it } from 'vitest';
import { readPenn } from '../treebank';
import { searchFor } from './search';
import { wordsOf } from './tree';
import { matchTregex } from './tregex';
import { readTregex } from './tregex-read';

const text =
  '(S (NP-SBJ (DT The) (NN cat)) (VP (VBD sat) (PP (IN on) (NP (DT the) (NN mat))) (ADVP (RB today))) (. .))';
const [{ tree }] = readPenn({ name: 't', text }).entries;
const found = (pattern) => matchTregex(readTregex(pattern), tree).map(({ node }) => wordsOf(node).join(' '));

it.each([
  ['NP < DT', ['The cat', 'the mat']],
  ['NP > PP', ['the mat']],
  ['NP >> VP', ['the mat']],
  ['VP << mat', ['sat on the mat today']],
  ['VP < mat', []],
  ['NP $ VP', ['The cat']],
  ['NN . VBD', ['cat']],
  ['NN .. RB', ['cat', 'mat']],
  ['NP !> PP', ['The cat']],
  ['PP|ADVP > VP', ['on the mat', 'today']],
  ['NP [> PP | $ VP] & < (NN < /^c/)', ['The cat']],
  ['NP < cat | < (NN < mat)', ['the mat']],
  ['!NP < (__ < /^[ot]/) > VP', ['on the mat', 'today']],
  ['DT > NP=a . (NN > =a)', ['The', 'the']],
  ['NN > __=a . (__ > =a)', []],
  ['VP <, VBD <- ADVP', ['sat on the mat today']],
  ['"." , RB < __', ['.']],
])('matches %s', (pattern, expected) => expect(found(pattern)).toEqual(expected));

it.each([
  ['NP <', 5],
  ['NP < (DT', 9],
  ['NP < =x', 6],
  ['/(/', 1],
  ['NP VP', 4],
])('says where %s goes wrong', (pattern, column) =>
  expect(() => readTregex(pattern)).toThrow(`pattern:1:${column}: expected`),
);

it('searches by word, by regular expression and by named node', () => {
  const search = (query, mode) => searchFor(query, mode)(wordsOf(tree), () => tree);
  expect(search('THE mat', 'word')).toEqual([4, 5]);
  expect(search('at', 'word')).toEqual([]);
  expect(search('at s', 'regex')).toEqual([1, 2]);
  expect(search('VP < (PP < IN=p)', 'tregex')).toEqual([3]);
});
