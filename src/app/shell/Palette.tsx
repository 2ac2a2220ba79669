import { Command as List } from 'cmdk';
import { Fragment, useState } from 'react';
import { Dialog } from '../ui';
import { allCommands, runCommand, showShortcut } from './commands';
import { rankCommands } from './ranking';

export function Palette({ onClose }: { onClose(): void }) {
  const [commands] = useState(allCommands);
  const [typed, setTyped] = useState('');
  return (
    <Dialog title="Commands" onClose={onClose}>
      <List label="Commands" className="stack" shouldFilter={false}>
        <List.Input value={typed} onValueChange={setTyped} placeholder="Type to find a command" />
        <List.List className="palette">
          <List.Empty className="note muted">No command has those words.</List.Empty>
          {rankCommands(commands, typed).map((command) => (
            <List.Item
              key={command.title}
              value={command.title}
              className="menu-item"
              onSelect={() => {
                onClose();
                // The dialog gives the focus back first.
                setTimeout(() => runCommand(command), 20);
              }}
            >
              {command.title}
              {command.shortcut && <kbd>{showShortcut(command.shortcut)}</kbd>}
            </List.Item>
          ))}
        </List.List>
      </List>
    </Dialog>
  );
}

const GROUPS: [title: string, keys: RegExp][] = [
  ['Single keys', /^(?!Alt\+|Mod\+|\d$)/],
  ['Digits', /^\d$/],
  ['With Alt', /^Alt\+/],
  [`With ${showShortcut('Mod+').replace('+', '')}`, /^Mod\+/],
];

export function Shortcuts({ onClose }: { onClose(): void }) {
  const [commands] = useState(allCommands);
  const groups = GROUPS.map(([heading, keys]) => ({
    heading,
    own: commands.filter(({ shortcut, isLocal }) => shortcut && !isLocal && keys.test(shortcut)),
  }));
  groups.push({ heading: 'In the tree', own: commands.filter(({ isLocal }) => isLocal) });
  return (
    <Dialog title="Keyboard shortcuts of this workspace" size="wide" onClose={onClose}>
      <div className="shortcuts">
        {groups
          .filter(({ own }) => own.length > 0)
          .map(({ heading, own }) => (
            <Fragment key={heading}>
              <h3>{heading}</h3>
              <dl>
                {own.map(({ title, shortcut = '' }) => (
                  <div key={title}>
                    <dt>{title}</dt>
                    <dd>
                      <kbd>{showShortcut(shortcut)}</kbd>
                    </dd>
                  </div>
                ))}
              </dl>
            </Fragment>
          ))}
      </div>
    </Dialog>
  );
}
