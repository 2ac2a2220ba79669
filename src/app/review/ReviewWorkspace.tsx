import { useCallback, useEffect, useState } from 'react';
import { openSentences, useDocuments } from '../project/documents';
import { useCommands } from '../shell/commands';
import { navigate, useRoute } from '../shell/route';
import { Button, Empty, messageOf } from '../ui';
import { openExample } from '../welcome/examples';
import { GetStarted } from '../welcome/GetStarted';
import { AddDialog } from './AddDialog';
import { DocumentReview } from './DocumentReview';
import './review.css';

export default function ReviewWorkspace() {
  const named = useRoute(({ path }) => path[0]);
  const document = useDocuments(({ documents }) => documents.find(({ id }) => id === named) ?? documents.at(-1));
  const id = document?.id;
  const others = useDocuments(({ documents }) => documents).filter((other) => other !== document);
  const sentences = useDocuments((state) => state.sentences[id ?? '']);
  const [isAdding, setAdding] = useState(false);
  const add = useCallback(() => setAdding(true), []);
  useCommands([{ title: 'Add a document…', run: add }]);
  const [failure, setFailure] = useState<string>();
  const open = () => {
    setFailure(undefined);
    if (id) openSentences(id).catch((error) => setFailure(messageOf(error)));
  };
  useEffect(open, [id]);
  return (
    <>
      {!document && (
        <GetStarted
          title="Nothing to review yet"
          manualPage="tutorials/annotator"
          actions={{ 'Open an example': () => openExample('review'), 'Type or paste text…': add }}
        >
          Read parses as indented text here, and correct them by moving lines. Drop a text, a treebank or a parser’s
          output anywhere on the page.
        </GetStarted>
      )}
      {document && !sentences && failure && (
        <Empty title={`${document.name} could not be opened`}>
          <p role="alert">{failure}</p>
          <div className="row wrap">
            <Button look="primary" onClick={open}>
              Try again
            </Button>
            {others.map((other) => (
              <Button key={other.id} onClick={() => navigate('review', [other.id])}>
                Go to {other.name}
              </Button>
            ))}
          </div>
        </Empty>
      )}
      {document && !sentences && !failure && <p className="empty late">Loading {document.name}…</p>}
      {document && sentences && <DocumentReview key={id} {...{ document, sentences, add }} />}
      {isAdding && <AddDialog onClose={() => setAdding(false)} />}
    </>
  );
}
