import { useMemo } from 'react';
import { kindOf } from '../../core/files';
import type { Location, SourceFile } from '../../core/text';
import { CodeEditor } from '../editor/CodeEditor';
import { grammarLane, useAnswer } from '../pool';
import { Problems } from './Problems';

interface EditorPaneProps {
  project: string;
  file: SourceFile;
  reveal?: Location;
  goTo(place: Location): void;
  onChange(text: string): void;
}

export function EditorPane({ project, file, reveal, goTo, onChange }: EditorPaneProps) {
  const { role, format: language } = useMemo(() => kindOf(file), [file]);
  const { value } = useAnswer(
    grammarLane,
    async (worker) => ({ name: file.name, diagnostics: role !== 'document' ? await worker.checkFile(file, role) : [] }),
    [file.name, file.text, role],
  );
  const diagnostics = value?.name === file.name ? value.diagnostics : undefined;
  return (
    <div className="column">
      <div className="fill">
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
