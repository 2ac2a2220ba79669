import { useState } from 'react';
import type { Comparison } from '../../core/review/scores';
import type { WordScore } from '../../core/scoring';
import { readsRightToLeft } from './boxes';
import { clearHighlight, pointAt, useHighlight } from './highlight';
import './trees.css';
import './diff.css';

interface DiffProps {
  scope: string;
  comparison: Comparison;
  /** The names of the parse, and of what it is compared with. */
  names: [string, string];
}

/** The lineages of the other words are shown when they are pointed at. */
const MAX_LINEAGES = 6;

export function LeafAncestorDiff({ scope, comparison, names }: DiffProps) {
  const lit = useHighlight(scope);
  const [chosen, choose] = useState<number>();
  if (!comparison.score) {
    return (
      <p className="diff danger" role="status">
        Not scored: {comparison.reason}.
      </p>
    );
  }
  const { words, leafAncestor, matched, goldBrackets, testBrackets } = comparison.score;
  const differing = words.filter(({ score }) => score < 1).sort((a, b) => a.score - b.score);
  const pointed = lit.size === 1 ? words.find(({ position }) => lit.has(position)) : undefined;
  const first = pointed ?? words.find(({ position }) => position === chosen);
  const listed = [...(first ? [first] : []), ...differing.filter((word) => word !== first)];
  return (
    <div className="diff">
      <p className="muted small">
        Leaf-ancestor <strong data-testid="sentence-score">{leafAncestor.toFixed(3)}</strong> on{' '}
        {comparison.labelled ? 'labelled trees' : 'TextTree brackets'}
        <br />
        {matched} brackets shared, {testBrackets - matched} only in the {names[0]}, {goldBrackets - matched} only in the{' '}
        {names[1]}
      </p>
      <div
        className="diff-words"
        dir={readsRightToLeft(words.map(({ word }) => word)) ? 'rtl' : undefined}
        onPointerLeave={clearHighlight}
      >
        {words.map(({ word, position, score }) => (
          <button
            key={position}
            type="button"
            className={lit.has(position) ? 'lit' : undefined}
            aria-pressed={position === chosen}
            data-differs={score < 1}
            title={score.toFixed(2)}
            style={score < 1 ? { background: shadeOf(score) } : undefined}
            onPointerEnter={() => pointAt(scope, [position])}
            onClick={() => choose(position === chosen ? undefined : position)}
          >
            <bdi>{word}</bdi>
          </button>
        ))}
      </div>
      {listed.length === 0 && <p className="muted small">Every word has the same lineage. Point at one to see it.</p>}
      {listed.slice(0, MAX_LINEAGES).map((word) => (
        <Lineages key={word.position} word={word} names={names} isWhole={word === first} />
      ))}
      {listed.length > MAX_LINEAGES && <p className="muted small">Point at any other word to see its lineages.</p>}
    </div>
  );
}

const shadeOf = (score: number) => `color-mix(in srgb, var(--tree-mark) ${8 + 45 * (1 - score)}%, transparent)`;

/** Above the last difference, this many shared steps are shown before the rest is left out. */
const SHARED_STEPS = 2;

interface LineagesProps {
  word: WordScore;
  names: string[];
  /** Whether to show the steps up to the root, however many are shared. */
  isWhole: boolean;
}

/** The phrases over a word, from the word up. The steps wrap, so a deep word needs no wider pane. */
function Lineages({ word: { word, score, alignment }, names, isWhole }: LineagesProps) {
  const end = alignment.findLastIndex(({ operation }) => operation !== 'match') + 1 + SHARED_STEPS;
  const isCut = !isWhole && end + 1 < alignment.length;
  const steps = isCut ? [...alignment.slice(0, end), { test: '…', gold: '…', operation: 'match' }] : alignment;
  const spoken = (side: 'gold' | 'test') => alignment.flatMap((step) => step[side] ?? []).join(' ');
  return (
    <figure className="lineages">
      <figcaption>
        <bdi>{word}</bdi> <span className="muted small">{score.toFixed(2)}</span>
      </figcaption>
      <div role="img" aria-label={`${names[0]}: ${spoken('test')}; ${names[1]}: ${spoken('gold')}`}>
        <span className="muted">
          <span>{names[0]}</span>
          <span>{names[1]}</span>
        </span>
        <div>
          {steps.map(({ test, gold, operation }, column) => (
            <span key={column} data-differs={operation !== 'match'}>
              <span>{test ?? '–'}</span>
              <span>{gold ?? '–'}</span>
            </span>
          ))}
        </div>
      </div>
    </figure>
  );
}
