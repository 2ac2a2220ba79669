import { useEffect, useState } from 'react';
import type { Offer } from '../../../core/review/consistency/repeating';
import { abridged } from '../../../core/review/disputes/excerpt';
import { canTakeChanges, corpusOf, type SentenceRecord } from '../../project/documents';
import { showShortcut, useCommands } from '../../shell/commands';
import { Button, counted, notify, notifyFailure } from '../../ui';
import { useLagging } from '../useLagging';
import { useTrees } from './findings';
import { RepeatDialog } from './RepeatDialog';
import './consistency.css';

/** The next edit may follow at once. */
const SETTLE_MS = 400;
const SHORTCUT = 'Alt+R';

/** What can be repeated of the sentence's correction. Nothing, until that is known for the trees as they stand. */
function useOffers(sentence: SentenceRecord, sentences: SentenceRecord[]): Offer[] {
  const { id, document, parse, review } = sentence;
  const trees = useTrees(useLagging(sentences));
  const before = parse?.status === 'parsed' ? parse.tree : undefined;
  const after = canTakeChanges(sentence) ? review.tree : undefined;
  const [answer, setAnswer] = useState<{ id: string; after: string; offers: Offer[] }>();
  useEffect(() => {
    if (before === undefined || after === undefined || before === after) return;
    const request = new AbortController();
    const { signal } = request;
    const ask = () =>
      corpusOf(document)
        .run((worker) => worker.findOffers(id, before, after), signal)
        .then((offers) => setAnswer({ id, after, offers }))
        .catch((error) => signal.aborted || notifyFailure(error));
    const timer = setTimeout(ask, SETTLE_MS);
    return () => {
      clearTimeout(timer);
      request.abort();
    };
  }, [id, document, before, after, trees]);
  return answer?.id === id && answer.after === after ? answer.offers : [];
}

/** Under a corrected sentence: the other places where the same words still have the analysis that was corrected. */
export function RepeatOffer({ sentence, sentences }: { sentence: SentenceRecord; sentences: SentenceRecord[] }) {
  const offers = useOffers(sentence, sentences);
  const [previewed, setPreviewed] = useState<Offer[]>();
  const preview = () => {
    if (offers.length > 0) setPreviewed(offers);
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
              {offers.length === 1 ? <q dir="auto">{abridged(offers[0].words)}</q> : 'What you corrected'} has the old
              analysis in {counted(count, 'other place')}.
            </span>
            <Button onClick={preview}>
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
