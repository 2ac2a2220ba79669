import { hasErrors } from '../../text';
import { readTextTree } from '../../texttree';
import { isLeaf, leavesOf, nodesOf, type Span, spanKey, type Tree, unpackTree, wordsOf } from '../../tree';
import { type Cells, differingCells, frameOf, readingIn, rowTextsOf } from '../arcs/disputes';
import { currentTree } from '../correcting';
import { currentDependencies, dependenciesOfPacked } from '../dependencies';
import type { SentenceDraft, Version } from '../schema';
import { hasOpenDisputes, textOf } from '../status';
import { haveSameAnalysis } from '../tree-line';
import {
  compareSpans,
  type Difference,
  differencesOf,
  hasField,
  isWordField,
  keyOf,
  readingOf,
  wordDifferencesOf,
} from './differences';
import { abridge } from './excerpt';
import { differingRuns, haveSameLayout, linesIn } from './lines';
import { isDecomposable, partsOf } from './parts';
import { readingOfRemarks } from './remarks';

/** Something on which the annotators of a sentence disagree, and that is settled by itself. */
export interface Dispute extends Span {
  key: string;
  /**
   * A dispute over `lines` is between bare TextTrees, one over a `word` between dependencies, and one over the
   * `sentence` has a version that can only be taken whole.
   */
  kind: Difference['kind'] | 'lines' | 'word' | 'remarks' | 'sentence' | 'division';
  difference?: Difference;
  cells?: Cells;
  /** The versions that have a say in it, by their index. */
  parties: number[];
}

type Disputed = Pick<SentenceDraft, 'versions' | 'shown'>;

/** The versions that can be compared place by place: with the same words, not rejected, and readable. */
export function comparableVersions({ versions = [], shown }: Disputed): number[] {
  const words = shown?.tokens ?? [];
  const isUsable = ({ isRejected, hasFault, text, tokens, tree }: Version) =>
    !isRejected &&
    !hasFault &&
    tokens.length === words.length &&
    (tree ? canBeMixed(unpackTree(tree)) : isReadable(text, tokens));
  const usable = versions.filter(isUsable);
  const model = usable.find(({ tokens }) => String(tokens) === String(words)) ?? usable.at(0);
  const withSameWords = usable.filter(({ tokens }) => String(tokens) === String(model?.tokens));
  const frames = withSameWords.map(frameOfVersion);
  const frame = frames.find((each) => each !== undefined);
  const alike = withSameWords.filter(({ tree }, at) => !tree || frames[at] === frame);
  const labelled = alike.filter(({ tree }) => tree);
  const fits = ({ tree, text, tokens }: Version) =>
    tree || labelled.length === 0 || labelled.some((other) => haveSameLayout(text, other.text, tokens));
  return alike.filter(fits).map((version) => versions.indexOf(version));
}

const canBeMixed = (tree: Tree) => tree.dependencies !== undefined || isDecomposable(tree);

function frameOfVersion({ tree }: Version): string | undefined {
  const dependencies = dependenciesOfPacked(tree);
  return dependencies && frameOf(dependencies);
}

function isReadable(text: string, tokens: string[]): boolean {
  const { diagnostics, mismatch } = readTextTree(text, tokens);
  return tokens.length > 0 && !mismatch && !hasErrors(diagnostics);
}

/** A sentence's disputes. They follow from the versions alone, so they stay the same while they are being settled. */
export function disputesOf(sentence: Disputed): Dispute[] {
  const { versions = [], shown } = sentence;
  if (versions.length === 0) return [];
  const whole = { parties: [...versions.keys()], start: 0, end: shown?.tokens.length ?? 0 };
  if (versions.some(({ sentences }) => sentences)) return [{ key: 'division', kind: 'division', ...whole }];
  const comparable = comparableVersions(sentence);
  const isLabelled = comparable.some((at) => versions[at].tree);
  const local = isLabelled
    ? (wordDisputes(versions, comparable) ?? nodeDisputes(versions, comparable))
    : lineDisputes(versions, comparable);
  const readings = new Set(versions.map(({ remarks = {} }) => readingOfRemarks(remarks)));
  if (readings.size > 1) local.push({ key: 'remarks', kind: 'remarks', ...whole });
  if (local.length > 0 && comparable.length === versions.length) return local;
  return [{ key: 'sentence', kind: 'sentence', ...whole }, ...local];
}

/** Whether it is about no place in particular. */
export const isOfWhole = ({ kind }: Dispute) => kind === 'sentence' || kind === 'division' || kind === 'remarks';

export const partsOfVersion = ({ tree = '' }: Version) => partsOf(unpackTree(tree));

/** A bare version has a say in the brackets alone. */
function nodeDisputes(versions: Version[], comparable: number[]): Dispute[] {
  const withTrees = comparable.filter((at) => versions[at].tree);
  const labelled = withTrees.filter((at) => !versions[at].isBare);
  const partsOfAll = (parties: number[]) => parties.map((at) => partsOfVersion(versions[at]));
  const differences = [...differencesOf(partsOfAll(withTrees)), ...wordDifferencesOf(partsOfAll(labelled))];
  return differences.sort(compareSpans).map((difference) => {
    const { kind, start, end } = difference;
    const isAmongLabelled = new Set(labelled.map((at) => readingOf(partsOfVersion(versions[at]), difference))).size > 1;
    let parties = kind !== 'bracket' && isAmongLabelled ? labelled : withTrees;
    if (isWordField(kind)) parties = parties.filter((at) => hasField(partsOfVersion(versions[at]), kind));
    return { key: keyOf(difference), kind, difference, parties, start, end };
  });
}

/** Returns undefined unless the versions are dependencies. */
function wordDisputes(versions: Version[], comparable: number[]): Dispute[] | undefined {
  const parties = comparable.filter((at) => versions[at].tree);
  const sentences = parties.flatMap((at) => dependenciesOfPacked(versions[at].tree) ?? []);
  if (sentences.length === 0) return undefined;
  return differingCells(sentences).map((cells) => {
    const span = { start: Math.min(...cells.words), end: Math.max(...cells.words) + 1 };
    return { key: ['word', ...cells.words, ...cells.columns].join(), kind: 'word', cells, parties, ...span };
  });
}

function lineDisputes(versions: Version[], parties: number[]): Dispute[] {
  if (parties.length < 2) return [];
  const texts = parties.map((at) => versions[at].text);
  const runs = differingRuns(texts, versions[parties[0]].tokens);
  return runs.map((span) => ({ key: `lines,${spanKey(span)}`, kind: 'lines', parties, ...span }));
}

export const isOpen = (sentence: SentenceDraft, { key }: Dispute): boolean =>
  hasOpenDisputes(sentence) && !sentence.review.settled?.includes(key);

/** The versions with which the sentence, as it stands, agrees in a dispute. */
export function sidesTaken(sentence: SentenceDraft, dispute: Dispute): number[] {
  const { versions = [], shown, review } = sentence;
  const { kind, difference, cells, parties } = dispute;
  const tree = currentTree(sentence);
  const written = (text: string, tokens: string[]) => String(linesIn(text, tokens, dispute).map((line) => line.text));
  return parties.filter((at) => {
    const version = versions[at];
    const { text, tokens, isRejected = false } = version;
    if (kind === 'remarks') return readingOfRemarks(sentence) === readingOfRemarks(version.remarks ?? {});
    if (version.sentences) {
      const [only, ...others] = version.sentences;
      return others.length === 0 && textOf(only) === textOf(sentence) && haveSameAnalysis(tree, currentTree(only));
    }
    if (cells) {
      const own = currentDependencies(sentence);
      const other = dependenciesOfPacked(version.tree);
      return (
        own && other && own.tokens.length === other.tokens.length && readingIn(own, cells) === readingIn(other, cells)
      );
    }
    if (difference)
      return tree && readingOf(partsOf(tree), difference) === readingOf(partsOfVersion(version), difference);
    if (kind === 'lines') return written(textOf(sentence), tokens) === written(text, tokens);
    if (isRejected || review.status === 'rejected') return isRejected && review.status === 'rejected';
    if (version.tree) return haveSameAnalysis(tree, unpackTree(version.tree));
    return String(tokens) === String(shown?.tokens) && haveSameLayout(textOf(sentence), text, tokens);
  });
}

/** The nodes of a version that another lacks, in words. They show how trees differ that cannot be taken apart. */
export function ownNodesOf(versions: Version[], at: number): string[] {
  const described = versions.map(({ tree }) => {
    const dependencies = dependenciesOfPacked(tree);
    if (dependencies) return new Map(rowTextsOf(dependencies).map((row) => [row, `“${row}”`]));
    const nodes = tree === undefined ? [] : nodesOf(unpackTree(tree));
    return new Map(
      nodes.flatMap((node) => {
        if (isLeaf(node)) return [];
        const edges = [node.edge ?? [], node.secondaryEdges?.map(({ label }) => `+${label}`) ?? []].flat();
        const label = [node.label, ...edges].join(':');
        const key = [label, node.empty, ...leavesOf(node).map(({ position }) => position)].join(' ');
        return [[key, `${label} “${node.empty ?? abridge(wordsOf(node))}”`] as const];
      }),
    );
  });
  const isShared = (key: string) => described.every((nodes) => nodes.size === 0 || nodes.has(key));
  return [...described[at]].flatMap(([key, description]) => (isShared(key) ? [] : description));
}
