import { useEffect } from 'react';
import { useSources } from '../project/sources';
import { fileNamed, useProject } from '../project/store';
import { Empty, Split } from '../ui';
import { EditorPane } from './EditorPane';
import { NoFiles } from './NoFiles';
import { hideEditor, useEditorHidden } from './navigation';
import { ParsePane } from './parse/ParsePane';
import { Sidebar } from './sidebar/Sidebar';
import './grammar.css';

export default function GrammarWorkspace() {
  const project = useProject();
  const { grammar, directives } = useSources();
  const file = fileNamed(project, project.session?.openFile) ?? grammar?.file ?? project.files.at(0);
  const showsEditor = !useEditorHidden() || !grammar;
  useEffect(() => () => hideEditor(false), [project.id]);
  const withoutGrammar = file ? (
    <Empty title="No grammar in use">
      Choose “Use as the grammar” in a file’s menu, or start a new grammar with the + button.
    </Empty>
  ) : (
    <NoFiles />
  );
  return (
    <Split id="grammar" sizes={[15, 35, 50]}>
      {showsEditor && <Sidebar file={file} />}
      {showsEditor && file !== undefined && <EditorPane file={file} />}
      {grammar ? <ParsePane key={project.grammar} {...{ grammar, directives }} /> : withoutGrammar}
    </Split>
  );
}
