import {
  categoryOf,
  foldTree,
  isPreterminal,
  isWrapperLabel,
  makeContinuous,
  type PackedTree,
  parseLabel,
  type Span,
  type Tree,
  unpackTree,
} from '../../tree';
import { type DependencySentence, dependenciesIn } from '../../treebank';

/** Some words of a sentence, which is named by its id. */
export interface Place extends Span {
  sentence: string;
}

/** A sentence encoded as numbers, each of which is the index of a text in its corpus. */
export interface Entry {
  id: string;
  tree: PackedTree;
  words: Int32Array;
  tags: Int32Array;
  /** `PHRASE_SIZE` numbers for each phrase. A phrase comes after those inside it. */
  phrases: Int32Array;
}

/** The offset of each of a phrase's numbers. A rule's text is its categories, the mother first, joined by spaces. */
export const PHRASE = { start: 0, end: 1, category: 2, functions: 3, rule: 4 };
export const PHRASE_SIZE = 5;

/** The trees of a document, kept small enough for a large treebank and up to date a sentence at a time. */
export class Corpus {
  readonly texts: string[] = [];
  private readonly numbers = new Map<string, number>();
  private readonly entries = new Map<string, Entry>();

  /** Adds or replaces a sentence, or removes it if there is no tree. */
  set(id: string, tree: PackedTree | undefined): void {
    if (tree === undefined) this.entries.delete(id);
    else {
      const unpacked = unpackTree(tree);
      const dependencies = dependenciesIn(unpacked);
      this.entries.set(id, { id, tree, ...(dependencies ? this.encodeArcs(dependencies) : this.encode(unpacked)) });
    }
  }

  get(id: string): Entry | undefined {
    return this.entries.get(id);
  }

  sentences(): Entry[] {
    return [...this.entries.values()];
  }

  /** The number of a text, or undefined if no sentence has had it. */
  find(text: string): number | undefined {
    return this.numbers.get(text);
  }

  wordsAt({ sentence, start, end }: Place): string[] {
    const words = this.entries.get(sentence)?.words.subarray(Math.max(0, start), Math.max(0, end)) ?? [];
    return Array.from(words, (word) => this.texts[word]);
  }

  private numberOf(text: string): number {
    const known = this.numbers.get(text);
    if (known !== undefined) return known;
    const number = this.texts.length;
    this.texts.push(text);
    this.numbers.set(text, number);
    return number;
  }

  /**
   * An arc stands for a phrase from its one end to its other (Boyd, Dickinson and Meurers 2008), whose label points at
   * the dependant. Its rule is the head's tag, that label and the dependant's tag.
   */
  private encodeArcs({ tokens, analysis }: DependencySentence): Pick<Entry, 'words' | 'tags' | 'phrases'> {
    const tags = tokens.map(({ upos, xpos }) => upos ?? xpos ?? '_');
    const phrases = analysis.arcs.flatMap(({ head, dependent, label }) => {
      // Where punctuation hangs depends on the whole clause, which no neighbour shows.
      if (head === undefined || label === 'punct') return [];
      const category = dependent < head ? `←${label}` : `${label}→`;
      const rule = [tags[head], label, tags[dependent]].join(' ');
      const texts = [category, '', rule].map((text) => this.numberOf(text));
      return { start: Math.min(head, dependent), end: Math.max(head, dependent) + 1, texts };
    });
    phrases.sort((a, b) => a.end - b.end || b.start - a.start);
    return {
      words: Int32Array.from(tokens, ({ form }) => this.numberOf(form)),
      tags: Int32Array.from(tags, (tag) => this.numberOf(tag)),
      phrases: Int32Array.from(phrases.flatMap(({ start, end, texts }) => [start, end, ...texts])),
    };
  }

  /** Nodes without words are left out, and so is the root's wrapper. */
  private encode(given: Tree): Pick<Entry, 'words' | 'tags' | 'phrases'> {
    const tree = makeContinuous(given);
    const words: number[] = [];
    const tags: number[] = [];
    const phrases: number[] = [];
    foldTree<{ start: number; name: string } | undefined>(
      tree,
      ({ word }) => {
        tags.push(this.numberOf(''));
        words.push(this.numberOf(word));
        return { start: words.length - 1, name: `"${word}"` };
      },
      (node, children) => {
        const daughters = children.filter((child) => child !== undefined);
        const { label } = node;
        if (daughters.length === 0) return undefined;
        const { start } = daughters[0];
        if (isPreterminal(node)) {
          tags[start] = this.numberOf(label);
          return { start, name: label };
        }
        if (node === tree && isWrapperLabel(label)) return undefined;
        const name = categoryOf(label);
        const functions = parseLabel(label).functions.toSorted().join('-');
        const rule = [name, ...daughters.map((daughter) => daughter.name)].join(' ');
        phrases.push(start, words.length, this.numberOf(name), this.numberOf(functions), this.numberOf(rule));
        return { start, name };
      },
    );
    return { words: Int32Array.from(words), tags: Int32Array.from(tags), phrases: Int32Array.from(phrases) };
  }
}
