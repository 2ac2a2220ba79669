import { Plus } from 'lucide-react';
import { PENN_DIRECTIVES } from '../../core/texttree';
import { useSources } from '../project/sources';
import { fileNamed, updateSession as update, useProject } from '../project/store';
import { useCommands } from '../shell/commands';
import { Empty, IconButton, Menu, Pane, Split } from '../ui';
import { EditorPane } from './EditorPane';
import { FileRow } from './FileRow';
import { fileActions } from './files';
import { ParsePane } from './parse/ParsePane';
import { STARTERS } from './starters';
import './grammar.css';

export default function GrammarWorkspace() {
  const project = useProject();
  const { session = {} } = project;
  const sources = useSources();
  const named = (name?: string) => fileNamed(project, name);
  const [grammar, directives] = [named(project.grammar), named(project.directives)];
  const file = named(session.openFile) ?? grammar ?? project.files.at(0);

  const actions = fileActions();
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
        <EditorPane file={file} />
      ) : (
        <Empty title="No files yet">Start a grammar with the + button, or drop one here.</Empty>
      )}
      {sources.grammar ? (
        <ParsePane key={project.grammar} grammar={sources.grammar} directives={directives} />
      ) : (
        <Empty title="No grammar in use">Choose “Use as the grammar” in a file’s menu, or start a new grammar.</Empty>
      )}
    </Split>
  );
}
