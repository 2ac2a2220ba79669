import { describe, expect, it } from 'vitest';
import { hasReference, readReference } from '../../../../test/reference';
import { headSourceOf, pennDirectives, readDirectives } from '../../texttree';
import { readPenn, readTreebank, treeOf } from '../../treebank';
import { searchFor } from '../search';
import { wordsOf } from '../tree';
import { readTregex, suggestCategories, suggestQuotes, tregexMatcher } from '.';

const treesOf = (text, name = 't') => readTreebank({ name, text }).sentences.map(treeOf);
const [CAT, TRACE] = treesOf(`
(S (NP-SBJ (DT The) (NN cat)) (VP (VBD sat) (PP (IN on) (NP (DT the) (JJ old) (JJ red) (NN mat))) (ADVP (RB today))) (. .))
(SBAR (WHNP-1 (WP who)) (S (NP-SBJ-2 (PRP$ his) (NNS dogs)) (VP (MD may) (VP (VB be) (VP (VBN seen) (NP (-NONE- *T*-1))
  (PRN (-LRB- -LRB-) (CD 1990) (-RRB- -RSB-)))))))`);
const foundIn = (tree, pattern, heads?) =>
  tregexMatcher(readTregex(pattern), heads)(tree).map(({ node }) => wordsOf(node).join(' '));
const MAT = 'the old red mat';

it.each([
  ['NP', [MAT]],
  ['@NP', ['The cat', MAT]],
  ['NP-SBJ', ['The cat']],
  ['!@NP < DT', []],
  ['!NP < DT', ['The cat']],
  ['@/^NP$/ > S', ['The cat']],
  ['_ROOT_ < VP', [`The cat sat on ${MAT} today .`]],
  ['@NP >> VP', [MAT]],
  ['PP << mat', [`on ${MAT}`]],
  ['VP < mat', []],
  ['@NP|PP <<< the', [`on ${MAT}`, MAT]],
  ['@NP <<< DT', []],
  ['@NP|PP <<<2 the', [`on ${MAT}`]],
  ['@NP <<<-2 red', [MAT]],
  ['mat <<<1 mat', ['mat']],
  ['mat <<< mat', []],
  ['JJ >2 NP', ['old']],
  ['JJ >-2 NP', ['red']],
  ['@NP <2NN', ['The cat']],
  ['@NP <-2 DT', ['The cat']],
  ['@NP <, DT <` NN', ['The cat', MAT]],
  ['DT >>, S', ['The']],
  ['NN >>- PP', ['mat']],
  ['__ <<: today', ['today', 'today']],
  ['RB >: ADVP', ['today']],
  ['DT >: __', []],
  ['@NP $ VP', ['The cat']],
  ['DT$+JJ', ['the']],
  ['JJ $- DT', ['old']],
  ['JJ $-- DT $++ NN', ['old', 'red']],
  ['JJ $. NN', ['red']],
  ['JJ $,, JJ', ['red']],
  ['NN.VBD', ['cat']],
  ['NN .. RB', ['cat', 'mat']],
  ['NN ,, VBD', ['mat']],
  ['DT .+(JJ) NN', ['The', 'the']],
  ['DT .+(!/^[a-z]|JJ/) mat', []],
  ['VBD ,+(JJ) DT', ['sat']],
  ['NN ,+/^J/ the', ['mat']],
  ['VP <+(PP|NP) NN', [`sat on ${MAT} today`]],
  ['VP <+(PP) NN', []],
  ['NN >+(@NP) S', ['cat']],
  ['@NP == /SBJ/', ['The cat']],
  ['PP|NP <= NP', [`on ${MAT}`, MAT]],
  ['@NP <... { DT ; NN }', ['The cat']],
  ['@NP<...{DT;(JJ<old);JJ;NN}', [MAT]],
  ['@NP !<... { DT ; JJ }', ['The cat', MAT]],
  ['RB : (DT < The)', ['today']],
  ['RB : (DT < A)', []],
  ['@NP [> PP | $ VP] & < (NN < /^c/)', ['The cat']],
  ['@NP (> PP | < RB)', [MAT]],
  ['@NP ![< JJ | < RB]', ['The cat']],
  ['@NP ?< JJ', ['The cat', MAT]],
  ['VBD < sat | IN < on', ['sat', 'on']],
  ['DT > @NP=a . (NN > =a)', ['The']],
  ['__=a $+ ~a', ['old']],
  ['@NP=a .. @~a', ['The cat']],
  ['@NP=a .. ~a', []],
  ['DT [. NN=n | . JJ=n] $+ =n', ['The', 'the']],
  ['/^(.)/#1%c !< __ .. (/(.)$/#1%c !< __)', ['the']],
  ['"." , RB < __', ['.']],
  ['/^(?i:T)he$/', ['The', 'the']],
  ['/^(?i:t)HE$/', []],
  ['/(?i)^[s-t]AT/', ['sat']],
  ['/^\\p{Upper}\\p{IsLl}+\\z/', ['The']],
  ['/^\\p{Punct}$/ !< __', ['.']],
  ['/\\Q.\\E/ !< __', ['.']],
  ['/P\\-S/', ['The cat']],
])('%s', (pattern, expected) => expect(foundIn(CAT, pattern)).toEqual(expected));

it.each([
  ['@SBAR < /^WH.*-(\\d+)$/#1%i << (-NONE- < /^\\*T\\*-(\\d+)$/#1%i)', 1],
  ['@S < /^NP.*-(\\d+)$/#1%i << (-NONE- < /^\\*T\\*-(\\d+)$/#1%i)', 0],
  ['VBN . -NONE-', 1],
  ['VBN . PRN', 0],
  ['@-LRB-', 1],
  ['-LRB- < "("', 1],
  ['-LRB- < /\\(/', 1],
  ['-LRB- < -LRB-', 0],
  ['__ < -RSB-', 1],
  ['@NP < PRP$', 1],
  ['PRP$ $+ NNS', 1],
  ['CD < 1990', 1],
])('%s sees traces, brackets and odd names', (pattern, count) => expect(foundIn(TRACE, pattern)).toHaveLength(count));

it('takes precedence from the words and labels from the edges, where branches cross', () => {
  const rows = [
    'a\tA\t--\thd\t500',
    'b\tB\t--\tsu\t501',
    'c\tC\t--\tob\t500',
    '#500\tVP\t--\tvc\t501',
    '#501\tS\t--\t--\t0',
  ];
  const [tree] = treesOf(`#BOS 1\n${rows.join('\n')}\n#EOS 1\n`, 't.export');
  expect(foundIn(tree, 'A . B')).toEqual(['a']);
  expect(foundIn(tree, 'A $+ C !$. C')).toEqual(['a']);
  expect(foundIn(tree, 'VP .. B')).toEqual([]);
  expect(foundIn(tree, 'VP-vc < /-ob$/')).toEqual(['a c']);
  expect(foundIn(tree, 'VP <# C', { rules: new Map(), edges: ['ob'] })).toEqual(['a c']);
});

it('finds heads by the given rules, and by Collins’s where there are none', () => {
  const headsOf = (phrase, heads?) => foundIn(TRACE, `__ !< __ >># ${phrase}`, heads);
  const preset = headSourceOf(pennDirectives());
  const own = headSourceOf(readDirectives({ name: 'd', text: 'head VP first VB\nhead VP first VP' }).directives);
  expect(headsOf('SBAR')).toEqual(['who']);
  expect(headsOf('S')).toEqual(['may']);
  expect(headsOf('SBAR', preset)).toEqual(['seen']);
  expect(headsOf('S', own)).toEqual(['be']);
  const [pair] = treesOf('(NP (NNS owls) (CC and) (NNS bats))');
  expect(foundIn(pair, 'NNS ># NP')).toEqual(['owls']);
});

it.each([
  ['NP <', 5, 'a label'],
  ['NP < (DT', 9, '")"'],
  ['NP <% DT', 5, 'a label'],
  ['NP < =x', 7, 'a name that was given earlier'],
  ['NP=a < DT=a', 11, 'a new name'],
  ['NP !< DT=a', 10, 'no name here'],
  ['NP <0 DT', 5, 'a number from 1'],
  ['NP <+ DT', 7, 'the label of the chain'],
  ['NP <... { DT NN }', 14, '";" or "}"'],
  ['/(a)/#2%v', 7, "one of the label's groups"],
  ['NP < /(/', 6, 'a regular expression'],
  ['NP < /[a-z&&[^b]]/', 6, 'a regular expression: a class within a class'],
  ['NP < /a', 6, 'a second "/"'],
  ['NP !!< DT', 5, 'a relation'],
  ['NP VP', 4, 'a relation'],
])('says where %s goes wrong', (pattern, column, expected) =>
  expect(() => readTregex(pattern)).toThrow(`pattern:1:${column}: expected ${expected}`),
);

it('refuses nesting without end', () => expect(() => readTregex('('.repeat(5000))).toThrow('100 levels'));

it('does not try every combination of parts that name nothing', () => {
  const [deep] = treesOf(`${'(X '.repeat(80)}x${')'.repeat(80)}`);
  expect(foundIn(deep, `${'X << ('.repeat(30)}y${')'.repeat(30)}`)).toEqual([]);
});

it('suggests @ only where that would find something', () => {
  expect(suggestCategories(readTregex('S < (NP < (NN < cat))'), CAT)).toBe('S < (@NP < (NN < cat))');
  expect(suggestCategories(readTregex('S < (NP < (NN < dog))'), CAT)).toBeUndefined();
});

it('suggests quotes for a word with a stop in it', () => {
  const [tree] = treesOf('(NP (CD 1,000) (RB p.m.))');
  const suggestionFor = (pattern) => suggestQuotes(readTregex(pattern), tree);
  expect(['RB < p.m', 'CD < 1,000', 'RB < a.m'].map(suggestionFor)).toEqual(['RB < "p.m."', 'CD < "1,000"', undefined]);
});

it('lights the named nodes of a match, where it has any', () => {
  const search = (query) => searchFor(query, 'tregex')(wordsOf(CAT), () => CAT);
  expect(search('VP < (PP < IN=p)')).toEqual([3]);
  expect(search('@NP ?< (JJ=j < red)')).toEqual([0, 1, 6]);
});

describe.skipIf(!hasReference)('as Tregex itself', () => {
  it('gives every recorded count', () => {
    const trees = readPenn({ name: 'dev', text: readReference('treebank/dev.ptb') }).entries.map(({ tree }) => tree);
    const rows = readReference('search/dev.tsv').trimEnd().split('\n').slice(1);
    expect(rows.length).toBeGreaterThan(80);
    for (const [pattern, nodes, matching, first] of rows.map((row) => row.split('\t'))) {
      if (nodes === 'error') {
        expect(() => readTregex(pattern), pattern).toThrow('expected');
        continue;
      }
      const match = tregexMatcher(readTregex(pattern));
      const counts = trees.map((tree) => match(tree).length);
      const numbers = counts.flatMap((count, at) => (count > 0 ? [at + 1] : []));
      const total = counts.reduce((sum, count) => sum + count);
      expect([total, numbers.length, numbers.slice(0, 5).join()], pattern).toEqual([+nodes, +matching, first]);
    }
  });
});
