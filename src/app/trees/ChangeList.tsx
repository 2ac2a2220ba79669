import { useState } from 'react';
import { type Change, quote } from '../../core/review/changes';
import { positionsIn } from '../../core/tree';
import { clearHighlight, pointAt } from './highlight';
import './diff.css';

interface ChangeListProps {
  changes: Change[];
  tokens: readonly string[];
  scope: string;
  /** How many to show until more are asked for. */
  limit: number;
}

/** What differs between two analyses, in words. Pointing at a change lights its words in every view. */
export function ChangeList({ changes, tokens, scope, limit }: ChangeListProps) {
  const [isOpen, setOpen] = useState(false);
  if (changes.length === 0) return null;
  const shown = isOpen || changes.length <= limit + 1 ? changes : changes.slice(0, limit);
  return (
    <ul className="plain changes" aria-label="Changes" onPointerLeave={clearHighlight}>
      {shown.map(({ wording }, at) => (
        <li
          key={at}
          onPointerEnter={() =>
            pointAt(
              scope,
              wording.flatMap((part) => (typeof part === 'string' ? [] : positionsIn(part))),
            )
          }
        >
          {wording.map((part, place) =>
            typeof part === 'string' ? part : <bdi key={place}>{quote(part, tokens)}</bdi>,
          )}
        </li>
      ))}
      {shown !== changes && (
        <li>
          <button type="button" className="link" onClick={() => setOpen(true)}>
            {changes.length - limit} more
          </button>
        </li>
      )}
    </ul>
  );
}
