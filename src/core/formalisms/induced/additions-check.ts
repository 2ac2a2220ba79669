import { type Diagnostic, didYouMean, tokenise, warningAt } from '../../text';
import type { AddedRule, AddedWord, Additions, Field } from './additions-file';
import type { PlainLabel } from './additions-labels';

/**
 * The additions that fit a grammar's labels. A line that does not is left out with a warning, and no error, since a
 * grammar that is induced anew may have lost a label.
 */
export function fittingAdditions(
  additions: Additions,
  labels: Map<string, PlainLabel>,
  diagnostics: Diagnostic[],
): Additions {
  let { words } = additions;
  let rules = withoutRepeats(additions.rules, diagnostics);
  // Leaving out one line may strand the new label of another.
  let sizeBefore = Infinity;
  while (words.length + rules.length < sizeBefore) {
    sizeBefore = words.length + rules.length;
    const faults = new Faults({ words, rules }, labels);
    const fits = (fault: Diagnostic | undefined) => {
      if (fault) diagnostics.push(fault);
      return !fault;
    };
    words = words.filter((word) => fits(faults.ofWord(word)));
    rules = rules.filter((rule) => fits(faults.ofRule(rule)));
  }
  for (const { word } of words) {
    const tokens = tokenise(word.text);
    if (tokens.length > 1)
      diagnostics.push(warningAt(word.at, `running text has this as ${tokens.length} tokens: ${tokens.join(' ')}`));
  }
  return { words, rules };
}

function withoutRepeats(rules: AddedRule[], diagnostics: Diagnostic[]): AddedRule[] {
  const firsts = new Map<string, AddedRule>();
  for (const rule of rules) {
    const key = JSON.stringify([rule.parent, ...rule.children].map(({ text }) => text));
    const first = firsts.get(key);
    if (first) diagnostics.push(leftOut(rule.parent, `line ${first.parent.at.line} has the same rule`));
    else firsts.set(key, rule);
  }
  return [...firsts.values()];
}

const leftOut = ({ at }: Field, why: string, hint = '') => warningAt(at, `this line is left out: ${why}${hint}`);

/** A label of the user's own needs both a word or a rule, and a place in a rule. */
class Faults {
  private readonly defined: Set<string>;
  private readonly used: Set<string>;

  constructor(
    { words, rules }: Additions,
    private readonly labels: Map<string, PlainLabel>,
  ) {
    const definitions = [...words.flatMap(({ tags }) => tags), ...rules.map(({ parent }) => parent)];
    this.defined = new Set(definitions.map(({ text }) => text));
    const uses = rules.flatMap(({ parent, children }) => children.filter(({ text }) => text !== parent.text));
    this.used = new Set(uses.map(({ text }) => text));
  }

  ofWord({ tags }: AddedWord): Diagnostic | undefined {
    for (const tag of tags) {
      const label = this.labels.get(tag.text);
      if (label && !label.isTag) return leftOut(tag, `${tag.text} is the label of a phrase, and a word needs a tag`);
      if (!label && !this.used.has(tag.text)) return this.unknown(tag, 'tag', ({ isTag }) => isTag);
    }
    return undefined;
  }

  ofRule({ parent, children }: AddedRule): Diagnostic | undefined {
    const label = this.labels.get(parent.text);
    if (label && !label.isPhrase) return leftOut(parent, `${parent.text} is a tag, and a rule makes a phrase`);
    if (!label && !this.used.has(parent.text)) return this.unknown(parent, 'phrase', ({ isPhrase }) => isPhrase);
    const child = children.find(({ text }) => !this.labels.has(text) && !this.defined.has(text));
    return child && this.unknown(child, 'label', () => true);
  }

  private unknown(field: Field, what: string, test: (label: PlainLabel) => boolean): Diagnostic {
    const names = [...this.labels].filter(([, label]) => test(label)).map(([name]) => name);
    const plain = field.text.replace(/^@|[~^].*/g, '');
    const hint = names.includes(plain) ? `; write the plain label ${plain}` : didYouMean(field.text, names);
    const remedy = what === 'label' ? 'a word or a rule' : 'a rule that uses it';
    return leftOut(field, `the grammar has no ${what} ${field.text}`, hint || `; a new one needs ${remedy}`);
  }
}
