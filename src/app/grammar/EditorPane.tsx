import { useMemo, useState } from 'react';
import { isSuite, kindOf } from '../../core/files';
import { isBlankGrammar } from '../../core/formalisms';
import { grammarSourceOf } from '../../core/grammars';
import type { SourceFile } from '../../core/text';
import { CodeEditor, type Editor } from '../editor/CodeEditor';
import { manualPageOfFile } from '../manual/help';
import { deferredLane, editorLane, laneFor, useAnswer, useCompilation } from '../pool';
import { noteEdit } from '../project/backups';
import { useSources } from '../project/sources';
import { fileNamed, useProject, writeFiles } from '../project/store';
import { runCommand, useCommands } from '../shell/commands';
import { stateOf } from '../test/snapshots';
import { Prompt, Split } from '../ui';
import { exportAsXml } from './exporting';
import { FamilyBrowser } from './FamilyBrowser';
import { MetagrammarPreview } from './MetagrammarPreview';
import { useCursor, useReveal } from './navigation';
import { AdditionsOverview, TreebankOverview } from './overview/TreebankOverview';
import { Problems } from './Problems';
import {
  findReferences,
  goToDefinition,
  renameSymbol,
  type SymbolAtCursor,
  servicesFor,
  symbolAtCursor,
  withRestOfRename,
} from './symbols';

export function EditorPane({ file }: { file: SourceFile }) {
  const project = useProject();
  const sources = useSources();
  const { role, format } = useMemo(() => kindOf(file), [file]);
  const [renaming, setRenaming] = useState<SymbolAtCursor>();
  const { progress } = useCompilation();
  const mayBePart = role === 'lexicon' || format === 'xmg';
  const { value: owning } = useAnswer(
    editorLane,
    async (worker) => ({
      part: file.name,
      whole: mayBePart ? await worker.grammarOwning(file.name, project.files, project.grammar) : undefined,
    }),
    [file, project.grammar, project.files.length],
  );
  let whole = role === 'grammar' ? file : undefined;
  if (mayBePart) whole = fileNamed(project, owning?.part === file.name ? owning.whole : undefined);
  const source = useMemo(() => whole && grammarSourceOf(project, whole), [whole, sources]);
  const { value } = useAnswer(
    deferredLane(laneFor(source)),
    async (worker) => {
      if (source) return worker.checkGrammar(source);
      if (role === 'directives') return worker.checkDirectives(file);
      if (isSuite(file)) return worker.checkSuite(file, stateOf(project));
      return { diagnostics: [], families: undefined };
    },
    [file, source],
  );
  const diagnostics = useMemo(() => value?.diagnostics.filter((found) => found.file === file.name), [value, file.name]);
  const reveal = useReveal(({ place }) => (place?.file === file.name ? place : undefined));
  const services = useMemo(() => servicesFor(file.name), [file.name]);

  const exportXml = () => exportAsXml(role === 'lexicon' ? grammarSourceOf(project, file) : source, source);
  useCommands([
    { title: 'Go to the definition', shortcut: 'F12', run: goToDefinition },
    { title: 'Find the references', shortcut: 'Shift+F12', run: findReferences },
    { title: 'Rename the name at the cursor…', shortcut: 'F2', run: async () => setRenaming(await symbolAtCursor()) },
    ...(mayBePart && format !== 'additions' ? [{ title: 'Export as XML', run: exportXml }] : []),
  ]);
  const onMount = (editor: Editor) =>
    editor.onMouseUp(
      ({ event, target }) => (event.ctrlKey || event.metaKey) && target.position && runCommand({ run: goToDefinition }),
    );

  const families = source && value?.families && <FamilyBrowser source={source} families={value.families} />;
  let panel = families;
  if (format === 'xmg') panel = <MetagrammarPreview {...{ source, families, exportXml }} file={file.name} />;
  if (format === 'additions') panel = <AdditionsOverview file={file} />;
  // The problems take their room from the panel where there is one, so that the editor keeps most of the height.
  const problems = <Problems diagnostics={progress ? undefined : value?.diagnostics} file={file.name} />;
  const editor = (
    <Split id="grammar-editor" orientation="vertical" sizes={[58, 42]}>
      <div className="column" data-manual-page={manualPageOfFile(file.name)}>
        <div className="fill">
          <CodeEditor
            path={`${project.id}/${file.name}`}
            value={file.text}
            label={file.name}
            language={format}
            onChange={(text) => {
              writeFiles(withRestOfRename({ name: file.name, text }));
              noteEdit();
            }}
            onCursor={(place) => useCursor.setState({ place: { file: file.name, ...place } })}
            {...{ diagnostics, reveal, services, onMount }}
          />
        </div>
        {!panel && problems}
        {renaming && (
          <Prompt
            title={`Rename the ${renaming.kind} ${renaming.name}`}
            label="New name"
            value={renaming.name}
            onSubmit={(name) => renameSymbol(renaming, name)}
            onClose={() => setRenaming(undefined)}
          />
        )}
      </div>
      {panel ? (
        <div className="column">
          {problems}
          <div className="fill">{panel}</div>
        </div>
      ) : (
        false
      )}
    </Split>
  );
  if (format !== 'induced' || isBlankGrammar(file)) return editor;
  return <TreebankOverview key={file.name} grammar={file} counts={editor} problems={value?.diagnostics} />;
}
