import { runningText } from '../../texttree';
import { normalise, type Tree, type TreeNode, wordsOf } from '../../tree';
import { positionsOf } from '../places';
import type { Token } from '../prepare';
import type { FigureSource } from '../report';
import type { Study } from '../study';
import { breakdownOf, classifierIn, errorKey, excessOf, pairAt } from './breakdown';
import { type ParseError, searchFor } from './explain';
import { attachedBy, CAUSES, type Cause, causeOf } from './naming';
import { commonAncestor, isWord, liesIn, type Node } from './nodes';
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
  /** The tree before and after the move. It is undefined where there was no search. */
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
  /** The nodes that show their children, as the phrases above them do too. */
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

/** The scene before a step, and the way to that after it. */
function scenesOf(step: Step, attached?: Node[]): [Scene, (made?: Node) => Scene] {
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
    const moving = attached ? { marked: attached, target: run[0] } : { marked: run };
    return [{ top, open: [top], ...moving }, (made = top) => ({ top, open: [made], marked: attached ?? [made] })];
  }
  const { node } = step;
  const { parent: top = node, children } = node;
  const before = { top, open: [node], marked: [node] };
  if (step.kind === 'relabel') return [before, () => before];
  const moving = attached && { marked: attached, target: top };
  return [{ ...before, ...moving }, () => ({ top, open: [top], marked: attached ?? children })];
}

const MAX_QUOTED = 7;

function adviceFor(step: Step, words: readonly Token[], attached?: Node[]): string {
  const positionsIn = (nodes: readonly Node[]) =>
    nodes.flatMap(({ place }) => positionsOf(place)).sort((a, b) => a - b);
  const moving = step.kind === 'move' ? step.run : (attached ?? []);
  /** A phrase is quoted without the words that move. */
  const quoted = (nodes: readonly Node[]) => {
    const left = nodes === moving ? [] : positionsIn(moving);
    const texts = positionsIn(nodes).flatMap((at) => (left.includes(at) ? [] : words[at].word));
    const parts = texts.length > MAX_QUOTED ? [texts.slice(0, 3), texts.slice(-3)] : [texts];
    return `“${parts.map((part) => runningText(part)).join(' … ')}”`;
  };
  const named = (nodes: readonly Node[]) => {
    if (!nodes[0].parent) return 'the top of the tree';
    return nodes.length === 1 && !isWord(nodes[0]) ? `the ${nodes[0].label} ${quoted(nodes)}` : quoted(nodes);
  };
  if (step.kind === 'relabel') return `Relabel ${named([step.node])} as ${step.label}.`;
  if (step.kind === 'remove' && attached && step.node.parent)
    return `Move ${named(moving)} from ${named([step.node])} up to ${named([step.node.parent])}.`;
  if (step.kind === 'add' && attached)
    return `Attach ${named(moving)} to ${named(step.run.slice(0, 1))}, in a new ${step.label}.`;
  if (step.kind === 'remove') return `Remove ${named([step.node])}, and keep its parts.`;
  if (step.kind === 'add') return `Make ${named(step.run)} one ${step.label}.`;
  const { from, to, added } = step;
  const partners = added && to.children.filter((sister) => liesIn(sister, added.place));
  const goal = partners ? `${named(partners)}, in a new ${added.label}` : named([to]);
  return `Move ${named(moving)} from ${named([from])} to ${goal}.`;
}

/** The steps from one system's parse of a sentence to the gold, each as it is drawn. */
export function movesBehind(study: Study, sentence: number, { system, cause, rival }: FigureSource): ShownErrors {
  const { systems } = breakdownOf(study);
  const found = systems[system].errorsAt(sentence);
  const wanted = rival === undefined ? found : excessOf(found, systems[rival].errorsAt(sentence));
  const keys = new Set(wanted.filter((error) => !cause || error.cause === cause).map(errorKey));
  const pair = pairAt(study, study.systems[system], sentence);
  const start = pair && searchFor(pair, study.settings);
  const errors: ShownError[] = [];
  if (typeof start === 'object') {
    const { search, words } = start;
    for (let step = search.next(); step; step = search.next()) {
      const own = causeOf(step, search.gold, classifierIn(study));
      const [scene, sceneAfter] = scenesOf(step, attachedBy(step, own));
      const advice = adviceFor(step, words, attachedBy(step, own));
      const before = excerptOf(scene, words);
      const after = excerptOf(sceneAfter(search.take(step)), words);
      errors.push({ ...found[errors.length], cause: own, advice, drawing: { before, after } });
    }
  }
  // What the search did not reach has no drawing.
  for (const error of found.slice(errors.length)) {
    const unsearched = error.cause as Cause;
    errors.push({ ...error, cause: unsearched, advice: `${CAUSES[unsearched].meaning}.` });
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
