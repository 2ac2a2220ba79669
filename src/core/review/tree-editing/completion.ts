import { categoryOf, isLeaf, type Tree } from '../../tree';
import { type Inventory, plainLabel } from './inventory';
import { isPhrase, Outline, type Selection } from './outline';

export interface Completion {
  text: string;
  /** What the list shows, where that is only the end of the text. */
  shown?: string;
  /** The document has it nowhere yet. */
  isNew: boolean;
}

const MAX_COMPLETIONS = 8;

/** Lists completions: an exact match first, then the other matches, and last the typed text itself if it is unknown. */
export function listCompletions(
  typed: string,
  known: string[],
  matches: (text: string) => boolean,
  inventory: Pick<Inventory, 'has'>,
) {
  const exact =
    known.find((text) => text === typed) ?? known.find((text) => text.toLowerCase() === typed.toLowerCase());
  const others = known.filter((text) => text !== exact && matches(text)).slice(0, MAX_COMPLETIONS - 1);
  const texts = exact === undefined ? others : [exact, ...others];
  const isWhole = typed !== '' && !/.-$/.test(typed);
  if (exact === undefined && (isWhole || texts.length === 0)) texts.push(typed);
  return texts.map((text): Completion => ({ text, isNew: !inventory.has(text) }));
}

export const startsWithIgnoringCase = (text: string, typed: string) =>
  text.toLowerCase().startsWith(typed.toLowerCase());

/** The labels that a node might get, or the tags that a word might, the likeliest first. */
export function labelCompletions(tree: Tree, at: number, given: string, inventory: Inventory): Completion[] {
  const outline = new Outline(tree);
  const node = outline.tagOrSelf(outline.nodes[at]);
  if (isLeaf(node)) return [];
  const all = inventory.labelsFor(outline, node);
  const hasCapitalsOnly = all.length > 0 && all.every((label) => label === label.toUpperCase());
  const typed = hasCapitalsOnly ? given.trim().toUpperCase() : given.trim();
  const current = plainLabel(node.label);
  // After `NP-`, a plain `NP` is on offer too, which takes the functions off.
  const isPlainForm = (label: string) => isPhrase(node) && typed === `${label}-` && label === categoryOf(label);
  const matches = (label: string) => label !== current && (startsWithIgnoringCase(label, typed) || isPlainForm(label));
  const isTakenAsTyped = typed === node.label || (typed === '' && node === tree);
  return listCompletions(typed, isTakenAsTyped ? [typed, ...all] : all, matches, inventory);
}

/** The empty elements that might stand beside the selection. What is typed may start their label or their text. */
export function emptyCompletions(tree: Tree, selection: Selection, typed: string, inventory: Inventory): Completion[] {
  const outline = new Outline(tree);
  const [first] = outline.selected(selection);
  const known = inventory.emptiesFor(outline.parentOf(first) ?? tree);
  const matches = (text: string) =>
    startsWithIgnoringCase(text, typed) || text.split(' ').some((part) => startsWithIgnoringCase(part, typed));
  return listCompletions(typed.trim(), known, matches, inventory);
}

export function edgeCompletions(tree: Tree, at: number, typed: string, inventory: Inventory): Completion[] {
  const outline = new Outline(tree);
  const node = outline.tagOrSelf(outline.nodes[at]);
  if (isLeaf(node)) return [];
  const matches = (edge: string) => edge !== node.edge && startsWithIgnoringCase(edge, typed);
  const offered = listCompletions(typed.trim(), inventory.edgesFor(outline, node), matches, inventory);
  return typed === '' && node.edge && offered[0].text !== '' ? [...offered, { text: '', isNew: false }] : offered;
}
