/** Subcategories after Klein and Manning (2003). Most speak of Penn labels, and leave any others as they are. */

/** A node, as induction sees it. */
export interface Constituent {
  label: string;
  marks: string[];
  children: Constituent[];
  word?: string;
  /** How many phrases with one child lie in a chain from here down. */
  unaryDepth: number;
}

const BE = /^(?:be|being|been|am|is|are|was|were|'m|'re|'s)$/;
const HAVE = /^(?:have|has|had|having|'ve|'d)$/;
const DO = /^(?:do|does|did)$/;

/** By tag: the words that are a subcategory of their own. */
const OWN_WORDS = new Map([
  ['IN', /^(?:of|that|as|than)$/],
  ['CC', /^(?:but|both|either|neither)$/],
  ['RB', /^(?:not|n't)$/],
  ['DT', /^(?:the|a|an)$/],
]);

export function tagMarks(tag: string, word: string): string[] {
  const plain = word.toLowerCase().replace('’', "'");
  if (tag.startsWith('VB')) return BE.test(plain) ? ['be'] : HAVE.test(plain) ? ['have'] : DO.test(plain) ? ['do'] : [];
  if (!OWN_WORDS.get(tag)?.test(plain)) return [];
  return [tag === 'IN' ? plain : tag === 'DT' ? 'article' : tag === 'RB' ? 'not' : plain === 'but' ? plain : 'first'];
}

const VERB_FORMS = new Map([
  ['VBZ', 'finite'],
  ['VBP', 'finite'],
  ['VBD', 'finite'],
  ['MD', 'finite'],
  ['TO', 'to'],
  ['VB', 'bare'],
  ['VBG', 'ing'],
  ['VBN', 'en'],
]);
const FORMS = new Set(VERB_FORMS.values());

function verbForm(children: Constituent[]): string | undefined {
  for (const { label, marks } of children) {
    const form = label === 'VP' ? marks.find((mark) => FORMS.has(mark)) : VERB_FORMS.get(label);
    if (form) return form;
  }
  return undefined;
}

/** The marks that a phrase has from these children: all of its own or, for a step of its rule, the remaining ones. */
export function phraseMarks(label: string, children: Constituent[], isStep: boolean): string[] {
  const marks: (string | false | undefined)[] = [];
  const [first] = children;
  if (label === 'VP' || label === 'S') marks.push(verbForm(children));
  if (label === 'NP') {
    marks.push(children.at(-1)?.label === 'POS' && 'possessive');
    const isBase = children.every(({ word }) => word !== undefined);
    marks.push(isBase && (children.at(-1)?.label.startsWith('NNP') ? 'name' : 'base'));
  }
  if (/^(NP|VP|S|ADJP)$/.test(label) && isStep) marks.push(children.some(({ label }) => label === 'CC') && 'and');
  if (!isStep && label === 'PP') marks.push(first.marks.includes('of') && 'of');
  return marks.filter((mark) => typeof mark === 'string');
}
