import { isYieldFunction, type YieldFunction } from '../../rcg';
import { type Diagnostic, errorAt, type Location, type SourceFile } from '../../text';

export interface WrittenRule {
  /** The parent, and then one or two children. */
  symbols: string[];
  yieldFunction: YieldFunction;
  weight: number;
  source: Location;
}

export interface WrittenWord {
  word: string;
  tag: string;
  weight: number;
  source: Location;
}

const DECIMAL = /^(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i;

/** A count, a decimal, a fraction, or a hexadecimal float as Python writes it. `NaN` for anything else. */
export function weightOf(text: string): number {
  if (DECIMAL.test(text)) return Number(text);
  const fraction = text.split('/');
  if (fraction.length === 2 && fraction.every((part) => DECIMAL.test(part)))
    return Number(fraction[0]) / Number(fraction[1]);
  const [, whole, part, exponent] = /^0x([\da-f]+)\.([\da-f]*)p([+-]?\d+)$/i.exec(text) ?? [];
  return whole ? Number.parseInt(whole + part, 16) * 2 ** (Number(exponent) - 4 * part.length) : Number.NaN;
}

/** A line that is not blank, in fields. */
class Line {
  readonly fields: string[];

  constructor(
    private readonly text: string,
    readonly at: Location,
    private readonly diagnostics: Diagnostic[],
  ) {
    this.fields = text.match(/\S+/g) ?? [];
  }

  expected(field: number, what: string): [] {
    const match = [...this.text.matchAll(/\S+/g)][field];
    const at = { ...this.at, column: (match?.index ?? this.text.trimEnd().length) + 1, length: match?.[0].length };
    const found = match?.[0].slice(0, 40) ?? 'the end of the line';
    this.diagnostics.push(errorAt(at, `expected ${what}, but found ${found}`));
    return [];
  }
}

const linesOf = ({ name, text }: SourceFile, diagnostics: Diagnostic[]) =>
  text
    .split(/\r\n?|\n/)
    .map((line, index) => new Line(line, { file: name, line: index + 1, column: 1 }, diagnostics))
    .filter(({ fields }) => fields.length > 0);

const A_WEIGHT = 'a weight, such as 12, 0.5 or 1/3';

export function readRules(file: SourceFile, diagnostics: Diagnostic[]): WrittenRule[] {
  return linesOf(file, diagnostics).flatMap((line) => {
    const { fields } = line;
    if (fields.length < 4 || fields.length > 5)
      return line.expected(Math.min(5, fields.length), 'a parent, one or two children, a yield function and a weight');
    const symbols = fields.slice(0, -2);
    const yieldFunction = fields[symbols.length];
    if (!isYieldFunction(yieldFunction, symbols.length - 1)) {
      const examples = symbols.length === 2 ? 'one child, such as 0 or 0,0' : 'two children, such as 01, 010 or 0,1';
      return line.expected(symbols.length, `a yield function for ${examples}`);
    }
    const weight = weightOf(fields[fields.length - 1]);
    if (!Number.isFinite(weight)) return line.expected(fields.length - 1, A_WEIGHT);
    return weight > 0 ? [{ symbols, yieldFunction, weight, source: line.at }] : [];
  });
}

export function readWords(file: SourceFile, diagnostics: Diagnostic[]): WrittenWord[] {
  return linesOf(file, diagnostics).flatMap((line) => {
    const { fields } = line;
    if (fields.length === 1) return line.expected(1, 'a tag and its weight');
    const word = fields[0].replaceAll('#LRB#', '(').replaceAll('#RRB#', ')');
    const words: WrittenWord[] = [];
    for (let at = 1; at < fields.length; at += 2) {
      const weight = weightOf(fields[at + 1] ?? '');
      if (!Number.isFinite(weight)) return line.expected(at + 1, A_WEIGHT);
      if (weight > 0) words.push({ word, tag: fields[at], weight, source: line.at });
    }
    return words;
  });
}
