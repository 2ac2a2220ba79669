import type { ComponentType } from 'react';
import type { Preview } from '../../../workers/grammar-preview';
import type { Location, SourceFile } from '../../core/text';
import { CodeEditor } from '../editor/CodeEditor';
import { grammarLane, useAnswer } from '../pool';
import { TextTreeView } from '../trees/TextTreeView';
import { TreeView } from '../trees/TreeView';
import { Button, download, Empty } from '../ui';

interface ResultProps {
  grammar: SourceFile;
  sentence: string;
  preview?: Preview;
  goTo(place: Location): void;
}

const SCOPE = 'grammar';

function Nothing({ preview }: { preview?: Preview }) {
  if (preview?.isTooDeep) return <Empty title="This tree is too deep to draw">Read it in the TextTree tab.</Empty>;
  if (preview?.chunks)
    return <Empty title="No derivation">The Derived tree tab shows the chunks that were found.</Empty>;
  return <Empty title="No parse to show">Type a sentence above, and it is parsed as you type.</Empty>;
}

function Derived({ preview, goTo }: ResultProps) {
  const tree = preview?.analysis?.derived ?? preview?.chunks;
  if (!preview || !tree) return <Nothing preview={preview} />;
  const shading = preview.tokens.map((_, position) => (preview.unknown.includes(position) && preview.chunks ? 0.5 : 0));
  return <TreeView tree={tree} label="Derived tree" scope={SCOPE} shading={shading} onSource={goTo} />;
}

function Derivation({ preview, goTo }: ResultProps) {
  if (!preview?.analysis) return <Nothing preview={preview} />;
  return <TreeView tree={preview.analysis.derivation} label="Derivation tree" scope={SCOPE} onSource={goTo} />;
}

function TextTree({ preview }: ResultProps) {
  if (!preview?.textTree) return <Nothing />;
  return (
    <div className="scroll">
      <TextTreeView text={preview.textTree} tokens={preview.tokens} scope={SCOPE} />
    </div>
  );
}

function Pivot({ grammar, sentence }: ResultProps) {
  const { value, isBusy, failure } = useAnswer(grammarLane, (worker) => worker.pivotText(grammar, sentence), [
    grammar.text,
    sentence,
  ]);
  if (value === undefined) {
    return isBusy ? (
      <Empty title="Converting…" />
    ) : (
      <Empty title="No RCG">{failure ?? 'Mend the errors in the grammar first.'}</Empty>
    );
  }
  const name = `${grammar.name.replace(/\.[^.]*$/, '')}.pivot.rcg`;
  return (
    <>
      <div className="fill">
        <CodeEditor path="pivot" value={value} language="rcg" label="Pivot RCG" readOnly />
      </div>
      <div className="row footer">
        <span className="grow muted">The grammar as the engine is given it</span>
        <Button onClick={() => download(name, value)}>Export RCG</Button>
      </div>
    </>
  );
}

/** The views of a parse, in the order of their tabs. */
export const RESULTS: { id: string; title: string; View: ComponentType<ResultProps> }[] = [
  { id: 'derived', title: 'Derived tree', View: Derived },
  { id: 'derivation', title: 'Derivation tree', View: Derivation },
  { id: 'texttree', title: 'TextTree', View: TextTree },
  { id: 'rcg', title: 'Pivot RCG', View: Pivot },
];
