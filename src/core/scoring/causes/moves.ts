import { runningText } from '../../texttree';
import { normalise, type Tree, type TreeNode, wordsOf } from '../../tree';
import { positionsOf } from '../places';
import type { Token } from '../prepare';
import type { Behind } from '../report';
import type { Study } from '../study';
import { breakdownOf, classifierIn, errorKey, excessOf, pairAt } from './breakdown';
import { type ParseError, searchFor } from './explain';
import { CAUSES, type Cause, causeOf } from './naming';
import { commonAncestor, isWord, type Node } from './nodes';
import type { Step } from './search';

/** The part of a tree that a step changes. The other fields hold nodes of `tree`. */
export interface Excerpt {
  tree: Tree;
  /** Phrases whose insides play no part. */
  folded: Tree[];
  /** What moves, or the phrase that is made, removed or relabelled. */
  marked: Tree[];
  /** Where what is marked goes. */
  target?: Tree;
}

export interface ShownError extends ParseError<Cause> {
  /** What to do, in words. */
  advice: string;
  /** None where there was no search. */
  drawing?: { before: Excerpt; after: Excerpt };
}

export interface ShownErrors {
  system: string;
  tokens: string[];
  errors: ShownError[];
  /** The first of the errors that the figure is about. */
  chosen: number;
}

interface Scene {
  top: Node;
  /** These and the phrases above them show their children. */
  open: Node[];
  marked: Node[];
  target?: Node;
}

function excerptOf({ top, open, marked, target }: Scene, words: readonly Token[]): Excerpt {
  const isOpen = new Set<Node>();
  for (const lowest of open) for (let node: Node | undefined = lowest; node; node = node.parent) isOpen.add(node);
  const made = new Map<Node | undefined, Tree>();
  const folded: Tree[] = [];
  function copy(node: Node): Tree {
    const children: TreeNode[] = isOpen.has(node)
      ? node.children.map(copy)
      : positionsOf(node.place).map((position) => ({ word: words[position].word, position }));
    const tree = { label: node.parent ? node.label : 'ROOT', children };
    if (!isOpen.has(node) && !isWord(node)) folded.push(tree);
    made.set(node, tree);
    return tree;
  }
  const tree = copy(top);
  return { tree, folded, marked: marked.flatMap((node) => made.get(node) ?? []), target: made.get(target) };
}

/** A phrase that is added or removed only to attach its later children is drawn as their move. */
const attachesLater = (children: readonly Node[], cause: Cause) =>
  children.length > 1 && !isWord(children[0]) && (cause === 'pp-attachment' || cause === 'clause-attachment');

/** The scene before a step, and the way to that after it. */
function scenesOf(step: Step, cause: Cause): [Scene, (made?: Node) => Scene] {
  if (step.kind === 'move') {
    const { run, from, to, dissolves } = step;
    const lowest = commonAncestor(from, to);
    const top = (dissolves && lowest === from && from.parent) || lowest;
    const left = (dissolves && from.parent) || from;
    return [
      { top, open: [from, to], marked: run, target: to },
      (made) => ({ top, open: [left, run[0].parent ?? made ?? to], marked: run }),
    ];
  }
  if (step.kind === 'add') {
    const { parent: top, run } = step;
    const moving = attachesLater(run, cause) ? { marked: run.slice(1), target: run[0] } : { marked: run };
    return [{ top, open: [top], ...moving }, (made = top) => ({ top, open: [made], marked: [made] })];
  }
  const { node } = step;
  const { parent: top = node, children } = node;
  const before = { top, open: [node], marked: [node] };
  if (step.kind === 'relabel') return [before, () => before];
  const moving = attachesLater(children, cause) && { marked: children.slice(1), target: top };
  return [{ ...before, ...moving }, () => ({ top, open: [top], marked: moving ? moving.marked : children })];
}

const MOST_QUOTED = 7;

function adviceFor(step: Step, words: readonly Token[]): string {
  const quoted = (nodes: readonly Node[]) => {
    const all = nodes.flatMap(({ place }) => positionsOf(place)).sort((a, b) => a - b);
    const texts = all.map((at) => words[at].word);
    return `“${runningText(texts.length > MOST_QUOTED ? [...texts.slice(0, 4), '…', ...texts.slice(-2)] : texts)}”`;
  };
  const named = (nodes: readonly Node[]) => {
    if (!nodes[0].parent) return 'the top of the tree';
    return nodes.length === 1 && !isWord(nodes[0]) ? `the ${nodes[0].label} ${quoted(nodes)}` : quoted(nodes);
  };
  if (step.kind === 'relabel') return `Relabel ${named([step.node])} as ${step.label}.`;
  if (step.kind === 'remove') return `Remove ${named([step.node])}, and keep its parts.`;
  if (step.kind === 'add') return `Make ${named(step.run)} one ${step.label}.`;
  const grouping = step.added ? `, where it is part of a new ${step.added.label}` : '';
  return `Move ${named(step.run)} from ${named([step.from])} to ${named([step.to])}${grouping}.`;
}

/** The steps from one system's parse of a sentence to the gold, each as it is drawn. */
export function movesBehind(study: Study, sentence: number, { system, cause, rival }: Behind): ShownErrors {
  const { systems } = breakdownOf(study);
  const found = systems[system].errorsAt(sentence);
  const wanted = rival === undefined ? found : excessOf(found, systems[rival].errorsAt(sentence));
  const keys = new Set(wanted.filter((error) => !cause || error.cause === cause).map(errorKey));
  const pair = pairAt(study, study.systems[system], sentence);
  const start = pair && searchFor(pair, study.settings);
  const errors: ShownError[] = [];
  if (typeof start === 'string') {
    const unsearched: Cause = start;
    for (const error of found) errors.push({ ...error, cause: unsearched, advice: `${CAUSES[start].meaning}.` });
  } else if (start) {
    const { search, words } = start;
    for (let step = search.next(); step; step = search.next()) {
      const own = causeOf(step, search.gold, classifierIn(study));
      const [scene, sceneAfter] = scenesOf(step, own);
      const [advice, before] = [adviceFor(step, words), excerptOf(scene, words)];
      const after = excerptOf(sceneAfter(search.take(step)), words);
      errors.push({ ...found[errors.length], cause: own, advice, drawing: { before, after } });
    }
  }
  return {
    system: systems[system].name,
    tokens: pair ? wordsOf(normalise(pair.gold, { traces: study.settings.keepTraces ? 'keep' : 'remove' })) : [],
    errors,
    chosen: Math.max(
      0,
      errors.findIndex((error) => keys.has(errorKey(error))),
    ),
  };
}
