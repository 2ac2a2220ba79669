import { createContext, useContext, useMemo } from 'react';
import { type NotedError, takesProposals } from '../../core/review/error-types';
import type { Basis } from '../../core/review/scores';
import { quickLane } from '../pool';
import type { SentenceRecord } from '../project/documents';
import { useFiltered } from './useMapped';
import { usePerSentence } from './usePerSentence';

/** A sentence's errors: those that a person has set, or else those that its correction proposes. */
export type ErrorsOf = (sentence: SentenceRecord) => readonly NotedError[];

const NONE: NotedError[] = [];
const BATCH_SIZE = 40;

export const ErrorsContext = createContext<ErrorsOf>(({ review }) => review.errors ?? NONE);

export const useErrorsOf = () => useContext(ErrorsContext);

/** Works out the proposals of a document. */
export function useDocumentErrors(sentences: SentenceRecord[], basis: Basis): ErrorsOf {
  const corrected = useFiltered(sentences, takesProposals);
  const proposals = usePerSentence(
    corrected,
    BATCH_SIZE,
    (batch, signal) => quickLane.run((worker) => worker.proposeErrors(batch, basis), signal),
    [basis.directives, basis.conventions],
  );
  return useMemo(
    () => (sentence) => (takesProposals(sentence) ? proposals.results.get(sentence) : sentence.review.errors) ?? NONE,
    [proposals],
  );
}
