import {
  Causes,
  type Location,
  nearSpellings,
  type QuickFix,
  replacementFix,
  type SourceFile,
  warningAt,
} from '../../../text';

/** Each hint compares a name with all the others. */
const MAX_HINTS = 50;

/** The most missing names that still get a warning each. */
const MAX_APART = 5;
const MAX_LISTED = 20;

const BEGINS_ENTRY = /\*ENTRY\s*:/;
/** Two words, and features that nest no more than once. */
const ONE_FORM = /^\s*[^\s[]+\s+[^\s[]+\s*\[(?:[^[\]]|\[[^[\]]*\])*\]\s*$/;

const isLemmaText = (file: string) => /\.lex$/i.test(file);
const isMorphText = (file: string) => /\.mph$/i.test(file);

export interface Missing {
  name: string;
  source: Location;
  message: string;
}

interface Misspelling {
  name: string;
  /** The names that would be right here. */
  known: Iterable<string>;
  /** What to say if none of them is near. */
  otherwise?: string;
}

/** The warnings about a lexicon, one for each cause. In a text lexicon they stand at the name that is wrong. */
export class Findings extends Causes {
  private readonly lines = new Map<string, string[]>();

  constructor(private readonly files: readonly SourceFile[]) {
    super();
  }

  /** The message is followed by the nearest known name, which a quick fix puts in. */
  misspelt(cause: string, entry: Location, message: string, { name, known, otherwise = '' }: Misspelling): void {
    this.add(cause, entry, () => {
      const [near] = this.size < MAX_HINTS ? nearSpellings(name, known, 1) : [];
      const place = this.placeOf(name, entry);
      const warning = warningAt(place ?? entry, message + (near === undefined ? otherwise : `; did you mean ${near}?`));
      return place && near !== undefined ? { ...warning, fix: replacementFix(place, near) } : warning;
    });
  }

  /** Names that lead nowhere. Many of them are one mistake: the files were not written for one another. */
  missing(problem: string, entries: Missing[], known: Iterable<string>): void {
    const names = [...new Set(entries.map(({ name }) => name))];
    const list = names.slice(0, MAX_LISTED).join(', ') + (names.length > MAX_LISTED ? ', …' : '');
    for (const { name, source, message } of entries) {
      if (names.length <= MAX_APART) this.misspelt(`${problem} ${name}`, source, message, { name, known });
      else this.add(problem, source, () => warningAt(source, `${names.length} ${problem}: ${list}`));
    }
  }

  /** Empties a line of a `.mph` file, if one entry is all of it. */
  removal({ file, line }: Location): QuickFix | undefined {
    const text = isMorphText(file) ? this.linesOf(file)[line - 1] : undefined;
    if (!text || !ONE_FORM.test(text)) return undefined;
    return { title: 'Remove this line', line, column: 1, length: text.length, text: '' };
  }

  /** Where the name stands in the entry, if it stands there just once. */
  private placeOf(name: string, entry: Location): Location | undefined {
    const lines = isLemmaText(entry.file) || isMorphText(entry.file) ? this.linesOf(entry.file) : [];
    let first = entry.line;
    let last = entry.line;
    if (isLemmaText(entry.file)) {
      const { line, column, length = 0 } = entry;
      if (lines[line - 1]?.slice(column - 1, column - 1 + length) === name) return entry;
      while (first > 1 && !BEGINS_ENTRY.test(lines[first - 1] ?? '')) first--;
      while (last < lines.length && !BEGINS_ENTRY.test(lines[last])) last++;
    }
    const places = lines
      .slice(first - 1, last)
      .flatMap((text, at) =>
        [...text.replace(/%.*/, '').matchAll(/(?:(?!->)[^\s[\]=,;|/:.])+/g)]
          .filter(([token]) => token === name)
          .map(({ index }) => ({ file: entry.file, line: first + at, column: index + 1, length: name.length })),
      );
    return places.length === 1 ? places[0] : undefined;
  }

  private linesOf(file: string): string[] {
    const lines = this.lines.get(file) ?? this.files.find(({ name }) => name === file)?.text.split('\n') ?? [];
    this.lines.set(file, lines);
    return lines;
  }
}
