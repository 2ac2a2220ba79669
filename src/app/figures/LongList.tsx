import { useVirtualizer } from '@tanstack/react-virtual';
import { type ReactNode, useCallback, useEffect, useId, useRef } from 'react';
import { useCommands } from '../shell/commands';
import './figures.css';

interface LongListProps<T> {
  label: string;
  items: readonly T[];
  current: number;
  onSelect(index: number): void;
  children(item: T): ReactNode;
}

const estimateSize = () => 48;

/** A list of any length, of which only the rows in view are rendered. j and k move through it. */
export function LongList<T>({ label, items, current, onSelect, children }: LongListProps<T>) {
  const scroller = useRef<HTMLDivElement>(null);
  const id = useId();
  const getScrollElement = useCallback(() => scroller.current, []);
  const rows = useVirtualizer({ count: items.length, getScrollElement, estimateSize, overscan: 6 });
  useEffect(() => rows.scrollToIndex(current), [rows, current]);
  useCommands([
    {
      title: 'Next sentence',
      shortcut: 'j or ArrowDown',
      run: () => onSelect(Math.min(items.length - 1, current + 1)),
    },
    { title: 'Previous sentence', shortcut: 'k or ArrowUp', run: () => onSelect(Math.max(0, current - 1)) },
  ]);
  const shown = rows.getVirtualItems();
  return (
    <div
      ref={scroller}
      className="long-list"
      role="listbox"
      aria-label={label}
      tabIndex={0}
      aria-activedescendant={shown.some(({ index }) => index === current) ? `${id}-${current}` : undefined}
    >
      <div style={{ height: rows.getTotalSize() }}>
        {shown.map(({ index, start }) => (
          // biome-ignore lint/a11y/useKeyWithClickEvents: the commands move through the list
          <div
            key={index}
            ref={rows.measureElement}
            id={`${id}-${index}`}
            data-index={index}
            style={{ transform: `translateY(${start}px)` }}
            role="option"
            tabIndex={-1}
            aria-selected={index === current}
            onClick={() => onSelect(index)}
          >
            {children(items[index])}
          </div>
        ))}
      </div>
    </div>
  );
}
