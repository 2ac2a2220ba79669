import { withPlainSpaces } from '../text';
import { foldTree, isEmptyElement, isLeaf, isPreterminal, type Leaf, type Tree, type TreeNode } from '../tree';
import { counterpartsOf, haveSameBrackets } from './counterparts';
import { type Placed, placeAsides } from './dialect-asides';
import { hideBrackets, hideSquareBrackets, maskText, reveal, unmaskText } from './dialect-masks';
import { DOUBLED_PUNCTUATION, ID_LABEL, isBareEmpty, type Meaning, meaningOf, PUNCTUATION } from './dialect-read';
import type { Dialect } from './dialects';
import type { Losses } from './losses';
import { readBrackets } from './penn-brackets';
import { writeInStyleOf } from './penn-style';
import { escapeWord, FAILED_PARSE } from './penn-write';
import type { Sentence, Token } from './sentence';

/** What the text of one tree means. Text that is no tree means nothing. */
export function meaningOfText(text: string, dialect: Dialect): Meaning {
  const { trees, fault } = readBrackets(maskText(withPlainSpaces(text), dialect));
  return meaningOf(fault || trees.length === 0 ? { label: '', children: [] } : trees[0].root, dialect);
}

interface Source {
  text: string;
  margin: number;
  dialect: Dialect;
}

/** The sentence with this tree, as `source.text` would have it. That text comes back while it says the same. */
export function writeInDialect(sentence: Sentence, tree: Tree | undefined, source: Source, losses?: Losses): string {
  const { text, margin, dialect } = source;
  const original = meaningOfText(text, dialect);
  if (!tree) return original.tree ? unmaskText(FAILED_PARSE, dialect) : text;
  const keepsTokens = sentence.tokens.every((token, at) => agrees(token, original.tokens[at]));
  const keepsId = !dialect.metadataNodes || (sentence.id ?? original.id) === original.id;
  if (original.tree && keepsTokens && keepsId && haveSameBrackets(tree, original.tree)) return text;

  const literal = new Speller(sentence, tree, original, dialect).spell();
  const written = unmaskText(writeInStyleOf(literal, original.tree ? maskText(text, dialect) : '', margin), dialect);
  const again = losses && meaningOfText(written, dialect).tree;
  if (losses && !(again && haveSameBrackets(tree, again)))
    losses.add(`trees with a word or a label that the dialect "${dialect.name}" reads as something else`);
  return written;
}

/** A token that names no lemma or morphology keeps those that it had. */
const agrees = (token: Token, old: Token | undefined) =>
  token.form === old?.form &&
  (token.lemma ?? old.lemma) === old.lemma &&
  (token.morphology ?? old.morphology) === old.morphology;

const leafOf = (word: string): Leaf => ({ word, position: 0 });

/** Makes the literal tree of an edited sentence. What is still there keeps its spelling. */
class Speller {
  private readonly counterparts: Map<TreeNode, TreeNode>;
  private readonly asides: Placed;

  constructor(
    private readonly sentence: Sentence,
    private readonly tree: Tree,
    private readonly original: Meaning,
    private readonly dialect: Dialect,
  ) {
    this.counterparts = original.tree ? counterpartsOf(tree, original.tree) : new Map();
    this.asides = placeAsides(tree, original, this.counterparts);
  }

  spell(): Tree {
    const [root] = foldTree<TreeNode[]>(
      this.tree,
      (leaf) => this.wordOf(leaf),
      (node, parts) => [isEmptyElement(node) ? node : this.phraseOf(node, parts)],
    );
    return isLeaf(root) ? this.tree : this.withId(root);
  }

  private withId(root: Tree): Tree {
    const id = this.sentence.id ?? this.original.id;
    if (!this.dialect.metadataNodes || id === undefined) return root;
    const node = { label: ID_LABEL, children: id.split(' ').map(leafOf) };
    const at = root.children.findIndex((child) => !isLeaf(child) && child.label === ID_LABEL);
    return { ...root, children: at < 0 ? [...root.children, node] : root.children.with(at, node) };
  }

  private phraseOf(node: Tree, parts: TreeNode[][]): Tree {
    const { dialect, asides } = this;
    const label = this.labelOf(node);
    if (dialect.barePunctuation && isPreterminal(node) && this.isBarePunctuation(node)) return { label, children: [] };
    const children = node.children.flatMap((child, at) => [
      ...(asides.before.get(child) ?? []),
      ...this.inPlace(child, parts[at], node.label),
      ...(asides.after.get(child) ?? []),
    ]);
    return { label, children };
  }

  private isBarePunctuation({ label, children: [leaf] }: Tree & { children: [Leaf] }): boolean {
    const old = this.counterparts.get(leaf);
    const wasTagged = old !== undefined && this.original.literals.get(old)?.length !== 0;
    return !wasTagged && PUNCTUATION.test(label) && escapeWord(leaf.word) === label;
  }

  private labelOf(node: Tree): string {
    const { dialect } = this;
    let { label } = node;
    if (dialect.backslashEscapes) label = hideBrackets(label.replace(/[()]/g, '\\$&'));
    else if (dialect.squareBrackets) label = hideSquareBrackets(hideBrackets(label));
    else if (dialect.bracketsInLabels || (dialect.dollarBracket && label.startsWith('$('))) label = hideBrackets(label);
    if (dialect.dottedLabels && label !== '') label = `.${label}`;
    const annotation = dialect.lemmas === 'in-tag' ? this.annotationOf(node) : undefined;
    return annotation === undefined ? label : `${label}##${annotation}##`;
  }

  private annotationOf(node: Tree): string | undefined {
    const old = this.counterparts.get(node);
    const annotation = old && !isLeaf(old) ? this.original.annotations.get(old) : undefined;
    if (!isPreterminal(node)) return node.morphology === undefined ? annotation : hideBrackets(node.morphology);
    const { token, oldToken } = this.tokensOf(node.children[0]);
    const isAsBefore = oldToken && agrees({ ...token, form: oldToken.form }, oldToken);
    if (isAsBefore && annotation !== undefined) return annotation;
    const lemma = token.lemma === undefined ? [] : [`lem=${escapeWord(token.lemma)}`];
    return hideBrackets([...lemma, ...(token.morphology ? [token.morphology] : [])].join('|')) || undefined;
  }

  private tokensOf(leaf: Leaf) {
    const old = this.counterparts.get(leaf);
    const oldToken = old && isLeaf(old) ? this.original.tokens[old.position] : undefined;
    const given: Token | undefined = this.sentence.tokens[leaf.position];
    const token: Token = {
      form: leaf.word,
      lemma: given?.lemma ?? oldToken?.lemma,
      morphology: given?.morphology ?? oldToken?.morphology,
    };
    return { token, oldToken, literals: old && this.original.literals.get(old) };
  }

  private wordOf(leaf: Leaf): TreeNode[] {
    const { token, oldToken, literals } = this.tokensOf(leaf);
    if (literals?.length && agrees(token, oldToken)) return literals;
    const form = this.spelled(token.form);
    if (this.dialect.doubledPunctuation && DOUBLED_PUNCTUATION.test(`${form}-${form}`))
      return [leafOf(`${form}-${form}`)];
    const lemma = token.lemma === undefined ? undefined : this.spelled(token.lemma);
    if (lemma !== undefined && this.dialect.lemmas === 'after-word') return [leafOf(form), leafOf(lemma)];
    return [this.terminalOf(lemma !== undefined && this.dialect.lemmas === 'after-hyphen' ? `${form}-${lemma}` : form)];
  }

  /** Some spellings are only understood under some labels. */
  private inPlace(node: TreeNode, literals: TreeNode[], label: string): TreeNode[] {
    if (isLeaf(node) && this.dialect.dollarBracket && !label.startsWith('$'))
      return literals.map((literal) => (isLeaf(literal) ? leafOf(reveal(literal.word)) : literal));
    if (!isEmptyElement(node) || !isBareEmpty(node.empty, label, this.dialect)) return literals;
    const old = this.counterparts.get(node);
    const wasTagged = old !== undefined && this.original.literals.get(old)?.some(isEmptyElement);
    return wasTagged ? literals : [this.terminalOf(node.empty)];
  }

  private terminalOf(text: string): TreeNode {
    if (!this.dialect.bracketedWords) return leafOf(text);
    const [first, ...others] = text.split(' ');
    return { label: escapeWord(first), children: others.map(leafOf) };
  }

  private spelled(word: string): string {
    const { dialect } = this;
    let text = word;
    for (const [spelling, sign] of dialect.spellings ?? []) text = text.replaceAll(sign, spelling);
    if (dialect.backslashEscapes) return hideBrackets(text.replace(/[\\()]/g, '\\$&'));
    if (dialect.squareBrackets) return hideSquareBrackets(hideBrackets(text));
    return dialect.bracketsInWords && /^[()]$/.test(text) ? hideBrackets(text) : text;
  }
}
