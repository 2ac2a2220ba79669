import { readsRightToLeft } from './boxes';
import './trees.css';
import { useState } from 'react';
import type { Comparison } from '../../core/review/scores';
import type { WordScore } from '../../core/scoring';
import { pointAt, pointAway, useHighlight } from './highlight';

interface DiffProps {
  scope: string;
  comparison: Comparison;
  /** Of the parse, and of what it is compared with. */
  names: [string, string];
}

export function LeafAncestorDiff({ scope, comparison, names }: DiffProps) {
  const lit = useHighlight(scope);
  const [chosen, choose] = useState<number>();
  if (!comparison.score) {
    return (
      <p className="note danger" role="status">
        Not scored: {comparison.reason}.
      </p>
    );
  }
  const { words, leafAncestor, matched, goldBrackets, testBrackets } = comparison.score;
  const differing = words.filter(({ score }) => score < 1).sort((a, b) => a.score - b.score);
  const pointed = lit.size === 1 ? words.find(({ position }) => lit.has(position)) : undefined;
  const first = pointed ?? words.find(({ position }) => position === chosen) ?? differing.at(0);
  return (
    <div className="diff">
      <p>
        The {names[0]} against the {names[1]}, on {comparison.labelled ? 'labelled trees' : 'TextTree brackets'}:{' '}
        leaf-ancestor <strong data-testid="sentence-score">{leafAncestor.toFixed(3)}</strong>
        <br />
        {matched} of {goldBrackets} brackets found, {testBrackets - matched} wrong
      </p>
      <div
        className="diff-words"
        dir={readsRightToLeft(words.map(({ word }) => word)) ? 'rtl' : undefined}
        onPointerLeave={pointAway}
      >
        {words.map(({ word, position, score }) => (
          <button
            key={position}
            type="button"
            className={lit.has(position) ? 'lit' : undefined}
            aria-pressed={position === chosen}
            data-differs={score < 1}
            style={score < 1 ? { background: shadeOf(score) } : undefined}
            onPointerEnter={() => pointAt(scope, [position])}
            onClick={() => choose(position === chosen ? undefined : position)}
          >
            <bdi>{word}</bdi>
            {score < 1 && <sub>{score.toFixed(2)}</sub>}
          </button>
        ))}
      </div>
      <div className="diff-lineages">
        {!first && (
          <p className="muted">
            No differences. A word is shaded here when the brackets around it differ; point at one to see them.
          </p>
        )}
        {[first, ...differing.filter((word) => word !== first)].map(
          (word) => word && <Lineages key={word.position} word={word} names={names} />,
        )}
      </div>
    </div>
  );
}

const shadeOf = (score: number) => `color-mix(in srgb, var(--tree-mark) ${12 + 55 * (1 - score)}%, transparent)`;

function Lineages({ word: { word, score, alignment }, names }: { word: WordScore; names: string[] }) {
  const row = (side: 'gold' | 'test', title: string) => (
    <tr>
      <th scope="row">{title}</th>
      {alignment.map((step, column) => (
        <td key={column} data-differs={step.operation !== 'match'}>
          {step[side] ?? '–'}
        </td>
      ))}
    </tr>
  );
  return (
    <table>
      <caption>
        <bdi>{word}</bdi> <span>{score.toFixed(2)}</span>
      </caption>
      <tbody>
        {row('test', names[0])}
        {row('gold', names[1])}
      </tbody>
    </table>
  );
}
