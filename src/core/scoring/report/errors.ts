import { type LabelledSpan, labelledKey, unmatched } from '../prepare';
import { closestMatches, productionKey, ruleOf } from '../productions';
import type { Study, System } from '../study';
import { cellsOf, columnsOf, everyNth, type ScoreTable, Tallies } from './cells';

const FAILED = 'no parse';

/** Gold, built, missed and wrong phrases, counted by a name. */
function talliesOf(
  { scores }: System,
  scored: number[],
  nameOf: (phrase: LabelledSpan) => string,
  keyOf: (phrase: LabelledSpan) => string,
) {
  const gold = new Tallies();
  const built = new Tallies();
  const missed = new Tallies();
  const wrong = new Tallies();
  for (const at of scored) {
    const { brackets, status } = scores.get(at) ?? {};
    if (!brackets) continue;
    const isCompared = status === 'scored';
    const add = (tallies: Tallies, phrases: readonly LabelledSpan[]) => {
      for (const phrase of phrases) tallies.add(nameOf(phrase), at);
    };
    add(gold, brackets.gold);
    add(built, brackets.test);
    add(missed, unmatched(brackets.gold, isCompared ? brackets.test : [], keyOf));
    add(wrong, unmatched(brackets.test, isCompared ? brackets.gold : [], keyOf));
  }
  return { gold, built, missed, wrong, errors: missed.sum() + wrong.sum() };
}

function breakdown({ systems, scored }: Study, what: 'Label' | 'Rule'): ScoreTable {
  const [nameOf, keyOf] = what === 'Rule' ? [ruleOf, productionKey] : [({ label }: LabelledSpan) => label, labelledKey];
  const all = systems.map((system) => talliesOf(system, scored, nameOf, keyOf));
  const names = [...new Set([...(all[0]?.gold.keys() ?? []), ...all.flatMap(({ built }) => built.keys())])];
  const rows = names.map((focus) => [
    ...cellsOf([focus, all[0].gold.amount(focus)], { system: 0, sentences: all[0].gold.sentences(focus), focus }),
    ...all.flatMap(({ gold, built, missed, wrong, errors }, system) => {
      const right = gold.amount(focus) - missed.amount(focus);
      const behind = (...counted: Tallies[]) => ({
        system,
        focus,
        sentences: [...new Set(counted.flatMap((tallies) => tallies.sentences(focus)))],
      });
      return [
        { value: right / built.amount(focus), behind: behind(wrong) },
        { value: right / gold.amount(focus), behind: behind(missed) },
        ...cellsOf(
          [
            (2 * right) / (gold.amount(focus) + built.amount(focus)),
            (missed.amount(focus) + wrong.amount(focus)) / errors,
          ],
          behind(missed, wrong),
        ),
      ];
    }),
  ]);
  return {
    id: `${what.toLowerCase()}s`,
    title: `Scores by ${what.toLowerCase()}`,
    note: 'Errors is the percentage of the system’s missed and wrong phrases. A figure opens the sentences with those errors.',
    columns: [
      ...columnsOf('text', [what]),
      ...columnsOf('count', ['Gold']),
      ...systems.flatMap(({ name }) => columnsOf('share', ['P', 'R', 'F1', 'errors'], name)),
    ],
    rows,
    chart: what === 'Label' ? { kind: 'bars', columns: everyNth(4, 4, systems.length), axis: 'F1' } : undefined,
  };
}

function glossOf(rule: string, built: string, stage: number): string {
  const [label] = rule.split(' ');
  const extent = built.startsWith('EXT_') ? 'too long' : 'too short';
  return [
    `the right ${label}, with other parts`,
    'the right parts, under another label',
    'the right words, with another label and parts',
    `this ${label}, but ${extent}`,
    `another ${label}, ${extent}`,
    `no ${label} there`,
  ][stage - 1];
}

function closestMatchTable({ systems, scored }: Study): ScoreTable {
  const rows = systems.flatMap(({ name, scores }, system) => {
    const matches = new Tallies();
    const misses = new Tallies();
    for (const at of scored) {
      const { brackets, status } = scores.get(at) ?? {};
      if (!brackets) continue;
      for (const production of unmatched(brackets.gold, status === 'scored' ? brackets.test : [], productionKey)) {
        const found =
          status === 'scored' ? closestMatches(production, brackets.test) : [{ stage: 6, built: FAILED, weight: 1 }];
        misses.add(ruleOf(production), at);
        for (const { stage, built, weight } of found)
          matches.add([ruleOf(production), built, stage].join('\n'), at, weight);
      }
    }
    return matches.keys().map((key) => {
      const [rule, built, stage] = key.split('\n');
      const weight = matches.amount(key);
      return cellsOf(
        [name, rule, built, Number(stage), weight, weight / misses.amount(rule), glossOf(rule, built, Number(stage))],
        {
          system,
          sentences: matches.sentences(key),
          focus: rule,
        },
      );
    });
  });
  return {
    id: 'errors',
    title: 'What was built in place of each missed rule, commonest first',
    note: 'A match is the further off the higher its stage, from 1 to 6 (Clegg and Shepherd); the last column says what it is. Each of m equally close matches weighs 1/m. Shares are in percent. A wrong attachment shows as phrases that are too short or too long.',
    columns: [
      ...columnsOf('text', ['System', 'Gold rule', 'Built instead']),
      ...columnsOf('count', ['Stage']),
      ...columnsOf('decimal', ['Weight']),
      ...columnsOf('share', ['Of the rule’s misses']),
      ...columnsOf('text', ['In other words']),
    ],
    rows: rows.sort((a, b) => Number(b[4].value) - Number(a[4].value)),
  };
}

export const errorTables = (study: Study): ScoreTable[] => [
  breakdown(study, 'Label'),
  closestMatchTable(study),
  breakdown(study, 'Rule'),
];
