import { Plus } from 'lucide-react';
import { useState } from 'react';
import type { SourceFile } from '../../../core/text';
import { PENN_DIRECTIVES } from '../../../core/texttree';
import { STARTERS } from '../../project/samples';
import { useProject } from '../../project/store';
import { runCommand, useCommands } from '../../shell/commands';
import { IconButton, Menu, Prompt, Tabs } from '../../ui';
import { useSidebar } from '../symbols';
import { FileRow } from './FileRow';
import { fileActions } from './files';
import { Outline } from './Outline';
import { Search } from './Search';

const TABS = [
  { id: 'files', title: 'Files' },
  { id: 'outline', title: 'Outline' },
  { id: 'search', title: 'Search' },
] as const;

export function Sidebar({ file }: { file?: SourceFile }) {
  const { files, grammar, directives } = useProject();
  const tab = useSidebar((sidebar) => sidebar.tab);
  const [isNaming, setNaming] = useState(false);
  const actions = fileActions();
  const [showings, setShowings] = useState(0);
  const show = (id: typeof tab) => {
    setShowings(showings + 1);
    useSidebar.setState({ tab: id });
  };
  const newFiles = [
    { label: 'Empty file…', run: () => setNaming(true) },
    ...STARTERS.map((starter) => ({
      label: starter.name,
      run: () => runCommand({ run: () => actions.start(starter) }),
    })),
    {
      label: 'TextTree directives',
      run: () => actions.add({ name: 'penn.directives', text: PENN_DIRECTIVES }, ['directives']),
    },
  ];
  useCommands([
    { title: 'Search in all files', shortcut: 'Mod+Shift+F', run: () => show('search') },
    { title: 'Show the outline', shortcut: 'Alt+O', run: () => show('outline') },
    ...newFiles.map(({ label, run }) => ({ title: `New file: ${label}`, run })),
    ...files.map((each) => ({ title: `Edit ${each.name}`, run: () => actions.open(each) })),
  ]);
  const roleOf = ({ name }: SourceFile) => {
    if (name === grammar) return 'grammar';
    return name === directives ? 'directives' : undefined;
  };
  const menu = <Menu trigger={<IconButton icon={Plus} label="New file" />} items={newFiles} />;
  return (
    <Tabs label="Project" tabs={TABS} value={tab} onChange={show} actions={menu}>
      {tab === 'files' && (
        <ul className="grammar-files" aria-label="Files">
          {files.map((each) => (
            <FileRow key={each.name} file={each} isOpen={each === file} use={roleOf(each)} actions={actions} />
          ))}
        </ul>
      )}
      {tab === 'outline' && file && <Outline file={file} />}
      {tab === 'search' && <Search key={showings} takesFocus={showings > 0} />}
      {isNaming && (
        <Prompt
          title="New file"
          label="Name"
          onSubmit={(name) => (name ? actions.add({ name, text: '' }, []) : 'A file needs a name, such as nouns.mg.')}
          onClose={() => setNaming(false)}
        />
      )}
    </Tabs>
  );
}
