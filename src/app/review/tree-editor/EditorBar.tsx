import { ChevronDown } from 'lucide-react';
import { Button, Menu } from '../../ui';
import { ACTIONS, type Action } from './actions';

const firstKey = ({ keys }: Action) => keys.split(' or ')[0];

/** The editor's commands, for the mouse. Each names its key. */
export function EditorBar({ run, fold }: { run(action: Action): void; fold(): void }) {
  const items = ACTIONS.map((action) => ({ label: action.title, hint: firstKey(action), run: () => run(action) }));
  return (
    <div className="tree-editor-bar" role="toolbar" aria-label="Edit the tree">
      {ACTIONS.filter(({ button }) => button).map((action) => (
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
        items={[...items, { label: 'Fold the phrase, or unfold it', hint: '_', run: fold }]}
      />
    </div>
  );
}
