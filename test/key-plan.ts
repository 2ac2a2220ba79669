import { SIDEWAYS, UPRIGHT } from '../src/app/review/tree-editor/keys';
import { targetsFor } from '../src/app/review/tree-editor/picking';
import type { EditorState } from '../src/app/review/tree-editor/state';
import { completionsOf } from '../src/app/review/tree-editor/typing';
import { type Inventory, isPhrase, Outline, selectionOf } from '../src/core/review/tree-editing';
import { categoryOf, isLeaf, isPreterminal, nodesOf, packTree, phrasesOf, spanKey, type Tree } from '../src/core/tree';
import { writePenn } from '../src/core/treebank';
import { press } from './tree-editor';

// Finds few keys that take the tree editor to a given tree, as an annotator would who knows that tree and the commands.
// The brackets come first, by a beam search, and then the labels.

interface Plan {
  state: EditorState;
  keys: string[];
}

const BEAM_WIDTH = 3;
const [BRACKET_KEYS, LABEL_KEYS] = [4, 3];

const then = ({ state, keys }: Plan, ...more: string[]): Plan => ({
  state: press(state, ...more),
  keys: [...keys, ...more],
});
const shortest = (plans: Plan[]) => plans.reduce((best, plan) => (plan.keys.length < best.keys.length ? plan : best));

function picking(plan: Plan, key: string, node: number): Plan {
  const asking = then(plan, key);
  const { mode } = asking.state;
  const code = mode?.kind === 'picking' ? [...mode.targets].find(([, target]) => target === node)?.[0] : undefined;
  return then(asking, ...(code ?? ''));
}

function goingTo(plan: Plan, node: number): Plan {
  const isThere = ({ state }: Plan) => state.selection.anchor === node && state.selection.focus === node;
  if (!plan.state.mode && isThere(plan)) return plan;
  const steps = plan.state.mode ? ['Tab'] : ['ArrowUp', 'ArrowDown', 'ArrowLeft', 'ArrowRight'];
  const near = steps.map((key) => then(plan, key)).find((next) => !next.state.mode && isThere(next));
  return near ?? picking(plan, 'Space', node);
}

function selectingSisters(plan: Plan, sisters: number[]): Plan {
  const [first, last] = [sisters[0], sisters[sisters.length - 1]];
  if (sisters.length === 1) return goingTo(plan, first);
  if (sisters.length > 2)
    return shortest([
      picking(goingTo(plan, first), 'Shift+Space', last),
      picking(goingTo(plan, last), 'Shift+Space', first),
    ]);
  return shortest([then(goingTo(plan, first), 'Shift+ArrowRight'), then(goingTo(plan, last), 'Shift+ArrowLeft')]);
}

const bracketsOf = (tree: Tree) => phrasesOf(tree).filter(({ node }) => !isPreterminal(node));

/** How many of the first list are not in the second. */
function surplus(items: string[], others: string[]): number {
  const left = [...others];
  return items.filter((item) => !left.includes(item) || !left.splice(left.indexOf(item), 1)).length;
}

function distance(tree: Tree, gold: Tree) {
  const [own, wanted] = [tree, gold].map(bracketsOf);
  const spans = [own.map(spanKey), wanted.map(spanKey)];
  const labelled = [own, wanted].map((all) => all.map((each) => `${spanKey(each)} ${categoryOf(each.node.label)}`));
  const brackets = surplus(spans[0], spans[1]) + surplus(spans[1], spans[0]);
  return {
    brackets,
    keys: BRACKET_KEYS * brackets + LABEL_KEYS * (surplus(labelled[0], labelled[1]) - surplus(spans[0], spans[1])),
  };
}

function structuralSteps(plan: Plan, gold: Tree): Plan[] {
  const { tree } = plan.state;
  const outline = new Outline(tree);
  const spans = new Map(phrasesOf(tree).map((phrase) => [phrase.node, phrase]));
  const [own, wanted] = [tree, gold].map(bracketsOf);
  const count = (all: typeof own, key: string) => all.filter((each) => spanKey(each) === key).length;
  const excess = (key: string) => count(own, key) - count(wanted, key);
  const edges = new Set(
    [...own, ...wanted].filter((each) => excess(spanKey(each)) !== 0).flatMap(({ start, end }) => [start, end]),
  );
  const steps: Plan[] = [];
  for (const parent of outline.nodes.filter(isPhrase)) {
    if (parent !== tree && excess(spanKey(spans.get(parent))) > 0)
      steps.push(then(goingTo(plan, outline.numberOf(parent)), 'Delete'));
    const { children } = parent;
    for (let first = 0; first < children.length; first++) {
      for (let last = first; last < children.length; last++) {
        const span = { start: spans.get(children[first]).start, end: spans.get(children[last]).end };
        if (!edges.has(span.start) && !edges.has(span.end)) continue;
        const selected = selectingSisters(
          plan,
          children.slice(first, last + 1).map((child) => outline.numberOf(child)),
        );
        if (excess(spanKey(span)) < 0) steps.push(then(selected, '('));
        if (!edges.has(span.start) || !edges.has(span.end)) continue;
        steps.push(...['^', '<', '>'].map((key) => then(selected, key)));
        for (const [key, purpose] of [
          ['@', 'move'],
          ['+', 'adjoin'],
        ] as const)
          steps.push(...targetsFor(selected.state, purpose).map((target) => picking(selected, key, target)));
      }
    }
  }
  return steps;
}

function withBrackets(start: Plan, gold: Tree): Plan[] {
  const done: Plan[] = [];
  for (let beam = [start]; beam.length > 0; ) {
    const next = new Map<string, Plan & { estimate: number }>();
    for (const plan of beam) {
      const { brackets } = distance(plan.state.tree, gold);
      if (brackets === 0) done.push(plan);
      for (const step of brackets === 0 ? [] : structuralSteps(plan, gold)) {
        const left = distance(step.state.tree, gold);
        const estimate = step.keys.length + left.keys;
        const key = packTree(step.state.tree);
        if (left.brackets < brackets && estimate < (next.get(key)?.estimate ?? Infinity))
          next.set(key, { ...step, estimate });
      }
    }
    beam = [...next.values()].sort((a, b) => a.estimate - b.estimate).slice(0, BEAM_WIDTH);
  }
  return done;
}

/** Types until the label is the chosen completion. The field stays open: the next key takes it. */
function typing(plan: Plan, label: string): Plan {
  const { focus } = plan.state.selection;
  const node = nodesOf(plan.state.tree)[focus] as Tree;
  const category = categoryOf(label);
  const starts = [[...label.toLowerCase()], ['F2', ...label]];
  if (isPhrase(node) && categoryOf(node.label) === category)
    starts.push(['-', ...label.slice(category.length + 1).toLowerCase()]);
  const ways = starts.flatMap((keys) =>
    keys.flatMap((_, at) => {
      const typed = then(plan, ...keys.slice(0, at + 1));
      const { mode } = typed.state;
      if (mode?.kind !== 'typing') return [];
      const place = completionsOf(typed.state, mode).findIndex(({ text }) => text === label);
      return place < 0 ? [] : then(typed, ...new Array(place).fill('ArrowDown'));
    }),
  );
  return shortest(ways);
}

function withLabels(start: Plan, gold: Tree): Plan {
  const wanted = nodesOf(gold);
  const wrong = nodesOf(start.state.tree).flatMap((node, at) =>
    isLeaf(node) || node.label === (wanted[at] as Tree).label ? [] : at,
  );
  let plan = start;
  while (wrong.length > 0) {
    const arrivals = wrong.map((node) => goingTo(plan, node));
    const nearest = shortest(arrivals);
    const [node] = wrong.splice(arrivals.indexOf(nearest), 1);
    plan = typing(nearest, (wanted[node] as Tree).label);
  }
  return plan;
}

const turned = (arrow: string) => Object.keys(SIDEWAYS).find((key) => SIDEWAYS[key] === UPRIGHT[arrow]);

function planned(state: EditorState, gold: Tree): string[] {
  const plans = withBrackets({ state, keys: [] }, gold);
  return shortest(plans.flatMap((plan) => [plan, then(plan, '!')].map((each) => withLabels(each, gold)))).keys;
}

/**
 * The keys between entering the editor and accepting the sentence. Neither tree has empty elements. The inventory learns
 * from each edit, as it does in the app. Where that changes a completion, the keys that mend the slip count too.
 */
export function keysToGold(tree: Tree, gold: Tree, inventory: Inventory, isSideways: boolean): string[] {
  const keys: string[] = [];
  let state: EditorState = { tree, inventory, selection: selectionOf(1) };
  const take = (key: string) => {
    const before = state.tree;
    const isTurned = isSideways && state.mode?.kind !== 'typing';
    keys.push(isTurned ? key.replace(/Arrow\w+/, turned) : key);
    state = press(state, key);
    if (state.tree === before) return;
    inventory.learn(before, -1);
    inventory.learn(state.tree);
  };
  while (writePenn(state.tree) !== writePenn(gold)) {
    for (const key of planned(state, gold)) take(key);
    if (state.mode) take('Enter');
  }
  // Accepting takes what is in the field.
  return keys.at(-1) === 'Enter' ? keys.slice(0, -1) : keys;
}
