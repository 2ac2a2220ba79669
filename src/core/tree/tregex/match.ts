import type { Tree, TreeNode } from '../tree';
import { labelOf } from './descriptions';
import { type HeadSource, headFinder } from './heads';
import type { Condition, NodePattern, TregexPattern } from './pattern';
import { basicCategory, type Place, placesOf } from './places';
import { readTregex } from './read';
import type { Surroundings } from './relations';

export interface TregexMatch {
  node: TreeNode;
  /** Tells the text of an empty element from its tag, since `node` is the same for both. */
  isWord: boolean;
  named: Map<string, TreeNode>;
}

/** What the way of matching that is being tried has bound so far. */
interface State extends Surroundings {
  nodes: Map<string, Place>;
  variables: Map<string, string>;
  /** The verdicts of the parts that bind nothing and use no binding, by node. */
  verdicts: Map<Matcher, Map<Place, boolean>>;
}

/** Tries each way to match at a node, and goes on with `rest`. Once that succeeds, the bindings stay. */
type Matcher = (place: Place, state: State, rest: () => boolean) => boolean;

const succeed = () => true;

/** Gives one match for each node that the pattern's first description can stand for, in preorder. */
export function tregexMatcher(pattern: TregexPattern, heads: HeadSource = {}): (tree: Tree) => TregexMatch[] {
  const alternatives = pattern.alternatives.map(compileNode);
  const headOf = headFinder(heads);
  return (tree) => {
    const places = placesOf(tree);
    const state: State = { places, headOf, nodes: new Map(), variables: new Map(), verdicts: new Map() };
    const matches: TregexMatch[] = [];
    for (const place of places) {
      if (!alternatives.some((matcher) => matcher(place, state, succeed))) continue;
      const named = new Map([...state.nodes].map(([name, { source }]) => [name, source]));
      matches.push({ node: place.source, isWord: place.isWord, named });
      state.nodes.clear();
      state.variables.clear();
    }
    return matches;
  };
}

/** A word such as `p.m` or `1,000`, whose stop or comma is read as a relation. Quotes and regular expressions are passed over. */
const WORD_WITH_RELATION = /"[^"]*"|\/(?:\\.|[^/\\])*\/|([\p{L}\p{N}]+(?:[.,:][\p{L}\p{N}]+)+)/gu;

/** The pattern with quotes around each such word that this tree has, if it then matches the tree. */
export function suggestQuotes(pattern: TregexPattern, tree: Tree, heads?: HeadSource): string | undefined {
  const text = pattern.text.replace(WORD_WITH_RELATION, (written, word?: string) => {
    if (word === undefined) return written;
    const labels = placesOf(tree).map(({ label }) => label);
    const found = [word, `${word}.`].find((each) => labels.includes(each));
    return found === undefined ? written : `"${found}"`;
  });
  if (text === pattern.text) return undefined;
  return tregexMatcher(readTregex(text), heads)(tree).length > 0 ? text : undefined;
}

/** The pattern with an `@` before each name that this tree has with function tags, if it then matches the tree. */
export function suggestCategories(pattern: TregexPattern, tree: Tree, heads?: HeadSource): string | undefined {
  if (pattern.exactNames.length === 0) return undefined;
  const phrases = placesOf(tree).filter(({ isWord, label }) => !isWord && basicCategory(label) !== label);
  const categories = new Set(phrases.map(({ label }) => basicCategory(label)));
  let { text } = pattern;
  for (const { offset, names } of pattern.exactNames.toReversed())
    if (names.some((name) => categories.has(name))) text = `${text.slice(0, offset)}@${text.slice(offset)}`;
  if (text === pattern.text) return undefined;
  return tregexMatcher(readTregex(text), heads)(tree).length > 0 ? text : undefined;
}

function compileNode(node: NodePattern): Matcher {
  const parts = [compileDescription(node)];
  if (node.name !== undefined) parts.push(compileName(node.name));
  if (node.condition) parts.push(compileCondition(node.condition));
  return parts.reduceRight((second, first) => both(first, second));
}

const both =
  (first: Matcher, second: Matcher): Matcher =>
  (place, state, rest) =>
    first(place, state, () => second(place, state, rest));

function compileName(name: string): Matcher {
  return (place, { nodes }, rest) => {
    nodes.set(name, place);
    if (rest()) return true;
    nodes.delete(name);
    return false;
  };
}

function compileDescription({ description }: NodePattern): Matcher {
  if (description.kind === 'label') return (place, _, rest) => description.accepts(place) && rest();
  if (description.kind === 'capture') {
    return (place, { variables }, rest) => {
      const values = description.capture(place);
      if (!values) return false;
      const unbound = description.variables.filter((name) => !variables.has(name));
      const agrees = description.variables.every((name, at) => {
        if (!variables.has(name)) variables.set(name, values[at]);
        return variables.get(name) === values[at];
      });
      if (agrees && rest()) return true;
      for (const name of unbound) variables.delete(name);
      return false;
    };
  }
  const { kind, of, isOfCategory } = description;
  return (place, { nodes }, rest) => {
    const other = nodes.get(of);
    if (!other) return false;
    const isSame =
      kind === 'same-node' ? other === place : labelOf(other, isOfCategory) === labelOf(place, isOfCategory);
    return isSame && rest();
  };
}

/** A part that binds nothing holds in one way or in none, which keeps the search from trying every combination. */
function compileCondition(condition: Condition): Matcher {
  const matcher = compileWays(condition);
  const nodes = nodesIn(condition);
  if (nodes.some(({ name, description }) => name !== undefined || description.kind === 'capture')) return matcher;
  const usesBindings = nodes.some(({ description }) => description.kind !== 'label');
  if (usesBindings || nodes.length === 1) return (place, state, rest) => matcher(place, state, succeed) && rest();
  return (place, state, rest) => {
    const verdicts = state.verdicts.get(matcher) ?? new Map<Place, boolean>();
    state.verdicts.set(matcher, verdicts);
    const isMet = verdicts.get(place) ?? matcher(place, state, succeed);
    verdicts.set(place, isMet);
    return isMet && rest();
  };
}

function compileWays(condition: Condition): Matcher {
  switch (condition.kind) {
    case 'relation': {
      const target = compileNode(condition.target);
      return (place, state, rest) => condition.relation(place, state).some((other) => target(other, state, rest));
    }
    case 'all':
      return condition.parts.map(compileCondition).reduceRight((second, first) => both(first, second));
    case 'any': {
      const parts = condition.parts.map(compileCondition);
      return (place, state, rest) => parts.some((part) => part(place, state, rest));
    }
    case 'not': {
      const part = compileCondition(condition.part);
      return (place, state, rest) => !holds(part, place, state) && rest();
    }
    case 'optional': {
      const part = compileCondition(condition.part);
      return (place, state, rest) => (holds(part, place, state) ? part(place, state, rest) : rest());
    }
  }
}

/** Whether there is a way to match. It leaves nothing bound. */
function holds(matcher: Matcher, place: Place, state: State): boolean {
  return matcher(place, { ...state, nodes: new Map(state.nodes), variables: new Map(state.variables) }, succeed);
}

function nodesIn(condition: Condition): NodePattern[] {
  if ('parts' in condition) return condition.parts.flatMap(nodesIn);
  if ('part' in condition) return nodesIn(condition.part);
  const { target } = condition;
  return target.condition ? [target, ...nodesIn(target.condition)] : [target];
}
