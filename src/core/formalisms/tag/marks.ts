import { featureOf } from '../../features';
import { Causes, type Diagnostic, didYouMean, errorAt, warningAt } from '../../text';
import { NODE_MARKS, type TagNode } from './model';
import { categoryTermOf, isInitial, isSisterTree, type Schema, type Site } from './schema';

// Nodes that TuLiPA takes for something other than their marks say.

/** XMG's ways to say that a node is plain. */
const PLAIN_MARKS = ['std', 'none'];

/** Gives each site the mark that it is parsed with, and says where that is not the one that was written. */
export function settleMarks(schemas: readonly Schema[]): Diagnostic[] {
  const sites = schemas.flatMap((schema) => schema.sites);
  const causes = new Causes();
  const diagnostics = [...checkMarks(sites, causes), ...edgeFeatures(schemas)];
  const inner = sites.filter(({ node, children }) => node.mark === 'subst' && children.length > 0);
  for (const site of inner) {
    site.node = { ...site.node, mark: undefined };
    const message = 'this subst node has daughters, so its mark is ignored and it is an inner node, as in TuLiPA';
    causes.warn(site.node.source, message);
  }
  const notes = settleLeaves(schemas, causes);
  return [...diagnostics, ...notes, ...causes.list()];
}

/**
 * A plain leaf is a substitution site for TuLiPA's CYK parser, and empty for its RCG parser. Grammars are written for
 * either. One that marks its sites, and also has leaves that are plainly meant to be empty, is of the second kind.
 */
function settleLeaves(schemas: readonly Schema[], causes: Causes): Diagnostic[] {
  const leaves = schemas.flatMap(({ sites }) =>
    sites.filter(({ children, address }) => children.length === 0 && address !== '0'),
  );
  const plain = leaves.filter(({ node }) => node.mark === undefined && !isMeantEmpty(node));
  const fillable = plain.length > 0 ? plain.find(isFillableIn(schemas)) : undefined;
  if (!fillable) return [];
  const note = (message: string): Diagnostic[] => [{ ...fillable.node.source, severity: 'info', message }];
  const marksSites = leaves.some(({ node }) => node.mark === 'subst');
  if (marksSites && leaves.some(({ node }) => isMeantEmpty(node)))
    return note(
      "leaves without a mark stay empty, as in TuLiPA's RCG parser, since this grammar has other empty leaves",
    );
  for (const site of plain) site.node = { ...site.node, mark: 'subst' };
  if (!marksSites)
    return note('no node is marked subst, so leaves without a mark are substitution sites, as in TuLiPA');
  const message =
    'this leaf has no mark, so it is a substitution site, as in TuLiPA; mark it subst, or nadj to keep it empty';
  for (const { node } of plain) causes.warn(node.source, message);
  return [];
}

function isFillableIn(schemas: readonly Schema[]): (site: Site) => boolean {
  const initial = schemas.filter((schema) => schema.sites.length > 0 && isInitial(schema));
  const roots = initial.map(({ sites }) => categoryTermOf(sites[0].node)?.atoms);
  const isOffered = (category: string) => roots.some((atoms) => atoms?.includes(category) ?? true);
  return ({ node }) => categoryTermOf(node)?.atoms?.some(isOffered) ?? false;
}

function isMeantEmpty({ mark, features }: TagNode): boolean {
  if (mark !== undefined) return mark === 'nadj';
  const sides = [features, featureOf(features, 'top'), featureOf(features, 'bot')];
  return sides.some((side) => featureOf(side, 'phon')?.atoms !== undefined);
}

/** Warns of unknown marks, and returns the error for wrapping. */
function checkMarks(sites: Site[], causes: Causes): Diagnostic[] {
  const marked = sites.filter(({ node }) => node.otherMark !== undefined && !PLAIN_MARKS.includes(node.otherMark));
  const wrapping = marked.find(({ node }) => node.otherMark === 'ddaughter');
  if (wrapping) {
    const message = "the mark ddaughter needs wrapping substitution (TuLiPA's -rrg), which is not supported";
    return [errorAt(wrapping.node.source, message)];
  }
  for (const { otherMark = '', source } of marked.map(({ node }) => node)) {
    const hint = didYouMean(otherMark, NODE_MARKS);
    causes.warn(source, `the mark ${otherMark} means nothing to the parser, so this is a plain node${hint}`);
  }
  return [];
}

/** Beside sister adjunction, TuLiPA unifies each node's `r` with the `l` of its right neighbour. */
function edgeFeatures(schemas: readonly Schema[]): Diagnostic[] {
  if (!schemas.some(isSisterTree)) return [];
  const nodes = schemas.flatMap(({ sites }) => sites.map(({ node }) => node));
  const withFeature = (name: string) => nodes.find(({ features }) => featureOf(features, name));
  const node = (withFeature('r') && withFeature('l')) ?? withFeature('ld-edge') ?? withFeature('rd-edge');
  const message = "l and r are ordinary features here: the edge features of TuLiPA's -rrg are not interpreted";
  return node ? [warningAt(node.source, message)] : [];
}
