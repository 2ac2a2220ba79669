import { findHead, type HeadRule, matchesCategory } from '../heads';
import { categoryOf } from '../label';
import { isLeaf } from '../tree';
import { basicCategory, type Place } from './places';

/** A project's head rules. With none, heads are Collins's, as in Tregex. */
export interface HeadSource {
  /** The head rules, by category in upper case. */
  rules?: ReadonlyMap<string, readonly HeadRule[]>;
  /** The edge labels that mark a head. */
  edges?: readonly string[];
}

/**
 * Collins (1999), appendix A. From the given side, the categories between spaces are looked for one after the other,
 * and those between bars all at once.
 */
const COLLINS: Record<string, string[]> = {
  ADJP: ['first NNS QP NN $ ADVP JJ VBN VBG ADJP JJR NP JJS DT FW RBR RBS SBAR RB'],
  ADVP: ['last RB RBR RBS FW ADVP TO CD JJR JJ IN NP JJS NN'],
  CONJP: ['last CC RB IN'],
  FRAG: ['last'],
  INTJ: ['first'],
  LST: ['last LS :'],
  NAC: ['first NN NNS NNP NNPS NP NAC EX $ CD QP PRP VBG JJ JJS JJR ADJP FW'],
  NP: ['last NN|NNP|NNPS|NNS|NX|POS|JJR', 'first NP', 'last $|ADJP|PRN CD JJ|JJS|RB|QP'],
  NX: ['first'],
  PP: ['last IN TO VBG VBN RP FW'],
  PRN: ['first'],
  PRT: ['last RP'],
  QP: ['first $ IN NNS NN JJ RB DT CD NCD QP JJR JJS'],
  RRC: ['last VP NP ADVP ADJP PP'],
  S: ['first TO IN VP S SBAR ADJP UCP NP'],
  SBAR: ['first WHNP WHPP WHADVP WHADJP IN DT S SQ SINV SBAR FRAG'],
  SBARQ: ['first SQ S SINV SBARQ FRAG'],
  SINV: ['first VBZ VBD VBP VB MD VP S SINV ADJP NP'],
  SQ: ['first VBZ VBD VBP VB MD VP SQ'],
  UCP: ['last'],
  VP: ['first TO VBD VBN MD VBZ VB VBG VBP AUX AUXG VP ADJP NN NNS NP'],
  WHADJP: ['first CC WRB JJ ADJP'],
  WHADVP: ['last CC WRB'],
  WHNP: ['first WDT WP WP$ WHADJP WHPP WHNP'],
  WHPP: ['last IN TO FW'],
  X: ['last'],
};

const PUNCTUATION_TAGS = ["''", '``', '-LRB-', '-RRB-', '.', ':', ','];

const isTag = ({ children }: Place) => children.length === 1 && children[0].isWord;

/** A phrase that the project leaves headless, which it does for the sake of the layout, has Collins's head. */
export function headFinder({ rules, edges = [] }: HeadSource): (phrase: Place) => Place | undefined {
  const isMarked = ({ source }: Place) =>
    !isLeaf(source) && source.edge !== undefined && matchesCategory(edges, source.edge);
  return (phrase) => {
    const { children } = phrase;
    if (children.length < 2) return children[0];
    if (!rules) return collinsHead(phrase);
    const category = categoryOf(phrase.label);
    const candidates = children.map((child) => ({
      category: child.isWord ? '' : categoryOf(child.label),
      lexical: child.isWord || isTag(child),
    }));
    const byRule = children[findHead(category, candidates, rules.get(category.toUpperCase()) ?? [])];
    return children.find(isMarked) ?? byRule ?? collinsHead(phrase);
  };
}

function collinsHead({ label, children }: Place): Place {
  const category = basicCategory(label);
  const rules = Object.hasOwn(COLLINS, category) ? COLLINS[category] : ['first'];
  const categories = children.map((child) => basicCategory(child.label));
  let isFromStart = true;
  for (const rule of rules) {
    const [side, ...choices] = rule.split(' ');
    isFromStart = side === 'first';
    for (const choice of choices) {
      const isChosen = (each: string) => choice.split('|').includes(each);
      const index = isFromStart ? categories.findIndex(isChosen) : categories.findLastIndex(isChosen);
      if (index >= 0) return children[firstConjunct(index, categories)];
    }
  }
  return children[isFromStart ? 0 : children.length - 1];
}

/** A head that follows a conjunction gives way to the conjunct before that, unless it is a punctuation mark. */
function firstConjunct(head: number, categories: readonly string[]): number {
  const followsConjunction = head >= 2 && ['CC', 'CONJP'].includes(categories[head - 1]);
  return followsConjunction && !PUNCTUATION_TAGS.includes(categories[head - 2]) ? head - 2 : head;
}
