import { errorAt, InputError, type SourceFile } from '../../text';
import { twoDecimals } from '../decimals';
import {
  alignedAccuracy,
  compareSentences,
  f1Of,
  METRICS,
  type Metric,
  type MetricCounts,
  sharesOf,
  totalCounts,
} from './metrics';
import { firstDifference } from './pairing';
import { readStrictly, type StrictOptions, type StrictSentence } from './strict-read';
import { charactersOf, placeSentences } from './words';

/** The counts of the official scorer of Universal Dependencies. What that refuses is an `InputError`. */
export function officialCounts(goldFile: SourceFile, systemFile: SourceFile, options?: StrictOptions): MetricCounts {
  const [gold, system] = [goldFile, systemFile].map((file) => readStrictly(file, options));
  const [goldText, systemText] = [gold, system].map((sentences) => sentences.map(charactersOf).join(''));
  if (goldText !== systemText) {
    const { offset, excerpts } = firstDifference(goldText, systemText);
    const place = { file: systemFile.name, line: lineAt(system, offset), column: 1 };
    const source = `${goldFile.name}:${lineAt(gold, offset)}`;
    const message = `expected the same text as the gold, which has ${excerpts[0]} at ${source}, but found ${excerpts[1]}`;
    throw new InputError(errorAt(place, message));
  }
  return totalCounts(compareSentences(placeSentences(gold.entries()), placeSentences(system.entries())));
}

/** The line of the word that has this character, or else of the last word. */
function lineAt(sentences: readonly StrictSentence[], offset: number): number {
  const words = placeSentences(sentences.entries()).flatMap((sentence) => sentence.words);
  const word = words.find(({ end }) => end > offset) ?? words.at(-1);
  return word ? sentences[word.sentence].lines[word.position] : 1;
}

const percent = (share: number) => twoDecimals(100 * share);

const RULE = '-----------+-----------+-----------+-----------+-----------';

function row(metric: Metric, figures: (string | number)[], last: string): string {
  return `${metric.padEnd(11)}|${figures.map((figure) => `${String(figure).padStart(10)} |`).join('')}${last}`;
}

const LAYOUTS = {
  brief: (totals, metrics) =>
    (['LAS', 'MLAS', 'BLEX', 'ELAS', 'EULAS'] as const)
      .filter((metric) => metrics.includes(metric))
      .map((metric) => {
        const title = metric === 'MLAS' || metric === 'BLEX' ? 'Score' : 'F1 Score';
        return `${metric} ${title}: ${percent(f1Of(totals[metric]))}`;
      }),
  verbose: (totals, metrics) => [
    'Metric     | Precision |    Recall |  F1 Score | AligndAcc',
    RULE,
    ...metrics.map((metric) => {
      const { precision, recall, f1 } = sharesOf(totals[metric]);
      const accuracy = alignedAccuracy(metric, totals);
      const last = accuracy === undefined ? '' : percent(accuracy).padStart(10);
      return row(metric, [precision, recall, f1].map(percent), last);
    }),
  ],
  counts: (totals, metrics) => [
    'Metric     | Correct   |      Gold | Predicted | Aligned',
    RULE,
    ...metrics.map((metric) => {
      const { correct, gold, predicted, aligned } = totals[metric];
      const last = aligned > 0 || metric === 'Words' ? String(aligned) : '';
      return row(metric, [correct, gold, predicted], last.padStart(10));
    }),
  ],
} satisfies Record<string, (totals: MetricCounts, metrics: readonly Metric[]) => string[]>;

/** The official scorer's standard output. */
export function officialOutput(totals: MetricCounts, layout: keyof typeof LAYOUTS, hasEnhanced = true): string {
  const metrics = METRICS.filter((metric) => hasEnhanced || (metric !== 'ELAS' && metric !== 'EULAS'));
  return `${LAYOUTS[layout](totals, metrics).join('\n')}\n`;
}
