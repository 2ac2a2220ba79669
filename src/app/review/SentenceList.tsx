import { useVirtualizer } from '@tanstack/react-virtual';
import { memo, useCallback, useEffect, useRef } from 'react';
import { formatDiagnostic } from '../../core/text';
import type { SentenceRecord } from '../project/documents';
import { TextTreeView } from '../trees/TextTreeView';
import { statusOf, textOf } from './status';

interface SentenceListProps {
  sentences: SentenceRecord[];
  current: number;
  onSelect(index: number): void;
}

const estimateSize = () => 160;

const LIST_ID = 'review-sentences';

export const focusList = () => document.getElementById(LIST_ID)?.focus();

export function SentenceList({ sentences, current, onSelect }: SentenceListProps) {
  const scroller = useRef<HTMLDivElement>(null);
  const getScrollElement = useCallback(() => scroller.current, []);
  const rows = useVirtualizer({
    count: sentences.length,
    getScrollElement,
    estimateSize,
    overscan: 4,
    scrollPaddingEnd: 120,
  });
  useEffect(() => rows.scrollToIndex(current), [rows, current]);
  return (
    <div
      ref={scroller}
      id={LIST_ID}
      className="review-list"
      role="listbox"
      aria-label="Sentences"
      aria-activedescendant={`sentence-${current}`}
      tabIndex={0}
    >
      <div style={{ height: rows.getTotalSize() }}>
        {rows.getVirtualItems().map(({ index, start }) => (
          // biome-ignore lint/a11y/useKeyWithClickEvents: the workspace's commands move through the list
          <div
            key={sentences[index].id}
            ref={rows.measureElement}
            id={`sentence-${index}`}
            data-index={index}
            data-status={sentences[index].review.status}
            className="review-row"
            style={{ transform: `translateY(${start}px)` }}
            role="option"
            tabIndex={-1}
            aria-selected={index === current}
            aria-posinset={index + 1}
            aria-setsize={sentences.length}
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
  const { parse, shown, id } = sentence;
  const text = textOf(sentence);
  return (
    <>
      <header>
        <span>{number}</span>
        <span>{statusOf(sentence)}</span>
      </header>
      {parse?.problem && <p className="danger">{formatDiagnostic(parse.problem)}</p>}
      {text ? (
        <TextTreeView text={text} tokens={shown?.tokens} scope={id} />
      ) : (
        <p className="review-waiting">{parse?.brokenText?.slice(0, 2000) ?? sentence.text}</p>
      )}
    </>
  );
});
