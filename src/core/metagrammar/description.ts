import type { Value } from '../features';
import type { Location } from '../text';
import type { FrameExpression, LexicalStatement, NodeStatement, RelationStatement, Statement } from './syntax';
import type { Values } from './values';

/** A statement that has been run, with the values of its expressions. */
export interface Fact<S = Statement> {
  statement: S;
  values: Value[];
  /** The name of the class that contains the statement. */
  owner: string;
}

/** What one path through a class's disjunctions has stated. Its values are valid only until the store backtracks. */
export interface Description {
  /** The instances of classes, in the order in which they were entered. */
  trace: string[];
  facts: Fact[];
  interface: Value;
  /** Every frame that is written, nested ones too, the outer before the inner. */
  frames: { value: Value; written: FrameExpression }[];
}

/** The stages that a description goes through, in order. */
export const STAGE = {
  unification: 0,
  description: 1,
  requirements: 2,
  colours: 3,
  partners: 4,
  relations: 5,
  principles: 6,
  model: 7,
} as const;

/** Why a description gave nothing. The further it got, the higher the stage. */
export interface Failure {
  stage: number;
  at: Location;
  message: string;
}

/** Reports a failure. It takes a function, so that the message is built only when it is wanted. */
export type Fail = (failure: () => Failure) => void;

export interface DescribedNode {
  properties: Value;
  features: Value;
  /** How messages name the node: by its variable, and the class that first described it. */
  label: string;
  variable: string;
  at: Location;
  /** The place of its last `node` statement among the facts. */
  last: number;
}

export interface Relation extends Pick<RelationStatement, 'operator' | 'isNegated' | 'at'> {
  left: number;
  right: number;
}

/** The nodes of one tree, and what is said of them. */
export interface TreeDescription {
  name: string;
  nodes: DescribedNode[];
  relations: Relation[];
}

export const NODE_PARTS = ['#properties', '#features'] as const;

const isNode = (fact: Fact): fact is Fact<NodeStatement> => fact.statement.kind === 'node';
export const isLexical = (fact: Fact): fact is Fact<LexicalStatement> => fact.statement.kind === 'lexical';

/** The head's description, and then those of the arguments. Returns undefined if a relation makes no sense. */
export function treeDescriptionsOf({ facts }: Description, store: Values, fail: Fail): TreeDescription[] | undefined {
  const trees: TreeDescription[] = [{ name: '', nodes: [], relations: [] }];
  const places = new Map<Value, { tree: TreeDescription; index: number }>();
  const refuse = (at: Location, message: string) => void fail(() => ({ stage: STAGE.description, at, message }));
  for (const [last, fact] of facts.entries()) {
    if (!isNode(fact)) continue;
    const { statement, values, owner } = fact;
    const node = store.resolve(values[0]);
    const known = places.get(node);
    if (known) {
      if (known.tree.name !== statement.tree)
        return refuse(statement.at, 'this node is already in another tree of the tuple');
      known.tree.nodes[known.index].last = last;
      continue;
    }
    let tree = trees.find(({ name }) => name === statement.tree);
    if (!tree) {
      tree = { name: statement.tree, nodes: [], relations: [] };
      trees.push(tree);
    }
    const variable = statement.node.kind === 'name' ? statement.node.name : '';
    const label =
      variable[0] === '#' ? `the node on line ${statement.at.line} of ${owner}` : `?${variable} of ${owner}`;
    const [properties = 0, features = 0] = NODE_PARTS.map((part) => store.get(node, part));
    places.set(node, { tree, index: tree.nodes.length });
    tree.nodes.push({ properties, features, label, variable, at: statement.at, last });
  }
  for (const { statement, values } of facts) {
    if (statement.kind !== 'relation') continue;
    const { operator, isNegated, at } = statement;
    const [left, right] = values.map((value) => places.get(store.resolve(value)));
    if (!left || !right)
      return refuse((left ? statement.right : statement.left).at, 'this is no node: no "node" statement introduces it');
    if (left.tree !== right.tree) return refuse(at, 'these two nodes are in different trees of the tuple');
    if (left.index === right.index) return refuse(at, `both sides of ${operator} are the same node`);
    if (isNegated && operator !== '>>') return refuse(at, 'only >> can be negated');
    left.tree.relations.push({ operator, isNegated, at, left: left.index, right: right.index });
  }
  return trees;
}
