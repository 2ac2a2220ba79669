import type { ReactNode } from 'react';
import { useEffect, useState } from 'react';
import type { Unsaved } from '../../storage/tab-store';
import { resume, useHalt } from '../pool';
import { discardUnsaved, openUnsavedAsCopy, saveAsZip, saveUnsavedAsZip } from '../project/archive';
import { remindLater } from '../project/backups';
import { useDamage, useSaveState, useUnsaved } from '../project/database';
import { keepOldEnglish, outdatedEnglish, takeNewEnglish } from '../project/english';
import { leaveFolder, PERMISSION_MESSAGE, reconnectFolder, useFolder } from '../project/folder';
import { useMigration } from '../project/migration';
import { listProjects } from '../project/projects';
import { useProject, useProjects } from '../project/store';
import { Button, download, pluralise, showTime } from '../ui';
import { showBackups } from './BackupsDialog';
import { runCommand } from './commands';

function Banner({ children, actions }: { children: ReactNode; actions: Record<string, () => unknown> }) {
  return (
    <div className="banner" role="alert">
      <span className="grow">{children}</span>
      {Object.entries(actions).map(([label, run]) => (
        <Button key={label} onClick={() => runCommand({ run })}>
          {label}
        </Button>
      ))}
    </div>
  );
}

function UnsavedBanner({ unsaved }: { unsaved: Unsaved }) {
  const name = useProjects(({ all }) => all.find(({ id }) => id === unsaved.project)?.name);
  const count = (store: string) => unsaved.writes.filter((write) => write.store === store).length;
  const changed = [
    count('sentences') > 0 && pluralise(count('sentences'), 'sentence'),
    count('files') > 0 && pluralise(count('files'), 'file'),
  ].filter(Boolean);
  return (
    <Banner
      actions={{
        'Open as a copy': () => openUnsavedAsCopy(unsaved),
        'Save as a zip': () => saveUnsavedAsZip(unsaved),
        'Discard these changes': () => discardUnsaved(unsaved),
      }}
    >
      <strong>Your changes to {changed.join(' and ') || 'the project'} are not saved.</strong> Another tab took over{' '}
      {name ?? 'the project'} before they could be. They are lost if you close this tab.
    </Banner>
  );
}

/** What the user must know about the safety of their work, above every workspace. */
export function Banners() {
  const project = useProject();
  const { remindAt = Infinity, exported } = project;
  const state = useSaveState();
  const unsaved = useUnsaved(({ all }) => all);
  const isListUnread = useProjects((projects) => projects.isListUnread);
  const isElsewhere = useProjects((projects) => projects.isElsewhere);
  const { link, problem } = useFolder();
  const migration = useMigration();
  const { reason } = useHalt();
  const { records } = useDamage();
  const [, tick] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => tick(Date.now()), 60_000);
    return () => clearInterval(timer);
  }, []);
  return (
    <>
      {state.status === 'failed' && (
        <Banner actions={{ 'Save as a zip': saveAsZip }}>
          <strong>Your latest changes are not saved.</strong> {state.reason} They are lost if you close this tab.
        </Banner>
      )}
      {unsaved.map((each, at) => (
        <UnsavedBanner key={at} unsaved={each} />
      ))}
      {isListUnread && (
        <Banner actions={{ 'Try again': listProjects }}>
          <strong>The browser’s store could not be read.</strong> Any projects in it are left untouched, but may be
          missing from the menu.
        </Banner>
      )}
      {migration.status === 'failed' && (
        <Banner actions={{ 'Save as a zip': saveAsZip }}>
          <strong>Your stored work is not yet updated for this version.</strong> {migration.reason} All of it is here,
          and the update goes on when you next open Espalier.
        </Banner>
      )}
      {records.length > 0 && (
        <Banner
          actions={{
            'Earlier versions…': showBackups,
            'Download the damaged records': () => download('damaged.json', JSON.stringify(records, null, 2)),
            Dismiss: () => useDamage.setState({ records: [] }),
          }}
        >
          <strong>The browser’s store has {pluralise(records.length, 'damaged record')}.</strong> What could be read of
          them is here. Nothing else is affected.
        </Banner>
      )}
      {link && problem && (
        <Banner
          actions={{
            [problem === PERMISSION_MESSAGE ? 'Reconnect' : 'Try again']: reconnectFolder,
            'Stop using the folder': leaveFolder,
          }}
        >
          <strong>The folder {link.folder.name} is not up to date.</strong> {problem} Your work is still saved in the
          browser.
        </Banner>
      )}
      {!link && state.status !== 'failed' && remindAt < Date.now() && (
        <Banner actions={{ 'Save as a zip': saveAsZip, Tomorrow: remindLater }}>
          {exported ? `Your work since ${showTime(exported)}` : 'This project'} is kept only in this browser, and is
          lost if the browser’s data is cleared.
        </Banner>
      )}
      {!isElsewhere && outdatedEnglish(project) && (
        <Banner actions={{ 'Use the new grammar': takeNewEnglish, 'Keep the old one': keepOldEnglish }}>
          <strong>There is a new English grammar.</strong> It makes fewer errors, and gives function tags. Your parses
          and corrections stay as they are.
        </Banner>
      )}
      {reason && (
        <Banner actions={{ 'Resume parsing': resume }}>
          <strong>Parsing is stopped.</strong>{' '}
          {reason === 'crash' && 'The page closed in the middle of a long job, which may have been too much for it.'}{' '}
          You can still edit and export.
        </Banner>
      )}
    </>
  );
}
