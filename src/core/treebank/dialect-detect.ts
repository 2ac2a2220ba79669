import { hidesPair, maskText } from './dialect-masks';
import { PUNCTUATION, splitAtHyphen } from './dialect-read';
import { dialectNamed, PLAIN_PENN, type Traits } from './dialects';
import { blocksOf, looksLikeTrees } from './penn-blocks';

/** What nearly every word of a file shows is counted in this much of each part. What is rare is sought in all of it. */
const SAMPLE_LENGTH = 4000;
const PART_LENGTH = 200_000;

const COMMENT_LINE = /^(?:#|%%|;;|\/\/|\*x\*).*/gm;
const INNERMOST = /\(([^\s()]+)([^()]*)\)/g;
const WORD_BESIDE_PHRASE = /\([^\s()]+\s+[^\s()][^()\n]*\s*\(|\)[ \t]+[^\s()]+[ \t]*[()]/g;

const BRACKETED_WORD = /\([^\s()]+\s*\([^\s()]+\)\s*\)/g;

const BARE_TRACE =
  /\*(?<=(?<!-NONE-\s*)[\s(]\*)(?:(?:T\d*|ICH|EXP|RNR|PPA|PRO|OP|U|\?|0|pro|con|exp|arb)\*(?:-\d+)?|-\d+)(?=[\s)])|\(NP[^\s()]*\s+\(?\*\)/g;
const BARE_ZERO = /\((?:SBAR[^\s()]* 0\s+\(|(?:C|WH?(?:N|ADV|ADJ|P)P[^\s()]*) 0\))/g;

/** Signs that a single tree can give. `hint` is in every text that has the sign, and is quicker to find. */
const SIGNS = {
  id: { hint: '(ID', pattern: /\(ID\s[^()]+\)\s*\)[^\S\n]*$|^\(\s*\(ID\s[^()]+\)/m },
  wrapper: { hint: '(ID', pattern: /^\(\s*(?:ROOT\s*|TOP\s*)?\(/m },
  code: { hint: 'CODE', pattern: /\(CODE\s[^()]+\)/ },
  pageCode: { hint: 'CODE', pattern: /\(CODE\s+[<{][^()]*\)/ },
  clause: { hint: 'IP-', pattern: /\(IP-(?:MAT|SUB|INF|IMP)/ },
  doubledStop: { hint: '.-.', pattern: /\(\.\s+\.-\.\)/ },
  annotation: { hint: '##', pattern: /\([^\s()#]+##\S{0,500}##[^\s#]{0,50}\s/ },
  dollarBracket: { hint: '($', pattern: /\(\$(?:\([^\s()]*|\*LRB\*)[ \t]+\S+\)/ },
};

const BARE_PUNCTUATION = /\([^\w\s()]+\)/g;
/** A bracket straight after a sign that is no blank and no bracket, which Penn's own trees never have. */
const TIGHT_BRACKET = /[^\s()]\(|\)[^\s()]|[ \t][()]\)(?<=\([^\s()]+[ \t][()]\))/;

const brokenTrees = (text: string) => blocksOf(text).filter(({ balance }) => balance !== 0).length;

function resembles(word: string, lemma: string): boolean {
  const initial = (text: string) => text.normalize('NFD').toLowerCase()[0];
  return initial(word) === initial(lemma);
}

export function looksLikeSquareBrackets(text: string): boolean {
  const sample = text.slice(0, 20_000);
  const opening = /^(?:\S+[ \t]+|[ \t]*)\[\s*\.?\p{L}[^[\]]*\[\s*\.?[\p{L}\p{N}]/mu;
  return opening.test(sample) && !looksLikeTrees(sample) && looksLikeTrees(maskText(sample, { squareBrackets: true }));
}

/** Gathers the evidence for a file's dialect, from as much of its text as it is given. */
export class DialectSurvey {
  private square: 'square' | 'qtree' | 'none' | undefined;
  private readonly signs = new Set<string>();
  /** Innermost brackets by what they hold, and words beside phrases. */
  private readonly counts = { bare: 0, single: 0, hyphenated: 0, pairs: 0, longer: 0, mixed: 0, alike: 0 };
  private readonly empties = { tagged: 0, bare: 0 };
  /** How many more trees can be read with each than without. */
  private readonly gains = { escapes: 0, 'raw-brackets': 0 };

  /** Takes whole lines. */
  add(text: string): this {
    let start = 0;
    while (start < text.length) {
      const end = text.indexOf('\n', start + PART_LENGTH) + 1 || text.length;
      this.addPart(text.slice(start, end));
      start = end;
    }
    return this;
  }

  private addPart(part: string): void {
    if (part.trim() === '') return;
    if (!this.square && !looksLikeSquareBrackets(part)) this.square = 'none';
    this.square ??= /\[\.\p{L}/u.test(part) ? 'qtree' : 'square';
    const round = this.square === 'none' ? part : maskText(part, { squareBrackets: true });
    const text = round.replace(COMMENT_LINE, '');
    for (const [name, { hint, pattern }] of Object.entries(SIGNS))
      if (!this.signs.has(name) && text.includes(hint) && pattern.test(text)) this.signs.add(name);
    this.countEmpties(text);
    const plain = this.square === 'none' ? this.withoutInnerBrackets(text) : text;
    if (!this.signs.has('barePunctuation') && plain.match(BARE_PUNCTUATION)?.some((node) => PUNCTUATION.test(node)))
      this.signs.add('barePunctuation');
    this.countWords(plain.slice(0, SAMPLE_LENGTH));
  }

  /** Finds the brackets that belong to words and labels, and hides them. */
  private withoutInnerBrackets(given: string): string {
    const { signs, gains } = this;
    let text = maskText(given, {
      dollarBracket: signs.has('dollarBracket'),
      lemmas: signs.has('annotation') ? 'in-tag' : undefined,
    });
    const tryOut = (name: keyof typeof gains, traits: Traits) => {
      const other = maskText(text, traits);
      if (other === text) return;
      const gain = brokenTrees(text) - brokenTrees(other);
      // A pair of brackets in a word breaks no tree, but is no less a sign.
      gains[name] += gain === 0 && hidesPair(other) ? 1 : gain;
      if (gains[name] > 0) text = other;
    };
    if (text.includes('\\)') || text.includes('\\(')) {
      const labelled = maskText(text, { bracketsInLabels: true });
      if (labelled !== text) signs.add('bracketLabel');
      text = labelled;
      tryOut('escapes', { backslashEscapes: true });
    }
    if (!TIGHT_BRACKET.test(text)) return text;
    const labelled = maskText(text, { bracketsInLabels: true });
    if (labelled !== text) signs.add('bracketLabel');
    text = labelled;
    tryOut('raw-brackets', { bracketsInWords: true });
    return text;
  }

  private countEmpties(text: string): void {
    const count = (pattern: RegExp) => text.match(pattern)?.length ?? 0;
    if (text.includes('NONE-')) this.empties.tagged += count(/\(-NONE-/g);
    if (text.includes('*')) this.empties.bare += count(BARE_TRACE);
    if (text.includes(' 0')) this.empties.bare += count(BARE_ZERO);
  }

  private countWords(sample: string): void {
    const { counts } = this;
    counts.mixed += sample.match(WORD_BESIDE_PHRASE)?.length ?? 0;
    counts.bare += sample.match(BRACKETED_WORD)?.length ?? 0;
    for (const [, label, inside] of sample.matchAll(INNERMOST)) {
      const words = inside.match(/\S+/g) ?? [];
      const [word, second] = words;
      if (word === undefined) {
        if (/[\p{Ll}\p{Lo}]/u.test(label)) this.signs.add('bareWord');
      } else if (label === 'ID' || label === 'CODE' || label === '-NONE-' || (!second && /^(?:\*|0$)/.test(word))) {
        // These have no lemma in any dialect.
      } else if (words.length > 2) counts.longer++;
      else {
        const [form, lemma] = second ? words : splitAtHyphen(word);
        if (second) counts.pairs++;
        else counts[lemma ? 'hyphenated' : 'single']++;
        if (form && lemma && resembles(form, lemma)) counts.alike++;
      }
    }
  }

  /** The name of the dialect, by all that was added so far. */
  result(): string {
    const has = (sign: keyof typeof SIGNS | 'barePunctuation' | 'bracketLabel' | 'bareWord') => this.signs.has(sign);
    const { bare, single, hyphenated, pairs, longer, mixed, alike } = this.counts;
    const worded = single + hyphenated + pairs + longer;
    const hasLemmas = (count: number) => count > 0 && count >= 0.8 * (worded + mixed) && alike >= 0.4 * count;
    const hasBareEmpties = this.empties.bare > this.empties.tagged;
    const isBracketed = has('bareWord') && bare > 2 * (worded + mixed);
    const isHistorical =
      (has('id') && has('wrapper')) ||
      has('pageCode') ||
      (has('clause') && (hasBareEmpties || has('id') || has('code')));

    const names = [PLAIN_PENN];
    if (this.square && this.square !== 'none') names.push(this.square);
    if (isHistorical) names.push('historical');
    if (has('annotation')) names.push('spmrl');
    else if (isBracketed) names.push('bracketed-words');
    else if (hasLemmas(pairs)) names.push('tag-word-lemma');
    else if (hasLemmas(hyphenated)) names.push('word-lemma');
    else if (has('doubledStop')) names.push('doubled-punctuation');
    if (has('dollarBracket')) names.push('negra');
    if (has('barePunctuation') && !isBracketed) names.push('bare-punctuation');
    if (has('bracketLabel') && !isBracketed) names.push('bracket-labels');
    for (const [name, gain] of Object.entries(this.gains)) if (gain > 0) names.push(name);
    if (hasBareEmpties && !dialectNamed(names.join('+')).bareEmpties)
      names.push((pairs + longer + mixed) * 5 > worded ? 'untagged' : 'bare-empties');
    return dialectNamed(names.join('+')).name;
  }
}

export const detectDialect = (text: string): string => new DialectSurvey().add(text).result();
