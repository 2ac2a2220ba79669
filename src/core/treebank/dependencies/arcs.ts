import type { Dependencies, Dependency, DependencySentence } from '../sentence';

export type EnhancedEdge = NonNullable<Dependencies['enhancedEdges']>[number];

/** The CoNLL-U id of the word at a position. The root's head is `0`. */
export const idOf = (position: number | undefined) => String((position ?? -1) + 1);

/** A relation without its subtype: `obl` of `obl:agent`. */
export const universalRelation = (label: string) => label.split(':')[0];

/** Orders ids, of which `8.10` follows `8.9`. */
function compareIds(a: string, b: string): number {
  const [[wordA, nodeA = 0], [wordB, nodeB = 0]] = [a, b].map((id) => id.split('.').map(Number));
  return wordA - wordB || nodeA - nodeB;
}

/** Sorts edges as a file has them, and drops repeats. */
export function sortEdges(edges: readonly EnhancedEdge[]): EnhancedEdge[] {
  const distinct = new Map(edges.map((edge) => [`${edge.dependent} ${edge.head} ${edge.label}`, edge]));
  return [...distinct.values()].sort(
    (a, b) => compareIds(a.dependent, b.dependent) || compareIds(a.head, b.head) || (a.label < b.label ? -1 : 1),
  );
}

const MARKED_RELATIONS = ['nmod', 'obl', 'acl', 'advcl'];

/** An enhanced relation may add a word's case marker to the basic one, as in `obl:in`. */
function followingLabel(enhanced: string, old: string, label: string): string {
  if (label === old) return enhanced;
  const marker = enhanced.startsWith(`${old}:`) ? enhanced.slice(old.length) : '';
  const keepsMarker = MARKED_RELATIONS.includes(old) && MARKED_RELATIONS.includes(label);
  return keepsMarker ? label + marker : label;
}

/** The sentence with this arc in place of its dependent's. An enhanced edge that mirrored the old arc follows it. */
export function withArc<T extends DependencySentence>(sentence: T, arc: Dependency): T {
  const { arcs, enhancedEdges } = sentence.analysis;
  const old = arcs[arc.dependent];
  const analysis = { ...sentence.analysis, arcs: arcs.with(arc.dependent, arc) };
  if (!enhancedEdges || (old.head === arc.head && old.label === arc.label)) return { ...sentence, analysis };

  const dependent = idOf(arc.dependent);
  const mirror = enhancedEdges.find(
    (edge) =>
      edge.dependent === dependent &&
      edge.head === idOf(old.head) &&
      universalRelation(edge.label) === universalRelation(old.label),
  );
  if (!mirror) return { ...sentence, analysis };
  const moved = { head: idOf(arc.head), dependent, label: followingLabel(mirror.label, old.label, arc.label) };
  const edges = sortEdges(enhancedEdges.map((edge) => (edge === mirror ? moved : edge)));
  return { ...sentence, analysis: { ...analysis, enhancedEdges: edges } };
}

/** The first word whose heads do not lead to the root, which is -1. Without one, -1. */
export function unrootedWord(heads: readonly number[]): number {
  const outside = heads.findIndex((head) => head >= heads.length);
  if (outside >= 0) return outside;
  const isRooted = new Set([-1]);
  return heads.findIndex((_, first) => {
    const path = new Set<number>();
    for (let at = first; !isRooted.has(at); at = heads[at]) {
      if (path.has(at)) return true;
      path.add(at);
    }
    for (const at of path) isRooted.add(at);
    return false;
  });
}
