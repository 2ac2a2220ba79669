import { type Diagnostic, errorAt, type Location, type SourceFile, startOf } from '../../text';
import { add, type Counts, type Places, type Tally, tallyOf, total } from './counts';

const HEADER = '# Espalier treebank grammar, format 1';
export const ANY_HEADER = /^\s*# Espalier treebank grammar\b/;

const LEGEND = `#
# A rule is a count and a production:    12 PP^VP -> IN^PP NP^PP
# A word is quoted, with tags and counts: "pear" NN^NP 3 NNP^NP 1
# NP^S is an NP under an S, and ~ adds a subcategory. @NP>DT is the rest of an NP after a DT.
# Trees show the plain labels. Probabilities, smoothing and the classes of unknown words are computed from the counts.`;

const byKey = <T>([a]: [string, T], [b]: [string, T]) => (a < b ? -1 : 1);
const commonestFirst = (tally: Tally) => [...tally].sort((a, b) => b[1] - a[1] || byKey(a, b));

export function writeCounts({ rules, words }: Counts, notes: readonly string[]): string {
  const comments = notes.flatMap((note) => note.split(/\r\n?|\n/)).map((line) => `# ${line}`);
  const lines = [HEADER, ...comments, LEGEND, '', '# Rules'];
  for (const [lhs, tally] of [...rules].sort((a, b) => total(b[1]) - total(a[1]) || byKey(a, b))) {
    for (const [rhs, count] of commonestFirst(tally)) lines.push(`${count} ${lhs} -> ${rhs}`);
    lines.push('');
  }
  lines.push('# Words');
  for (const [word, tags] of [...words].sort(byKey)) {
    lines.push(`${JSON.stringify(word)} ${commonestFirst(tags).flat().join(' ')}`);
  }
  return `${lines.join('\n')}\n`;
}

export function readCounts(file: SourceFile): { counts: Counts; places: Places; diagnostics: Diagnostic[] } {
  const reader = new CountsReader();
  const { counts, places, diagnostics } = reader;
  const lines = file.text.split(/\r\n?|\n/);
  if (lines.find((line) => line.trim())?.trim() !== HEADER) {
    diagnostics.push(errorAt(startOf(file.name), `expected the first line "${HEADER}"; no other format is known`));
  } else {
    for (const [index, text] of lines.entries()) reader.readLine(text, { file: file.name, line: index + 1, column: 1 });
  }
  return { counts, places, diagnostics };
}

/** A quoted word is one field, though it may hold spaces. */
const FIELD = /^"(?:\\.|[^"\\])*"|\S+/g;
const COUNT = /^\d{1,15}(?:\.\d{1,15})?$/;

class CountsReader {
  readonly counts: Counts = { rules: new Map(), words: new Map() };
  readonly places: Places = { rules: new Map(), words: new Map(), uses: new Map() };
  readonly diagnostics: Diagnostic[] = [];
  private text = '';
  private at = startOf('');

  readLine(text: string, at: Location): void {
    this.text = text;
    this.at = at;
    const fields = text.trim().match(FIELD);
    if (!fields || fields[0].startsWith('#')) return;
    if (fields[0].startsWith('"')) this.readWord(fields);
    else this.readRule(fields);
  }

  private readRule(fields: string[]): void {
    const [count, lhs, arrow, ...symbols] = fields;
    if (!COUNT.test(count)) this.expected(0, 'a count that begins a rule, or a word in double quotes');
    else if (lhs === undefined || lhs === '->') this.expected(1, 'the left-hand side of the rule');
    else if (arrow !== '->') this.expected(2, '"->"');
    else if (symbols.length === 0) this.expected(3, 'a symbol on the right-hand side');
    else if (symbols.includes('->')) this.expected(3 + symbols.indexOf('->'), 'a symbol, and one rule to a line');
    else if (Number(count) > 0) {
      const { rules, uses } = this.places;
      const rhs = symbols.join(' ');
      add(tallyOf(this.counts.rules, lhs), rhs, Number(count));
      rules.set(`${lhs} ${rhs}`, this.at);
      for (const [i, symbol] of symbols.entries()) if (!uses.has(symbol)) uses.set(symbol, this.placeOf(3 + i));
    }
  }

  private readWord(fields: string[]): void {
    const word = unquoted(fields[0]);
    if (!word) this.expected(0, 'a word between double quotes, with \\" for a quote and \\\\ for a backslash');
    else if (fields.length === 1) this.expected(1, 'a tag and its count');
    else {
      this.places.words.set(word, this.at);
      for (let i = 1; i < fields.length; i += 2) {
        if (!COUNT.test(fields[i + 1] ?? '')) {
          this.expected(i + 1, `a count for the tag ${fields[i]}`);
          return;
        }
        if (Number(fields[i + 1]) > 0) add(tallyOf(this.counts.words, word), fields[i], Number(fields[i + 1]));
      }
    }
  }

  private placeOf(field: number): Location {
    const match = [...this.text.trim().matchAll(FIELD)][field];
    if (!match) return { ...this.at, column: this.text.trimEnd().length + 1 };
    return { ...this.at, column: this.text.search(/\S/) + match.index + 1, length: match[0].length };
  }

  private expected(field: number, what: string): void {
    const at = this.placeOf(field);
    const found = at.length
      ? this.text.slice(at.column - 1, at.column - 1 + Math.min(at.length, 40))
      : 'the end of the line';
    this.diagnostics.push(errorAt(at, `expected ${what}, but found ${found}`));
  }
}

function unquoted(field: string): string | undefined {
  try {
    return JSON.parse(field);
  } catch {
    return undefined;
  }
}
