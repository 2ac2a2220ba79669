import { useVirtualizer } from '@tanstack/react-virtual';
import { memo, useCallback, useEffect, useMemo, useRef } from 'react';
import { textOf } from '../../core/review/status';
import { formatDiagnostic } from '../../core/text';
import type { SentenceRecord } from '../project/documents';
import { TextTreeView } from '../trees/TextTreeView';
import { statusOf } from './status';

interface SentenceListProps {
  sentences: SentenceRecord[];
  /** The indices of those to list. */
  queue: number[];
  current: number;
  onSelect(index: number): void;
}

const estimateSize = () => 160;

const LIST_ID = 'review-sentences';

export const focusList = () => document.getElementById(LIST_ID)?.focus();

export function SentenceList({ sentences, queue, current, onSelect }: SentenceListProps) {
  const scroller = useRef<HTMLDivElement>(null);
  const getScrollElement = useCallback(() => scroller.current, []);
  // Heights are kept by sentence, since a split or a filter moves the rows. An edit moves none, and is spared the pass.
  const getItemKey = useCallback((at: number) => sentences[queue[at]].id, [queue, sentences.length]);
  const rows = useVirtualizer({
    getItemKey,
    count: queue.length,
    getScrollElement,
    estimateSize,
    overscan: 4,
    scrollPaddingEnd: 120,
  });
  const place = useMemo(() => queue.indexOf(current), [queue, current]);
  useEffect(() => {
    if (place >= 0) rows.scrollToIndex(place);
  }, [rows, place]);
  const items = rows.getVirtualItems().map(({ index: at, start }) => ({ at, index: queue[at], start }));
  return (
    <div
      ref={scroller}
      id={LIST_ID}
      className="review-list"
      role="listbox"
      aria-label="Sentences"
      aria-activedescendant={items.some(({ index }) => index === current) ? `sentence-${current}` : undefined}
      tabIndex={0}
    >
      <div style={{ height: rows.getTotalSize() }}>
        {items.map(({ at, index, start }) => (
          // biome-ignore lint/a11y/useKeyWithClickEvents: the workspace's commands move through the list
          <div
            key={sentences[index].id}
            ref={rows.measureElement}
            id={`sentence-${index}`}
            data-index={at}
            data-status={sentences[index].review.status}
            className="review-row"
            style={{ transform: `translateY(${start}px)` }}
            role="option"
            tabIndex={-1}
            aria-selected={index === current}
            aria-posinset={at + 1}
            aria-setsize={queue.length}
            onClick={() => onSelect(index)}
          >
            <Row sentence={sentences[index]} number={index + 1} />
          </div>
        ))}
      </div>
    </div>
  );
}

const Row = memo(function Row({ sentence, number }: { sentence: SentenceRecord; number: number }) {
  const { parse, shown, id, review } = sentence;
  const text = textOf(sentence);
  return (
    <>
      <header>
        <span>{number}</span>
        <span>{statusOf(sentence)}</span>
      </header>
      {parse?.problem && <p className="danger">{formatDiagnostic(parse.problem)}</p>}
      {text ? (
        <TextTreeView text={text} tokens={shown?.tokens} tints={shown?.tints} scope={id} />
      ) : (
        <p className="review-waiting">{parse?.brokenText?.slice(0, 2000) ?? sentence.text}</p>
      )}
      {review.errors?.map(({ type, position }) => (
        <p key={`${position} ${type}`} className="small danger">
          ✗ {type} at “{shown?.tokens[position]}”
        </p>
      ))}
      {review.comment && (
        <p className="small muted" dir="auto">
          💬 {review.comment}
        </p>
      )}
    </>
  );
});
