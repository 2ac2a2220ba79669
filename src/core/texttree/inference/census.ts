import { groupBy } from '../../collections';
import { foldTree, isPreterminal, isWrapperLabel, parseLabel, type Tree } from '../../tree';
import { isPunctuation } from '../texttree';

/** A child of a phrase. Categories, functions and edge labels are in upper case, as directives compare them. */
export interface Child {
  category: string;
  /** The child's function tags, and its edge label. */
  roles: string[];
  edge?: string;
  isWord: boolean;
  /** How many words it has, punctuation aside. An empty element has none. */
  length: number;
  firstWord: string;
}

/** One phrase, by its children that have words. */
export interface Expansion {
  category: string;
  children: Child[];
  /** The roles of all its children, the empty ones included. */
  roles: string[];
}

/** What a treebank's trees show of its categories. */
export class Census {
  readonly expansions: Map<string, Expansion[]>;
  /** Every occurrence of each category as a child. */
  readonly occurrences: Map<string, Child[]>;
  private readonly spellings = new Map<string, string>();
  private readonly labels = new Map<string, { category: string; roles: string[] }>();

  constructor(trees: readonly Tree[]) {
    const all: Expansion[] = [];
    for (const tree of trees) this.count(tree, all);
    this.expansions = groupBy(all, ({ category }) => category);
    this.occurrences = groupBy(
      all.flatMap(({ children }) => children),
      ({ category }) => category,
    );
  }

  /** An upper-case name or pattern, in the case that the treebank writes it in. */
  spelled(name: string): string {
    const stem = name.replace(/\*$/, '');
    return (
      this.spellings.get(name) ??
      [...this.spellings]
        .find(([key]) => key.startsWith(stem))?.[1]
        .slice(0, stem.length)
        .concat(name.slice(stem.length)) ??
      name
    ).replace(/^#/, '\\#');
  }

  isTag(category: string): boolean {
    return shareOf(this.occurrences.get(category) ?? [], ({ isWord }) => isWord) > 0.5;
  }

  /** Whether it is a tag, or a phrase that is nearly always one word. */
  isSmall(category: string): boolean {
    return shareOf(this.occurrences.get(category) ?? [], ({ length }) => length === 1) > 0.9;
  }

  private upper(name: string): string {
    const key = name.toUpperCase();
    if (!this.spellings.has(key)) this.spellings.set(key, name);
    return key;
  }

  /** A label's category and function tags, in upper case. */
  private partsOf(label: string): { category: string; roles: string[] } {
    let parts = this.labels.get(label);
    if (!parts) {
      const { category, functions } = parseLabel(label);
      parts = { category: this.upper(category), roles: functions.map((each) => each.toUpperCase()) };
      this.labels.set(label, parts);
    }
    return parts;
  }

  private count(tree: Tree, expansions: Expansion[]): void {
    foldTree<Child>(
      tree,
      ({ word }) => ({
        category: '',
        roles: [],
        edge: undefined,
        isWord: true,
        length: Number(!isPunctuation(word)),
        firstWord: word.toLowerCase(),
      }),
      (node, below) => {
        const { category, roles: functions } = this.partsOf(node.label);
        const edge = node.edge && this.upper(node.edge);
        const roles = edge ? [...functions, edge] : functions;
        const children = below.filter(({ length }) => length > 0);
        const isWord = isPreterminal(node);
        if (!isWord && children.length > 0 && category !== '' && !isWrapperLabel(node.label))
          expansions.push({ category, children, roles: rolesOf(below) });
        const length = children.reduce((sum, child) => sum + child.length, 0);
        return { category, roles, edge, isWord, length, firstWord: children[0]?.firstWord ?? '' };
      },
    );
  }
}

function rolesOf(children: Child[]): string[] {
  const roles: string[] = [];
  for (const child of children) for (const role of child.roles) roles.push(role);
  return roles;
}

export const shareOf = <Item>(items: readonly Item[], test: (item: Item) => boolean): number =>
  items.length === 0 ? 0 : items.filter(test).length / items.length;
