import { useEffect, useState } from 'react';
import { runCommand } from '../../shell/commands';
import { linkFor } from '../../shell/sharing';
import { Button, Dialog, messageOf, notify } from '../../ui';

export function ShareDialog({ sentence, onClose }: { sentence: string; onClose(): void }) {
  const [link, setLink] = useState<string>();
  const [failure, setFailure] = useState<string>();
  useEffect(() => void linkFor(sentence).then(setLink, (error) => setFailure(messageOf(error))), [sentence]);
  const copy = async () => {
    await navigator.clipboard.writeText(link ?? '');
    onClose();
    notify('Copied the link.');
  };
  return (
    <Dialog title="Share a link" onClose={onClose}>
      <p className="muted">
        The link itself holds the grammar and this sentence, but no suite or document, and opens as a new project.
        Nothing is uploaded.
        {/^(?:localhost|127\.)/.test(location.hostname) &&
          ' The link points to this computer, so whoever opens it needs Espalier running at the same address.'}
      </p>
      {failure ? (
        <p className="danger" role="alert">
          {failure}
        </p>
      ) : (
        <div className="row">
          <input
            className="grow mono"
            aria-label="Link"
            readOnly
            value={link ?? ''}
            onFocus={({ target }) => target.select()}
          />
          <Button look="primary" disabled={!link} onClick={() => runCommand({ run: copy })}>
            Copy
          </Button>
        </div>
      )}
    </Dialog>
  );
}
