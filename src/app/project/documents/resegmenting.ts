import { markInProgress } from '../../../core/review/editing';
import * as resegmenting from '../../../core/review/resegmenting';
import type { SentenceRecord } from '../../../core/review/schema';
import { directivesFor } from '../../../core/texttree';
import type { TokenChange } from '../../../core/tree';
import { newId } from '../database';
import { applyUndoableStep, latestVersionOf } from './history';
import { documentSources } from './sources';
import { sentencesOf } from './store';

// Splits and joins, as steps that can be undone. Each gives the reason if it cannot be done, or says what it cost.

function layoutFor({ document }: SentenceRecord): resegmenting.Layout {
  const { directives, fingerprint } = documentSources(document);
  return { directives: directivesFor(directives), fingerprint };
}

const nextAfter = (sentence: SentenceRecord) =>
  sentencesOf(sentence.document).find(({ order }) => order > sentence.order);

export function changeTokens(given: SentenceRecord, changeOf: (tokens: string[]) => TokenChange): string | undefined {
  const sentence = latestVersionOf(given);
  const { sentences, notice } = resegmenting.changeTokens(sentence, changeOf, layoutFor(sentence));
  if (sentences) applyUndoableStep(sentence.document, { before: [sentence], after: sentences.map(markInProgress) });
  return notice;
}

export function splitSentence(given: SentenceRecord, position: number): string | undefined {
  const sentence = latestVersionOf(given);
  const { document, order } = sentence;
  const ids = new Set(sentencesOf(document).map(({ metadata }) => metadata?.id));
  const { sentences, notice } = resegmenting.splitSentence(sentence, position, layoutFor(sentence), ids);
  if (!sentences) return notice;
  const nextOrder = nextAfter(sentence)?.order ?? order + 2;
  const added = { ...sentences[1], id: `${document}.${newId()}`, order: (order + nextOrder) / 2 };
  applyUndoableStep(document, { before: [sentence], after: [sentences[0], added].map(markInProgress) });
  return notice;
}

export function joinSentences(given: SentenceRecord): string | undefined {
  const first = latestVersionOf(given);
  const next = nextAfter(first);
  if (!next) return 'This is the last sentence.';
  const { sentences, notice } = resegmenting.joinSentences(first, latestVersionOf(next), layoutFor(first));
  if (sentences) applyUndoableStep(first.document, { before: [first, next], after: sentences.map(markInProgress) });
  return notice;
}
