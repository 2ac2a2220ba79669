import {
  categoryOf,
  EMPTY_LABEL,
  foldTree,
  isLeaf,
  isPreterminal,
  type Leaf,
  nodesOf,
  type Tree,
  type TreeNode,
} from '../tree';
import { reveal } from './dialect-masks';
import type { Dialect } from './dialects';
import { unescapeWord } from './penn-write';
import type { Token } from './sentence';

// A literal tree has a dialect's brackets as Penn's reader takes them, with lemmas for words and ids for phrases.

/** A node of the literal tree that is no part of the sentence, such as `(CODE <P_12>)`. */
export interface Aside {
  literal: Tree;
  parent: Tree;
  /** How many of the parent's children stand before it. */
  index: number;
}

/** What a literal tree means. */
export interface Meaning {
  /** The tree, unless it has neither words nor empty elements. */
  tree?: Tree;
  tokens: Token[];
  id?: string;
  asides: Aside[];
  /** The literal nodes that each word and empty element stands for. */
  literals: Map<TreeNode, TreeNode[]>;
  /** What stands between `##` and `##` in a node's label. */
  annotations: Map<Tree, string>;
}

export const ID_LABEL = 'ID';

const TRACE = /^\*(?:[^*]*\*.*|-\d+)?$/;
const NAMED_BRACKET = /^\*[LR][RSC]B\*$/;
/** Under these tags, a star or a zero is a word. */
const SIGN_TAG = /^(?:NUM|CD|CARD|SYM|PU|PUNCT?|NFP|LS|FW|XY|\$\W.*)$/;
const COMPLEMENTISER_PLACE = /^(?:SBAR|C|CP|WH?[A-Z]*P)$/;
export const DOUBLED_PUNCTUATION = /^(\p{P}+)-\1$/u;
export const PUNCTUATION = /^[\p{P}\p{S}]+$/u;

export function isBareEmpty(text: string, label: string, dialect: Dialect): boolean {
  if (!dialect.bareEmpties || (text[0] !== '*' && text !== '0')) return false;
  const category = categoryOf(label);
  if (SIGN_TAG.test(category)) return false;
  if (text === '0') return dialect.emptyZeros === true || COMPLEMENTISER_PLACE.test(category);
  return TRACE.test(text) && !NAMED_BRACKET.test(text);
}

function signsOf(written: string, dialect: Dialect): string {
  let text = reveal(written);
  if (dialect.backslashEscapes) text = text.replace(/\\([^\p{L}\p{N}])/gu, '$1');
  for (const [spelling, sign] of dialect.spellings ?? []) text = text.replaceAll(spelling, sign);
  return text;
}

/** At the middle hyphen, since a word's own hyphens are mostly in its lemma too. */
export function splitAtHyphen(text: string): [word: string, lemma?: string] {
  const hyphens: number[] = [];
  for (let at = text.indexOf('-', 1); at > 0 && at < text.length - 1; at = text.indexOf('-', at + 1)) hyphens.push(at);
  if (hyphens.length === 0) return [text];
  const at = hyphens[hyphens.length >> 1];
  return [text.slice(0, at), text.slice(at + 1)];
}

/** The lemma and morphology in an SPMRL annotation, such as `lem=poire|n=p`. */
function columnsOfAnnotation(annotation: string): Pick<Token, 'lemma' | 'morphology'> {
  const text = reveal(annotation);
  const found = /(?:^|\|)lem=(.[^|]*)/.exec(text);
  const morphology = found ? text.replace(found[0], '').replace(/^\|/, '') : text;
  return {
    ...(found && { lemma: unescapeWord(found[1]) }),
    ...(morphology !== '' && morphology !== '_' && { morphology }),
  };
}

export const meaningOf = (literal: Tree, dialect: Dialect): Meaning => new Interpreter(dialect).read(literal);

class Interpreter {
  private readonly meaning: Meaning = { tokens: [], asides: [], literals: new Map(), annotations: new Map() };
  private readonly tokens = new Map<TreeNode, Token>();

  constructor(private readonly dialect: Dialect) {}

  read(literal: Tree): Meaning {
    const { meaning } = this;
    const tree = foldTree<Tree | undefined>(
      literal,
      () => undefined,
      (node, parts) => this.phraseOf(node, parts),
    );
    if (!tree) return { ...meaning, asides: [{ literal, parent: literal, index: 0 }] };
    const nodes = nodesOf(tree);
    for (const node of nodes) {
      if (!isLeaf(node)) continue;
      node.position = meaning.tokens.length;
      meaning.tokens.push(this.tokens.get(node) ?? { form: node.word });
    }
    if (nodes.some((node) => meaning.literals.has(node))) meaning.tree = tree;
    return meaning;
  }

  /** A literal node's phrase, or undefined for an aside. `parts` has the phrases of the children that are phrases. */
  private phraseOf(literal: Tree, parts: (Tree | undefined)[]): Tree | undefined {
    const { dialect, meaning } = this;
    if (literal.empty !== undefined) return this.emptyOf(literal.empty, [literal]);
    if (dialect.metadataNodes && this.isAside(literal)) return undefined;
    const phrase = this.labelled(literal.label);
    const { children } = literal;
    const [first, second] = children;
    if (!first && dialect.barePunctuation && PUNCTUATION.test(phrase.label)) {
      phrase.children.push(this.wordOf({ form: unescapeWord(phrase.label) }, []));
    } else if (dialect.lemmas === 'after-word' && children.length === 2 && isLeaf(first) && isLeaf(second)) {
      const token = { form: signsOf(first.word, dialect), lemma: signsOf(second.word, dialect) };
      phrase.children.push(this.wordOf(token, children));
    } else {
      const asides: Aside[] = [];
      for (const [at, child] of children.entries()) {
        const text = this.terminalTextOf(child);
        const node = text === undefined ? parts[at] : this.terminalOf(text, child, phrase);
        if (node) phrase.children.push(node);
        else if (!isLeaf(child)) asides.push({ literal: child, parent: phrase, index: phrase.children.length });
      }
      if (asides.length > 0 && phrase.children.length === 0) return undefined;
      meaning.asides.push(...asides);
    }
    const annotation = meaning.annotations.get(phrase);
    if (isPreterminal(phrase)) {
      const { form: _, ...columns } = this.tokens.get(phrase.children[0]) ?? {};
      return Object.assign(phrase, columns);
    }
    if (annotation) phrase.morphology = reveal(annotation);
    return phrase;
  }

  private isAside({ label, children }: Tree): boolean {
    if (label === 'METADATA' || label === 'VERSION') return true;
    if ((label !== ID_LABEL && label !== 'CODE') || !children.every(isLeaf)) return false;
    if (label === ID_LABEL) this.meaning.id ??= children.map(({ word }) => reveal(word)).join(' ');
    return true;
  }

  private labelled(written: string): Tree {
    const { dialect, meaning } = this;
    const annotated = dialect.lemmas === 'in-tag' ? /^(.+?)##(.*)##(.*)$/.exec(written) : null;
    let label = reveal(annotated ? annotated[1] + annotated[3] : written);
    if (dialect.backslashEscapes) label = label.replace(/\\([()])/g, '$1');
    if (dialect.dottedLabels) label = label.replace(/^\./, '');
    const phrase: Tree = { label, children: [] };
    if (annotated) meaning.annotations.set(phrase, annotated[2]);
    return phrase;
  }

  private terminalTextOf(literal: TreeNode): string | undefined {
    if (isLeaf(literal)) return literal.word;
    const { label, children, empty } = literal;
    if (!this.dialect.bracketedWords || label === '' || empty !== undefined || !children.every(isLeaf))
      return undefined;
    return [unescapeWord(label), ...children.map(({ word }) => word)].join(' ');
  }

  private terminalOf(text: string, literal: TreeNode, parent: Tree): TreeNode {
    const { dialect, meaning } = this;
    if (isBareEmpty(text, parent.label, dialect)) return this.emptyOf(reveal(text), [literal]);
    const [form, lemma] = dialect.lemmas === 'after-hyphen' ? splitAtHyphen(text) : [text];
    const single = dialect.doubledPunctuation ? DOUBLED_PUNCTUATION.exec(form)?.[1] : undefined;
    const token: Token = { form: signsOf(single ?? form, dialect) };
    if (lemma !== undefined) token.lemma = signsOf(lemma, dialect);
    const annotation = meaning.annotations.get(parent);
    if (annotation !== undefined) Object.assign(token, columnsOfAnnotation(annotation));
    return this.wordOf(token, [literal]);
  }

  private wordOf(token: Token, literals: TreeNode[]): Leaf {
    const leaf = { word: token.form, position: 0 };
    this.tokens.set(leaf, token);
    this.meaning.literals.set(leaf, literals);
    return leaf;
  }

  private emptyOf(empty: string, literals: TreeNode[]): Tree {
    const element = { label: EMPTY_LABEL, children: [], empty };
    this.meaning.literals.set(element, literals);
    return element;
  }
}
