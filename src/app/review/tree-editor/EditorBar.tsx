import { ChevronDown } from 'lucide-react';
import { Button, Menu } from '../../ui';
import type { Action } from './actions';

const firstKey = ({ keys }: { keys: string }) => keys.split(' or ')[0];

interface EditorBarProps<State> {
  label: string;
  actions: Action<State>[];
  run(action: Action<State>): void;
  /** Further items of the menu. */
  more?: { label: string; hint: string; run(): void }[];
}

/** An editor's commands, for the mouse. Each names its key. */
export function EditorBar<State>({ label, actions, run, more = [] }: EditorBarProps<State>) {
  const items = actions.map((action) => ({ label: action.title, hint: firstKey(action), run: () => run(action) }));
  return (
    <div className="tree-editor-bar" role="toolbar" aria-label={label}>
      {actions
        .filter(({ button }) => button)
        .map((action) => (
          <Button
            key={action.title}
            look="quiet"
            title={`${action.title} (${firstKey(action)})`}
            onClick={() => run(action)}
          >
            {action.button} <kbd aria-hidden>{firstKey(action).replace('Delete', 'Del')}</kbd>
          </Button>
        ))}
      <Menu
        trigger={
          <Button look="quiet">
            All edits <ChevronDown size={13} aria-hidden />
          </Button>
        }
        items={[...items, ...more]}
      />
    </div>
  );
}
