import { Ellipsis } from 'lucide-react';
import { useMemo, useState } from 'react';
import { kindOf } from '../../../core/files';
import type { SourceFile } from '../../../core/text';
import { download, focusSoon, IconButton, Menu } from '../../ui';
import type { FileActions } from './files';

interface FileRowProps {
  file: SourceFile;
  isOpen: boolean;
  /** What the project uses the file as. */
  use?: 'grammar' | 'directives';
  actions: FileActions;
}

export function FileRow({ file, isOpen, use, actions }: FileRowProps) {
  const [isRenaming, setRenaming] = useState(false);
  const { role, title } = useMemo(() => kindOf(file), [file]);
  if (isRenaming) {
    return (
      <li>
        <input
          aria-label={`New name for ${file.name}`}
          defaultValue={file.name}
          ref={focusSoon}
          onBlur={() => setRenaming(false)}
          onKeyDown={({ key, currentTarget }) => {
            if (key === 'Escape' || (key === 'Enter' && actions.rename(file, currentTarget.value.trim())))
              setRenaming(false);
          }}
        />
      </li>
    );
  }
  const items = [
    ...((role === 'grammar' || role === 'directives') && !use
      ? [{ label: `Use as the ${role}`, run: () => actions.use(file, role) }]
      : []),
    { label: 'Rename', run: () => setRenaming(true) },
    { label: 'Download', run: () => download(file.name, file.text) },
    { label: 'Delete', run: () => actions.remove(file) },
  ];
  return (
    <li>
      <button
        type="button"
        className="grammar-file"
        title={file.name}
        aria-current={isOpen}
        onClick={() => actions.open(file)}
      >
        <span>{file.name}</span>
        <small className="muted">{use ? `✓ ${use} in use` : title}</small>
      </button>
      <Menu trigger={<IconButton icon={Ellipsis} label={`Actions for ${file.name}`} />} items={items} />
    </li>
  );
}
