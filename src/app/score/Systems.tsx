import { Ellipsis, Plus, Settings2 } from 'lucide-react';
import { useState } from 'react';
import { LABELLED_SETTINGS } from '../../core/scoring';
import { scoreLane, type WorkerApi } from '../pool';
import { storeDocument } from '../project/documents';
import { currentProject } from '../project/store';
import { runCommand, useCommands } from '../shell/commands';
import { navigate } from '../shell/route';
import { DialectDialog, unusualTitleOf } from '../trees/DialectDialog';
import { Button, download, IconButton, keysOf, Menu, notify, Pane, Select } from '../ui';
import { PreparationDialog } from './PreparationDialog';
import { setRole, type TreebankItem, treebanks } from './store';
import type { ReadyStudy } from './useStudy';

const ROLES = { gold: 'Gold', system: 'System', corpus: 'Another corpus', training: 'Training', unused: 'Not used' };

/** The files and their roles, with how their trees are prepared. */
export function Systems({ items, study, addFiles }: { items: TreebankItem[]; study?: ReadyStudy; addFiles(): void }) {
  const [isPreparing, setPreparing] = useState(false);
  const [rereading, setRereading] = useState<TreebankItem>();
  const dialectActions = (item: TreebankItem) =>
    item.dialect === undefined ? [] : [{ label: 'Read in another dialect…', run: () => setRereading(item) }];
  const names = study?.overview.systems.map(({ name }) => name) ?? [];
  const withSystem = (name: string, use: (found: Awaited<ReturnType<WorkerApi['systemOf']>>) => void) => () =>
    runCommand({
      run: async () =>
        study && use(await scoreLane.run((worker) => worker.systemOf(study.request, names.indexOf(name)))),
    });
  const uses = (name: string) =>
    names.includes(name)
      ? [
          {
            label: 'Open in Review',
            run: withSystem(name, ({ document }) => navigate('review', [storeDocument(currentProject().id, document)])),
          },
          { label: 'Export its trees', run: withSystem(name, ({ file }) => download(file.name, file.text)) },
        ]
      : [];
  const remove = (item: TreebankItem) => {
    treebanks.remove(item);
    notify(`Removed ${item.name}.`, { action: { label: 'Undo', run: () => treebanks.put(item) } });
  };
  useCommands([
    { title: 'Scoring settings…', shortcut: 's', run: () => setPreparing(true) },
    ...names.flatMap((name) => uses(name).map(({ label, run }) => ({ title: `${name}: ${label}`, run }))),
  ]);
  return (
    <Pane title="Treebanks" actions={<IconButton icon={Plus} label="Add treebanks" onClick={addFiles} />}>
      <ul className="plain score-files" aria-label="Treebanks">
        {items
          .toSorted((a, b) => Number(b.role === 'gold') - Number(a.role === 'gold'))
          .map((item) => (
            <li key={item.id}>
              <span className="clip" title={item.name}>
                {names.includes(item.name) && <span className="muted">{names.indexOf(item.name) + 1} </span>}
                {item.name}
              </span>
              <Menu
                trigger={<IconButton icon={Ellipsis} label={`Actions for ${item.name}`} />}
                items={[...uses(item.name), ...dialectActions(item), { label: 'Remove', run: () => remove(item) }]}
              />
              <Select
                label={`Role of ${item.name}`}
                value={item.role}
                options={keysOf(ROLES)}
                titleOf={(role) => ROLES[role]}
                onChange={(role) => setRole(item, role)}
              />
              {unusualTitleOf(item.dialect) && (
                <span className="muted small" style={{ gridColumn: '1 / -1' }}>
                  Dialect: {unusualTitleOf(item.dialect)}
                </span>
              )}
            </li>
          ))}
        {study?.overview.systems
          .filter(({ isEnsemble }) => isEnsemble)
          .map(({ name }, at) => (
            <li key={at}>
              <span className="clip">{name}</span>
              <Menu trigger={<IconButton icon={Ellipsis} label={`Actions for ${name}`} />} items={uses(name)} />
            </li>
          ))}
      </ul>
      <div className="note">
        <Button onClick={() => setPreparing(true)}>
          <Settings2 size={14} /> Scoring settings…
        </Button>
        {study?.overview.dependencies && (
          <p className="muted small">Only its length cut-off affects the dependency scores.</p>
        )}
      </div>
      {rereading?.dialect && (
        <DialectDialog
          current={rereading.dialect}
          text={rereading.text}
          note="The scores are worked out again."
          onChoose={(dialect) => treebanks.put({ ...rereading, dialect })}
          onClose={() => setRereading(undefined)}
        />
      )}
      {isPreparing && (
        <PreparationDialog
          settings={study?.overview.chosenSettings ?? LABELLED_SETTINGS}
          onClose={() => setPreparing(false)}
        />
      )}
    </Pane>
  );
}
