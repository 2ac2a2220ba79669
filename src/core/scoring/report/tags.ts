import { parsedBy, type Study, scoresOf } from '../study';
import { summarise } from '../summary';
import { sharedPhrasesAt, type TaggedWord, taggedWordsAt } from '../tags';
import type { Vocabulary } from '../vocabulary';
import { cellsOf, columnsOf, type ScoreTable, Tallies } from './cells';

/** For each system, its parsed sentences with their words. */
type Tagged = { sentence: number; words: TaggedWord[] }[][];

const MAX_EXAMPLES = 3;

function confusionTable({ systems }: Study, tagged: Tagged): ScoreTable {
  const all = new Tallies();
  const examples = new Map<string, Tallies>();
  const tallies = tagged.map((sentences) => {
    const own = new Tallies();
    for (const { sentence, words } of sentences) {
      for (const { word, gold, test } of words.filter(({ isRight }) => !isRight)) {
        const key = `${gold}\t${test}`;
        own.add(key, sentence);
        all.add(key, sentence);
        if (!examples.has(key)) examples.set(key, new Tallies());
        examples.get(key)?.add(word, sentence);
      }
    }
    return own;
  });
  const sums = tallies.map((own) => own.sum());
  const rows = all.keys().map((key) => {
    const [gold, test] = key.split('\t');
    const topic = { kind: 'confusion', gold, test } as const;
    const behind = (system: number) => ({ system, topic, sentences: tallies[system].sentences(key) });
    const commonest = examples.get(key)?.keys().slice(0, MAX_EXAMPLES).join(', ') ?? '';
    return [
      ...cellsOf([gold, test, commonest], behind(tallies.findIndex((own) => own.amount(key) > 0))),
      ...tallies.flatMap((own, system) => cellsOf([own.amount(key), own.amount(key) / sums[system]], behind(system))),
    ];
  });
  return {
    id: 'confused-tags',
    title: 'Confused tags',
    note: 'Of the scored words in parsed sentences. The share is of the system’s wrong tags.',
    columns: [
      ...columnsOf('text', ['Gold tag', 'System tag', 'Such as']),
      ...systems.flatMap(({ name }) => [
        ...columnsOf('count', ['words'], name),
        ...columnsOf('share', ['share'], name),
      ]),
    ],
    rows,
  };
}

function unknownWordTable({ systems }: Study, tagged: Tagged, vocabulary: Vocabulary): ScoreTable {
  const isKnown = ({ word }: TaggedWord) => vocabulary.words.has(word);
  const rows = systems.map((member, system) => {
    const ofWords = [true, false].flatMap((areKnown) => {
      const tally = new Tallies();
      for (const { sentence, words } of tagged[system])
        for (const word of words) if (isKnown(word) === areKnown) tally.add(word.isRight ? 'right' : 'wrong', sentence);
      const behind = { system, topic: { kind: 'words', areKnown }, sentences: tally.sentences('wrong') } as const;
      return cellsOf([tally.sum(), tally.amount('right') / tally.sum()], behind);
    });
    const ofSentences = [true, false].flatMap((areKnown) => {
      const sentences = tagged[system].flatMap(({ sentence, words }) =>
        words.every(isKnown) === areKnown ? sentence : [],
      );
      const f1 = sentences.length > 0 ? summarise(scoresOf(member, sentences)).f1 : Number.NaN;
      return cellsOf([sentences.length, f1], { system, sentences });
    });
    return [{ value: member.name }, ...ofWords, ...ofSentences];
  });
  const pairs = (groups: string[], count: string, share: string) =>
    groups.flatMap((group) => [...columnsOf('count', [count], group), ...columnsOf('share', [share], group)]);
  return {
    id: 'unknown-words',
    title: 'Known and unknown words',
    note: `In parsed sentences. A word is unknown if ${vocabulary.name} does not have it, with the same capitals.`,
    columns: [
      ...columnsOf('text', ['System']),
      ...pairs(['Known', 'Unknown'], 'words', 'tagging'),
      ...pairs(['With all words known', 'With an unknown word'], 'sentences', 'F1'),
    ],
    rows,
  };
}

export function tagTables(study: Study, vocabulary?: Vocabulary): ScoreTable[] {
  const tagged = study.systems.map((member, system) =>
    parsedBy(member, study.scored).map((sentence) => ({ sentence, words: taggedWordsAt(study, system, sentence) })),
  );
  return [...(vocabulary ? [unknownWordTable(study, tagged, vocabulary)] : []), confusionTable(study, tagged)];
}

const ALL_FUNCTIONS = 'All functions';

function functionTallies(study: Study, system: number) {
  const right = new Tallies();
  const missed = new Tallies();
  const wrong = new Tallies();
  for (const at of study.scored) {
    const add = (tallies: Tallies, name: string) => {
      tallies.add(name, at);
      tallies.add(ALL_FUNCTIONS, at);
    };
    for (const { gold, test } of sharedPhrasesAt(study, system, at)) {
      for (const name of gold) add(test.includes(name) ? right : missed, name);
      for (const name of test) if (!gold.includes(name)) add(wrong, name);
    }
  }
  return { name: study.systems[system].name, system, right, missed, wrong };
}

export function functionTable(study: Study): ScoreTable {
  const all = study.systems.map((_, system) => functionTallies(study, system));
  const hasGold = all.some(({ right, missed }) => right.sum() + missed.sum() > 0);
  const giving = hasGold ? all.filter(({ right, wrong }) => right.sum() + wrong.sum() > 0) : [];
  const totals = new Tallies();
  for (const tallies of giving.flatMap(({ right, missed, wrong }) => [right, missed, wrong]))
    for (const name of tallies.keys()) totals.add(name, 0, tallies.amount(name));
  const rows = [...new Set(giving.length > 0 ? [ALL_FUNCTIONS, ...totals.keys()] : [])].map((name) => [
    { value: name },
    ...giving.flatMap(({ system, right, missed, wrong }) => {
      const topic = { kind: 'function', name: name === ALL_FUNCTIONS ? undefined : name } as const;
      const behind = (...counted: Tallies[]) => ({
        system,
        topic,
        sentences: [...new Set(counted.flatMap((tallies) => tallies.sentences(name)))],
      });
      const matched = right.amount(name);
      const gold = matched + missed.amount(name);
      const given = matched + wrong.amount(name);
      return [
        { value: matched / given, behind: behind(wrong) },
        { value: matched / gold, behind: behind(missed) },
        { value: (2 * matched) / (gold + given), behind: behind(missed, wrong) },
        { value: gold, behind: behind(missed) },
      ];
    }),
  ]);
  const silent = all.filter((each) => !giving.includes(each)).map(({ name }) => name);
  const notes = [
    giving.length > 0 && 'Function tags and edge labels are judged only on the phrases that a system has right.',
    silent.length > 0 && `No function tags or edge labels were found in ${hasGold ? silent.join(', ') : 'the gold'}.`,
  ];
  return {
    id: 'functions',
    title: 'Function tags',
    note: notes.filter(Boolean).join(' '),
    columns: [
      ...columnsOf('text', ['Function']),
      ...giving.flatMap(({ name }) => [
        ...columnsOf('share', ['precision', 'recall', 'F1'], name),
        ...columnsOf('count', ['in the gold'], name),
      ]),
    ],
    rows,
  };
}
