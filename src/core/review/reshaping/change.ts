import { bracketSpans, isPunctuation, type TextTree } from '../../texttree';
import { contains, type Span, spanKey, spansCross } from '../../tree';
import { runsOfSisters } from './guidance';
import { sameSpan } from './parts';

/** A bracket of a TextTree, or one of its pairs. Its span counts words alone, so punctuation plays no part. */
interface Mark extends Span {
  key: string;
  /** What it costs to get it wrong. A pair's kind changes no score, and so counts for less. */
  weight: number;
}

const PAIR_WEIGHT = 0.3;

/** What differs between a tree's TextTree and the wanted one, and so which phrases an edit may touch. */
export class TextTreeChange {
  /** For each boundary between tokens, how many words lie before it. */
  private readonly ranks = [0];
  private readonly wantedMarks: Mark[];
  private readonly wantedBrackets: Mark[];
  private readonly wantedKeys: Set<string>;
  private readonly changed: Mark[];
  private readonly unchanged: Mark[];
  /** For each changed mark, the smallest unchanged bracket around it, or else the sentence. */
  private readonly blocks: Span[];
  private readonly movedEdges = new Set<number>();
  private readonly lineEdges = new Set<number>();
  private readonly multiWords: Set<string>;
  readonly isRunOfSisters: (phrase: Span) => boolean;

  constructor(shown: TextTree, wanted: TextTree) {
    for (const token of wanted.tokens)
      this.ranks.push(this.ranks[this.ranks.length - 1] + Number(!isPunctuation(token)));
    const shownMarks = this.marksOf(shown);
    const shownKeys = new Set(shownMarks.map(({ key }) => key));
    this.wantedMarks = this.marksOf(wanted);
    this.wantedBrackets = this.wantedMarks.filter(({ weight }) => weight === 1);
    this.wantedKeys = new Set(this.wantedMarks.map(({ key }) => key));
    const added = this.wantedMarks.filter(({ key }) => !shownKeys.has(key));
    const removed = shownMarks.filter(({ key }) => !this.wantedKeys.has(key));
    this.changed = [...added, ...removed];
    this.unchanged = this.wantedBrackets.filter(({ key }) => shownKeys.has(key));
    const sentence = this.inWords({ start: 0, end: wanted.tokens.length });
    this.blocks = this.changed.map((mark) => this.unchanged.findLast((block) => contains(block, mark)) ?? sentence);
    for (const { start, end } of this.changed) this.movedEdges.add(start).add(end);
    for (const line of [...shown.lines, ...wanted.lines]) this.lineEdges.add(this.ranks[line.end]);
    // Words that were on another line may belong to any other phrase of their new one.
    const shownLines = new Set(shown.lines.map((line) => spanKey(this.inWords(line))));
    for (const line of wanted.lines.map((each) => this.inWords(each))) {
      if (shownLines.has(spanKey(line))) continue;
      for (let edge = line.start; edge <= line.end; edge++) this.movedEdges.add(edge);
    }
    this.isRunOfSisters = runsOfSisters(wanted);
    const multiWords = wanted.pairs.filter(({ bracket }) => bracket === '|');
    this.multiWords = new Set(multiWords.map((pair) => spanKey(this.inWords(pair))));
  }

  get isEmpty(): boolean {
    return this.changed.length === 0;
  }

  /** Whether a phrase lies between a moved line's old and new place. An edit may change no other phrase. */
  reaches(phrase: Span): boolean {
    const span = this.inWords(phrase);
    if (span.start === span.end) return false;
    return this.changed.some((mark, at) => {
      if (spansCross(span, mark)) return true;
      if (contains(span, mark)) return contains(this.blocks[at], span);
      if (!contains(mark, span)) return false;
      const isSheltered = this.unchanged.some(
        (block) => contains(block, span) && contains(mark, block) && !sameSpan(mark, block),
      );
      return !isSheltered && this.reachesLineEnd(span);
    });
  }

  /** Whether anything has changed inside the span. */
  liesIn(phrase: Span): boolean {
    const span = this.inWords(phrase);
    return this.changed.some((mark) => contains(span, mark));
  }

  /** Whether a phrase that the tree did not have may stand here. */
  admits(phrase: Span): boolean {
    const span = this.inWords(phrase);
    if (span.start === span.end || !this.hasMovedEdge(phrase)) return false;
    return this.changed.some(
      (mark, at) => contains(this.blocks[at], span) && span.start <= mark.end && mark.start <= span.end,
    );
  }

  hasMovedEdge({ start, end }: Span): boolean {
    return this.isMovedEdge(start) || this.isMovedEdge(end);
  }

  isMovedEdge(boundary: number): boolean {
    return this.movedEdges.has(this.ranks[boundary]);
  }

  crossesWanted(phrase: Span): boolean {
    const span = this.inWords(phrase);
    return this.wantedBrackets.some((bracket) => spansCross(span, bracket));
  }

  isWanted(phrase: Span): boolean {
    return this.wantedKeys.has(spanKey(this.inWords(phrase)));
  }

  /** A wanted bracket of several words is nearly always a phrase, unless it is a multi-word. */
  isLikelyPhrase(phrase: Span): boolean {
    const span = this.inWords(phrase);
    return span.end - span.start > 1 && this.isWanted(phrase) && !this.multiWords.has(spanKey(span));
  }

  isSentence(phrase: Span): boolean {
    const { start, end } = this.inWords(phrase);
    return start === 0 && end === this.ranks[this.ranks.length - 1];
  }

  sameWords(a: Span, b: Span): boolean {
    return sameSpan(this.inWords(a), this.inWords(b));
  }

  /** How far a phrase's own TextTree is from the wanted one over the same words. */
  distanceOf(textTree: TextTree, phrase: Span): number {
    const span = this.inWords(phrase);
    // Whether a phrase gets a line of its own is up to its parent.
    const ownKey = this.isSentence(phrase) ? '' : spanKey(span);
    let distance = 0;
    for (const mark of this.wantedMarks) if (mark.key !== ownKey && contains(span, mark)) distance += mark.weight;
    for (const { key, weight } of this.marksOf(textTree)) {
      if (key !== ownKey) distance += this.wantedKeys.has(key) ? -weight : weight;
    }
    return Math.round(distance * 10) / 10;
  }

  private reachesLineEnd({ start, end }: Span): boolean {
    for (let edge = start + 1; edge <= end; edge++)
      if (this.lineEdges.has(edge) || this.movedEdges.has(edge)) return true;
    return false;
  }

  private inWords({ start, end }: Span): Span {
    return { start: this.ranks[start], end: this.ranks[end] };
  }

  private marksOf(textTree: TextTree): Mark[] {
    const marks = new Map<string, Mark>();
    const add = (given: Span, kind: string, weight: number) => {
      const { start, end } = this.inWords(given);
      const key = `${start} ${end}${kind}`;
      if (start < end) marks.set(key, { start, end, key, weight });
    };
    for (const bracket of bracketSpans(textTree)) add(bracket, '', 1);
    for (const pair of textTree.pairs) add(pair, pair.bracket, PAIR_WEIGHT);
    return [...marks.values()];
  }
}
