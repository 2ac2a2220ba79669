import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hasReference, readReference } from '../../../test/reference';
import { splitPretokenised, splitSentences, tokenise } from '.';

const split = (text: string) => splitSentences(text).map((sentence) => sentence.text);
const squeezed = (text: string) => text.replace(/\s/g, '');

it.each([
  ["Dr. Lee's dog can't swim.", "Dr. Lee 's dog ca n't swim ."],
  [
    '“A well-fed, non-stick cat” (see www.example.org/a-b).',
    '“ A well - fed , non-stick cat ” ( see www.example.org/a-b ) .',
  ],
  ['It cost $1,200.50, i.e. 5% more, at 10:30.', 'It cost $ 1,200.50 , i.e. 5 % more , at 10:30 .'],
])('tokenises %s', (sentence, tokens) => expect(tokenise(sentence).join(' ')).toBe(tokens));

it('splits at stops and headings, but not at abbreviations or wrapped lines', () => {
  const sentences = [
    'Pear trees',
    'Mrs. J. Bell trained her first pear tree against a wall in\nNorfolk, as in Fig. 2.',
    '"Will it fruit?" she asked.',
    'It did.',
  ];
  expect(split(`${sentences[0]}\n${sentences.slice(1).join(' ')}`)).toEqual(sentences);
});

it.each([
  ['We grew figs, pears etc.', 'They ripened.'],
  ['We grew figs etc. Ada picked them.'],
  ['It was Ada vs. The World.'],
  ['She said no.', 'Ben left.'],
  ['It is in No. 5 today.'],
  ['“Stop.”', 'Nobody did!', 'Why?'],
  ['It waited...', 'Then it fell.'],
  ['Figs are old. [3]', 'Pears are too.'],
])('tells where %j ends', (...sentences) => expect(split(sentences.join(' '))).toEqual(sentences));

it.each([
  ['Figs fell.\u200b Pears \u200e did not.\ufeff', 'Figs fell . | Pears did not .'],
  ['Figs fell.\u200bPears stayed.', 'Figs fell . | Pears stayed .'],
  ['The prun\u00ading of espa\u200bliers.\n\u200b\nA start', 'The pruning of espaliers . | A start'],
  ['می\u200cروم 👩\u200d🌾 a \u200d b', 'می\u200cروم 👩\u200d🌾 a b'],
  ['Theyʼre Benʼs, and it wonʼt be the boysʼ.', 'They ʼre Ben ʼs , and it wo nʼt be the boys ʼ .'],
  ['Ben´s figs don`t grow in Hawaiʻi, OʼNeill.', 'Ben ´s figs do n`t grow in Hawaiʻi , OʼNeill .'],
  ['We ate figs.Pears came later!Why?It rained.', 'We ate figs . | Pears came later ! | Why ? | It rained .'],
  ['It was in 1999.The end (at last).Ada left.', 'It was in 1999 . | The end ( at last ) . | Ada left .'],
  ['Ask Mr.Bell of St.Albans.', 'Ask Mr. Bell of St. Albans .'],
  [
    'Use java.util.List, ASP.NET or www.Figs.org for a Ph.D now',
    'Use java.util.List , ASP.NET or www.Figs.org for a Ph.D now',
  ],
  ['梨熟了。我们走吧！', '梨熟了 。 | 我们走吧 ！'],
  ['See it (Matt. 7:16) now.', 'See it ( Matt. 7:16 ) now .'],
  ['Figs [Nat. Hist. 15] are old. Yes.', 'Figs [ Nat . Hist . 15 ] are old . | Yes .'],
  ['It fell (why? Nobody knows) today.', 'It fell ( why ? Nobody knows ) today .'],
  ['(Figs fell. Pears did not.) Good :( Yes. No.', '( Figs fell . | Pears did not . ) | Good : ( Yes . | No .'],
])('reads %j as it is found on the web', (text, expected) => {
  const sentences = split(text).map((sentence) => tokenise(sentence).join(' '));
  expect(sentences.join(' | ')).toBe(expected);
});

it('takes an escaped blank in given tokens, and parts them at any other', () => {
  expect(splitPretokenised('5\\u0020000 6\u00a0000 caf\\u00e9')).toEqual(['5 000', '6', '000', 'caf\\u00e9']);
});

it('loses no character', () => {
  const unit = fc.constantFrom(...`aA1 .\n"'’-?([])@é😀`, "n't", 'Mr', 'www.');
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 40 }), (text) => {
      expect(tokenise(text).join('')).toBe(squeezed(text));
      expect(squeezed(split(text).join(''))).toBe(squeezed(text));
      for (const sentence of splitSentences(text)) expect(text.startsWith(sentence.text, sentence.offset)).toBe(true);
    }),
  );
});

describe.skipIf(!hasReference)('on GUM', () => {
  function accuracy(found: string[], gold: string[]) {
    const spans = (pieces: string[]) => {
      let at = 0;
      return pieces.map((piece) => {
        const start = at;
        at += squeezed(piece).length;
        return `${start}:${at}`;
      });
    };
    const wanted = new Set(spans(gold));
    const right = spans(found).filter((span) => wanted.has(span)).length;
    return { precision: right / found.length, recall: right / gold.length };
  }
  const gold = (pattern: RegExp) => [...readReference('treebank/dev.conllu').matchAll(pattern)].map(([, text]) => text);

  it('finds the sentences', () => {
    const { precision, recall } = accuracy(split(readReference('treebank/dev.txt')), gold(/^# text = (.*)/gm));
    console.info(`sentences: precision ${precision.toFixed(3)}, recall ${recall.toFixed(3)}`);
    expect(Math.min(precision, recall)).toBeGreaterThan(0.9);
  });

  it('finds the tokens', () => {
    const tokens = split(readReference('treebank/dev.txt')).flatMap(tokenise);
    const { precision, recall } = accuracy(tokens, gold(/^\d+\t([^\t]+)/gm));
    console.info(`tokens: precision ${precision.toFixed(3)}, recall ${recall.toFixed(3)}`);
    expect(Math.min(precision, recall)).toBeGreaterThan(0.99);
  });
});
