import { useState } from 'react';
import { laneFor, useAnswer } from '../../pool';
import { useHighlight } from '../../trees/highlight';
import { PackedTreeView } from '../../trees/PackedTreeView';
import { Empty, keysOf, Scroll, Segments, Stepper, useRemembered } from '../../ui';
import { HIGHLIGHT_SCOPE, highlightHandlers, type ResultProps } from './result';
import { ScopeGraph } from './ScopeGraph';
import './semantics.css';

const PARTS = { reading: 'Reading', graph: 'Graph', formulas: 'Formulas' };

/** Flat semantics. A large pane shows all its parts, and a small one the chosen part. */
export function Semantics({ request, preview }: ResultProps) {
  const [wanted, setWanted] = useState(0n);
  const [chosen = 'reading', choose] = useRemembered('part', keysOf(PARTS));
  const { value, failure } = useAnswer(laneFor(request.grammar), (worker) => worker.previewMeaning(request, wanted), [
    request,
    wanted,
  ]);
  if (preview.status !== 'parsed') return <Empty title="No semantics">The sentence has no parse.</Empty>;
  if (preview.semantics.length === 0)
    return <Empty title="No semantics">Give the trees formulas, and their meaning shows here.</Empty>;
  if (!value) return failure ? <Empty title="No semantics">{failure}</Empty> : null;
  const { scope } = value;
  const formulas = (
    <Scroll label="Flat formulas">
      <Formulas formulas={value.formulas} />
    </Scroll>
  );
  if (!scope) return formulas;
  const { reading, rank, count, problem } = scope;
  return (
    <div className="semantics">
      <div className="row grammar-strip">
        {reading ? (
          <Stepper what="reading" at={rank} count={count} step={(by) => setWanted(rank + BigInt(by))} />
        ) : (
          <strong className="danger">No reading</strong>
        )}
        <span className="grow" />
        <Segments titles={PARTS} value={chosen} onChange={choose} />
      </div>
      <div className="semantics-parts">
        <div data-shown={chosen === 'formulas'}>{formulas}</div>
        <div data-shown={chosen === 'reading'}>
          {reading ? (
            <>
              <p className="semantics-reading mono" data-testid="reading">
                {reading.formula}
              </p>
              <PackedTreeView packed={reading.tree} label="Scope reading" scope={HIGHLIGHT_SCOPE} mayOutline />
            </>
          ) : (
            <Empty title="No reading">{`The graph is not solved: ${problem ?? 'its constraints cannot all hold'}.`}</Empty>
          )}
        </div>
        <div data-shown={chosen === 'graph'}>
          <Scroll label="Scope graph">
            <ScopeGraph scope={scope} />
            <p className="muted small">
              A dashed line means that the lower formula must be in the scope of the upper one.
            </p>
          </Scroll>
        </div>
      </div>
    </div>
  );
}

function Formulas({ formulas }: { formulas: { text: string; anchors: number[] }[] }) {
  const lit = useHighlight(HIGHLIGHT_SCOPE);
  return (
    <ul className="plain semantics-formulas mono">
      {formulas.map(({ text, anchors }, at) => (
        <li
          key={at}
          className="grammar-value"
          data-lit={anchors.some((at) => lit.has(at))}
          {...highlightHandlers(anchors)}
        >
          {text}
        </li>
      ))}
    </ul>
  );
}
