import { type Derivation, foldDerivation, type Rcg } from '../../rcg';
import type { Leaf, Span, TreeNode } from '../../tree';
import type { Interpret } from '../parse-set';
import type { GrammarTree } from '../trees';

export function interpreterOf(rcg: Rcg): Interpret {
  return (root, tokens) => ({
    derived: derivedTree(rcg, root, tokens),
    derivation: derivationTree(rcg, root, tokens),
    semantics: [],
  });
}

/** Each node is an instantiated predicate, over the words that its clause matches and the predicates that it calls. */
function derivationTree(rcg: Rcg, root: Derivation, tokens: readonly string[]): GrammarTree {
  return foldDerivation<GrammarTree>(root, (step, below) => {
    const { lhs, source } = rcg.clauses[step.clause];
    const ranges = step.ranges.map(({ start, end }) => `${start}:${end}`);
    const children = inSentenceOrder([
      ...step.tokens.map((position) => placedLeaf(tokens, position)),
      ...below.map((node, i) => ({ node, ...step.children[i].ranges[0] })),
    ]);
    return { label: `${rcg.predicates[lhs.predicate]}⟨${ranges}⟩`, children, source };
  });
}

/**
 * A tree with each token once, though an RCG may cover a token several times or never name it. A token goes to the
 * clause that matches it, or else to the largest child that covers it. A child that is left with none of its tokens
 * was only a test, and shows in the derivation tree alone.
 */
function derivedTree(rcg: Rcg, root: Derivation, tokens: readonly string[]): GrammarTree {
  const sizes = new Map<Derivation, number>();
  foldDerivation<number>(root, (step, below) => {
    const size = below.reduce((a, b) => a + b, 1);
    sizes.set(step, size);
    return size;
  });
  const nodeFor = ({ clause }: Derivation): GrammarTree => {
    const { lhs, source } = rcg.clauses[clause];
    return { label: rcg.predicates[lhs.predicate], children: [], source };
  };
  const tree = nodeFor(root);
  const pending = [{ step: root, node: tree, owned: root.ranges }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { step, node, owned } = next;
    let [matched, rest] = divide(
      owned,
      step.tokens.map((start) => ({ start, end: start + 1 })),
    );
    const placed: Placed[] = [];
    for (const child of step.children.toSorted((a, b) => (sizes.get(b) ?? 0) - (sizes.get(a) ?? 0))) {
      const [share, left] = divide(rest, child.ranges);
      rest = left;
      if (share.length === 0 && child.ranges.some(({ start, end }) => start < end)) continue;
      const childNode = nodeFor(child);
      pending.push({ step: child, node: childNode, owned: share });
      placed.push({ node: childNode, ...(share[0] ?? child.ranges[0]) });
    }
    for (const { start, end } of [...matched, ...rest]) {
      for (let position = start; position < end; position++) placed.push(placedLeaf(tokens, position));
    }
    node.children = inSentenceOrder(placed);
  }
  return tree;
}

interface Placed extends Span {
  node: TreeNode;
}

function placedLeaf(tokens: readonly string[], position: number): Placed {
  const node: Leaf = { word: tokens[position], position };
  return { node, start: position, end: position + 1 };
}

const bySpan = (a: Span, b: Span) => a.start - b.start || a.end - b.end;

const inSentenceOrder = (placed: Placed[]) => placed.sort(bySpan).map(({ node }) => node);

/** The parts of `spans` inside one of `ranges`, and those outside all of them. */
function divide(spans: Span[], ranges: Span[]): [inside: Span[], outside: Span[]] {
  const nonEmpty = ({ start, end }: Span) => start < end;
  const inside: Span[] = [];
  let outside = spans;
  for (const range of ranges.filter(nonEmpty)) {
    outside = outside.flatMap(({ start, end }) => {
      inside.push({ start: Math.max(start, range.start), end: Math.min(end, range.end) });
      return [
        { start, end: Math.min(end, range.start) },
        { start: Math.max(start, range.end), end },
      ].filter(nonEmpty);
    });
  }
  return [inside.filter(nonEmpty).sort(bySpan), outside];
}
