/** A binary heap that gives up its highest score first. */
export class Heap<T extends { score: number }> {
  private readonly items: T[] = [];

  push(item: T): void {
    const { items } = this;
    let at = items.length;
    while (at > 0 && items[(at - 1) >> 1].score < item.score) {
      items[at] = items[(at - 1) >> 1];
      at = (at - 1) >> 1;
    }
    items[at] = item;
  }

  pop(): T | undefined {
    const { items } = this;
    const top = items[0];
    const last = items.pop();
    if (last === undefined || items.length === 0) return last;
    let at = 0;
    for (let child = 1; child < items.length; child = at * 2 + 1) {
      if (child + 1 < items.length && items[child + 1].score > items[child].score) child++;
      if (items[child].score <= last.score) break;
      items[at] = items[child];
      at = child;
    }
    items[at] = last;
    return top;
  }
}
