import { useMemo } from 'react';
import { isReviewed } from '../../core/review/status';
import { type DocumentRecord, type SentenceRecord, useDocuments } from '../project/documents';
import { openUploads, uploadsOf } from '../shell/opening';
import { Button, counted, FileProblems, notifyFailure, percent, pickFiles } from '../ui';

const openAgain = () => pickFiles('one').then(uploadsOf).then(openUploads).catch(notifyFailure);

/** What there is to know about a document as a whole. */
export function DocumentNotes({ document, sentences }: { document: DocumentRecord; sentences: SentenceRecord[] }) {
  const { agreement, isPartial, size, id } = document;
  const isImporting = useDocuments(({ importing }) => importing.includes(id));
  const open = useMemo(
    () => (agreement ? sentences.filter((each) => each.versions && !isReviewed(each)).length : 0),
    [agreement, sentences],
  );
  return (
    <>
      {isImporting && <p className="note muted">Reading the rest of the file…</p>}
      {!isImporting && (isPartial || sentences.length < size) && (
        <div className="banner" role="alert">
          <span className="grow">
            {isPartial
              ? 'The import of this file was cut off, so its end is missing. Open the file again for all of it.'
              : `${counted(size - sentences.length, 'sentence')} of this document could not be read from the browser’s store. The others are whole.`}
          </span>
          {isPartial && <Button onClick={openAgain}>Open the file…</Button>}
        </div>
      )}
      <FileProblems problems={[...document.problems, ...(document.gold?.problems ?? [])]} />
      {agreement && (
        <section className="note review-agreement" aria-label="Agreement">
          {agreement.pairs.map(({ between, shared, unpaired, identical, f1, leafAncestor }) => (
            <p key={String(between)}>
              <strong>{between.map((at) => agreement.names[at]).join(' and ')}:</strong>{' '}
              {shared === 0
                ? 'no sentence is reviewed in both'
                : `${identical} of ${shared} sentences alike · bracket F1 ${percent(f1)} · LA ${leafAncestor.toFixed(3)}`}
              {unpaired > 0 && ` · ${unpaired} missing from one, or with other words`}
            </p>
          ))}
          <p className="muted">{counted(open, 'disagreement')} left to settle.</p>
        </section>
      )}
    </>
  );
}
