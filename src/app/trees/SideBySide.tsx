import { useEffect, useState } from 'react';
import type { ComparedParses } from '../../core/review/compared-parses';
import { Scroll, Tabs } from '../ui';
import { showMatches } from './highlight';
import { LeafAncestorDiff } from './LeafAncestorDiff';
import { PackedTreeView } from './PackedTreeView';
import { TextTreeView } from './TextTreeView';
import './trees.css';

const TABS = [
  { id: 'texttrees', title: 'TextTrees' },
  { id: 'trees', title: 'Trees' },
];

/** Parses of one sentence beside the first of them, with their differences marked and their leaf-ancestor diffs. */
export function SideBySide({
  compared: { parses, lit },
  scope,
  reference,
}: {
  compared: ComparedParses;
  scope: string /** What the first is called in a diff. */;
  reference: string;
}) {
  const [tab, setTab] = useState('texttrees');
  useEffect(() => {
    showMatches(new Map([[scope, new Set(lit)]]));
    return () => showMatches(undefined);
  }, [scope, lit]);
  return (
    <Tabs
      label="Views of the parses"
      tabs={TABS}
      value={tab}
      onChange={setTab}
      actions={
        tab === 'texttrees' && (
          <span className="texttree-view legend">
            {parses.some(({ shown }) => shown?.differing.length) && <span className="differs">placed differently</span>}{' '}
            {lit.length > 0 && <span className="lit">in this figure’s phrases</span>}
          </span>
        )
      }
    >
      <Scroll label="Parses side by side">
        <div className={`compared ${tab}`}>
          {parses.map(({ name, shown, comparison }, at) => (
            <section key={at} aria-label={name}>
              <h3 className="clip" title={name}>
                {name}
              </h3>
              {!shown && <p className="muted">No parse</p>}
              {shown && tab === 'texttrees' && (
                <TextTreeView text={shown.text} tokens={shown.tokens} marked={shown.differing} scope={scope} />
              )}
              {shown && tab === 'trees' && (
                <div className="compared-tree">
                  <PackedTreeView packed={shown.tree} label={`Tree of ${name}`} scope={scope} />
                </div>
              )}
              {shown && comparison && <LeafAncestorDiff {...{ scope, comparison }} names={['parse', reference]} />}
            </section>
          ))}
        </div>
      </Scroll>
    </Tabs>
  );
}
