import { useState } from 'react';
import { chooseFiles, openPasted } from '../shell/opening';
import { Button, Dialog, notifyFailure } from '../ui';

export function AddDialog({ onClose }: { onClose(): void }) {
  const [text, setText] = useState('');
  const open = (opening: Promise<void>) => {
    onClose();
    opening.catch(notifyFailure);
  };
  return (
    <Dialog title="Add a document" onClose={onClose}>
      <textarea
        rows={14}
        dir="auto"
        aria-label="Text or trees"
        placeholder="Type or paste running text, a parser’s bracketed trees, or TextTrees"
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
      <div className="buttons">
        <Button onClick={() => open(chooseFiles())}>Open files…</Button>
        <Button look="primary" disabled={!text.trim()} onClick={() => open(openPasted(text))}>
          Add
        </Button>
      </div>
    </Dialog>
  );
}
