import { type MouseEvent, memo, type ReactNode, useMemo, useState } from 'react';
import { readTextTree, type Tint } from '../../core/texttree';
import { readsRightToLeft } from './boxes';
import { pointAt, pointAway, useHighlight } from './highlight';
import { tintAt, tintClass } from './tints';
import './trees.css';

interface TextTreeViewProps {
  /** A written TextTree. */
  text: string;
  tokens?: readonly string[];
  /** Names the sentence, for linked highlighting. */
  scope: string;
  /** The positions of the words that differ from another TextTree's. */
  marked?: readonly number[];
  tints?: readonly Tint[];
}

/** Read-only. It is one text node until it is pointed at or shaded, so a list can hold thousands. */
export const TextTreeView = memo(function TextTreeView({ text, tokens, scope, marked, tints }: TextTreeViewProps) {
  const lit = useHighlight(scope);
  const [isEntered, setEntered] = useState(false);
  const showsWords = isEntered || lit.size > 0 || marked !== undefined || tints !== undefined;
  const ranges = useMemo(() => (showsWords ? rangesOf(text, tokens) : []), [showsWords, text, tokens]);
  const direction = useMemo(() => (readsRightToLeft(tokens ?? []) ? 'rtl' : undefined), [tokens]);

  const pieces: ReactNode[] = [];
  let done = 0;
  for (const [position, { start, end }] of ranges.entries()) {
    const tint = tintAt(tints, position);
    const looks = [lit.has(position) && 'lit', marked?.includes(position) && 'differs', tint && tintClass(tint)];
    pieces.push(
      text.slice(done, start),
      <span key={position} data-position={position} className={looks.filter(Boolean).join(' ')} title={tint?.title}>
        {text.slice(start, end)}
      </span>,
    );
    done = end;
  }

  const point = ({ target }: MouseEvent) => {
    const position = target instanceof HTMLElement ? target.dataset.position : undefined;
    setEntered(true);
    if (position === undefined) pointAway();
    else pointAt(scope, [Number(position)]);
  };
  return (
    <pre className="texttree-view" dir={direction} onPointerOver={point} onPointerLeave={pointAway}>
      {pieces}
      {text.slice(done)}
    </pre>
  );
});

function rangesOf(text: string, tokens?: readonly string[]): { start: number; end: number }[] {
  const lineStarts = [0, ...[...text.matchAll(/\n/g)].map(({ index }) => index + 1)];
  return readTextTree(text, tokens).places.map(({ line, column, length }) => {
    const start = lineStarts[line - 1] + column - 1;
    return { start, end: start + length };
  });
}
