import { Ellipsis, Plus } from 'lucide-react';
import { useMemo, useState } from 'react';
import type { Against } from '../../../workers/review-scoring';
import {
  type DocumentRecord,
  loadGold,
  parseAgain,
  removeDocument,
  removeGold,
  type SentenceRecord,
  updateDocument,
  useDocuments,
} from '../project/documents';
import { type Command, runCommand, useCommands } from '../shell/commands';
import { readUploads, uploadsOf } from '../shell/opening';
import { navigate } from '../shell/route';
import { Button, IconButton, Menu, notify, Prompt, pickFiles } from '../ui';
import { ExportDialog } from './ExportDialog';
import { RunningScore } from './RunningScore';
import { isReviewed } from './status';
import { usePreparation } from './usePreparation';

interface DocumentBarProps {
  document: DocumentRecord;
  sentences: SentenceRecord[];
  current: number;
  against: Against;
  setAgainst(against: Against): void;
  add(): void;
}

export function DocumentBar({ document, sentences, current, against, setAgainst, add }: DocumentBarProps) {
  const { id, name, kind, gold } = document;
  const documents = useDocuments((state) => state.documents);
  const [dialog, setDialog] = useState<'export' | 'rename'>();
  const close = () => setDialog(undefined);
  const reviewed = useMemo(() => sentences.filter(isReviewed).length, [sentences]);
  const chooseGold = async () => {
    const [file] = (await readUploads(uploadsOf(await pickFiles('one')))).files;
    if (file) await loadGold(id, file);
  };
  const actions: Command[] = [
    { title: 'Load gold trees…', run: chooseGold },
    ...(gold ? [{ title: `Remove the gold trees of ${gold.name}`, run: () => removeGold(id) }] : []),
    ...(kind === 'text' ? [{ title: 'Parse again', run: () => parseAgain(id) }] : []),
    { title: 'Rename this document…', run: () => setDialog('rename') },
    {
      title: 'Delete this document',
      run: () => notify(`Deleted ${name}.`, { action: { label: 'Undo', run: removeDocument(document) } }),
    },
  ];
  useCommands([...actions, { title: 'Export…', shortcut: 'Mod+E', run: () => setDialog('export') }]);
  return (
    <div className="bar">
      <select aria-label="Document" value={id} onChange={({ target }) => navigate('review', [target.value])}>
        {documents.map((each) => (
          <option key={each.id} value={each.id}>
            {each.name}
          </option>
        ))}
      </select>
      <IconButton icon={Plus} label="Add a document" onClick={add} />
      <Menu
        trigger={<IconButton icon={Ellipsis} label="Document actions" />}
        items={actions.map((command) => ({ label: command.title, run: () => runCommand(command) }))}
      />
      <div className="row grow">
        <Preparation {...{ document, sentences, current }} />
      </div>
      <span data-testid="reviewed">
        {reviewed.toLocaleString('en')} of {sentences.length.toLocaleString('en')} reviewed
      </span>
      {gold && (
        <select
          aria-label="Compare the parse with"
          value={against}
          onChange={({ target }) => setAgainst(target.value as Against)}
        >
          <option value="gold">against gold</option>
          <option value="correction">against correction</option>
        </select>
      )}
      <RunningScore {...{ sentences, against }} />
      <Button onClick={() => setDialog('export')}>Export</Button>
      {dialog === 'export' && <ExportDialog {...{ name, sentences }} onClose={close} />}
      {dialog === 'rename' && (
        <Prompt
          title="Rename the document"
          label="Name"
          value={name}
          onSubmit={(typed) => updateDocument(id, { name: typed || name })}
          onClose={close}
        />
      )}
    </div>
  );
}

function Preparation({ document, sentences, current }: Pick<DocumentBarProps, 'document' | 'sentences' | 'current'>) {
  const { waiting, obstacle } = usePreparation(document, sentences, current);
  if (waiting === 0) return null;
  if (obstacle)
    return (
      <span className="danger clip" role="alert" title={obstacle}>
        {obstacle}
      </span>
    );
  const done = sentences.length - waiting;
  return (
    <>
      <progress aria-label="Parsing" max={sentences.length} value={done} />
      <span className="muted">{done.toLocaleString('en')} parsed</span>
      <Button onClick={() => updateDocument(document.id, { paused: !document.paused })}>
        {document.paused ? 'Resume' : 'Cancel'}
      </Button>
    </>
  );
}
