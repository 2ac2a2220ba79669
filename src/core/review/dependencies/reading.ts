import type { TextTree } from '../../texttree';
import type { Span } from '../../tree';
import { type CheapestTree, cheapestTree } from './eisner';
import type { AttachmentModel, Word } from './habits';
import { type Block, type Group, type Item, outlineOf } from './outline';

// What a TextTree says of heads. Where it leaves a choice, as within a line, the present heads stay if they can.

export interface Reading {
  /** The head of each word. That of the root is -1, and punctuation has none. */
  heads: (number | undefined)[];
  /** The role that a word's place gives it, if any. */
  roles: (string | undefined)[];
}

export interface ReadingContext {
  words: Word[];
  /** Each word's head, and the head that it is shown under. */
  heads: number[];
  lifted: number[];
  isWord(position: number): boolean;
  habits: AttachmentModel;
}

/** Words that have been read, and the one that the others depend on. */
interface Phrase extends Span {
  head: number;
  isBraced?: boolean;
  /** Whether the phrase's first line has only function words. */
  isIntroduced?: boolean;
  /** For a line with nothing beneath it, the heads of its items. */
  loose?: number[];
}

/** The cost of changing an arc, in units of log probability, on top of how unlikely the new arc is. */
const CHANGE_COST = 8;
/** Finding the cheapest tree takes cubic time. With more phrases than this, they all depend on a single one. */
const MAX_PHRASES = 80;

const FUNCTION_ROLES = ['case', 'mark', 'cop', 'aux'];
const INTRODUCING_CLASSES = ['ADP', 'SCONJ', 'AUX'];

type MayDepend = (dependent: number, head: number) => boolean;

export const readHeads = (textTree: TextTree, context: ReadingContext): Reading =>
  new HeadReader(context).read(textTree);

class HeadReader {
  private readonly reading: Reading = { heads: [], roles: [] };

  constructor(private readonly context: ReadingContext) {}

  read(textTree: TextTree): Reading {
    const outline = outlineOf(textTree, this.context.isWord);
    if (outline.members.length > 0) this.reading.heads[this.readGroup(outline).head] = -1;
    return this.reading;
  }

  private readItem(item: Item): Phrase {
    return typeof item === 'number' ? { start: item, end: item + 1, head: item } : this.readGroup(item);
  }

  private readGroup({ bracket, members }: Group): Phrase {
    const isOneLine = members.length === 1 && members[0].dependants.length === 0;
    const phrases =
      isOneLine && bracket !== '{'
        ? members[0].items.map((item) => this.readItem(item))
        : members.map((member) => this.readBlock(member));
    if (bracket === '[') return this.readCoordination(phrases);
    return bracket === '|' ? this.readMultiWord(phrases) : { ...this.readAlignment(phrases), isBraced: true };
  }

  /** The lines beneath depend on this one. But function words depend on the first line beneath, which they introduce. */
  private readBlock(block: Block): Phrase {
    const items = block.items.map((item) => this.readItem(item));
    const phrases = [...items, ...block.dependants.map((dependant) => this.readBlock(dependant))];
    if (phrases.length === 1) return phrases[0];
    const first = items.length;
    const isOnLine = (at: number) => at < first;
    const usual = this.cheapest(phrases, (_, head) => isOnLine(head), isOnLine);
    if (first === phrases.length) return { ...this.applyTree(phrases, usual), loose: items.map(({ head }) => head) };
    if (!this.introduces(items)) return this.applyTree(phrases, usual);
    const mayDepend: MayDepend = (dependent, head) => head === first || (isOnLine(dependent) && isOnLine(head));
    const inverted = this.cheapest(phrases, mayDepend, (at) => at === first);
    return inverted.cost < usual.cost
      ? { ...this.applyTree(phrases, inverted), isIntroduced: true }
      : this.applyTree(phrases, usual);
  }

  private introduces(items: Phrase[]): boolean {
    const words = items.map(({ head }) => this.context.words[head]);
    const isFunctionWord = ({ role, wordClass }: Word) =>
      FUNCTION_ROLES.includes(role) || (this.context.habits.isUniversal && INTRODUCING_CLASSES.includes(wordClass));
    // As in "is not", and in Latin "ut que".
    const last = words.findLast((word) => isFunctionWord(word) || !['ADV', 'PART', 'CCONJ'].includes(word.wordClass));
    return last !== undefined && isFunctionWord(last);
  }

  /** Aligned lines depend on the last of them, unless clauses are set beside an earlier one. */
  private readAlignment(phrases: Phrase[]): Phrase {
    const isBeside = ({ head, isBraced }: Phrase) => isBraced || this.context.words[head].role === 'parataxis';
    // What follows a phrase that hangs under its function word is aligned with that word.
    const isModified = (at: number) =>
      phrases[at].isIntroduced && this.isCurrentHead(phrases[at + 1].head, phrases[at].head);
    const mayBeHead = (at: number) => at === phrases.length - 1 || isBeside(phrases[at + 1]) || isModified(at);
    const trees = phrases.flatMap((_, at) => (mayBeHead(at) ? this.star(phrases, at) : []));
    const whole = this.applyTree(phrases, trees.reduce(cheaper));
    // Words that are too wide for their head's line share lines of their own, and need not depend on each other.
    for (const { loose = [], head } of phrases)
      for (const word of loose)
        if (head < whole.head && this.context.heads[word] === whole.head) this.reading.heads[word] = whole.head;
    const beside = phrases.find(({ head }) => head > whole.head);
    if (beside && isBeside(beside)) this.reading.roles[beside.head] = 'parataxis';
    return whole;
  }

  /** Conjuncts depend on the first of them, and a conjunction on the conjunct after it. */
  private readCoordination(phrases: Phrase[]): Phrase {
    const { words, habits } = this.context;
    const isConjunction = ({ head }: Phrase) => words[head].role === 'cc' || words[head].wordClass === 'CCONJ';
    const conjuncts = phrases.filter((phrase) => !isConjunction(phrase));
    const first = conjuncts[0] ?? phrases[0];
    for (const phrase of phrases.filter((each) => each !== first)) {
      const isConjunct = conjuncts.includes(phrase);
      const next = conjuncts.find(({ start }) => start > phrase.start) ?? conjuncts.at(-1) ?? first;
      const hosts = habits.isUniversal ? [next] : [first, next];
      const host = isConjunct ? first : (hosts.find(({ head }) => this.isCurrentHead(phrase.head, head)) ?? hosts[0]);
      this.reading.heads[phrase.head] = host.head;
      this.reading.roles[phrase.head] = isConjunct ? 'conj' : 'cc';
    }
    return phraseOver(phrases, first.head);
  }

  private readMultiWord(phrases: Phrase[]): Phrase {
    const mayDepend: MayDepend = (dependent, head) =>
      head === 0 || this.isCurrentHead(phrases[dependent].head, phrases[head].head);
    const tree = this.cheapest(phrases, mayDepend, (at) => at === 0);
    for (const [at, head] of tree.heads.entries()) if (head === 0) this.reading.roles[phrases[at].head] = 'flat';
    return this.applyTree(phrases, tree);
  }

  private isCurrentHead(word: number, head: number): boolean {
    return this.context.heads[word] === head || this.context.lifted[word] === head;
  }

  private costOfArc(word: number, head: number): number {
    const { words, heads, lifted, habits } = this.context;
    if (heads[word] === head) return 0;
    return (lifted[word] === head ? 0 : CHANGE_COST) + habits.costOfArc(words[word], words[head]);
  }

  /** The head of some phrases will depend on a word outside them. */
  private costOfRoot(word: number, phrases: Phrase[]): number {
    const { words, heads, habits } = this.context;
    const { start, end } = phraseOver(phrases, word);
    const mayStay = heads[word] < start || heads[word] >= end;
    return (mayStay ? 0 : CHANGE_COST) + habits.costOfBeingHead(words[word]);
  }

  /** The tree in which all depend on one. */
  private star(phrases: Phrase[], root: number): CheapestTree {
    const { head } = phrases[root];
    const costs = phrases.map((each, at) =>
      at === root ? this.costOfRoot(head, phrases) : this.costOfArc(each.head, head),
    );
    return { heads: phrases.map((_, at) => (at === root ? -1 : root)), cost: costs.reduce((a, b) => a + b) };
  }

  private cheapest(phrases: Phrase[], mayDepend: MayDepend, mayBeRoot: (at: number) => boolean): CheapestTree {
    if (phrases.length > MAX_PHRASES)
      return phrases.flatMap((_, at) => (mayBeRoot(at) ? this.star(phrases, at) : [])).reduce(cheaper);
    return cheapestTree(
      phrases.length,
      (dependent, head) =>
        mayDepend(dependent, head) ? this.costOfArc(phrases[dependent].head, phrases[head].head) : Infinity,
      (at) => (mayBeRoot(at) ? this.costOfRoot(phrases[at].head, phrases) : Infinity),
    );
  }

  private applyTree(phrases: Phrase[], { heads }: CheapestTree): Phrase {
    for (const [at, head] of heads.entries()) if (head >= 0) this.reading.heads[phrases[at].head] = phrases[head].head;
    return phraseOver(phrases, phrases[heads.indexOf(-1)].head);
  }
}

/** The cheaper of two trees, or the later if they cost the same. */
const cheaper = (a: CheapestTree, b: CheapestTree) => (a.cost < b.cost ? a : b);

const phraseOver = (phrases: Phrase[], head: number): Phrase => ({
  start: phrases[0].start,
  end: phrases[phrases.length - 1].end,
  head,
});
