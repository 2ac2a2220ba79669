import { useState } from 'react';
import { laneFor, useAnswer } from '../../pool';
import { LayeredGraph } from '../../trees/LayeredGraph';
import { Empty, Scroll, Stepper } from '../../ui';
import type { ResultProps } from './result';

export function Semantics({ request, preview }: ResultProps) {
  const [wanted, setWanted] = useState(0n);
  const { value: scope } = useAnswer(laneFor(request.grammar), (worker) => worker.previewScope(request, wanted), [
    request,
    wanted,
  ]);
  if (preview.status !== 'parsed') return <Empty title="No semantics">Only a parse has a meaning.</Empty>;
  if (preview.semantics.length === 0)
    return <Empty title="No semantics">Give the trees formulas, and their meaning shows here.</Empty>;
  return (
    <Scroll label="Semantics">
      <div className="stack">
        <h3>Flat formulas</h3>
        <ul className="plain row wrap mono">
          {preview.semantics.map((formula, at) => (
            <li key={at} className="grammar-value">
              {formula}
            </li>
          ))}
        </ul>
        {scope && (
          <>
            <div className="row">
              <h3>Scope readings</h3>
              {scope.reading ? (
                <Stepper
                  what="reading"
                  at={scope.rank}
                  count={scope.count}
                  step={(by) => setWanted(scope.rank + BigInt(by))}
                />
              ) : (
                <span className="danger">None: {scope.problem ?? 'the constraints cannot all hold'}</span>
              )}
            </div>
            <p className="mono" data-testid="reading">
              {scope.reading?.formula}
            </p>
            <LayeredGraph
              label="Dominance graph"
              nodes={scope.graph.fragments.map(({ label, text, holes }) => ({
                id: label,
                text: `${label}: ${text}`,
                ports: holes,
              }))}
              edges={[
                ...scope.graph.edges.map(({ hole, label }) => ({ from: hole, to: label, isDashed: true })),
                ...Object.entries(scope.reading?.plugging ?? {}).map(([to, from]) => ({ from, to, isStrong: true })),
              ]}
            />
            <p className="muted small">
              Dashed: a hole must dominate a label. Solid: what this reading plugs into each hole.
            </p>
          </>
        )}
      </div>
    </Scroll>
  );
}
