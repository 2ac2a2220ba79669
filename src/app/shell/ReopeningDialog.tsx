import { useEffect } from 'react';
import { create } from 'zustand';
import type { DocumentRecord } from '../../core/review/schema';
import { openSentences, useDocuments } from '../project/documents';
import { Button, Dialog, notifyFailure, pluralise, showCount, showTime } from '../ui';

type Answer = 'go to it' | 'open again' | 'cancel';

const useQuestion = create<{ asked?: { documents: DocumentRecord[]; answer(answer: Answer): void } }>(() => ({}));

/** Asks about files that the project has as documents already. */
export async function askAboutReopening(documents: DocumentRecord[]): Promise<Answer> {
  useQuestion.getState().asked?.answer('cancel');
  return new Promise((resolve) => {
    const answer = (given: Answer) => {
      useQuestion.setState({ asked: undefined });
      resolve(given);
    };
    useQuestion.setState({ asked: { documents, answer } });
  });
}

function Progress({ document: { id, name, created, size } }: { document: DocumentRecord }) {
  const sentences = useDocuments((state) => state.sentences[id]);
  useEffect(() => void openSentences(id).catch(notifyFailure), [id]);
  const reviewed = sentences?.filter(({ review }) => review.status !== 'unreviewed').length;
  return (
    <li>
      <strong>{name}</strong>, opened on {showTime(created)}
      {reviewed !== undefined && `: ${showCount(reviewed)} of ${pluralise(size, 'sentence')} reviewed`}
    </li>
  );
}

export function ReopeningDialog() {
  const { asked } = useQuestion();
  // The project may be taken over by another tab while the question is open.
  useEffect(() => () => useQuestion.getState().asked?.answer('cancel'), []);
  if (!asked) return null;
  const { documents, answer } = asked;
  const isOne = documents.length === 1;
  return (
    <Dialog
      title={isOne ? 'This file is already open' : 'These files are already open'}
      onClose={() => answer('cancel')}
    >
      <ul className="plain">
        {documents.map((document) => (
          <Progress key={document.id} document={document} />
        ))}
      </ul>
      <p className="muted">
        A file that is opened again becomes a second document, without the work that you did here. The first stays as it
        is.
      </p>
      <div className="buttons">
        <Button look="primary" onClick={() => answer('go to it')}>
          Go on with my work
        </Button>
        <Button onClick={() => answer('open again')}>{isOne ? 'Open it again' : 'Open them again'}</Button>
      </div>
    </Dialog>
  );
}
