import { useEffect, useMemo } from 'react';
import { canDeferLayout, lengthOf } from '../../core/review/preparing';
import type { SentenceSearchMode } from '../../core/review/searching';
import { isInProgress } from '../../core/review/status';
import type { SourceFile } from '../../core/text';
import { bulkLane } from '../pool';
import type { SentenceRecord } from '../project/documents';
import { showMatches } from '../trees/highlight';
import { isUniversalDocument } from './arcs/useAnnotating';
import type { Tallies } from './RunningScore';
import type { ErrorsOf } from './useErrors';
import { useFiltered } from './useMapped';
import { usePerSentence } from './usePerSentence';
import { highlightsOf, NO_SENTENCES, SEARCH_BATCH, useSearch } from './useSearch';

/** Some sentences, by id, with the positions to light in each. */
export interface ListedPlaces {
  title: string;
  lit: ReadonlyMap<string, ReadonlySet<number>>;
}

/** Which sentences the list shows, and in what order. */
export interface QueueSettings {
  status: keyof typeof STATUSES;
  errorType: string;
  order: keyof typeof ORDERS;
  ranges: Partial<Record<keyof typeof MEASURES, { from?: number; to?: number }>>;
  query: string;
  mode: SentenceSearchMode;
  /** Places that stand in for the matches of a search, while there is none. */
  places?: ListedPlaces;
}

export const WHOLE_DOCUMENT: QueueSettings = {
  status: 'All sentences',
  errorType: '',
  order: 'In order',
  ranges: {},
  query: '',
  mode: 'word',
};

interface Known {
  tallies: Tallies;
  lapsed: WeakMap<SentenceRecord, number[]>;
  errorsOf: ErrorsOf;
}

type Measure<T> = (sentence: SentenceRecord, known: Known) => T;
const has =
  (status: string): Measure<boolean> =>
  ({ review }) =>
    review.status === status;

export const STATUSES = {
  'All sentences': () => true,
  Unreviewed: has('unreviewed'),
  'In progress': isInProgress,
  Accepted: has('accepted'),
  Corrected: has('corrected'),
  Rejected: has('rejected'),
  Flagged: ({ review }) => review.flagged,
  Commented: ({ review }) => review.comment,
  'No parse': ({ shown }) => shown?.noParse,
  // The words at which they fail are listed as the matches of a search are.
  'Failed checks': () => true,
  Disagreements: ({ versions }) => versions,
  'Lapsed decisions': (sentence, { lapsed }) => lapsed.get(sentence)?.length,
} satisfies Record<string, Measure<unknown>>;

export const MEASURES = {
  'Length in tokens': lengthOf,
  'Leaf-ancestor score': (sentence, { tallies }) => {
    const tally = tallies.results.get(sentence);
    return tally ? tally.leafAncestor / (tally.words || 1) : undefined;
  },
  'Number of parses': ({ parse }) => {
    if (!parse?.count) return undefined;
    return parse.count === 'infinite' ? Number.MAX_VALUE : Number(parse.count);
  },
} satisfies Record<string, Measure<number | undefined>>;

const descending =
  (measure: Measure<number | undefined>): Measure<number> =>
  (sentence, known) =>
    -(measure(sentence, known) ?? -Infinity);

/** A sentence without a key comes last. */
export const ORDERS = {
  'In order': undefined,
  'Shortest first': MEASURES['Length in tokens'],
  'Longest first': descending(MEASURES['Length in tokens']),
  'Lowest score first': MEASURES['Leaf-ancestor score'],
  'Most ambiguous first': descending(MEASURES['Number of parses']),
  'Most doubtful first': ({ parse, shown }) => (shown?.noParse ? 0 : parse?.confidence),
  'Least trusted first': ({ trust }) => trust,
  'By status': ({ review }) => ['unreviewed', 'rejected', 'corrected', 'accepted'].indexOf(review.status),
  'By error type': (sentence, { errorsOf }) => errorsOf(sentence)[0]?.type,
} satisfies Record<string, Measure<number | string | undefined> | undefined>;

function compareKeys(first: number | string | undefined, second: number | string | undefined): number {
  if (first === second) return 0;
  if (first === undefined) return 1;
  return second === undefined || first < second ? -1 : 1;
}

/** The indices of the sentences to list. The order is fixed when it is chosen, so that an edit does not move its sentence. */
export function useQueue(
  sentences: SentenceRecord[],
  settings: QueueSettings,
  { tallies, lapsed, errorsOf }: Known,
  directives: SourceFile | undefined,
) {
  const { status, errorType, order, ranges, query, places } = settings;
  const search = useSearch(sentences, settings, directives);
  const isChecking = status === 'Failed checks';
  const checks = usePerSentence(
    isChecking ? sentences : NO_SENTENCES,
    SEARCH_BATCH,
    (batch, signal) =>
      bulkLane.run((worker) => worker.checkSentences(batch, isUniversalDocument(batch[0].document)), signal),
    [isChecking],
  );
  const faulty = useMemo(() => (isChecking ? highlightsOf(checks, sentences) : undefined), [checks]);
  const matches = (query.trim() ? search.found : places?.lit) ?? faulty;
  useEffect(() => {
    showMatches(matches);
    return () => showMatches(undefined);
  }, [matches]);

  const isPrepared = useFiltered(sentences, (each) => !each.shown && !canDeferLayout(each)).length === 0;
  // By id, so that a split or a join moves nothing either. A second half goes with its first.
  const fixed = useMemo(
    () => ({ keys: new Map<string, number | string | undefined>(), size: Number.NaN }),
    [order, tallies.isComplete, tallies.results, isPrepared],
  );
  const sorted = useMemo(() => {
    const keyOf: Measure<number | string | undefined> | undefined = ORDERS[order];
    const indices = [...sentences.keys()];
    if (!keyOf) return indices;
    const isSplit = sentences.length === fixed.size + 1;
    fixed.size = sentences.length;
    const keys = sentences.map((sentence, at) => {
      if (!fixed.keys.has(sentence.id)) {
        const key =
          isSplit && at > 0 ? fixed.keys.get(sentences[at - 1].id) : keyOf(sentence, { tallies, lapsed, errorsOf });
        fixed.keys.set(sentence.id, key);
      }
      return fixed.keys.get(sentence.id);
    });
    return indices.sort((a, b) => compareKeys(keys[a], keys[b]));
  }, [fixed, sentences.length]);

  const queue = useMemo(() => {
    const bounds = Object.entries(ranges).filter(([, { from, to }]) => from !== undefined || to !== undefined);
    if (status === WHOLE_DOCUMENT.status && !errorType && !matches && bounds.length === 0) return sorted;
    const known = { tallies, lapsed, errorsOf };
    const hasStatus: Measure<unknown> = STATUSES[status];
    const isWithin = (sentence: SentenceRecord) =>
      bounds.every(([name, { from = -Infinity, to = Infinity }]) => {
        const value = MEASURES[name as keyof typeof MEASURES](sentence, known);
        return value !== undefined && from <= value && value <= to;
      });
    return sorted.filter((index) => {
      const sentence = sentences[index];
      const hasError = !errorType || errorsOf(sentence).some(({ type }) => type === errorType);
      const isListed = [matches, faulty].every((lit) => lit?.has(sentence.id) ?? true);
      return hasStatus(sentence, known) && hasError && isListed && isWithin(sentence);
    });
  }, [sorted, sentences, status, errorType, ranges, matches, faulty, tallies, lapsed, errorsOf]);
  const isSearching = search.isRunning || (isChecking && !checks.isComplete);
  return { queue, sorted, search, isSearching, failure: search.failure ?? checks.failure };
}
