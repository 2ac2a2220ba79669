import { groupBy } from '../collections';
import { isPreterminal, mapPhrases, parseLabel, type Tree } from '../tree';
import { placeKey, positionsOf } from './places';
import { bracketsOf, pairedWords, prepare, type Token } from './prepare';
import type { FigureSource } from './report';
import { representative, type ScoreSettings } from './settings';
import type { Study } from './study';
import type { Vocabulary } from './vocabulary';

// Word tags and function tags, sentence by sentence.

export interface TaggedWord {
  word: string;
  position: number;
  /** The word's tags in the gold and in the parse. */
  gold: string;
  test: string;
  isRight: boolean;
}

/** A phrase that both sides have, with each side's functions. */
export interface SharedPhrase {
  category: string;
  positions: number[];
  gold: readonly string[];
  test: readonly string[];
}

const NO_TAG = 'no tag';

/** A sentence's gold tree and parse. Returns undefined unless the system has a parse of the gold's words. */
function treesAt({ gold, systems }: Study, system: number, sentence: number): [Tree, Tree] | undefined {
  const { trees, scores } = systems[system];
  const goldTree = gold.trees[sentence];
  const testTree = trees[sentence];
  return goldTree && testTree && scores.get(sentence)?.status === 'scored' ? [goldTree, testTree] : undefined;
}

/** The scored words. */
export function taggedWordsAt(study: Study, system: number, sentence: number): TaggedWord[] {
  const trees = treesAt(study, system, sentence);
  if (!trees) return [];
  const words = pairedWords(...trees, study.settings);
  return words.gold.map(({ word, position, tag: gold = NO_TAG }, at) => {
    const { tag: test = NO_TAG } = words.test[at];
    const [first, second] = [gold, test].map((tag) => representative(study.settings.equalLabels, tag));
    return { word, position, gold, test, isRight: first === second };
  });
}

/** An edge label is a function too. `--` stands for none. */
const withEdgesAsFunctions = (tree: Tree) =>
  mapPhrases(tree, (node, children) => ({
    ...node,
    children,
    label: node.edge && node.edge !== '--' && !isPreterminal(node) ? `${node.label}-${node.edge}` : node.label,
  }));

function phrasesWithFunctions(tree: Tree, words: readonly Token[], given: ScoreSettings) {
  const settings = { ...given, keepFunctionTags: true };
  return bracketsOf(prepare(withEdgesAsFunctions(tree), settings).tree, words, settings).map((bracket) => {
    const { category, functions } = parseLabel(bracket.label);
    const key = `${placeKey(bracket)} ${representative(settings.equalLabels, category)}`;
    return { key, category, functions, bracket };
  });
}

/** Functions are judged only where the phrase itself is right. */
export function sharedPhrasesAt(study: Study, system: number, sentence: number): SharedPhrase[] {
  const trees = treesAt(study, system, sentence);
  if (!trees) return [];
  const words = pairedWords(...trees, study.settings);
  const partners = groupBy(phrasesWithFunctions(trees[1], words.test, study.settings), ({ key }) => key);
  // Of a chain of like phrases over the same words, the outermost are paired first: they bear the function.
  return phrasesWithFunctions(trees[0], words.gold, study.settings)
    .reverse()
    .flatMap(({ key, category, functions, bracket }) => {
      const partner = partners.get(key)?.pop();
      if (!partner) return [];
      const positions = positionsOf(bracket).map((at) => words.gold[at].position);
      return { category, positions, gold: functions, test: partner.functions };
    });
}

/** What a figure about tags counts: a confusion, the mistagged words that are known or not, or a wrong function. */
export type TagTopic =
  | { kind: 'confusion'; gold: string; test: string }
  | { kind: 'words'; areKnown: boolean }
  | { kind: 'function'; name?: string };

const hasWrongFunction = ({ gold, test }: SharedPhrase, name?: string) =>
  (name === undefined ? [...gold, ...test] : [name]).some((each) => gold.includes(each) !== test.includes(each));

export interface ComparedTags {
  system: string;
  words: TaggedWord[];
  /** What the figure counts in this sentence. `gold` and `test` are tags, or labels with their functions. */
  faults: { positions: number[]; text: string; gold: string; test: string }[];
}

export function tagsBehind(
  study: Study,
  sentence: number,
  behind: FigureSource,
  vocabulary?: Vocabulary,
): ComparedTags {
  const { system, topic } = behind;
  const words = taggedWordsAt(study, system, sentence);
  const isCounted = ({ word, gold, test }: TaggedWord) =>
    topic?.kind === 'confusion'
      ? gold === topic.gold && test === topic.test
      : topic?.kind === 'words' && vocabulary?.words.has(word) === topic.areKnown;
  const faults =
    topic?.kind === 'function'
      ? sharedPhrasesAt(study, system, sentence)
          .filter((phrase) => hasWrongFunction(phrase, topic.name))
          .map(({ category, positions, gold, test }) => ({
            positions,
            text: words.flatMap(({ word, position }) => (positions.includes(position) ? word : [])).join(' '),
            gold: [category, ...gold].join('-'),
            test: [category, ...test].join('-'),
          }))
          .sort((a, b) => a.positions[0] - b.positions[0])
      : words
          .filter((word) => !word.isRight && isCounted(word))
          .map(({ word, position, gold, test }) => ({ positions: [position], text: word, gold, test }));
  return { system: study.systems[system].name, words, faults };
}
