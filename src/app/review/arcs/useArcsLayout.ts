import { type RefObject, useLayoutEffect, useMemo, useState } from 'react';
import { rowsOf } from '../../../core/review/arcs';
import type { DependencySentence } from '../../../core/treebank';
import { figureOf } from '../../trees/arcs/figure';
import { layOutArcs } from '../../trees/arcs/layout';
import { widthOf } from '../../trees/drawing';

/** The arcs are drawn over a line of words where that fits the pane, and otherwise turned sideways, beside the table. */
export function useArcsLayout(sentence: DependencySentence, pane: RefObject<HTMLElement | null>, isHeld: boolean) {
  const [room, setRoom] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const element = pane.current;
    if (!element) return;
    const readSize = () => setRoom({ width: element.clientWidth, height: element.clientHeight });
    const observer = new ResizeObserver(readSize);
    observer.observe(element);
    readSize();
    return () => observer.disconnect();
  }, [pane]);
  const drawn = useMemo(() => {
    const figure = figureOf(sentence);
    const rows = rowsOf(sentence);
    const drawnRows = rows.flatMap(({ kind }, at) => (kind === 'multiword' ? [] : at));
    return { figure, layout: layOutArcs(figure, widthOf), rows, drawnRows };
  }, [sentence]);
  const fits = drawn.layout.width <= room.width && drawn.layout.height <= room.height / 2;
  // An edit must not turn the arcs under the user's hands. A pane of another size may.
  const [held, setHeld] = useState({ fits, room });
  if (held.fits !== fits && (!isHeld || held.room !== room)) setHeld({ fits, room });
  else if (held.room !== room) setHeld({ ...held, room });
  const [chosen, setChosen] = useState<boolean>();
  const isUpright = chosen ?? held.fits;
  return { ...drawn, isUpright, turn: () => setChosen(!isUpright) };
}
