import { useEffect, useState } from 'react';
import type { Offer } from '../../../core/review/consistency/repeating';
import { abridge } from '../../../core/review/disputes/excerpt';
import { applyEdits, canTakeChanges, corpusOf, latestVersionOf, type SentenceRecord } from '../../project/documents';
import { runCommand, showShortcut, useCommands } from '../../shell/commands';
import { Button, notify, notifyFailure, pluralise } from '../../ui';
import { useLagging } from '../useLagging';
import { useTrees } from './findings';
import { RepeatDialog } from './RepeatDialog';
import './consistency.css';

/** The next edit may follow at once. */
const SETTLE_MS = 400;
const SHORTCUT = 'Alt+R';

/** The parse and its correction, if the sentence has one that is a tree. */
function correctionOf(sentence: SentenceRecord) {
  const { parse, review } = sentence;
  const before = parse?.status === 'parsed' ? parse.tree : undefined;
  const after = canTakeChanges(sentence) ? review.tree : undefined;
  return before === undefined || after === undefined || before === after ? undefined : { before, after };
}

async function findOffers(sentence: SentenceRecord, signal?: AbortSignal): Promise<Offer[]> {
  const correction = correctionOf(sentence);
  if (!correction) return [];
  const { before, after } = correction;
  return corpusOf(sentence.document).run((worker) => worker.findOffers(sentence.id, before, after), signal);
}

/** What can be repeated of the sentence's correction. The last answer stands until the next one is there. */
function useOffers(sentence: SentenceRecord, sentences: SentenceRecord[]): Offer[] {
  const { id } = sentence;
  const trees = useTrees(useLagging(sentences));
  const { before, after } = correctionOf(sentence) ?? {};
  const [answer, setAnswer] = useState<{ id: string; offers: Offer[] }>();
  useEffect(() => {
    const request = new AbortController();
    const { signal } = request;
    const ask = () =>
      findOffers(sentence, signal)
        .then((offers) => signal.aborted || setAnswer({ id, offers }))
        .catch((error) => signal.aborted || notifyFailure(error));
    const timer = setTimeout(ask, SETTLE_MS);
    return () => {
      clearTimeout(timer);
      request.abort();
    };
  }, [id, before, after, trees]);
  return answer?.id === id && after !== undefined ? answer.offers : [];
}

/** Under a corrected sentence: the other places where the same words still have the analysis that was corrected. */
export function RepeatOffer({ sentence, sentences }: { sentence: SentenceRecord; sentences: SentenceRecord[] }) {
  const offers = useOffers(sentence, sentences);
  const [previewed, setPreviewed] = useState<Offer[]>();
  // The offer on screen may be an edit behind.
  const preview = async () => {
    await applyEdits(sentence.document);
    const current = await findOffers(latestVersionOf(sentence));
    if (current.length > 0) setPreviewed(current);
    else notify('No other place has been found with the same words, analysed as they were here before a correction.');
  };
  useCommands([{ title: 'Repeat this correction elsewhere…', shortcut: SHORTCUT, run: preview }]);
  const count = offers.reduce((sum, { places }) => sum + places.length, 0);
  return (
    <>
      <div className="repeat-offer" role="status">
        {count > 0 && (
          <>
            <span className="grow">
              {offers.length === 1 ? <q dir="auto">{abridge(offers[0].words)}</q> : 'What you corrected'} has the old
              analysis in {pluralise(count, 'other place')}.
            </span>
            <Button onClick={() => runCommand({ run: preview })}>
              Preview <kbd>{showShortcut(SHORTCUT)}</kbd>
            </Button>
          </>
        )}
      </div>
      {previewed && (
        <RepeatDialog
          offers={previewed}
          {...{ sentences }}
          document={sentence.document}
          onClose={() => setPreviewed(undefined)}
        />
      )}
    </>
  );
}
