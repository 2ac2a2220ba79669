import { groupBy } from '../../collections';
import type { Guess } from '../parts';
import type { CfgRule, WrittenCfg } from './cfg';

const isBnf = ({ notation }: WrittenCfg) => notation === 'bnf';

const quoteWord = (word: string, preferred: string) => {
  if (word.includes('"') && word.includes("'")) return `'${word.replace(/['\\]/g, '\\$&')}'`;
  const other = preferred === '"' ? "'" : '"';
  const quote = word.includes(preferred) ? other : preferred;
  return `${quote}${word}${quote}`;
};

/** Rules with one left-hand side, as one statement of the grammar's own notation. */
export function writeStatement(cfg: WrittenCfg, rules: readonly CfgRule[]): string {
  const category = (name: string, suffix = '') => {
    if (!isBnf(cfg)) return name + suffix;
    return name === cfg.start ? `<<${name}>>` : `<${name}>`;
  };
  const alternatives = rules.map(({ rhs, probability }) => {
    const symbols = rhs.map(({ name, isTerminal, suffix }) =>
      isTerminal ? quoteWord(name, isBnf(cfg) ? '"' : "'") : category(name, suffix),
    );
    return [
      ...symbols,
      ...(probability === undefined
        ? []
        : [
            `[${Number(probability.toPrecision(6))
              .toFixed(12)
              .replace(/0{1,11}$/, '')}]`,
          ]),
    ].join(' ');
  });
  const head = `${category(rules[0].lhs, rules[0].suffix)} ${isBnf(cfg) ? '::=' : '->'} `;
  if (!isBnf(cfg)) return alternatives.map((alternative) => (head + alternative).trimEnd()).join('\n');
  const isLong = head.length + alternatives.join(' | ').length > 80;
  return `${head}${alternatives.map((alternative) => alternative || '""').join(isLong ? `\n${' '.repeat(head.length - 2)}| ` : ' | ')} .`;
}

export const ruleKey = ({ lhs, suffix = '', rhs, probability }: CfgRule): string =>
  JSON.stringify([
    lhs + suffix,
    probability,
    rhs.map(({ name, isTerminal, suffix: own = '' }) => (isTerminal ? [name] : name + own)),
  ]);

/** The grammar's text with these rules in place of its own. Comments, and statements that still hold, stay as they are. */
export function rewriteGrammar(cfg: WrittenCfg, rules: readonly CfgRule[]): string {
  const wanted = new Set(rules.map(ruleKey));
  const had = new Set(cfg.productions.map(ruleKey));
  const headOf = ({ lhs, suffix = '' }: CfgRule) => lhs + suffix;
  const added = groupBy(
    rules.filter((rule) => !had.has(ruleKey(rule))),
    headOf,
  );
  const statements = [...groupBy(cfg.productions, ({ statement }) => statement)];
  const firstLhs = cfg.productions[0].lhs;
  let text = '';
  let done = 0;
  for (const [{ start, end } = { start: 0, end: 0 }, productions] of statements) {
    const kept = productions.filter((production) => wanted.delete(ruleKey(production)));
    if (kept.length === productions.length) continue;
    // The first rule may be what names the start symbol, so its new rules stand in its place.
    const heads = [...added.keys()].filter(
      (head) =>
        head === headOf(productions[0]) || (productions[0].lhs === firstLhs && added.get(head)?.[0].lhs === firstLhs),
    );
    const groups = groupBy([...kept, ...heads.flatMap((head) => added.get(head) ?? [])], headOf);
    for (const head of heads) added.delete(head);
    text +=
      cfg.file.text.slice(done, start) + [...groups.values()].map((group) => writeStatement(cfg, group)).join('\n');
    done = groups.size === 0 && cfg.file.text[end] === '\n' && /(?:^|\n)$/.test(text) ? end + 1 : end;
  }
  text += cfg.file.text.slice(done);
  const appended = [...added.values()].map((group) => `${writeStatement(cfg, group)}\n`).join('');
  return appended ? `${text.trimEnd()}\n\n${appended}` : text;
}

/** A word could have any category that a word has, or that has no rule. The commonest come first. */
export function cfgGuesses(cfg: WrittenCfg): Guess[] {
  const { productions, file } = cfg;
  const defined = new Set(productions.map(({ lhs }) => lhs));
  const lexical = productions.filter(({ rhs }) => rhs.length === 1 && rhs[0].isTerminal);
  const undefinedSymbols = productions.flatMap(({ rhs }) =>
    rhs.filter(({ name, isTerminal }) => !isTerminal && !defined.has(name)),
  );
  const categories = [...undefinedSymbols.map(({ name }) => ({ lhs: name, suffix: '' })), ...lexical];
  const probability = productions[0].probability === undefined ? undefined : NEW_WORD_PROBABILITY;
  return [...groupBy(categories, ({ lhs, suffix = '' }) => lhs + suffix)]
    .sort((a, b) => b[1].length - a[1].length)
    .map(([title, [{ lhs, suffix }]]) => ({
      title,
      additions: (name) => [
        {
          name: file.name,
          text: writeStatement(cfg, [{ lhs, suffix, probability, rhs: [{ name, isTerminal: true }] }]),
        },
      ],
    }));
}

/** Small enough that a symbol's probabilities still add up to about 1. */
const NEW_WORD_PROBABILITY = 0.001;
