import { Download } from 'lucide-react';
import { useEffect, useState } from 'react';
import { create } from 'zustand';
import type { Version } from '../../storage/versions';
import { backupLane, useAnswer } from '../pool';
import { saveAsZip } from '../project/archive';
import { keepVersion } from '../project/backups';
import { currentProject, updateProject, useProject } from '../project/store';
import { Button, Dialog, download, IconButton, pluralise, showTime } from '../ui';
import { runCommand } from './commands';
import { openUploads } from './opening';

export const useShowsBackups = create(() => false);
export const showBackups = () => useShowsBackups.setState(true, true);

export function BackupsDialog() {
  const { id, name, exported } = useProject();
  const [kept, setKept] = useState(0);
  const [isPersistent, setPersistent] = useState<boolean>();
  const { value: versions, failure } = useAnswer(backupLane, (worker) => worker.earlierVersions(id), [id, kept]);
  useEffect(() => void navigator.storage?.persisted().then(setPersistent, () => {}), []);
  const close = () => useShowsBackups.setState(false, true);
  const restore = async ({ zip, created }: Version) => {
    close();
    await openUploads([{ name: `${name}.zip`, content: new Blob([zip]) }]);
    if (currentProject().id !== id) updateProject({ name: `${name}, ${showTime(created)}` });
  };
  return (
    <Dialog title="Earlier versions" onClose={close}>
      <p className="muted">
        One is kept soon after you open the project, and every ten minutes while you work. They are in this browser too,{' '}
        {isPersistent ? 'which has promised to keep its store' : 'which may clear its store when the disk is full'}.{' '}
        {exported ? `You last saved a zip on ${showTime(exported)}.` : 'You have not yet saved this project as a zip.'}
      </p>
      {failure && <p className="danger">{failure}</p>}
      {versions?.length === 0 && <p>There is no earlier version yet.</p>}
      <ul className="plain" aria-label="Versions">
        {versions?.map((version) => (
          <li key={version.id} className="row">
            <strong>{showTime(version.created)}</strong>
            <span className="grow muted">
              {pluralise(version.files, 'file')}, {pluralise(version.reviewed, 'reviewed sentence')}
            </span>
            <Button onClick={() => runCommand({ run: () => restore(version) })}>Open as a copy</Button>
            <IconButton
              icon={Download}
              label="Download this version"
              onClick={() => download(`${name}.zip`, version.zip)}
            />
          </li>
        ))}
      </ul>
      <div className="buttons">
        <Button onClick={() => runCommand({ run: () => keepVersion().then(() => setKept(kept + 1)) })}>
          Keep a version now
        </Button>
        <Button look="primary" onClick={() => runCommand({ run: saveAsZip })}>
          Save as a zip
        </Button>
      </div>
    </Dialog>
  );
}
