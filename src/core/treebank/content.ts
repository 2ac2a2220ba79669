import { isLeaf, nodesOf } from '../tree';
import type { Sentence } from './sentence';

/** The same text for the same tokens and analysis, whoever made them and in whatever order their fields were set. */
export function contentOf({ tokens, analysis }: Sentence): string {
  const nodes = analysis?.kind === 'phrases' ? nodesOf(analysis.tree) : undefined;
  const flat = nodes?.map((node) => (isLeaf(node) ? node : { ...node, children: node.children.length }));
  return JSON.stringify([tokens, flat ?? analysis], (key, value: unknown) => {
    if (key === 'provenance') return undefined;
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
    return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
  });
}
