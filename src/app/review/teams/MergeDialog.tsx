import { useState } from 'react';
import { mergeDocuments, useDocuments } from '../../project/documents';
import { navigate } from '../../shell/route';
import { Button, Check, Dialog, notifyFailure } from '../../ui';

export function MergeDialog({ onClose }: { onClose(): void }) {
  const documents = useDocuments((state) => state.documents);
  const [chosen, setChosen] = useState(() =>
    documents.filter(({ kind, agreement }) => kind === 'texttrees' && !agreement).map(({ id }) => id),
  );
  const merge = () => {
    onClose();
    mergeDocuments(documents.filter(({ id }) => chosen.includes(id)))
      .then((id) => navigate('review', [id]))
      .catch(notifyFailure);
  };
  return (
    <Dialog title="Compare and merge annotators’ files" onClose={onClose}>
      <p>
        This makes a new document. Where the files agree, labels included, a sentence is settled, and you settle the
        rest side by side. Sentences without labels get them from the project’s grammar.
      </p>
      <div>
        {documents.map(({ id, name }) => (
          <Check
            key={id}
            isOn={chosen.includes(id)}
            onChange={(isOn) => setChosen(isOn ? [...chosen, id] : chosen.filter((other) => other !== id))}
          >
            {name}
          </Check>
        ))}
      </div>
      {documents.length < 2 && <p className="muted">Drop each annotator’s .tt file on the page first.</p>}
      <div className="buttons">
        <Button look="primary" disabled={chosen.length < 2} onClick={merge}>
          Merge
        </Button>
      </div>
    </Dialog>
  );
}
