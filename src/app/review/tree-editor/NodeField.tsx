import { TriangleAlert } from 'lucide-react';
import { type CSSProperties, type KeyboardEvent, useId, useLayoutEffect, useRef, useState } from 'react';
import type { Completion } from '../../../core/review/tree-editing';

interface NodeFieldProps {
  name: string;
  /** The middle of its left edge, in the drawing. */
  place: { x: number; y: number };
  mode: { text: string; chosen: number };
  /** Whether its text starts out selected. */
  selectsAll: boolean;
  isWide?: boolean;
  completions: Completion[];
  onChange(text: string): void;
  onKeyDown(event: KeyboardEvent): void;
  onTake(completion: number): void;
}

/** A text field that lies over a node, with its completions beneath, or above where there is no room. */
export function NodeField(props: NodeFieldProps) {
  const { name, place, mode, selectsAll, isWide, completions, onChange, onKeyDown, onTake } = props;
  const input = useRef<HTMLInputElement>(null);
  const list = useRef<HTMLDivElement>(null);
  const [opensUpwards, setOpensUpwards] = useState(false);
  const listId = useId();
  useLayoutEffect(() => {
    input.current?.focus({ preventScroll: true });
    if (selectsAll) input.current?.select();
    else input.current?.setSelectionRange(mode.text.length, mode.text.length);
  }, [name, selectsAll]);
  useLayoutEffect(() => {
    const pane = input.current?.closest('.tree-view, .review-list')?.getBoundingClientRect();
    const bottom = list.current?.getBoundingClientRect().bottom ?? 0;
    if (pane && bottom > pane.bottom) setOpensUpwards(true);
  }, [completions.length]);
  const style = { '--node-x': place.x, '--node-y': place.y, '--width': isWide && 'min(100%, 420px)' } as CSSProperties;
  const hasList = completions.length > 0;
  return (
    <div className={opensUpwards ? 'node-field upwards' : 'node-field'} style={style}>
      <input
        ref={input}
        role="combobox"
        aria-label={name}
        aria-autocomplete="list"
        aria-expanded={hasList}
        aria-controls={hasList ? listId : undefined}
        aria-activedescendant={hasList ? `${listId}-${mode.chosen}` : undefined}
        autoComplete="off"
        spellCheck={false}
        dir="auto"
        value={mode.text}
        onChange={({ target }) => onChange(target.value)}
        onKeyDown={onKeyDown}
      />
      {hasList && (
        <div ref={list} id={listId} role="listbox" aria-label="Completions" className="menu">
          {completions.map(({ text, shown = text, isNew }, at) => (
            <div
              key={text}
              id={`${listId}-${at}`}
              role="option"
              tabIndex={-1}
              aria-selected={at === mode.chosen}
              data-selected={at === mode.chosen}
              className="menu-item"
              onMouseDown={(event) => {
                event.preventDefault();
                onTake(at);
              }}
            >
              <span className="clip">{shown || 'no label'}</span>
              {isNew && text !== '' && (
                <span className="node-field-new small">
                  <TriangleAlert size={12} aria-hidden /> new here
                </span>
              )}
            </div>
          ))}
        </div>
      )}
    </div>
  );
}
