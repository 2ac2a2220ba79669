import { useEffect, useState } from 'react';
import { openSentences, useDocuments } from '../project/documents';
import { useCommands } from '../shell/commands';
import { useRoute } from '../shell/route';
import { Button, Empty, notifyFailure } from '../ui';
import { AddDialog } from './AddDialog';
import { DocumentReview } from './DocumentReview';
import './review.css';

export default function ReviewWorkspace() {
  const named = useRoute(({ path }) => path[0]);
  const document = useDocuments(({ documents }) => documents.find(({ id }) => id === named) ?? documents.at(-1));
  const id = document?.id;
  const sentences = useDocuments((state) => state.sentences[id ?? '']);
  const [isAdding, setAdding] = useState(false);
  const add = () => setAdding(true);
  useCommands([{ title: 'Add a document…', run: add }]);
  useEffect(() => {
    if (id) openSentences(id).catch(notifyFailure);
  }, [id]);
  return (
    <>
      {!document && (
        <Empty title="Nothing to review yet">
          <p>Paste some text, or drop a text, a parser’s trees or a TextTree file anywhere on the page.</p>
          <Button look="primary" onClick={add}>
            Add a document
          </Button>
        </Empty>
      )}
      {document && !sentences && <p className="empty late">Loading {document.name}…</p>}
      {document && sentences && <DocumentReview key={id} {...{ document, sentences, add }} />}
      {isAdding && <AddDialog onClose={() => setAdding(false)} />}
    </>
  );
}
