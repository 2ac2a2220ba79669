import { Plus } from 'lucide-react';
import { useState } from 'react';
import type { Location } from '../../core/text';
import { PENN_DIRECTIVES } from '../../core/texttree';
import { fileNamed, updateSession as update, useProject } from '../project/store';
import { useCommands } from '../shell/commands';
import { Empty, IconButton, Menu, Pane, Split } from '../ui';
import { EditorPane } from './EditorPane';
import { FileRow } from './FileRow';
import { fileActions } from './files';
import { ParsePane } from './ParsePane';
import { STARTERS } from './starters';
import './grammar.css';

export default function GrammarWorkspace() {
  const project = useProject();
  const { session = {} } = project;
  const [reveal, setReveal] = useState<Location>();
  const named = (name?: string) => fileNamed(project, name);
  const [grammar, directives] = [named(project.grammar), named(project.directives)];
  const file = named(session.openFile) ?? grammar ?? project.files.at(0);

  const actions = fileActions((openFile) => {
    update({ openFile });
    setReveal(undefined);
  });
  const goTo = (place: Location) => {
    if (!named(place.file)) return;
    update({ openFile: place.file });
    setReveal({ ...place });
  };
  const newFiles = [
    ...STARTERS.map((starter) => ({
      label: starter.title,
      run() {
        actions.add(starter, ['grammar']);
        update({ sentence: undefined });
      },
    })),
    {
      label: 'TextTree directives',
      run: () => actions.add({ name: 'penn.directives', text: PENN_DIRECTIVES }, ['directives']),
    },
  ];
  useCommands([
    ...newFiles.map(({ label, run }) => ({ title: `New file: ${label}`, run })),
    ...project.files.map((each) => ({
      title: `Edit ${each.name}`,
      run: () => actions.open(each),
    })),
  ]);

  return (
    <Split id="grammar" sizes={[15, 41, 44]}>
      <Pane title="Files" actions={<Menu trigger={<IconButton icon={Plus} label="New file" />} items={newFiles} />}>
        <ul className="grammar-files" aria-label="Files">
          {project.files.map((each) => (
            <FileRow
              key={each.name}
              file={each}
              isOpen={each === file}
              use={each === grammar ? 'grammar' : each === directives ? 'directives' : undefined}
              actions={actions}
            />
          ))}
        </ul>
      </Pane>
      {file ? (
        <EditorPane project={project.id} onChange={(text) => actions.write(file, text)} {...{ file, reveal, goTo }} />
      ) : (
        <Empty title="No files yet">Start a grammar with the + button, or drop one here.</Empty>
      )}
      {grammar ? (
        <ParsePane key={grammar.name} {...{ grammar, directives, goTo }} />
      ) : (
        <Empty title="No grammar in use">Choose “Use as the grammar” in a file’s menu, or start a new grammar.</Empty>
      )}
    </Split>
  );
}
