import { type PointerEvent as ReactPointerEvent, useRef, useState } from 'react';

const DRAG_PIXELS = 5;

export interface Drag {
  /** With Shift held, the node is adjoined to the phrase that it is dropped on. */
  adjoins: boolean;
  /** The node under the pointer. */
  over?: number;
}

interface DragHandlers {
  nodeAt(element: Element | null): number | undefined;
  onStart(node: number): void;
  onDrop(drag: Drag): void;
}

/** Follows a drag that starts on a node. Escape gives it up. */
export function useNodeDrag(handlers: DragHandlers) {
  const [drag, setDrag] = useState<Drag>();
  const latest = useRef(handlers);
  latest.current = handlers;
  const onPointerDown = (down: ReactPointerEvent) => {
    const node = down.target instanceof Element ? handlers.nodeAt(down.target) : undefined;
    if (node === undefined || down.button !== 0) return;
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    let current: Drag | undefined;
    const stop = () => {
      listening.abort();
      setDrag(undefined);
    };
    const follow = ({ clientX, clientY, shiftKey }: PointerEvent) => {
      if (!current && Math.hypot(clientX - down.clientX, clientY - down.clientY) < DRAG_PIXELS) return;
      if (!current) latest.current.onStart(node);
      current = { adjoins: shiftKey, over: latest.current.nodeAt(document.elementFromPoint(clientX, clientY)) };
      setDrag(current);
    };
    const drop = ({ shiftKey }: PointerEvent) => {
      stop();
      if (current && current.over !== node) latest.current.onDrop({ ...current, adjoins: shiftKey });
    };
    addEventListener('pointermove', follow, options);
    addEventListener('pointerup', drop, options);
    addEventListener('pointercancel', stop, options);
    addEventListener('keydown', ({ key }) => key === 'Escape' && stop(), options);
  };
  return { drag, onPointerDown };
}
