import { emptiesAsLeaves, isEmptyElement } from './empty';
import { isLeaf, nodesOf, type Span, type Tree, type TreeNode } from './tree';
import type { Condition, NodePattern, Relation } from './tregex-read';

/** A node with its place. `order` counts in preorder, and `last` is that of its last descendant. */
interface Placed extends Span {
  node: TreeNode;
  /** The node of the tree as it was given. For the text of an empty element, that is the element. */
  source: TreeNode;
  order: number;
  last: number;
  parent?: Placed;
}

type Names = ReadonlyMap<string, Placed>;
type Test = (a: Placed, b: Placed) => boolean;

const parents: Test = (a, b) => b.parent === a;
const dominates: Test = (a, b) => a.order < b.order && b.order <= a.last;
const sisters: Test = (a, b) => a !== b && a.parent !== undefined && a.parent === b.parent;
const adjacent: Test = (a, b) => a.end === b.start;
const precedes: Test = (a, b) => a.end <= b.start;
const startAlike: Test = (a, b) => a.start === b.start;
const endAlike: Test = (a, b) => a.end === b.end;
const all =
  (...tests: Test[]): Test =>
  (a, b) =>
    tests.every((test) => test(a, b));
const reversed =
  (test: Test): Test =>
  (a, b) =>
    test(b, a);

const TESTS: Record<Relation, Test> = {
  '<': parents,
  '>': reversed(parents),
  '<<': dominates,
  '>>': reversed(dominates),
  '<,': all(parents, startAlike),
  '<-': all(parents, endAlike),
  '<:': all(parents, startAlike, endAlike),
  '>,': reversed(all(parents, startAlike)),
  '>-': reversed(all(parents, endAlike)),
  '>:': reversed(all(parents, startAlike, endAlike)),
  '<<,': all(dominates, startAlike),
  '<<-': all(dominates, endAlike),
  '.': adjacent,
  '..': precedes,
  ',': reversed(adjacent),
  ',,': reversed(precedes),
  $: sisters,
  '$.': all(sisters, adjacent),
  '$+': all(sisters, adjacent),
  '$..': all(sisters, precedes),
  '$++': all(sisters, precedes),
  '$,': all(sisters, reversed(adjacent)),
  '$-': all(sisters, reversed(adjacent)),
  '$,,': all(sisters, reversed(precedes)),
  '$--': all(sisters, reversed(precedes)),
};

interface TreeMatch {
  node: TreeNode;
  named: Map<string, TreeNode>;
}

/** One match for each node that the pattern's first description can stand for. */
export function matchTregex(pattern: NodePattern, tree: Tree): TreeMatch[] {
  const nodes = placedNodes(tree);

  function* bindings(
    { matches, name, isReference, condition }: NodePattern,
    at: Placed,
    given: Names,
  ): Generator<Names> {
    if (isReference ? given.get(name ?? '') !== at : !matches(isLeaf(at.node) ? at.node.word : at.node.label)) return;
    const names = name ? new Map(given).set(name, at) : given;
    if (!condition) yield names;
    else yield* distinct(satisfying(condition, at, names));
  }

  function* satisfying(condition: Condition, at: Placed, names: Names): Generator<Names> {
    if (condition.kind === 'relation') {
      for (const other of nodes)
        if (TESTS[condition.relation](at, other)) yield* bindings(condition.target, other, names);
    } else if ('part' in condition) {
      const isMet = !satisfying(condition.part, at, names).next().done;
      if (!isMet) yield names;
      else if (condition.kind === 'optional') yield* satisfying(condition.part, at, names);
    } else if (condition.kind === 'any') for (const part of condition.parts) yield* satisfying(part, at, names);
    else if (condition.parts.length === 0) yield names;
    else {
      const [first, ...parts] = condition.parts;
      for (const more of distinct(satisfying(first, at, names))) yield* satisfying({ kind: 'all', parts }, at, more);
    }
  }

  return nodes.flatMap((at) => {
    const [names] = bindings(pattern, at, new Map());
    return names ? [{ node: at.source, named: new Map([...names].map(([name, { source }]) => [name, source])) }] : [];
  });
}

/** Ways of matching that name nothing new are one, which keeps backtracking from growing exponentially. */
function* distinct(ways: Iterable<Names>): Generator<Names> {
  const seen = new Set<Names>();
  for (const names of ways) {
    if (!seen.has(names)) yield names;
    seen.add(names);
  }
}

/** As in Tregex itself, the text of an empty element is a word. */
function placedNodes(tree: Tree): Placed[] {
  const sources = nodesOf(tree).flatMap((node) => (isEmptyElement(node) ? [node, node] : [node]));
  const nodes = nodesOf(emptiesAsLeaves(tree)).map(
    (node, order): Placed => ({ node, source: sources[order], order, last: order, start: Infinity, end: -1 }),
  );
  const places = new Map(nodes.map((placed) => [placed.node, placed]));
  for (const placed of nodes.toReversed()) {
    const { node } = placed;
    if (isLeaf(node)) Object.assign(placed, { start: node.position, end: node.position + 1 });
    for (const child of isLeaf(node) ? [] : node.children.flatMap((each) => places.get(each) ?? [])) {
      child.parent = placed;
      placed.start = Math.min(placed.start, child.start);
      placed.end = Math.max(placed.end, child.end);
      placed.last = child.last;
    }
  }
  return nodes;
}
