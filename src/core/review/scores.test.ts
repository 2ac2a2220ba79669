import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { emptiesOf, treeFrom } from '../../../test/trees';
import { readGrammar } from '../grammars';
import { scoresOf, studyOf, summarise } from '../scoring';
import { directivesFor, pennDirectives } from '../texttree';
import { packTree, unpackTree } from '../tree';
import { writePenn } from '../treebank';
import { withShown } from './drafts';
import { exportSentences } from './exporting';
import { readGold } from './gold';
import { readSentences } from './importing';
import { parseSentence } from './parsing';
import { tallySentences } from './scores';
import { searchSentences } from './searching';

const sample = (name) => ({ name, text: readFileSync(`public/samples/banking/${name}`, 'utf8') });

test('a perfect parse of the Banking sample scores perfectly against itself', () => {
  const directives = sample('banking.directives');
  const tokens = 'please move fifty dollars from my savings account to checking'.split(' ');
  const parse = parseSentence(readGrammar(sample('banking.bnf')).grammar, tokens);
  const text = writePenn(unpackTree(parse.tree));
  const [gold] = readGold({ name: 'gold.ptb', text }, [tokens]).trees;
  const draft = { text: '', parse, gold, review: { status: 'accepted' } };
  const current = withShown(draft, directivesFor(directives));
  const stale = withShown(draft, pennDirectives());
  expect(stale.shown.text).not.toBe(current.shown.text);
  const perfect = { goldBrackets: 5, testBrackets: 5, matched: 5, words: 10, leafAncestor: 10 };
  expect(tallySentences([current, stale], { against: 'gold', isLabelled: false, directives })).toEqual([
    perfect,
    perfect,
  ]);
  const parses = { name: 'parses.tt', text: current.shown.text };
  const { systems, scored } = studyOf({ name: 'gold.ptb', text }, [parses], { directives: directivesFor(directives) });
  expect(summarise(scoresOf(systems[0], scored))).toMatchObject({ recall: 1, precision: 1 });
});

const PICKED = '(S (NP-SBJ-1 (NNS Figs)) (VP (VBD were) (VP (VBN picked) (NP (-NONE- *-1)) (ADVP (RB early)))))';
const [picked] = readSentences({ name: 'a.mrg', text: PICKED }).sentences.map((draft) =>
  withShown(draft, pennDirectives()),
);
const tree = packTree(treeFrom(PICKED.replace('ADVP', 'ADJP')));
const relabelled = { ...picked, review: { status: 'corrected', tree, correction: picked.shown.text } };

test('labelled scores and searches take the analysis as it stands', () => {
  const [tally] = tallySentences([relabelled], { against: 'correction', isLabelled: true });
  expect(tally).toMatchObject({ goldBrackets: 5, matched: 4 });
  expect(searchSentences([picked, relabelled], 'ADJP', 'tregex')).toEqual([[], [3]]);
  expect(searchSentences([relabelled], '*', 'word')).toEqual([[3]]);
});

test('gold trees keep their empty elements, and the labels that a .tt file carries', () => {
  const { treebank, corrected } = exportSentences('a.mrg', [relabelled]);
  for (const file of [treebank, corrected]) {
    const [gold] = readGold(file, [picked.shown.tokens]).trees;
    expect(emptiesOf(unpackTree(gold.tree))).toEqual(['*']);
    const [tally] = tallySentences([{ ...picked, gold }], { against: 'gold', isLabelled: true });
    expect(tally).toMatchObject({ goldBrackets: 5, matched: 4 });
  }
});
