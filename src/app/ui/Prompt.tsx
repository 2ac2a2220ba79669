import { useState } from 'react';
import { Button } from './Button';
import { Dialog } from './Dialog';

interface PromptProps {
  title: string;
  label: string;
  value?: string;
  /** Gives the reason if the value will not do. */
  onSubmit(value: string): unknown;
  onClose(): void;
}

/** Asks for one line of text. */
export function Prompt({ title, label, value = '', onSubmit, onClose }: PromptProps) {
  const [typed, setTyped] = useState(value);
  const [refusal, setRefusal] = useState<string>();
  return (
    <Dialog title={title} onClose={onClose}>
      <form
        className="stack"
        onSubmit={async (event) => {
          event.preventDefault();
          const reason = await onSubmit(typed.trim());
          if (typeof reason === 'string') setRefusal(reason);
          else onClose();
        }}
      >
        <label className="row">
          {label}
          <input className="grow" dir="auto" value={typed} onChange={({ target }) => setTyped(target.value)} />
        </label>
        {refusal && (
          <p className="danger" role="alert">
            {refusal}
          </p>
        )}
        <div className="buttons">
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" look="primary">
            OK
          </Button>
        </div>
      </form>
    </Dialog>
  );
}
