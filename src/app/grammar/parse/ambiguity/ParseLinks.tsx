import { X } from 'lucide-react';
import type { ResultProps } from '../result';
import { describeEffect } from './LastEdit';
import './ambiguity.css';

/** Beside the number of parses: the ways into their ambiguity, and what the last edit did. */
export function ParseLinks({ preview: { status, count }, effect, show }: ResultProps) {
  return (
    <>
      {status === 'parsed' && count !== 1n && (
        <>
          <button type="button" className="link small" onClick={() => show('gallery', { isWide: true })}>
            Gallery
          </button>
          <button type="button" className="link small" onClick={() => show('branches')}>
            Ambiguity
          </button>
        </>
      )}
      {effect && effect.changed.length > 0 && (
        <button
          type="button"
          className="edit-effect clip small"
          title={describeEffect(effect)}
          onClick={() => show('edit')}
        >
          <strong>Last edit:</strong> {describeEffect(effect)}
        </button>
      )}
    </>
  );
}

/** The alternatives that the parses are narrowed to. Taking one back also takes back those after it. */
export function Narrowings({ choice: { narrowings, widen } }: Pick<ResultProps, 'choice'>) {
  if (narrowings.length === 0) return null;
  return (
    <div className="narrowings small">
      <span className="muted">Only parses with</span>
      {narrowings.map(({ title }, at) => (
        <button key={at} type="button" className="chip" title="Take this back" onClick={() => widen(at)}>
          <span className="clip">{title}</span> <X size={12} aria-hidden />
        </button>
      ))}
    </div>
  );
}
