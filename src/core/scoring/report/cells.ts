import type { Cell, CellValue, Column, Table } from '../../text';
import type { TagTopic } from '../tags';

/** The sentences behind a figure. */
export interface FigureSource {
  system: number;
  sentences: readonly number[];
  /** The label or rule that the figure is about. */
  focus?: string;
  /** The cause of errors that it is about. */
  cause?: string;
  /** Another system, if the figure is only about the errors that it does not make. */
  rival?: number;
  topic?: TagTopic;
}

export type ScoreTable = Table<FigureSource>;
export type ScoreCell = Cell<FigureSource>;

export const columnsOf = (format: Column['format'], titles: readonly string[], group?: string): Column[] =>
  titles.map((title) => ({ title, format, group }));

export const cellsOf = (values: readonly CellValue[], behind?: FigureSource): ScoreCell[] =>
  values.map((value) => ({ value, behind }));

/** The indices of every `width`th column, from `first` on. */
export const everyNth = (first: number, width: number, count: number) =>
  Array.from({ length: count }, (_, at) => first + at * width);

/** Sums amounts by key, and remembers the sentences that they came from. */
export class Tallies {
  private readonly totals = new Map<string, { amount: number; sentences: number[] }>();

  add(key: string, sentence: number, amount = 1): void {
    const total = this.totals.get(key) ?? { amount: 0, sentences: [] };
    total.amount += amount;
    if (total.sentences.at(-1) !== sentence) total.sentences.push(sentence);
    this.totals.set(key, total);
  }

  amount(key: string): number {
    return this.totals.get(key)?.amount ?? 0;
  }

  sentences(key: string): number[] {
    return this.totals.get(key)?.sentences ?? [];
  }

  /** The keys, with that of the largest figure first. */
  keys(): string[] {
    return [...this.totals.keys()].sort((a, b) => this.amount(b) - this.amount(a));
  }

  sum(): number {
    return this.keys().reduce((sum, key) => sum + this.amount(key), 0);
  }
}

/** Ranges of one width, at most about 16 of them, with the indices of the values in each. */
export function binsOf(values: readonly number[], highest = values.reduce((a, b) => Math.max(a, b), 0)) {
  const width = 5 * Math.max(1, Math.ceil(highest / 80));
  const bins = Array.from({ length: Math.floor(highest / width) + 1 }, (_, at) => ({
    title: `${at * width}–${(at + 1) * width - 1}`,
    members: [] as number[],
  }));
  for (const [at, value] of values.entries()) bins[Math.floor(value / width)].members.push(at);
  return bins;
}
