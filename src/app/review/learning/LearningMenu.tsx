import { useMemo } from 'react';
import { lessonLinesOf } from '../../../core/formalisms';
import type { DocumentRecord } from '../../project/documents';
import { fileNamed, updateProject, useProject } from '../../project/store';
import { type Command, menuOf, useCommands } from '../../shell/commands';
import { Button, Menu, pluralise, showCount } from '../../ui';
import type { Listing } from '../SentenceList';
import { lastUpdateOf, lessonsNameIn, revertUpdate, updateLessons, useUpdates } from './lessons';
import { type Revision, useLessons, useRevision } from './useLearning';

type LearningMenuProps = { document: DocumentRecord } & Omit<Listing, 'onSelect'>;

function describe(revision: Revision | undefined): string {
  if (!revision) return '';
  return revision.isRunning ? ' · parsing again…' : ` · ${pluralise(revision.changed, 'parse')} changed`;
}

/** Keeps the grammar learning from a document of raw text, and shows that it does. */
export function LearningMenu({ document, sentences, listed, current }: LearningMenuProps) {
  const project = useProject();
  const name = useMemo(() => lessonsNameIn(project), [project.files, project.grammar]);
  const text = fileNamed(project, name)?.text;
  const count = useMemo(() => lessonLinesOf(text ?? '').length, [text]);
  const lastUpdate = useUpdates(({ updates }) => lastUpdateOf(updates, project.id, name ?? ''));
  useLessons(document, sentences);
  const revision = useRevision(document.id, listed, current);

  const isOff = project.isLearningOff ?? false;
  const actions: Command[] = [];
  if (name)
    actions.push({
      title: `Turn learning ${isOff ? 'on' : 'off'}`,
      run: () => updateProject({ isLearningOff: !isOff }),
    });
  if (lastUpdate) actions.push({ title: 'Go back one update, and stop learning', run: () => revertUpdate(lastUpdate) });
  if (name && count > 0)
    actions.push({
      title: 'Forget all that was learned, and stop learning',
      run() {
        updateProject({ isLearningOff: true });
        updateLessons(name, undefined);
      },
    });
  useCommands(actions);
  if (!name || (count === 0 && !isOff)) return null;
  return (
    <Menu
      trigger={
        <Button look="quiet" title="The grammar learns from the sentences that you accept">
          <span data-testid="learning">
            {isOff ? 'Learning is off' : `Learned from ${showCount(count)}`}
            {describe(revision)}
          </span>
        </Button>
      }
      items={[
        { label: `${project.grammar} has learned from ${pluralise(count, 'accepted sentence')}` },
        ...menuOf(actions),
      ]}
    />
  );
}
