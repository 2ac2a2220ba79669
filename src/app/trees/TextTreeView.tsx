import { type MouseEvent, memo, type ReactNode, useMemo, useState } from 'react';
import { type Bracket, type Mark, readTextTree, type Tint, typeset } from '../../core/texttree';
import type { Span } from '../../core/tree';
import type { Dependency } from '../../core/treebank';
import { readsRightToLeft } from './boxes';
import { clearHighlight, pointAt, useHighlight } from './highlight';
import { headMark, tintAt, tintClass } from './tints';
import './trees.css';
import './texttree.css';

interface TextTreeViewProps {
  /** A written TextTree. */
  text: string;
  tokens?: readonly string[];
  /** Names the sentence, for linked highlighting. */
  scope: string;
  /** The positions of the words that differ from another TextTree's. */
  marked?: readonly number[];
  tints?: readonly Tint[];
  /** For each line, counted from 0, the arc whose relation stands at its end. */
  relations?: ReadonlyMap<number, Dependency>;
  /** The only lines to show, from 0. Each run of the others becomes an ellipsis. */
  only?: readonly number[];
  /** The line to show as picked, from 0. */
  picked?: number;
  /** For each line, counted from 0, how sure the parser is of it, where that is in doubt. */
  doubts?: ReadonlyMap<number, string>;
}

export const BRACKET_CLASSES: Record<Bracket, string> = {
  '[': 'bracket-coordination',
  '{': 'bracket-clause',
  '|': 'bracket-multiword',
};

export const relationClass = ({ provenance }: Dependency) =>
  provenance === 'guessed' ? 'line-relation guessed' : 'line-relation';

export const relationText = ({ label, provenance }: Dependency) => (provenance === 'guessed' ? `${label}?` : label);

/** Read-only and typeset. Its words get elements only once it is pointed at or shaded, so a list scrolls quickly. */
export const TextTreeView = memo(function TextTreeView(props: TextTreeViewProps) {
  const { text, tokens, scope, marked, tints, relations, only, picked, doubts } = props;
  const lit = useHighlight(scope);
  const [isEntered, setEntered] = useState(false);
  const showsWords = isEntered || lit.size > 0 || marked !== undefined || tints !== undefined;
  const lines = useMemo(() => text.split('\n'), [text]);
  const typesetLines = useMemo(() => typeset(lines), [lines]);
  const words = useMemo(() => (showsWords ? wordsByLine(text, tokens) : []), [showsWords, text, tokens]);
  const direction = useMemo(() => (readsRightToLeft(tokens ?? text.split(/\s+/)) ? 'rtl' : undefined), [tokens, text]);

  const contentOf = (row: number) => {
    const { indent, marks } = typesetLines[row];
    const piece = (start: number, end: number) => withMarks(lines[row], { start, end }, marks);
    const pieces: ReactNode[] = [];
    let done = indent;
    for (const { position, start, end } of words[row] ?? []) {
      const tint = tintAt(tints, position);
      const looks = [lit.has(position) && 'lit', marked?.includes(position) && 'differs', tint && tintClass(tint)];
      pieces.push(
        piece(done, start),
        <span key={position} data-position={position} className={looks.filter(Boolean).join(' ')} title={tint?.title}>
          {piece(start, end)}
        </span>,
      );
      done = end;
    }
    const displaced = tints?.filter(
      ({ start, head }) => head !== undefined && words[row]?.some(({ position }) => position === start),
    );
    const heads = (displaced ?? []).map((tint) => (
      <span
        key={`head ${tint.start}`}
        className="texttree-head"
        data-position={tint.head}
        data-mark={headMark(tint, tokens)}
      />
    ));
    const arc = relations?.get(row);
    const relation = arc && <span key="relation" className={relationClass(arc)} data-relation={relationText(arc)} />;
    const doubt = doubts?.has(row) && <span key="doubt" className="line-relation" data-relation={doubts.get(row)} />;
    return [...pieces, piece(done, lines[row].length), relation, ...heads, doubt];
  };

  const point = ({ target }: MouseEvent) => {
    const position = target instanceof HTMLElement ? target.dataset.position : undefined;
    setEntered(true);
    if (position === undefined) clearHighlight();
    else pointAt(scope, [Number(position)]);
  };
  const isShown = (row: number) => only?.includes(row) ?? true;
  return (
    <pre className="texttree-view" dir={direction} onPointerOver={point} onPointerLeave={clearHighlight}>
      {typesetLines.map(({ indent, guides }, row) => {
        if (!isShown(row) && row > 0 && !isShown(row - 1)) return null;
        return (
          <span key={row} className="texttree-line" aria-current={row === picked || undefined}>
            <Indentation spaces={lines[row].slice(0, indent)} guides={guides} />
            <span className={isShown(row) ? 'texttree-words' : 'muted'}>
              {isShown(row) ? contentOf(row) : '…'}
              {row < lines.length - 1 && '\n'}
            </span>
          </span>
        );
      })}
    </pre>
  );
});

function Indentation({ spaces, guides }: { spaces: string; guides: number[] }) {
  if (spaces === '') return null;
  return (
    <span className="texttree-indentation">
      {spaces.slice(0, guides[0])}
      {guides.map((start, at) => (
        <span key={start} className="level-guide">
          {spaces.slice(start, guides[at + 1])}
        </span>
      ))}
    </span>
  );
}

/** A part of a line, with its brackets coloured and its escapes undone. */
function withMarks(line: string, { start, end }: Span, marks: Mark[]): ReactNode[] {
  const pieces: ReactNode[] = [];
  let done = start;
  for (const mark of marks) {
    if (mark.start < start || mark.end > end) continue;
    pieces.push(line.slice(done, mark.start));
    if ('unescaped' in mark) pieces.push(mark.unescaped);
    else
      pieces.push(
        <span key={mark.start} className={BRACKET_CLASSES[mark.bracket]}>
          {line[mark.start]}
        </span>,
      );
    done = mark.end;
  }
  return [...pieces, line.slice(done, end)];
}

function wordsByLine(text: string, tokens?: readonly string[]) {
  const rows: (Span & { position: number })[][] = [];
  for (const [position, { line, column, length }] of readTextTree(text, tokens).places.entries()) {
    rows[line - 1] ??= [];
    rows[line - 1].push({ position, start: column - 1, end: column - 1 + length });
  }
  return rows;
}
