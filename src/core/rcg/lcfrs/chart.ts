import { Forest, NONE } from '../forest/forest';
import { IntList, intArray } from '../int-list';
import { type ParseRequest, UNKNOWN } from '../kernel';
import { FIELD_A, KEY, TupleTable } from '../tuple-table';
import type { Guide } from './approximation';
import type { Join, LcfrsTables } from './tables';

// An item is a record whose key is its predicate and its boundaries. The table of items is also the agenda.
const NODE = FIELD_A;
const BOUNDARIES = KEY + 1;

/** Says which items may be built. */
export type ItemFilter = Pick<Guide, 'allows' | 'allowsStretch'>;

/** Parses an LCFRS bottom-up. An item is listed only when its turn comes, so each pair of items meets exactly once. */
export class LcfrsChart {
  private readonly forest: Forest;
  private readonly items: TupleTable;
  private readonly key: Int32Array;
  /** Linked lists of items: an item, and the next link. No link is at 0. */
  private readonly links: IntList;
  /**
   * The first link of each list, by boundary of a predicate and then by position. A last position lists the items
   * anywhere.
   */
  private readonly lists: Int32Array;
  private readonly anywhere: number;

  constructor(
    private readonly tables: LcfrsTables,
    private readonly request: ParseRequest,
    private readonly guide: ItemFilter,
  ) {
    const { rcg, rules, firstStretch } = tables;
    const { input, budget } = request;
    this.forest = new Forest(rcg, rules, input.length, budget);
    this.items = new TupleTable(budget);
    this.key = new Int32Array(1 + 2 * rcg.arities.reduce((a, b) => Math.max(a, b)));
    this.links = new IntList(budget);
    this.links.reserve(1);
    this.anywhere = input.length + 1;
    this.lists = intArray(2 * firstStretch[rcg.predicates.length] * (this.anywhere + 1), budget);
  }

  fill(): Forest {
    const { items, tables } = this;
    const first = items.records.length;
    for (const [position, terminal] of this.request.input.entries()) this.scan(position, terminal);
    for (let item = first; item < items.records.length; item = items.next(item)) {
      const { data } = items.records;
      const predicate = data[item + KEY];
      const isWhole = data[item + BOUNDARIES] === 0 && data[item + BOUNDARIES + 1] === this.request.input.length;
      if (predicate === tables.rcg.start && isWhole) this.forest.root = data[item + NODE];
      this.applyUnary(item, predicate);
      for (const join of tables.joins[predicate]) this.meetSisters(item, join);
      this.list(item, predicate);
      this.request.budget.step(tables.joins[predicate].length);
    }
    return this.forest;
  }

  private scan(position: number, terminal: number): void {
    if (terminal === UNKNOWN) return;
    const { starts, values } = this.tables.lexical;
    this.key[1] = position;
    this.key[2] = position + 1;
    for (let at = starts[terminal]; at < starts[terminal + 1]; at++) this.add(values[at], 3, NONE, position);
  }

  private applyUnary(item: number, predicate: number): void {
    const { data } = this.items.records;
    const length = 1 + 2 * this.tables.rcg.arities[predicate];
    for (let at = 1; at < length; at++) this.key[at] = data[item + KEY + at];
    for (const clause of this.tables.unary[predicate]) this.add(clause, length, NONE, data[item + NODE]);
  }

  private meetSisters(item: number, join: Join): void {
    const isApart = join.boundary === NONE;
    const position = isApart ? this.anywhere : this.items.records.data[item + BOUNDARIES + join.boundary];
    let link = this.lists[join.sisterBoundary * (this.anywhere + 1) + position];
    if (link === 0 || (isApart && !this.canStandApart(item, join))) return;
    const links = this.links.data;
    for (; link !== 0; link = links[link + 1]) {
      if (join.child === 0) this.combine(join, item, links[link]);
      else this.combine(join, links[link], item);
    }
  }

  /** Spares the search of the whole sentence for a sister, if no parent can have this item's first stretch as its own. */
  private canStandApart(item: number, { child, pieces, clauses }: Join): boolean {
    const { data } = this.items.records;
    let within = 0;
    while (pieces[within].child !== child) within++;
    for (const clause of clauses) {
      const parent = this.tables.parents[clause];
      if (this.guide.allowsStretch(parent, within, data[item + BOUNDARIES], data[item + BOUNDARIES + 1])) return true;
    }
    return false;
  }

  private combine({ pieces, clauses }: Join, left: number, right: number): void {
    const { key } = this;
    const { data } = this.items.records;
    this.request.budget.step();
    let length = 1;
    let end = NONE;
    for (let at = 0; at < pieces.length; at++) {
      const { child, stretch, within } = pieces[at];
      const from = (child === 0 ? left : right) + BOUNDARIES + 2 * stretch;
      const opensStretch = length === 1 + 2 * within;
      if (opensStretch ? data[from] <= end : data[from] !== end) return;
      if (opensStretch) {
        key[length] = data[from];
        length += 2;
      }
      end = data[from + 1];
      key[length - 1] = end;
    }
    for (let at = 0; at < clauses.length; at++) this.add(clauses[at], length, data[left + NODE], data[right + NODE]);
  }

  /** Adds an edge to the item whose boundaries are in `key`. */
  private add(clause: number, length: number, left: number, right: number): void {
    const { key, items, forest } = this;
    const predicate = this.tables.parents[clause];
    key[0] = predicate;
    if (!this.guide.allows(key, length)) return;
    if (length === 3 && this.request.filter?.allows(predicate, key[1], key[2]) === false) return;
    const item = items.intern(key, length);
    if (items.isNew) items.records.data[item + NODE] = forest.addConstituent(predicate, key, 1);
    forest.addEdge(items.records.data[item + NODE], clause, left, right);
  }

  private list(item: number, predicate: number): void {
    const { data } = this.items.records;
    const first = 2 * this.tables.firstStretch[predicate];
    const count = 2 * this.tables.rcg.arities[predicate];
    for (let at = 0; at < count; at++) this.link(first + at, data[item + BOUNDARIES + at], item);
    this.link(first, this.anywhere, item);
  }

  private link(boundary: number, position: number, item: number): void {
    const list = boundary * (this.anywhere + 1) + position;
    const link = this.links.reserve(2);
    this.links.data[link] = item;
    this.links.data[link + 1] = this.lists[list];
    this.lists[list] = link;
  }
}
