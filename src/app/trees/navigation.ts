import type { Layout } from './layout';

/** The box that an arrow key leads to: the keys point as the tree is drawn. Returns undefined for any other key. */
export function stepFrom({ boxes, orientation }: Layout, from: number, key: string): number | undefined {
  const upright = orientation === 'upright';
  const keys = upright ? ['Up', 'Down', 'Left', 'Right'] : ['Left', 'Right', 'Up', 'Down'];
  const direction = keys.findIndex((name) => key === `Arrow${name}`);
  if (direction < 0) return undefined;
  const box = boxes[from];
  if (direction === 0) return Math.max(0, box.parent);
  if (direction === 1) return box.children[0] ?? from;
  const across = (at: number) => (upright ? boxes[at].x : boxes[at].y);
  const row = [...boxes.keys()]
    .filter((at) =>
      box.kind === 'phrase'
        ? boxes[at].kind === 'phrase' && boxes[at].depth === box.depth
        : boxes[at].kind !== 'phrase',
    )
    .sort((a, b) => across(a) - across(b));
  return row[row.indexOf(from) + (direction === 2 ? -1 : 1)] ?? from;
}
