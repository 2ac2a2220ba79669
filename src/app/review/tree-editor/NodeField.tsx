import { TriangleAlert } from 'lucide-react';
import { type CSSProperties, type KeyboardEvent, useId, useLayoutEffect, useRef, useState } from 'react';
import type { Completion } from '../../../core/review/tree-editing';
import type { Placed } from '../../trees/layout';
import type { Typing } from './state';
import { FIELD_NAMES } from './typing';

interface NodeFieldProps {
  box: Placed;
  mode: Typing;
  completions: Completion[];
  onChange(text: string): void;
  onKeyDown(event: KeyboardEvent): void;
  onTake(completion: number): void;
}

/** A text field that lies over a node, with its completions beneath, or above where there is no room. */
export function NodeField({ box, mode, completions, onChange, onKeyDown, onTake }: NodeFieldProps) {
  const input = useRef<HTMLInputElement>(null);
  const list = useRef<HTMLDivElement>(null);
  const [opensUpwards, setOpensUpwards] = useState(false);
  const listId = useId();
  useLayoutEffect(() => {
    input.current?.focus({ preventScroll: true });
    if (mode.purpose === 'word' || mode.purpose === 'whole-label') input.current?.select();
    else input.current?.setSelectionRange(mode.text.length, mode.text.length);
  }, [mode.purpose]);
  useLayoutEffect(() => {
    const pane = input.current?.closest('.tree-view')?.getBoundingClientRect();
    const bottom = list.current?.getBoundingClientRect().bottom ?? 0;
    if (pane && bottom > pane.bottom) setOpensUpwards(true);
  }, [completions.length]);
  const place = { '--node-x': box.x - box.width / 2, '--node-y': box.y } as CSSProperties;
  const hasList = completions.length > 0;
  return (
    <div className={opensUpwards ? 'node-field upwards' : 'node-field'} style={place}>
      <input
        ref={input}
        role="combobox"
        aria-label={FIELD_NAMES[mode.purpose]}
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
          {completions.map(({ text, isNew }, at) => (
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
              {text || 'no label'}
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
