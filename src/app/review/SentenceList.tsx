import { defaultRangeExtractor, type Range, useVirtualizer } from '@tanstack/react-virtual';
import { memo, type ReactNode, useCallback, useEffect, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { arcsByLine } from '../../core/review/arcs';
import { currentDependencies } from '../../core/review/dependencies';
import { isInProgress, textOf } from '../../core/review/status';
import { formatDiagnostic } from '../../core/text';
import { type SentenceRecord, useLayout } from '../project/documents';
import { TextTreeView } from '../trees/TextTreeView';
import { marksOf } from './doubt/marks';
import { useDoubts } from './doubt/useDoubts';
import { ErrorNotes } from './SentenceErrors';
import { statusOf } from './status';
import { useTints } from './useTints';

export interface Listing {
  sentences: SentenceRecord[];
  /** The indices of those to list. The current one is among them. */
  listed: number[];
  current: number;
  onSelect(index: number): void;
}

const estimateSize = () => 160;

/** How much of the next sentence is kept in view. */
const LOOKAHEAD = 100;

/** Rows that are only scrolled past are not parsed for their doubts. */
const ROW_DOUBTS_AFTER_MS = 300;

const LIST_ID = 'review-sentences';

export const focusList = () => document.getElementById(LIST_ID)?.focus({ preventScroll: true });

/**
 * The document in one scroll. `children` is the current sentence's editor. It lies over a row that keeps its room and
 * speaks for it, so that one editor serves every sentence, and no option of the list holds a control.
 */
export function SentenceList({ sentences, listed, current, onSelect, children }: Listing & { children: ReactNode }) {
  const scroller = useRef<HTMLDivElement>(null);
  const editor = useRef<HTMLDivElement>(null);
  const [editorHeight, setEditorHeight] = useState<number>();
  const [width, setWidth] = useState<number>();
  const place = useMemo(() => listed.indexOf(current), [listed, current]);
  const getScrollElement = useCallback(() => scroller.current, []);
  // Heights are kept by sentence, since a split or a filter moves the rows. An edit moves none, and is spared the pass.
  const getItemKey = useCallback((at: number) => sentences[listed[at]].id, [listed, sentences.length]);
  const rangeExtractor = useCallback(
    (range: Range) => [...new Set([...defaultRangeExtractor(range), place])].sort((a, b) => a - b),
    [place],
  );
  const rows = useVirtualizer({
    getItemKey,
    count: listed.length,
    getScrollElement,
    estimateSize,
    rangeExtractor,
    overscan: 4,
    scrollPaddingEnd: LOOKAHEAD,
  });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(
      ([
        {
          borderBoxSize: [size],
        },
      ]) => {
        setEditorHeight(size.blockSize);
        setWidth(size.inlineSize);
      },
    );
    if (editor.current) observer.observe(editor.current);
    return () => observer.disconnect();
  }, []);
  // Another width gives the rows other heights.
  useEffect(() => {
    const fits = (editor.current?.offsetHeight ?? 0) + LOOKAHEAD < (scroller.current?.clientHeight ?? 0);
    rows.scrollToIndex(place, { align: fits ? 'auto' : 'start' });
  }, [rows, place, width]);
  const items = rows.getVirtualItems().map(({ index: at, start }) => ({ at, index: listed[at], start }));
  return (
    <div ref={scroller} className="review-list">
      <div style={{ height: rows.getTotalSize() }}>
        <div
          id={LIST_ID}
          role="listbox"
          aria-label="Sentences"
          aria-activedescendant={items.length > 0 ? `sentence-${current}` : undefined}
          tabIndex={0}
        >
          {items.map(({ at, index, start }) => (
            // biome-ignore lint/a11y/useKeyWithClickEvents: the workspace's commands move through the list
            // biome-ignore lint/a11y/useFocusableInteractive: the list holds the focus, and names its active option
            <div
              key={sentences[index].id}
              ref={rows.measureElement}
              id={`sentence-${index}`}
              data-index={at}
              className="review-row"
              style={{ top: start, height: index === current ? editorHeight : undefined }}
              role="option"
              aria-selected={index === current}
              aria-posinset={at + 1}
              aria-setsize={listed.length}
              onClick={() => onSelect(index)}
            >
              <div className={index === current ? 'unseen' : undefined}>
                <Row sentence={sentences[index]} number={index + 1} />
              </div>
            </div>
          ))}
        </div>
        <div
          ref={editor}
          className="review-row review-current"
          style={{ top: items.find(({ at }) => at === place)?.start }}
        >
          {children}
        </div>
      </div>
    </div>
  );
}

interface RowProps {
  sentence: SentenceRecord;
  number: number;
}

/** What stands above and below a sentence's TextTree. */
export function SentenceFrame({ sentence, number, children }: RowProps & { children: ReactNode }) {
  const { parse, review } = sentence;
  return (
    <>
      <div className="review-row-head" data-status={isInProgress(sentence) ? 'in-progress' : review.status}>
        <span>{number}</span>
        <span>{statusOf(sentence)}</span>
      </div>
      {parse?.problem && <p className="danger">{formatDiagnostic(parse.problem)}</p>}
      {!textOf(sentence) && <p className="muted">{parse?.brokenText?.slice(0, 2000) ?? sentence.text}</p>}
      {children}
      {review.comment && (
        <p className="review-comment" dir="auto">
          {review.comment}
        </p>
      )}
    </>
  );
}

const Row = memo(function Row({ sentence: stored, number }: RowProps) {
  const sentence = useLayout(stored);
  const { shown, id } = sentence;
  const text = textOf(sentence);
  const tints = useTints(sentence);
  const doubts = useDoubts(sentence, ROW_DOUBTS_AFTER_MS);
  const marks = useMemo(() => marksOf(doubts), [doubts]);
  const relations = useMemo(() => {
    const dependencies = currentDependencies(sentence);
    return dependencies && arcsByLine(dependencies, text);
  }, [sentence, text]);
  return (
    <SentenceFrame {...{ sentence, number }}>
      {text && (
        <TextTreeView
          text={text}
          tokens={shown?.tokens}
          tints={tints}
          relations={relations}
          doubts={marks}
          scope={id}
        />
      )}
      <ErrorNotes sentence={sentence} />
    </SentenceFrame>
  );
});
