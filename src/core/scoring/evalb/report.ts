import { twoDecimals } from '../decimals';
import { type Counts, noCounts } from './compare';
import { type Line, OUTCOME, textOf } from './line';

export const STATUS = { valid: 0, error: 1, skipped: 2 };

const RULE = `${'='.repeat(76)}\n`;

export const HEADER = `  Sent.                        Matched  Bracket   Cross        Correct Tag
 ID  Len.  Stat. Recal  Prec.  Bracket gold test Bracket Words  Tags Accracy
${RULE}`;

const pad = (value: number, width: number) => String(value).padStart(width);

/** Formats a number as C's `%6.2f` does. */
const decimal = (value: number) => (Number.isNaN(value) ? '-nan' : twoDecimals(value)).padStart(6);

const percentage = (part: number, whole: number) => (whole > 0 ? (100 * part) / whole : 0);
const percent = (part: number, whole: number) => decimal(percentage(part, whole));

export function sentenceRow(number: number, length: number, status: number, counts: Counts): string {
  const { words, gold, test, matched, crossing, correctTags } = counts;
  return [
    `${pad(number, 4)}  ${pad(length, 3)}    ${status}  ${percent(matched, gold)} ${percent(matched, test)}`,
    `${pad(matched, 3)}    ${pad(gold, 3)}  ${pad(test, 3)}    ${pad(crossing, 3)}`,
    `${pad(words, 4)}  ${pad(correctTags, 4)}`,
    `${percent(correctTags, words)}\n`,
  ].join('   ');
}

export class Totals {
  private readonly sums = noCounts();
  private readonly byStatus = [0, 0, 0];
  private complete = 0;
  private uncrossed = 0;
  private hardlyCrossed = 0;

  add(status: number, { words, gold, test, matched, crossing, correctTags }: Counts): void {
    this.byStatus[status]++;
    if (status !== STATUS.valid) return;
    this.sums.words += words;
    this.sums.gold += gold;
    this.sums.test += test;
    this.sums.matched += matched;
    this.sums.crossing += crossing;
    this.sums.correctTags += correctTags;
    if (gold === matched && test === matched) this.complete++;
    if (crossing === 0) this.uncrossed++;
    if (crossing <= 2) this.hardlyCrossed++;
  }

  row(): string {
    const { words, gold, test, matched, crossing, correctTags } = this.sums;
    const shares = `${' '.repeat(16)}${percent(matched, gold)} ${percent(matched, test)}`;
    const brackets = `${shares} ${pad(matched, 6)} ${pad(gold, 5)} ${pad(test, 5)}  ${pad(crossing, 5)}`;
    const tags = `  ${pad(words, 5)} ${pad(correctTags, 5)}   ${percent(correctTags, words)}`;
    return `${RULE}${gold > 0 && test > 0 ? brackets : ''}${tags}\n`;
  }

  summary(title: string): string {
    const { words, gold, test, matched, crossing, correctTags } = this.sums;
    const [valid, errors, skipped] = this.byStatus;
    const recall = percentage(matched, gold);
    const precision = percentage(matched, test);
    const rows = Object.entries({
      'Number of sentence': pad(valid + errors + skipped, 6),
      'Number of Error sentence': pad(errors, 6),
      'Number of Skip  sentence': pad(skipped, 6),
      'Number of Valid sentence': pad(valid, 6),
      'Bracketing Recall': decimal(recall),
      'Bracketing Precision': decimal(precision),
      'Bracketing FMeasure': decimal((2 * precision * recall) / (precision + recall)),
      'Complete match': percent(this.complete, valid),
      'Average crossing': decimal(valid > 0 ? crossing / valid : 0),
      'No crossing': percent(this.uncrossed, valid),
      '2 or less crossing': percent(this.hardlyCrossed, valid),
      'Tagging accuracy': percent(correctTags, words),
    });
    return `\n-- ${title} --\n${rows.map(([name, value]) => `${name.padEnd(26)}= ${value}\n`).join('')}`;
  }
}

/** The words and phrases of both lines side by side, for `-d`. */
export function debugTable(gold: Line, test: Line): string {
  const columns = (cellsOf: (line: Line) => string[], width: number) => {
    const left = cellsOf(gold);
    const right = cellsOf(test);
    const row = (_: unknown, at: number) => `${left[at] ? `${left[at]}      ` : ' '.repeat(width)}${right[at] ?? ''}\n`;
    return Array.from({ length: Math.max(left.length, right.length) }, row).join('');
  };
  const words = (line: Line) =>
    line.words.map((word, at) =>
      word.from === word.to
        ? ''
        : `${pad(at, 3)} : ${word.outcome} : ${word.label.name.padEnd(6)}  ${textOf(line, word).padEnd(16)}`,
    );
  const phrases = (line: Line) =>
    line.phrases.map(({ outcome, start, end, label }, at) => {
      const name = outcome === OUTCOME.unjudged || start === end ? label.name : label.category;
      return `${pad(at, 3)} : ${outcome} : ${pad(start, 3)}  ${pad(end, 3)}  ${name.padEnd(6)}`;
    });
  const title = (line: Line, side: number) =>
    `-<${side}>---(wn${side}=${pad(line.words.length, 3)}, bn${side}=${pad(line.phrases.length, 3)})-`;
  return `${title(gold, 1)}           ${title(test, 2)}\n${columns(words, 40)}\n${columns(phrases, 32)}\n========\n`;
}
