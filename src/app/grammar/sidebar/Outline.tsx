import { useState } from 'react';
import type { SourceFile } from '../../../core/text';
import { editorLane, useAnswer } from '../../pool';
import { goTo, useCursor } from '../navigation';
import { projectFiles } from '../symbols';

const MAX_SHOWN = 400;

export function Outline({ file }: { file: SourceFile }) {
  const { value: entries } = useAnswer(editorLane, (worker) => worker.outlineOf(projectFiles(), file.name), [file]);
  const [filter, setFilter] = useState('');
  const line = useCursor(({ place }) => place?.line ?? 0);
  const shown = entries?.filter(({ name }) => name.toLowerCase().includes(filter.toLowerCase())) ?? [];
  return (
    <>
      <input
        className="sidebar-input"
        aria-label="Filter the outline"
        placeholder="Filter"
        value={filter}
        onChange={({ target }) => setFilter(target.value)}
      />
      <ul className="plain choices" aria-label="Outline">
        {shown.slice(0, MAX_SHOWN).map(({ name, kind, at, end }) => (
          <li key={`${at.line}:${at.column}`}>
            <button type="button" aria-current={at.line <= line && line <= end} onClick={() => goTo(at)}>
              <span className="grow clip">{name}</span>
              <span className="muted small">{kind}</span>
            </button>
          </li>
        ))}
        {shown.length > MAX_SHOWN && (
          <li className="note muted">and {shown.length - MAX_SHOWN} more; filter to find them</li>
        )}
        {entries && shown.length === 0 && <li className="note muted">This file defines no such name.</li>}
      </ul>
    </>
  );
}
