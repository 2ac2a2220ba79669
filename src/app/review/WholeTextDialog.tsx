import { useState } from 'react';
import { CodeEditor } from '../editor/CodeEditor';
import { bulkLane, useAnswer } from '../pool';
import { applyDraft, type DocumentRecord, updateDocument } from '../project/documents';
import { showShortcut } from '../shell/commands';
import { Button, Dialog, notify, pluralise } from '../ui';
import { bindShifting, TEXTTREE_OPTIONS } from './sentence/shifting';
import { typesetEditor } from './sentence/typesetting';

/** Edits the document's draft, which is saved as it is typed, and applied on closing. */
export function WholeTextDialog({
  document: { id, name },
  draft,
  current,
}: {
  document: DocumentRecord;
  draft: string;
  current: number;
}) {
  const { value: diagnostics } = useAnswer(bulkLane, (worker) => worker.checkTextTrees({ name, text: draft }), [draft]);
  const [reveal] = useState(() => ({
    line: draft.slice(0, Math.max(0, draft.indexOf(`# id = ${current + 1}\n`))).split('\n').length + 1,
    column: 1,
  }));
  const discard = () => updateDocument(id, { draft: undefined });
  const apply = () => notify(applyDraft({ id, draft }));
  return (
    <Dialog title={`${name} as one file`} size="full" onClose={apply}>
      <div className="fill texttree-editor">
        <CodeEditor
          path={`documents/${id}.tt`}
          value={draft}
          language="texttree"
          label="All TextTrees"
          options={TEXTTREE_OPTIONS}
          onChange={(text) => updateDocument(id, { draft: text })}
          onMount={(editor, monaco) => {
            typesetEditor(editor, monaco);
            bindShifting(editor, monaco);
          }}
          {...{ diagnostics, reveal }}
        />
      </div>
      <div className="row">
        <span className="grow clip muted" role="status">
          {diagnostics?.length
            ? `${pluralise(diagnostics.length, 'problem')}. F8 goes to the next, and ${showShortcut('Mod+.')} offers a fix.`
            : 'An empty line starts a new sentence. Tab moves a line with its dependants. Escape applies the edits.'}
        </span>
        <Button onClick={discard}>Discard the edits</Button>
        <Button look="primary" onClick={apply}>
          Apply
        </Button>
      </div>
    </Dialog>
  );
}
