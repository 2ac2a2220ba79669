import { useState } from 'react';
import { laneFor, useAnswer } from '../../pool';
import { Button, Empty, Split } from '../../ui';
import { ElementaryTrees } from '../ElementaryTrees';
import { SourceLink } from '../SourceLink';
import type { ResultProps } from './result';

const OUTCOMES = { kept: '✓ kept', polarity: '± filtered', dropped: '✗ dropped', 'missing-family': '✗ no family' };
const ORDER = Object.keys(OUTCOMES);

/** The trees that each word of the sentence selects, and what became of them. */
export function Selections({ request, preview: { tokens } }: ResultProps) {
  const [picked, pick] = useState<{ position: number; tree?: number }>({ position: 0 });
  const position = Math.min(picked.position, tokens.length - 1);
  const { value } = useAnswer(
    laneFor(request.grammar),
    (worker) => worker.previewSelections(request, position, picked.tree),
    [request, position, picked.tree],
  );
  const listed = [...(value?.selections.entries() ?? [])].sort(
    ([, a], [, b]) => ORDER.indexOf(a.outcome) - ORDER.indexOf(b.outcome),
  );
  const shown = value?.selections.at(value.shown);
  return (
    <>
      <div className="row wrap grammar-strip">
        {tokens.map((token, at) => (
          <Button key={at} aria-pressed={at === position} onClick={() => pick({ position: at })}>
            {token}
          </Button>
        ))}
      </div>
      {value && !shown && (
        <Empty title={`“${tokens[position]}” selects no tree`}>
          It has no lemma, so it can only be a co-anchor or a fixed word.
        </Empty>
      )}
      {value && shown && (
        <div className="fill">
          <Split id="grammar-selections" sizes={[36, 64]}>
            <ul className="plain choices" aria-label="Selected trees">
              {listed.map(([at, { tree, family, outcome }]) => (
                <li key={at}>
                  <button type="button" aria-current={at === value.shown} onClick={() => pick({ position, tree: at })}>
                    <span className="grow clip">{tree ?? family}</span>
                    <span className={`small ${outcome === 'kept' ? 'good' : 'muted'}`}>{OUTCOMES[outcome]}</span>
                  </button>
                </li>
              ))}
            </ul>
            <div className="column">
              <p className="note small">
                Lemma {shown.lemma}, family {shown.family}
                {shown.reason && `. Not kept: ${shown.reason}`}. <SourceLink source={shown.source} />
                <span className="row wrap">
                  {shown.entries.map(({ kind, source }) => (
                    <span key={kind}>
                      Its {kind}: <SourceLink source={source} />
                    </span>
                  ))}
                </span>
              </p>
              {value.view && <ElementaryTrees view={value.view} />}
            </div>
          </Split>
        </div>
      )}
    </>
  );
}
