import { groupBy } from '../../collections';
import type { Location } from '../../text';
import { isLeaf, type Leaf, leavesOf } from '../../tree';
import { canonicalText } from './canonical';
import { daughtersOf, findFlaw, type MeaningTree, problemIn } from './composition';
import { resolvePronouns, toFirstOrder } from './drt';
import { freeIn } from './facts';
import { joinedText, type Meaning } from './meaning';
import { listReadings, type Reading, type Readings, readingsOf } from './readings';
import { discourseOf } from './report';
import { storageOf } from './storage';
import { type Piece, typeset, typesetMeaning, typesetName } from './typeset';
import { type Working, workingOf, workingsOf } from './working';

// What the app shows of a parse's meanings. It is all plain data, and can leave a worker.

export interface ShownNode {
  /** The node's place in postorder, in which the meanings are worked out. */
  number: number;
  label: string;
  positions: number[];
  source?: Location;
  meaning?: Piece[];
  /** Whether it does no more than pass on the meaning of a daughter. */
  isInherited: boolean;
  children: (ShownNode | Leaf)[];
}

const nodesIn = (tree: MeaningTree): MeaningTree[] => [...daughtersOf(tree).flatMap(nodesIn), tree];

const positionsOf = (tree: MeaningTree) => leavesOf(tree).map(({ position }) => position);

export function displayMeaningTree(root: MeaningTree): ShownNode {
  let count = 0;
  const show = (tree: MeaningTree): ShownNode => {
    const children = tree.children.map((child) => (isLeaf(child) ? child : show(child as MeaningTree)));
    const meaning = tree.meaning && typesetMeaning(tree.meaning);
    const isSame = (child: ShownNode | Leaf) =>
      'meaning' in child && JSON.stringify(child.meaning) === JSON.stringify(meaning);
    const { label, source } = tree;
    const isInherited = meaning !== undefined && children.some(isSame);
    return { number: count++, label, positions: positionsOf(tree), source, meaning, isInherited, children };
  };
  return show(root);
}

export interface ShownRule {
  number: number;
  /** The numbers of all the nodes that have something to work out. */
  stops: number[];
  rule: string;
  positions: number[];
  source?: Location;
  meaning?: Piece[];
  /** A calculation for each value that the rule computes. */
  workings: (Working & { feature: string })[];
  /** The values that its variables have. */
  given: [name: string, value: Piece[]][];
}

/** How one node gets its meaning. By default it is the first that has something to work out. */
export function displayRule(root: MeaningTree, wanted?: number): ShownRule {
  const nodes = nodesIn(root);
  const combines = ({ compositions }: MeaningTree) =>
    compositions.some(({ values }) => [...values.values()].some(({ kind }) => kind !== 'variable'));
  const stops = nodes.flatMap((node, at) => (combines(node) ? at : []));
  const number = wanted !== undefined && wanted < nodes.length ? wanted : (stops[0] ?? nodes.length - 1);
  const node = nodes[number];
  const daughters = node.children.map((child) => (isLeaf(child) ? `'${child.word}'` : child.label));
  const given = new Map(node.compositions.flatMap(({ values }) => [...values]));
  return {
    number,
    stops: [...new Set([...stops, number])].sort((a, b) => a - b),
    rule: `${node.label} → ${daughters.join(' ') || 'ε'}`,
    positions: positionsOf(node),
    source: node.source,
    meaning: node.meaning && typesetMeaning(node.meaning),
    workings: node.compositions.flatMap((each) =>
      workingsOf(each).map((working) => ({ ...working, feature: each.path.join('.') })),
    ),
    given: [...given].flatMap(([name, value]) => (value.kind === 'variable' ? [] : [[name, typesetMeaning(value)]])),
  };
}

export interface ShownReading {
  pieces: Piece[];
  warning?: string;
  /**
   * For a reading from Cooper storage, the calculation of each retrieval, in the first order that gives this reading.
   */
  workings?: Working[];
  /** For a reading from hole semantics, each hole with the label that fills it. */
  plugging?: string;
}

export interface ShownMeaning {
  pieces: Piece[];
  problem?: string;
  readings?: { method: Readings['method']; count: bigint; listed: number; distinct: ShownReading[] };
  resolved?: { pieces: Piece[]; unresolved: string[] };
  /** Why the term still has a `?name`, or is ill-typed. */
  flaw?: string;
  firstOrder?: Piece[];
  joined?: string;
}

const MAX_SHOWN_READINGS = 24;

/** The root's meaning with its readings and translations, or undefined if it has no meaning. */
export function displayMeaning(root: MeaningTree): ShownMeaning | undefined {
  const { meaning } = root;
  if (!meaning) return undefined;
  const readings = readingsOf(meaning);
  const discourse = discourseOf(meaning);
  const resolution = discourse && resolvePronouns(discourse);
  return {
    pieces: typesetMeaning(meaning),
    problem: problemIn(root) ?? readings?.problem,
    flaw: findFlaw(root),
    readings: readings && displayReadings(readings, meaning),
    resolved: resolution && {
      pieces: typeset(resolution.expression),
      unresolved: resolution.unresolved.map(typesetName),
    },
    firstOrder: discourse && typeset(toFirstOrder(resolution?.expression ?? discourse)),
    joined: meaning.kind === 'tuple' ? joinedText(meaning) : undefined,
  };
}

function displayReadings(readings: Readings, meaning: Meaning): ShownMeaning['readings'] {
  const addresses = storageOf(meaning)?.store.map(({ address }) => address) ?? [];
  const show = ({ expression, problem, redexes, plugging }: Reading): ShownReading => {
    const free = addresses.find((address) => freeIn(expression).has(address));
    const plugged = plugging && Object.entries(plugging).map((pair) => pair.map(typesetName).join(' in '));
    return {
      pieces: typeset(expression),
      warning: problem ?? (free && `${typesetName(free)} is left free, since its quantifier is retrieved too early`),
      workings: redexes?.map(workingOf),
      plugging: plugged?.join(', '),
    };
  };
  const listed = listReadings(readings, MAX_SHOWN_READINGS);
  const alike = groupBy(listed, ({ expression }) => canonicalText(expression));
  const distinct = [...alike.values()].map(([first]) => show(first));
  return { method: readings.method, count: readings.count, listed: listed.length, distinct };
}
