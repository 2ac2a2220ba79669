import { useMemo } from 'react';
import { kindOf } from '../../core/files';
import type { SourceFile } from '../../core/text';
import { CodeEditor } from '../editor/CodeEditor';
import { grammarLane, useAnswer } from '../pool';
import { grammarSourceOf, useSources } from '../project/sources';
import { useProject, writeFiles } from '../project/store';
import { Split } from '../ui';
import { FamilyBrowser } from './FamilyBrowser';
import { useReveal } from './navigation';
import { Problems } from './Problems';

export function EditorPane({ file }: { file: SourceFile }) {
  const project = useProject();
  const sources = useSources();
  const { role, format } = useMemo(() => kindOf(file), [file]);
  // A lexicon is checked as part of the grammar in use.
  const source = role === 'grammar' ? grammarSourceOf(project, file) : role === 'lexicon' ? sources.grammar : undefined;
  const { value } = useAnswer(
    grammarLane,
    async (worker) => {
      if (source) return worker.checkGrammar(source);
      return role === 'directives' ? worker.checkDirectives(file) : { diagnostics: [], families: undefined };
    },
    [file, sources],
  );
  const diagnostics = useMemo(() => value?.diagnostics.filter((found) => found.file === file.name), [value, file.name]);
  const reveal = useReveal(({ place }) => (place?.file === file.name ? place : undefined));
  return (
    <Split id="grammar-editor" orientation="vertical" sizes={[55, 45]}>
      <div className="column">
        <div className="fill">
          <CodeEditor
            path={`${project.id}/${file.name}`}
            value={file.text}
            label={file.name}
            language={format}
            onChange={(text) => writeFiles([{ name: file.name, text }])}
            {...{ diagnostics, reveal }}
          />
        </div>
        <Problems diagnostics={value?.diagnostics} file={file.name} />
      </div>
      {source && value?.families ? <FamilyBrowser source={source} families={value.families} /> : false}
    </Split>
  );
}
