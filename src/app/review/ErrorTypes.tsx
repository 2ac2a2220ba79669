import { useState } from 'react';
import { updateProject, useProjects } from '../project/store';
import { useCommands } from '../shell/commands';
import { Prompt } from '../ui';

const DEFAULT_TYPES = [
  'pp-attachment',
  'coordination',
  'clause-attachment',
  'modifier',
  'phrase-boundary',
  'word-class',
  'label',
  'tokenisation',
  'other',
];

export const useErrorTypes = () => useProjects(({ open }) => open?.errorTypes ?? DEFAULT_TYPES);

/** The types, with their keys. Each sets an error on the current line, or takes it off. */
export function ErrorTypes({
  hasKeys,
  onLine,
  toggle,
}: {
  hasKeys: boolean;
  onLine: string[];
  toggle(type: string): void;
}) {
  const types = useErrorTypes();
  const [isEditing, setEditing] = useState(false);
  useCommands([
    ...types.map((type, at) => ({
      title: `Error on this line: ${type}`,
      shortcut: hasKeys && at < 9 ? String(at + 1) : undefined,
      run: () => toggle(type),
    })),
    { title: 'Change the error types…', run: () => setEditing(true) },
  ]);
  return (
    <fieldset className="review-errors" aria-label="Errors on the current line">
      {types.map((type, at) => (
        <button
          key={type}
          type="button"
          className="chip"
          aria-pressed={onLine.includes(type)}
          onClick={() => toggle(type)}
        >
          {hasKeys && at < 9 && <b>{at + 1}</b>} {type}
        </button>
      ))}
      <button type="button" className="chip" onClick={() => setEditing(true)}>
        Change…
      </button>
      {isEditing && (
        <Prompt
          title="Error types"
          label="With commas between"
          value={types.join(', ')}
          onSubmit={(typed) =>
            updateProject({
              errorTypes: [
                ...new Set(
                  typed
                    .split(',')
                    .map((type) => type.trim())
                    .filter(Boolean),
                ),
              ],
            })
          }
          onClose={() => setEditing(false)}
        />
      )}
    </fieldset>
  );
}
