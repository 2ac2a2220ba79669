import fc from 'fast-check';
import { expect, it } from 'vitest';
import { grammarFrom } from '../../../test/grammars';
import { readProject, sampleFiles } from '../../../test/samples';
import { analysesOf } from '../../../test/tag';
import { isLeaf, leavesOf, nodesOf } from '../tree';
import { writeDerived } from '.';

const ATTACHMENT = `S -> NP VP
VP -> V NP
VP -> VP PP
NP -> NP PP
PP -> P NP
NP -> 'we' | 'figs' | 'noon'
V -> 'ate'
P -> 'at'`;

const summaryOf = ({ branches }) =>
  branches.map(({ place, alternatives }) => [
    place.key,
    ...alternatives.map(({ rule, parses }) => `${rule.name} @${rule.source.line}: ${parses}`).sort(),
  ]);

it('finds the rules that compete, with their lines', () => {
  const { parse } = grammarFrom('a.cfg', ATTACHMENT);
  expect(summaryOf(parse('we ate figs at noon').branches(9))).toEqual([
    ['VP 1-5', 'VP → V NP @2: 1', 'VP → VP PP @3: 1'],
  ]);
  expect(parse('we ate figs').branches(9)).toEqual({ branches: [], hasMore: false });
});

it('counts each alternative among billions of parses, and narrows to it', () => {
  const parse = grammarFrom('a.cfg', "S -> S S | 'a'").parse('a '.repeat(21));
  const { branches, hasMore } = parse.branches(1);
  const [{ place, alternatives, isCut }] = branches;
  // Catalan numbers: 21 words have C(20) trees, and C(19) of them have one word as the first daughter.
  expect([parse.count(), alternatives[0].parses, hasMore, isCut]).toEqual([6564120420n, 1767263190n, true, true]);
  expect(parse.taking({ place: place.key, alternative: alternatives[0].id }).count()).toBe(1767263190n);
});

it('gives no counts where there are infinitely many parses', () => {
  const parse = grammarFrom('a.cfg', "S -> T | 'a'\nT -> S").parse('a');
  expect(summaryOf(parse.branches(9))).toEqual([['S 0-1', "S → 'a' @1: undefined", 'S → T @1: undefined']]);
});

it('sees no branch in a category that stands over itself, unless that is optional', () => {
  const rules = "N[BAR=1] -> N[BAR=0]\nN[BAR=0] -> 'figs'";
  expect(grammarFrom('a.fcfg', `S -> N[BAR=1]\n${rules}`).parse('figs').branches(9).branches).toEqual([]);
  const [{ alternatives }] = grammarFrom('a.fcfg', `S -> N\n${rules}`).parse('figs').branches(9).branches;
  expect(alternatives.flatMap(({ ownRules }) => ownRules.map(({ name }) => name))).toEqual(['N → N']);
});

it('names the two trees of a TAG that one word adjoins by', () => {
  const { grammar } = readProject(sampleFiles('english-tag'), 'english.mg');
  const { branches } = grammar.parse('Ada prunes the tree on the wall'.split(' ')).branches(9);
  const trees = branches[0].alternatives.map(({ ownRules }) => ownRules.map(({ name }) => name).join());
  expect(trees).toEqual([
    expect.stringMatching(/^preposition_\d\[on\]$/),
    expect.stringMatching(/^preposition_\d\[on\]$/),
  ]);
  expect(trees[0]).not.toBe(trees[1]);
});

/** For each phrase of the listed parses, the trees that build it in each way. */
function waysByListing(parse) {
  const ways = new Map();
  const keyOf = (node) => {
    if (isLeaf(node)) return String(node.position);
    const leaves = leavesOf(node);
    return `${node.label} ${leaves[0].position}-${leaves.at(-1).position + 1}`;
  };
  for (const { derived } of analysesOf(parse)) {
    for (const node of nodesOf(derived).filter((each) => !isLeaf(each))) {
      const ofPlace = ways.get(keyOf(node)) ?? new Map();
      const daughters = node.children.map(keyOf).join();
      ways.set(keyOf(node), ofPlace.set(daughters, [...(ofPlace.get(daughters) ?? []), writeDerived(derived)]));
    }
  }
  return new Map([...ways].filter(([, ofPlace]) => ofPlace.size > 1));
}

it('agrees with a listing of all the parses', () => {
  const body = fc.array(fc.constantFrom('S', 'S', 'T', "'a'"), { minLength: 2, maxLength: 3 });
  const rule = fc.tuple(fc.constantFrom('S', 'T'), body).map(([head, symbols]) => `${head} -> ${symbols.join(' ')}`);
  let compared = 0;
  fc.assert(
    fc.property(fc.uniqueArray(rule, { minLength: 2, maxLength: 4 }), (rules) => {
      const parse = grammarFrom('a.cfg', ["S -> 'a' | S T", "T -> 'a'", ...rules].join('\n')).parse('a a a a');
      const listed = waysByListing(parse);
      const { branches } = parse.branches(99);
      expect(branches.map(({ place }) => place.key).sort()).toEqual([...listed.keys()].sort());
      for (const { place, alternatives } of branches) {
        for (const { id, daughters, parses } of alternatives) {
          const trees = listed.get(place.key).get(daughters.map(({ key }) => key).join());
          const taken = analysesOf(parse.taking({ place: place.key, alternative: id }));
          expect(parses).toBe(BigInt(trees.length));
          expect(taken.map(({ derived }) => writeDerived(derived)).sort()).toEqual(trees.sort());
          compared++;
        }
      }
    }),
    { numRuns: 25 },
  );
  expect(compared).toBeGreaterThan(50);
});
