import { type ComponentType, useMemo } from 'react';
import type { Preview } from '../../../core/grammars';
import { unpackTree } from '../../../core/tree';
import { CodeEditor } from '../../editor/CodeEditor';
import { laneFor, useAnswer } from '../../pool';
import { DependencyView } from '../../trees/DependencyView';
import { PackedTreeView } from '../../trees/PackedTreeView';
import { TextTreeView } from '../../trees/TextTreeView';
import { TreeView } from '../../trees/TreeView';
import { Button, download, Empty, Scroll } from '../../ui';
import { FrameGraphView, FrameMatrixView, FrameTypesView } from '../frames/parse-views';
import { Meaning } from '../lambda/Meaning';
import { MeaningTree } from '../lambda/MeaningTree';
import { Reductions } from '../lambda/Reductions';
import { goTo } from '../navigation';
import { Branches } from './ambiguity/Branches';
import { Compare } from './ambiguity/Compare';
import { Gallery } from './ambiguity/Gallery';
import { LastEdit } from './ambiguity/LastEdit';
import { HIGHLIGHT_SCOPE, type ResultProps } from './result';
import { Selections } from './Selections';
import { Semantics } from './Semantics';
import { Steps } from './Steps';
import { withSlashLabels } from './slashes';

const NO_DERIVATION = <Empty title="No derivation">The derived tree shows the chunks that were found.</Empty>;

function Derived({ preview: { formalism, derived, derivation, tokens, unknown } }: ResultProps) {
  const tree = useMemo(
    () => (formalism === 'fcfg' ? withSlashLabels(unpackTree(derived)) : unpackTree(derived)),
    [formalism, derived],
  );
  const shading = derivation ? undefined : tokens.map((_, position) => (unknown.includes(position) ? 0.5 : 0));
  return (
    <TreeView tree={tree} label="Derived tree" scope={HIGHLIGHT_SCOPE} shading={shading} onSource={goTo} mayOutline />
  );
}

function Derivation({ preview: { derivation } }: ResultProps) {
  return derivation ? (
    <PackedTreeView packed={derivation} label="Derivation tree" scope={HIGHLIGHT_SCOPE} onSource={goTo} mayOutline />
  ) : (
    NO_DERIVATION
  );
}

function TextTree({ preview }: ResultProps) {
  return (
    <Scroll label="TextTree">
      <TextTreeView text={preview.textTree} tokens={preview.tokens} scope={HIGHLIGHT_SCOPE} />
    </Scroll>
  );
}

function Dependencies({ request, preview }: ResultProps) {
  const { value } = useAnswer(laneFor(request.grammar), (worker) => worker.previewDependencies(request), [request]);
  if (preview.status !== 'parsed') return NO_DERIVATION;
  return <Scroll label="Dependencies">{value && <DependencyView {...value} scope={HIGHLIGHT_SCOPE} />}</Scroll>;
}

function Log({ request }: ResultProps) {
  const { value } = useAnswer(laneFor(request.grammar), (worker) => worker.previewLog(request), [request]);
  return (
    <Scroll label="Log">
      {value?.map((line, at) => (
        <p key={at} className="mono grammar-log">
          {line}
        </p>
      ))}
    </Scroll>
  );
}

function Pivot({ request }: ResultProps) {
  const { value, failure } = useAnswer(laneFor(request.grammar), (worker) => worker.pivotText(request), [
    request.grammar,
    request.sentence,
  ]);
  if (value === undefined) return <Empty title={failure ?? 'Converting…'} />;
  const name = `${request.grammar.file.name.replace(/\.[^.]*$/, '')}.pivot.rcg`;
  return (
    <>
      <div className="fill">
        <CodeEditor path="pivot" value={value} language="rcg" label="Pivot RCG" readOnly />
      </div>
      <div className="row footer">
        <span className="grow muted">The grammar, converted to the RCG that is parsed</span>
        <Button onClick={() => download(name, value)}>Export RCG</Button>
      </div>
    </>
  );
}

export const isTreeGrammar = ({ formalism }: Preview) => formalism === 'tag' || formalism === 'mctag';

const hasFrames = (preview: Preview) => preview.hasFrames;
const hasMeanings = (preview: Preview) => preview.hasMeanings === true;

interface ParseView {
  /** Stored with the project, so it never changes. */
  id: string;
  title: string;
  View: ComponentType<ResultProps>;
  /** Whether a pane offers it. By default it always does. */
  isFor?(preview: Preview): boolean;
  /** Whether the parse has the kind of meaning that this view shows. By default the last pane shows the first such. */
  isMeaningOf?(preview: Preview): boolean;
}

/** What a pane can show, in the order of its menu. */
export const VIEWS: ParseView[] = [
  { id: 'derived', title: 'Derived tree', View: Derived },
  { id: 'derivation', title: 'Derivation tree', View: Derivation },
  { id: 'texttree', title: 'TextTree', View: TextTree },
  {
    id: 'frame',
    title: 'Frame',
    View: FrameMatrixView,
    isFor: hasFrames,
    isMeaningOf: (preview) =>
      hasFrames(preview) && (Boolean(preview.frame?.nodes.length) || preview.semantics.length === 0),
  },
  { id: 'frame-graph', title: 'Frame graph', View: FrameGraphView, isFor: hasFrames },
  { id: 'frame-types', title: 'Frame types', View: FrameTypesView, isFor: hasFrames },
  {
    id: 'semantics',
    title: 'Semantics',
    View: Semantics,
    isFor: isTreeGrammar,
    isMeaningOf: (preview) => isTreeGrammar(preview) && preview.semantics.length > 0,
  },
  { id: 'branches', title: 'Ambiguity', View: Branches },
  { id: 'gallery', title: 'Gallery of parses', View: Gallery },
  { id: 'compare', title: 'Two parses', View: Compare },
  { id: 'edit', title: 'Last edit', View: LastEdit },
  { id: 'meaning', title: 'Meaning', View: Meaning, isFor: hasMeanings, isMeaningOf: hasMeanings },
  { id: 'meaning-tree', title: 'Tree of meanings', View: MeaningTree, isFor: hasMeanings },
  { id: 'reductions', title: 'Reductions', View: Reductions, isFor: hasMeanings },
  { id: 'dependencies', title: 'Dependencies', View: Dependencies },
  { id: 'steps', title: 'Steps', View: Steps, isFor: isTreeGrammar },
  { id: 'words', title: 'Words', View: Selections, isFor: isTreeGrammar },
  { id: 'rcg', title: 'RCG', View: Pivot },
  { id: 'log', title: 'Log', View: Log },
];
