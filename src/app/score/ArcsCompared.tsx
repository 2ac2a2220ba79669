import { useEffect, useMemo, useRef } from 'react';
import type { ComparedArc, ComparedArcs } from '../../core/scoring/dependencies';
import type { ArcFigure, DrawnArc } from '../trees/arcs/layout';
import { readsRightToLeft } from '../trees/boxes';
import { ArcsView } from '../trees/DependencyView';
import { clearHighlight, pointAt, showMatches, useHighlight } from '../trees/highlight';
import { percent, Scroll } from '../ui';

const scopeOf = (system: number) => `scored arcs ${system}`;

/** One sentence: for each system, the gold's arcs above the words, its own below them, and what differs. */
export function ArcsCompared({ systems }: { systems: ComparedArcs[] }) {
  useEffect(() => {
    showMatches(new Map(systems.map(({ lit }, at) => [scopeOf(at), new Set(lit)])));
    return () => showMatches(undefined);
  }, [systems]);
  return (
    <div className="column">
      <Scroll label="Gold and system arcs">
        {systems.map((compared, at) => (
          <SystemArcs key={at} compared={compared} scope={scopeOf(at)} />
        ))}
      </Scroll>
    </div>
  );
}

const toDrawnArc = ({ differs, ...arc }: ComparedArc): DrawnArc => ({ ...arc, look: differs ? 'differs' : undefined });

const SIDE_NOTES = { gold: 'gold only', system: 'system only', elsewhere: 'other sentence' };

function figureOf({ columns, goldArcs, systemArcs, isPaired }: ComparedArcs): ArcFigure {
  return {
    words: columns.map(({ form, side, tag }, position) => ({
      text: form,
      note: side === 'both' || !isPaired ? tag : SIDE_NOTES[side],
      position: side === 'elsewhere' ? undefined : position,
    })),
    above: goldArcs.map(toDrawnArc),
    below: systemArcs.map(toDrawnArc),
    isRightToLeft: readsRightToLeft(columns.map(({ form }) => form)),
  };
}

function SystemArcs({ compared, scope }: { compared: ComparedArcs; scope: string }) {
  const { name, isPaired, isSplitAlike, las, uas, leafAncestor } = compared;
  const figure = useMemo(() => figureOf(compared), [compared]);
  const frame = useRef<HTMLDivElement>(null);
  const scrollTo = (column: number) => {
    const word = frame.current?.querySelector(`.tree-box[data-box="${column}"]`)?.getBoundingClientRect();
    const view = frame.current?.getBoundingClientRect();
    if (word && view) frame.current?.scrollBy({ left: word.left - view.left - view.width / 2 });
  };
  useEffect(() => {
    scrollTo(compared.lit[0] ?? compared.goldArcs.find(({ differs }) => differs)?.dependent ?? 0);
  }, [compared]);
  return (
    <section className="arcs-compared" aria-label={name}>
      <div className="row">
        <h3 className="clip" title={name}>
          {name}
        </h3>
        <span className="muted">
          LAS {percent(las)}% · UAS {percent(uas)}% · leaf-ancestor {percent(leafAncestor)}%
        </span>
      </div>
      <p className="muted small">
        {isPaired
          ? 'The gold is above the words, and the system below. Arcs that differ are bold and red.'
          : 'The system has no parse of this text. This is the gold.'}
        {isPaired && !isSplitAlike && ' The system splits the sentences differently here.'}
      </p>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls */}
      <div ref={frame} className="arcs-compared-drawing" tabIndex={0}>
        <ArcsView figure={figure} label="Gold arcs" scope={scope} />
      </div>
      {compared.differences.length > 0 && <Differences {...{ compared, scope }} onChoose={scrollTo} />}
    </section>
  );
}

interface DifferencesProps {
  compared: ComparedArcs;
  scope: string;
  onChoose(column: number): void;
}

function Differences({ compared: { columns, differences, wordScores }, scope, onChoose }: DifferencesProps) {
  const lit = useHighlight(scope);
  return (
    <table className="table" aria-label="Differences" onPointerLeave={clearHighlight}>
      <thead>
        <tr>
          {['Word', 'Differs in', 'Gold', 'System'].map((title) => (
            <th key={title} scope="col" className="text">
              {title}
            </th>
          ))}
          <th scope="col">Leaf-ancestor</th>
        </tr>
      </thead>
      <tbody>
        {differences.map(({ column, aspect, gold, system }, at) => {
          const isFirst = differences[at - 1]?.column !== column;
          const score = isFirst ? wordScores[column] : undefined;
          return (
            <tr
              key={at}
              className={lit.has(column) ? 'lit' : undefined}
              onPointerEnter={() => pointAt(scope, [column])}
            >
              <td className="text">
                {isFirst && (
                  <button type="button" title="Show it among the arcs" onClick={() => onChoose(column)}>
                    <bdi>{columns[column].form}</bdi>
                  </button>
                )}
              </td>
              {[aspect, gold, system].map((value, place) => (
                <td key={place} className="text">
                  <bdi>{value}</bdi>
                </td>
              ))}
              <td>{score !== undefined && `${percent(score)}%`}</td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
