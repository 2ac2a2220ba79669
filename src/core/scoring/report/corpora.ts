import type { Tree } from '../../tree';
import { bracketsOf, isScored, prepare } from '../prepare';
import { ruleOf } from '../productions';
import type { ScoreSettings } from '../settings';
import { binsOf, cellsOf, columnsOf, everyNth, type ScoreTable, Tallies } from './cells';

export interface Corpus {
  name: string;
  trees: readonly (Tree | undefined)[];
}

const RANKED_RULES = 25;

/** Section 3. Behind a figure, `system` is the index of its corpus. */
export function corpusTables(corpora: readonly Corpus[], settings: ScoreSettings): ScoreTable[] {
  const counts = corpora.map(({ trees }) => {
    const labels = new Tallies();
    const rules = new Tallies();
    const sentences = trees.flatMap((given, index) => {
      if (!given) return [];
      const { tree, tokens } = prepare(given, settings);
      const words = tokens.filter((token) => isScored(token, settings));
      const phrases = bracketsOf(tree, words, settings);
      for (const phrase of phrases) {
        labels.add(phrase.label, index);
        rules.add(ruleOf(phrase), index);
      }
      return [{ index, length: words.length, complexity: phrases.length }];
    });
    return { labels, rules, sentences, phrases: labels.sum(), ranked: rules.keys() };
  });
  const shares = corpora.flatMap(({ name }) => columnsOf('share', ['%'], name));
  const chart = (kind: 'bars' | 'lines', axis: string) => ({ kind, axis, columns: everyNth(1, 1, corpora.length) });

  const distribution = (measure: 'length' | 'complexity'): ScoreTable => {
    const highest = counts
      .flatMap(({ sentences }) => sentences)
      .reduce((max, sentence) => Math.max(max, sentence[measure]), 0);
    const bins = counts.map(({ sentences }) =>
      binsOf(
        sentences.map((sentence) => sentence[measure]),
        highest,
      ),
    );
    return {
      id: `corpus-${measure}`,
      title: `Sentence ${measure}`,
      columns: [...columnsOf('text', [measure === 'length' ? 'Words' : 'Phrases']), ...shares],
      rows: bins[0].map(({ title }, bin) => [
        { value: title },
        ...counts.map(({ sentences }, system) => ({
          value: bins[system][bin].members.length / sentences.length,
          behind: { system, sentences: bins[system][bin].members.map((at) => sentences[at].index) },
        })),
      ]),
      chart: chart('lines', 'Share of the sentences'),
    };
  };
  return [
    {
      id: 'corpus',
      title: 'The corpora',
      columns: [
        ...columnsOf('text', ['Corpus']),
        ...columnsOf('count', ['Sentences', 'Words', 'Productions', 'Distinct rules']),
        ...columnsOf('decimal', ['Productions a sentence']),
      ],
      rows: counts.map(({ sentences, phrases, ranked }, system) =>
        cellsOf(
          [
            corpora[system].name,
            sentences.length,
            sentences.reduce((sum, { length }) => sum + length, 0),
            phrases,
            ranked.length,
            phrases / sentences.length,
          ],
          { system, sentences: sentences.map(({ index }) => index) },
        ),
      ),
    },
    distribution('length'),
    distribution('complexity'),
    {
      id: 'corpus-labels',
      title: 'Label use',
      columns: [...columnsOf('text', ['Label']), ...shares],
      rows: [...new Set(counts.flatMap(({ labels }) => labels.keys()))].map((focus) => [
        { value: focus },
        ...counts.map(({ labels, phrases }, system) => ({
          value: labels.amount(focus) / phrases,
          behind: { system, focus, sentences: labels.sentences(focus) },
        })),
      ]),
      chart: chart('bars', 'Share of the phrases'),
    },
    {
      id: 'corpus-rules',
      title: 'The commonest rules',
      columns: [
        ...columnsOf('count', ['Rank']),
        ...corpora.flatMap(({ name }) => [
          ...columnsOf('text', ['rule'], name),
          ...columnsOf('share', ['% of productions'], name),
        ]),
      ],
      rows: Array.from({ length: RANKED_RULES }, (_, rank) => [
        { value: rank + 1 },
        ...counts.flatMap(({ rules, ranked: { [rank]: focus }, phrases }, system) =>
          focus
            ? cellsOf([focus, rules.amount(focus) / phrases], { system, focus, sentences: rules.sentences(focus) })
            : cellsOf(['', Number.NaN]),
        ),
      ]),
    },
  ];
}
