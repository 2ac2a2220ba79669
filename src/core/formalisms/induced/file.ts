import { isYieldFunction, NONE } from '../../rcg';
import { type Diagnostic, errorAt, type Location, type SourceFile, startOf } from '../../text';
import { FanOuts } from './fan-outs';
import { forEachRule, LatentBuilder, type LatentGrammar, sumOf, totalsOf } from './latent';

const HEADER = '# Espalier treebank grammar, format 1';
/** Format 2 may also have the lines of `learned-file.ts`, which begin with `!`. */
const HEADER_2 = '# Espalier treebank grammar, format 2';
export const isLearnedLine = (line: string) => line.trimStart()[0] === '!';

export const linesOf = ({ text }: SourceFile) => text.split(text.includes('\r') ? /\r\n?|\n/ : '\n');

export const isOfFormat2 = (file: SourceFile) => headerOf(file) === HEADER_2;

/** A grammar of format 1, with such lines after it. */
export const withLearned = (counts: string, lines: readonly string[]) =>
  `${counts.replace(HEADER, HEADER_2)}${lines.join('\n')}\n`;

/** Other comments may stand above it. */
export const headerOf = ({ text }: SourceFile) =>
  /^(?:\s*#.*\n)*?\s*(#\s+Espalier\s+treebank\s+grammar\b.*)/
    .exec(text.slice(0, 20_000))?.[1]
    .trim()
    .replace(/\s+/g, ' ');

const LEGEND = `#
# A rule is a count and a production:         12.5 PP^1 -> IN^3 NP^0
# A word is quoted, with tags and counts:     "pear" NN^2 2.9 NN^4 0.1 NNP^0 1
# NP^0 is a subcategory of NP, which was learned. @NP is the beginning of an NP, and S~unary an S over one phrase.
# Trees show the plain labels. Probabilities, smoothing and the classes of unknown words are computed from the counts.`;

const LEGEND_OF_GAPS = `# VP~gap is a VP in two stretches. An arrow may say how the children lie: 0 is the next stretch of the first child,
# 1 is the next of the second, and a comma is a gap. So S -010-> VP~gap V puts the V into the gap of the VP.`;

const byKey = <T>([a]: [string, T], [b]: [string, T]) => (a < b ? -1 : 1);

/** Smaller counts are left out, but for the largest of a rule or of a word's tag. */
const MIN_COUNT = 0.04;

/** The counts that are worth writing, scaled to keep their sum. */
function worthWriting(weights: Float64Array): Float64Array {
  const floor = Math.min(
    MIN_COUNT,
    weights.reduce((a, b) => Math.max(a, b)),
  );
  const kept = weights.map((count) => (count >= floor ? count : 0));
  const scale = sumOf(weights) / sumOf(kept);
  return kept.map((count) => (count > 0 ? Math.max(0.01, Number((count * scale).toFixed(2))) : 0));
}

export function writeCounts(counts: LatentGrammar, notes: readonly string[]): string {
  const comments = notes.flatMap((note) => note.split(/\r\n?|\n/)).map((line) => `# ${line}`);
  const hasGaps = counts.rules.some(({ yieldFunction }) => yieldFunction);
  const lines = [HEADER, ...comments, LEGEND, ...(hasGaps ? [LEGEND_OF_GAPS] : []), '', '# Rules'];
  const totals = totalsOf(counts).map(sumOf);
  const commonestFirst = counts.rules.toSorted(
    (a, b) => totals[b.parent] - totals[a.parent] || a.parent - b.parent || sumOf(b.weights) - sumOf(a.weights),
  );
  const rules = commonestFirst.map((rule) => ({ ...rule, weights: worthWriting(rule.weights) }));
  forEachRule({ ...counts, rules }, (lhs, rhs, count, { yieldFunction }) => {
    const arrow = yieldFunction ? `-${yieldFunction}->` : '->';
    lines.push(`${count} ${lhs} ${arrow} ${rhs.join(' ')}`);
  });
  lines.push('', '# Words');
  for (const [word, tags] of [...counts.words].sort(byKey)) {
    const written = tags.flatMap(({ tag, weights }) => {
      return [...worthWriting(weights)].flatMap((count, at) =>
        count > 0 ? `${counts.subcategories[tag][at]} ${count}` : [],
      );
    });
    lines.push(`${JSON.stringify(word)} ${written.join(' ')}`);
  }
  return `${lines.join('\n')}\n`;
}

export function readCounts(
  file: SourceFile,
  lines = linesOf(file),
): { counts: LatentGrammar; diagnostics: Diagnostic[] } {
  const reader = new CountsReader();
  const { diagnostics } = reader;
  const hasLearned = isOfFormat2(file);
  if (headerOf(file) !== HEADER && !hasLearned) {
    diagnostics.push(
      errorAt(startOf(file.name), `expected the first line "${HEADER}", or format 2; no other format is known`),
    );
  } else {
    for (let index = 0; index < lines.length; index++) {
      const text = lines[index];
      if (hasLearned && isLearnedLine(text)) continue;
      reader.readLine(text, { file: file.name, line: index + 1, column: 1 });
    }
  }
  const counts = reader.builder.build();
  if (counts.rules.some(({ yieldFunction }) => yieldFunction)) checkFanOuts(counts, startOf(file.name), diagnostics);
  return { counts, diagnostics };
}

function checkFanOuts({ symbols, rules, words, wordSources }: LatentGrammar, top: Location, diagnostics: Diagnostic[]) {
  const fanOuts = new FanOuts(diagnostics);
  for (const { parent, left, right, yieldFunction, source = top } of rules) {
    const names = [parent, left, right].filter((symbol) => symbol !== NONE).map((symbol) => symbols[symbol]);
    fanOuts.check(names, source, yieldFunction);
  }
  for (const [word, tags] of words)
    fanOuts.check(
      tags.map(({ tag }) => symbols[tag]),
      wordSources?.get(word) ?? top,
    );
}

/** A quoted word is one field, though it may hold spaces. */
const FIELD = /^"(?:\\.|[^"\\])*"|\S+/g;
const COUNT = /^\d{1,15}(?:\.\d{1,15})?$/;

// Nearly every line that `writeCounts` makes has one of these forms, which need no further checks.
const PLAIN_RULE = /^(\d{1,15}(?:\.\d{1,15})?) ((?!->)\S+) -> ((?!->)\S+)(?: ((?!->)\S+))?$/;
const PLAIN_WORD = /^"([^"\\\0- ]+)" (\S+) (\d{1,15}(?:\.\d{1,15})?)((?: \S+ \d{1,15}(?:\.\d{1,15})?){0,500})$/;

const MAX_RULE_LENGTH = 200;

class CountsReader {
  readonly builder = new LatentBuilder();
  readonly diagnostics: Diagnostic[] = [];
  private text = '';
  private at = startOf('');

  readLine(text: string, at: Location): void {
    if (text[0] === '"' ? this.readPlainWord(text, at) : this.readPlainRule(text, at)) return;
    this.text = text;
    this.at = at;
    const fields = text.trim().match(FIELD);
    if (!fields || fields[0].startsWith('#')) return;
    if (fields[0].startsWith('"')) this.readWord(fields);
    else this.readRule(fields);
  }

  private readPlainRule(text: string, at: Location): boolean {
    const match = PLAIN_RULE.exec(text);
    if (!match) return false;
    const { 1: count, 2: lhs, 3: left, 4: right } = match;
    const weight = Number(count);
    if (weight > 0) this.builder.addRule(lhs, right === undefined ? [left] : [left, right], weight, at);
    return true;
  }

  private readPlainWord(text: string, at: Location): boolean {
    const match = PLAIN_WORD.exec(text);
    if (!match) return false;
    const { 1: word, 2: tag, 3: count, 4: rest } = match;
    this.addWord(word, tag, Number(count), at);
    if (rest === '') return true;
    const fields = rest.split(' ');
    for (let index = 1; index < fields.length; index += 2)
      this.addWord(word, fields[index], Number(fields[index + 1]), at);
    return true;
  }

  private addWord(word: string, tag: string, count: number, at: Location): void {
    if (count > 0) this.builder.addWord(word, tag, count, at);
  }

  private readRule(fields: string[]): void {
    const { 0: count, 1: lhs, 2: arrow } = fields;
    const symbols = fields.slice(3);
    const yieldFunction = arrow === '->' ? undefined : /^-([\d,]+)->$/.exec(arrow ?? '')?.[1];
    if (!COUNT.test(count)) this.expected(0, 'a count that begins a rule, or a word in double quotes');
    else if (lhs === undefined || lhs === '->') this.expected(1, 'the left-hand side of the rule');
    else if (arrow !== '->' && yieldFunction === undefined) this.expected(2, '"->"');
    else if (symbols.length === 0) this.expected(3, 'a symbol on the right-hand side');
    else if (symbols.includes('->')) this.expected(3 + symbols.indexOf('->'), 'a symbol, and one rule to a line');
    else if (symbols.length > MAX_RULE_LENGTH)
      this.expected(3 + MAX_RULE_LENGTH, `no more than ${MAX_RULE_LENGTH} symbols in a rule`);
    else if (yieldFunction !== undefined && symbols.length > 2)
      this.expected(5, 'no more than two symbols after such an arrow');
    else if (yieldFunction !== undefined && !isYieldFunction(yieldFunction, symbols.length))
      this.expected(
        2,
        `an arrow that places each child, such as ${symbols.length === 1 ? '-0,0->' : '-010-> or -0,1->'}`,
      );
    else if (Number(count) > 0) this.builder.addRule(lhs, symbols, Number(count), this.at, yieldFunction);
  }

  private readWord(fields: string[]): void {
    const word = unquote(fields[0]);
    if (!word) this.expected(0, 'a word between double quotes, with \\" for a quote and \\\\ for a backslash');
    else if (fields.length === 1) this.expected(1, 'a tag and its count');
    else {
      for (let i = 1; i < fields.length; i += 2) {
        if (!COUNT.test(fields[i + 1] ?? '')) {
          this.expected(i + 1, `a count for the tag ${fields[i]}`);
          return;
        }
        this.addWord(word, fields[i], Number(fields[i + 1]), this.at);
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

function unquote(field: string): string | undefined {
  try {
    return JSON.parse(field);
  } catch {
    return undefined;
  }
}
