import type { Term, Value } from '../features';
import { type Entry, type Formula, NO_FEATURES, NODE_MARKS, type TagNode, type Tuple } from '../formalisms/tag/model';
import type { NodeMark } from '../formalisms/trees';
import type { FrameDescription } from '../semantics/frames';
import type { Location } from '../text';
import type { Description } from './description';
import { sourcesOfFrames, topFrames } from './frames';
import type { Problem } from './principles';
import { isParenthood, type ModelNode } from './solver';
import type { Values } from './values';

/** A solved tree of a tuple, or a piece of an unsolved one. */
export interface Shape {
  problem: Problem;
  root: (ModelNode & { note?: string }) | undefined;
}

const markOf = (mark: string | undefined): NodeMark | undefined =>
  mark === 'flex' ? 'lex' : NODE_MARKS.find((known) => known === mark);

/** Reads a tuple out of the store. It is named later, once its place in the whole grammar is known. */
export function tupleOf(
  family: { name: string; at: Location },
  description: Description,
  shapes: Shape[],
  store: Values,
): Tuple {
  // Terms are read all at once, so that what they share has one name.
  const requests: { value: Value; receive: (term: Term) => void }[] = [];
  const request = (value: Value, receive: (term: Term) => void) => requests.push({ value, receive });
  const frame: FrameDescription = { frames: [], relations: [] };
  for (const value of topFrames(description, store)) request(value, (term) => frame.frames.push(term));
  for (const { statement, values } of description.facts.toReversed()) {
    if (statement.kind !== 'frame-relation') continue;
    const args: Term[] = [];
    frame.relations.push({ name: statement.name, args });
    for (const value of values) request(value, (term) => args.push(term));
  }
  const nodeOf = (problem: Problem, model: ModelNode & { note?: string }): TagNode => {
    const { members, children, note } = model;
    const representative = members.find((member) => problem.colours?.[member] !== 'white') ?? members[0];
    const { features, at, variable } = problem.nodes[representative];
    const property = (name: string) =>
      store.constantOf(store.get(store.get(problem.contents[representative], '#properties'), name));
    const node: TagNode = {
      mark: markOf(property('mark')),
      otherMark: markOf(property('mark')) ? undefined : property('mark'),
      name: property('name') ?? `XMGVAR_${variable.replace('#', '')}`,
      features: NO_FEATURES,
      children: [],
      source: at,
      ...(note && { note }),
    };
    request(features, (term) => {
      node.features = term;
    });
    node.children = children.map((child) => nodeOf(problem, child));
    return node;
  };
  const trace = description.trace.toReversed();
  const [head, ...args] = shapes.map(
    ({ problem, root }): Entry => ({
      name: problem.name,
      family: family.name,
      trace,
      root: root && nodeOf(problem, root),
      interface: NO_FEATURES,
      semantics: [],
      source: family.at,
    }),
  );
  const formulas: { isDominance: boolean; terms: Term[] }[] = [];
  for (const { statement, values } of description.facts.toReversed()) {
    if (statement.kind !== 'formula') continue;
    const terms: Term[] = [];
    formulas.push({ isDominance: statement.isDominance, terms });
    for (const value of values) request(value, (term) => terms.push(term));
  }
  request(description.interface, (term) => {
    head.interface = term;
  });
  const values = requests.map(({ value }) => value);
  const terms = store.terms(values, sourcesOfFrames(description, store));
  for (const [at, term] of terms.entries()) requests[at].receive(term);
  if (frame.frames.length + frame.relations.length > 0) head.frame = frame;
  head.semantics = formulas.map(
    ({ isDominance, terms: [first, second, ...rest] }): Formula =>
      isDominance
        ? { kind: 'dominance', above: first, below: second }
        : { kind: 'literal', label: first, predicate: second, args: rest },
  );
  return [head, ...args];
}

const COLOUR_SIGNS: Record<string, string> = { white: '○', black: '●', red: '◉' };

/** A description as it stands, with nothing merged: each node hangs below its parent or else below an ancestor. */
export function fragmentsOf(problem: Problem): Shape[] {
  const { nodes, relations, colours } = problem;
  const dominances = relations
    .filter(({ operator }) => operator[0] === '-')
    .sort((a, b) => Number(isParenthood(b)) - Number(isParenthood(a)));
  const parents: (typeof relations)[number][] = [];
  const isAbove = (x: number, y: number): boolean =>
    x === y || (parents[y] !== undefined && isAbove(x, parents[y].left));
  for (const relation of dominances) if (!isAbove(relation.right, relation.left)) parents[relation.right] ??= relation;
  const precedences = relations.filter(({ operator, isNegated }) => operator[0] === '>' && !isNegated);
  // A node's place is the length of the longest chain of nodes that precede it. No chain needs more rounds than this.
  const places = nodes.map(() => 0);
  for (let round = 0; round < nodes.length; round++)
    for (const { left, right } of precedences) places[right] = Math.max(places[right], places[left] + 1);
  const childrenOf = (parent: number | undefined): ModelNode[] =>
    [...nodes.keys()]
      .filter((node) => parents[node]?.left === parent)
      .sort((a, b) => places[a] - places[b])
      .map((node) => {
        const { variable } = nodes[node];
        const link = parents[node] && !isParenthood(parents[node]) ? parents[node].operator : '';
        const note = [link, COLOUR_SIGNS[colours?.[node] ?? ''], variable[0] === '#' ? '' : variable]
          .filter(Boolean)
          .join(' ');
        return { members: [node], children: childrenOf(node), note };
      });
  return childrenOf(undefined).map((root) => ({ problem, root }));
}
