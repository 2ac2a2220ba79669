import { Tag } from 'lucide-react';
import { useState } from 'react';
import { updateProject, useProjects } from '../project/store';
import { useCommands } from '../shell/commands';
import { IconButton, Menu, Prompt } from '../ui';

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
  const keyOf = (at: number) => (hasKeys && at < 9 ? String(at + 1) : undefined);
  useCommands([
    ...types.map((type, at) => ({
      title: `Error on this line: ${type}`,
      shortcut: keyOf(at),
      run: () => toggle(type),
    })),
    { title: 'Change the error types…', run: () => setEditing(true) },
  ]);
  return (
    <>
      <Menu
        trigger={<IconButton icon={Tag} label="Note an error on this line" />}
        items={[
          { label: 'Error on this line' },
          ...types.map((type, at) => ({
            label: onLine.includes(type) ? `✓ ${type}` : type,
            hint: keyOf(at),
            run: () => toggle(type),
          })),
          { label: 'Change the types…', run: () => setEditing(true) },
        ]}
      />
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
    </>
  );
}
