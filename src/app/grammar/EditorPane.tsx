import { useMemo } from 'react';
import type { Location, SourceFile } from '../../core/text';
import { CodeEditor } from '../editor/CodeEditor';
import { kindOf } from './kinds';
import { Problems } from './Problems';
import type { GoTo } from './session';
import { useAnswer } from './useAnswer';

interface EditorPaneProps {
  project: string;
  file: SourceFile;
  directivesName?: string;
  reveal?: Location;
  goTo: GoTo;
  onChange(text: string): void;
}

export function EditorPane({ project, file, directivesName, reveal, goTo, onChange }: EditorPaneProps) {
  const { role, language } = useMemo(() => kindOf(file, directivesName), [file, directivesName]);
  const { value } = useAnswer(
    'grammar-check',
    async (worker) => ({ name: file.name, diagnostics: role ? await worker.checkFile(file, role) : [] }),
    [file.name, file.text, role],
  );
  const diagnostics = value?.name === file.name ? value.diagnostics : undefined;
  return (
    <div className="grammar-column">
      <div className="grammar-fill">
        <CodeEditor
          path={`${project}/${file.name}`}
          value={file.text}
          label={file.name}
          {...{ language, diagnostics, reveal, onChange }}
        />
      </div>
      <Problems diagnostics={diagnostics} onPick={goTo} />
    </div>
  );
}
