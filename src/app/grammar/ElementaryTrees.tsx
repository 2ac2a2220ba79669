import { useMemo } from 'react';
import type { ElementaryView } from '../../core/formalisms';
import { MatrixView } from '../trees/MatrixView';
import { TreeView } from '../trees/TreeView';
import { WithFrame } from './frames/WithFrame';
import { goTo } from './navigation';
import { SourceLink } from './SourceLink';

/** The trees of a tuple stand side by side. */
export const treeOf = ({ trees }: ElementaryView) =>
  trees.length === 1 ? trees[0].tree : { label: '', children: trees.map(({ tree }) => tree) };

/** One entry of a tree grammar, with its features. */
export function ElementaryTrees({ view, title }: { view: ElementaryView; title?: string }) {
  const { name, semantics, trace, source } = view;
  const tree = useMemo(() => treeOf(view), [view]);
  return (
    <>
      <div className="fill">
        <WithFrame view={view}>
          <TreeView
            tree={tree}
            label={`Elementary tree ${name}`}
            hint="◇ anchor · ↓ substitution · * foot"
            scope="elementary"
            onSource={goTo}
          />
        </WithFrame>
      </div>
      <details className="footer elementary-details">
        <summary className="clip">
          {title ?? name} <span className="muted mono">{semantics.join('  ')}</span>
        </summary>
        <dl>
          <dt>Source</dt>
          <dd>
            {title && `${name}, `}
            <SourceLink source={source} />
          </dd>
          {trace.length > 0 && (
            <>
              <dt>Classes</dt>
              <dd>{trace.join(', ')}</dd>
            </>
          )}
          <dt>Interface</dt>
          <dd>
            <MatrixView top={view.interface} />
          </dd>
          {semantics.length > 0 && (
            <>
              <dt>Semantics</dt>
              <dd className="mono">{semantics.join('  ')}</dd>
            </>
          )}
        </dl>
      </details>
    </>
  );
}
