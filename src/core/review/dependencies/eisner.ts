export interface CheapestTree {
  /** The head of each node. That of the root is -1. */
  heads: number[];
  cost: number;
}

/** The cheapest projective tree with one root over `size` nodes (Eisner 1996). What is forbidden costs `Infinity`. */
export function cheapestTree(
  size: number,
  costOfArc: (dependent: number, head: number) => number,
  costOfRoot: (node: number) => number,
): CheapestTree {
  // Each table is indexed by a head and by the other end of its span, on either side.
  const table = () => Array.from({ length: size }, () => new Array<number>(size).fill(0));
  const complete = table();
  const completeSplit = table();
  const linked = table();
  const linkedSplit = table();
  for (let width = 1; width < size; width++) {
    for (let left = 0, right = width; right < size; left++, right++) {
      let inner = Infinity;
      let split = left;
      for (let at = left; at < right; at++) {
        const cost = complete[left][at] + complete[right][at + 1];
        if (cost < inner) {
          inner = cost;
          split = at;
        }
      }
      for (const [head, end] of [
        [left, right],
        [right, left],
      ]) {
        linked[head][end] = inner + costOfArc(end, head);
        linkedSplit[head][end] = split;
        let best = Infinity;
        let last = end;
        for (let at = end; at !== head; at += Math.sign(head - end)) {
          const cost = linked[head][at] + complete[at][end];
          if (cost < best) {
            best = cost;
            last = at;
          }
        }
        complete[head][end] = best;
        completeSplit[head][end] = last;
      }
    }
  }

  const heads = new Array<number>(size).fill(-1);
  function follow(head: number, end: number): void {
    if (head === end) return;
    const dependent = completeSplit[head][end];
    const split = linkedSplit[head][dependent];
    heads[dependent] = head;
    follow(Math.min(head, dependent), split);
    follow(Math.max(head, dependent), split + 1);
    follow(dependent, end);
  }
  const costs = heads.map((_, node) => costOfRoot(node) + complete[node][0] + complete[node][size - 1]);
  const cost = Math.min(...costs);
  const root = costs.indexOf(cost);
  follow(root, 0);
  follow(root, size - 1);
  return { heads, cost };
}
