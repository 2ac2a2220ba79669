import { useState } from 'react';
import type { SourceFile } from '../../../core/text';
import { type DocumentRecord, mergeDocuments, useDocuments } from '../../project/documents';
import { readUploads, uploadsOf } from '../../shell/opening';
import { navigate } from '../../shell/route';
import { Button, Check, Dialog, messageOf, pickFiles } from '../../ui';

type Source = DocumentRecord | SourceFile;

const keyOf = (source: Source) => ('id' in source ? source.id : source);

export function MergeDialog({ onClose }: { onClose(): void }) {
  const documents = useDocuments((state) => state.documents);
  const [files, setFiles] = useState<SourceFile[]>([]);
  const [chosen, setChosen] = useState(() =>
    documents.filter(({ kind, agreement }) => kind === 'texttrees' && !agreement).map(keyOf),
  );
  const [isBusy, setBusy] = useState(false);
  const [failure, setFailure] = useState<string>();
  const sources = [...documents, ...files];
  const merged = sources.filter((source) => chosen.includes(keyOf(source)));

  const attempt = (work: () => Promise<void>) => () => {
    setFailure(undefined);
    work()
      .catch((error) => setFailure(messageOf(error)))
      .finally(() => setBusy(false));
  };
  const addFiles = attempt(async () => {
    const added = (await readUploads(uploadsOf(await pickFiles()))).files;
    setFiles((old) => [...old, ...added]);
    setChosen((old) => [...old, ...added]);
  });
  const merge = attempt(async () => {
    setBusy(true);
    const id = await mergeDocuments(merged);
    onClose();
    navigate('review', [id]);
  });
  return (
    <Dialog title="Compare and merge annotators’ files" onClose={onClose}>
      <p>
        Choose two or more versions of one text: documents of this project, .tt files or treebanks. This makes a new
        document, in which what they agree on is settled, and you settle each dispute. Where no file has labels, the
        project’s grammar gives them.
      </p>
      <div>
        {sources.map((source, at) => (
          <Check
            key={at}
            isOn={merged.includes(source)}
            onChange={(isOn) =>
              setChosen(isOn ? [...chosen, keyOf(source)] : chosen.filter((other) => other !== keyOf(source)))
            }
          >
            {source.name} {!('id' in source) && <span className="muted">from disk</span>}
          </Check>
        ))}
      </div>
      {failure && (
        <p className="danger" role="alert">
          {failure}
        </p>
      )}
      <div className="buttons">
        <Button onClick={addFiles}>Add files…</Button>
        <Button look="primary" disabled={merged.length < 2 || isBusy} onClick={merge}>
          {isBusy ? 'Merging…' : 'Merge'}
        </Button>
      </div>
    </Dialog>
  );
}
