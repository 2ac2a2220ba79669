import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { openDocument } from '../../../test/documents';
import { pennDirectives } from '../texttree';
import { disputesOf } from './disputes/disputes';
import { ownRemarksOf } from './disputes/remarks';
import { sentencesOfVersion, settleRemainingDisputes } from './disputes/settling';
import { exportSentences } from './exporting';
import { matchSentences } from './matching';
import { mergeAnnotations } from './merging';
import { hasOpenDisputes } from './status';

const directives = pennDirectives();

const merge = (files) =>
  mergeAnnotations(
    Object.entries(files).map(([name, text]) => ({ name, sentences: openDocument(text, name).sentences })),
  );
const exported = (sentences) => exportSentences('merged', sentences).treebank.text;
const kindsOf = ({ sentences }) => sentences.map((sentence) => disputesOf(sentence).map(({ kind }) => kind));

/** Every dispute goes to one annotator, and what that one lacks is left out. */
const settledFor = ({ sentences }, name) =>
  sentences.flatMap((sentence) => {
    if (!sentence.versions) return sentence;
    const side = sentence.versions.findIndex((version) => version.name === name);
    if (side < 0) return [];
    if (sentence.versions[side].sentences) return sentencesOfVersion(sentence, sentence.versions[side], directives);
    return settleRemainingDisputes(sentence, side, directives);
  });

function conllu(id, words, { comments = [], lemma = '_' } = {}) {
  const rows = words.map((word, at) =>
    [at + 1, word, lemma, 'X', '_', '_', at, at ? 'dep' : 'root', '_', '_'].join('\t'),
  );
  return `${[`# sent_id = ${id}`, `# text = ${words.join(' ')}`, ...comments, ...rows].join('\n')}\n\n`;
}
const penn = (_, words, { lemma }) => `(S ${words.map((word) => `(${lemma.toUpperCase()} ${word})`).join(' ')})\n`;

/** An annotator skips, joins, splits, rewords, annotates and reorders the sentences of one text. */
const annotator = fc
  .tuple(
    fc.array(fc.constantFrom('keep', 'keep', 'skip', 'join', 'split', 'reword', 'annotate'), {
      minLength: 8,
      maxLength: 8,
    }),
    fc.nat(7),
  )
  .map(([actions, rotation]) => {
    const groups = [];
    for (const [at, action] of actions.entries()) {
      const words = [...'abcdef'].map((letter) => `${letter}${at}`);
      const sentence = { id: `s${at}`, words, lemma: action === 'annotate' ? 'new' : 'old' };
      if (action === 'skip' && at > 0) continue;
      if (action === 'join' && actions[at - 1] === 'keep') groups.at(-1)[0].words.push(...words);
      else if (action === 'split')
        groups.push([
          { ...sentence, words: words.slice(0, 4) },
          { ...sentence, id: `s${at}b`, words: words.slice(4) },
        ]);
      else groups.push([action === 'reword' ? { ...sentence, words: words.with(2, 'typo') } : sentence]);
    }
    return { groups, rotation };
  });

describe.each([
  ['CoNLL-U', 'conllu', conllu],
  ['Penn brackets', 'mrg', penn],
])('a merge of %s', (_, extension, write) => {
  const textsOf = ({ groups }) => groups.flat().map((each) => write(each.id, each.words, each));
  const blocksOf = (text) => text.split(extension === 'mrg' ? /(?<=\n)/ : /(?<=\n\n)/);

  it('gives an annotator’s sentences when all is settled for that annotator', () => {
    const law = fc.property(fc.array(annotator, { minLength: 2, maxLength: 3 }), (annotators) => {
      const files = annotators.map((each, at) => [`${at}.${extension}`, textsOf(each).join('')]);
      const merged = merge(Object.fromEntries(files));
      for (const [name, text] of files) {
        const settled = settledFor(merged, name);
        expect(settled.filter(hasOpenDisputes)).toEqual([]);
        expect(blocksOf(exported(settled)).sort()).toEqual(blocksOf(text).sort());
      }
    });
    fc.assert(law, { seed: 1, numRuns: 20 });
  });

  it('has every distinct sentence once, in whatever order the files have them', () => {
    const subset = fc.shuffledSubarray([0, 1, 2, 3, 4, 5, 6, 7], { minLength: 1 });
    const sentence = (at) => write(`s${at}`, ['The', `a${at}`, `b${at}`, '.'], { lemma: 'old' });
    const law = fc.property(fc.array(subset, { minLength: 2, maxLength: 3 }), (subsets) => {
      const files = subsets.map((each, at) => [`${at}.${extension}`, each.map(sentence).join('')]);
      const { sentences } = merge(Object.fromEntries(files));
      expect(blocksOf(exported(sentences)).sort()).toEqual([...new Set(subsets.flat())].sort().map(sentence));
      const inAll = subsets[0].filter((at) => subsets.every((each) => each.includes(at)));
      expect(sentences.filter(({ versions }) => !versions)).toHaveLength(inAll.length);
    });
    fc.assert(law, { seed: 1, numRuns: 40 });
  });
});

describe('sentences match', () => {
  const matched = (...files) =>
    matchSentences(files, (text) => {
      const [words, id] = text.split('#');
      return { id, words: words.split(' ').filter(Boolean) };
    }).map((stretch) => stretch.map((sentences) => sentences.join(' + ')).join(' | '));

  it('by id where the words repeat, and not where each file has its own', () => {
    expect(matched(['Yes#a', 'Yes#b', 'Yes#c'], ['Yes#b', 'Yes#d'])).toEqual([
      'Yes#a | ',
      'Yes#b | Yes#b',
      'Yes#c | ',
      ' | Yes#d',
    ]);
  });

  it('by their words where the ids only count them', () => {
    expect(matched(['It rains#1', 'We left#2'], ['We left#1', 'Go home#2'])).toEqual([
      'It rains#1 | ',
      'We left#2 | We left#1',
      ' | Go home#2',
    ]);
  });

  it('as a stretch where a boundary has moved, or a joined sentence is reworded too', () => {
    expect(matched(['a b', '? c d'], ['a b ?', 'c d'])).toEqual(['a b + ? c d | a b ? + c d']);
    expect(matched(['a b c', 'd e f', 'x y'], ['a b c d E2 f'])).toEqual(['a b c + d e f | a b c d E2 f', 'x y | ']);
  });

  it('by their place only where one has no words', () => {
    expect(matched(['a', '', 'c'], ['a', 'b', 'c'])).toEqual(['a | a', ' | b', 'c | c']);
  });
});

it('a sentence that ended its file without a blank line stays apart from the next', () => {
  const [shared, own] = [conllu('a', ['It', 'rains']), conllu('b', ['We', 'left'])];
  expect(exported(merge({ 'a.conllu': shared.trimEnd(), 'b.conllu': shared + own }).sentences)).toBe(shared + own);
});

it('a join is one dispute, whose text stands once while it is open', () => {
  const apart = conllu('a', ['It', 'rains']) + conllu('b', ['We', 'left']);
  const joined = conllu('a', ['It', 'rains', 'We', 'left']);
  const merged = merge({ 'a.conllu': apart, 'b.conllu': joined });
  expect([kindsOf(merged), exported(merged.sentences)]).toEqual([[['division']], joined]);
});

describe('what files say beside the tree', () => {
  const commented = (...comments) => conllu('a', ['Es', 'regnet'], { comments });

  it('is pooled where it does not conflict', () => {
    const merged = merge({ 'a.conllu': commented('# by Ann'), 'b.conllu': commented('# note = odd') });
    expect([kindsOf(merged), exported(merged.sentences)]).toEqual([[[]], commented('# by Ann', '# note = odd')]);
    const { sentences } = merge({ 'a.tt': 'It\nrains.', 'b.tt': '# genre = news\n# so a = b\nIt\nrains.\n\n# Done.' });
    expect(exportSentences('merged.tt', sentences).corrected.text).toMatch(/so a = b[\s\S]*genre = news[\s\S]*# Done/);
  });

  it('is disputed where one key has two values', () => {
    const files = { 'a.conllu': commented('# text_en = It rain'), 'b.conllu': commented('# text_en = It rains') };
    const merged = merge(files);
    const remarks = merged.sentences[0].versions.map((version) => version.remarks);
    expect([kindsOf(merged), ownRemarksOf(remarks, 1)]).toEqual([[['remarks']], ['# text_en = It rains']]);
    for (const [name, text] of Object.entries(files)) expect(exported(settledFor(merged, name))).toBe(text);
  });

  it('is disputed where it is a lemma or a CODE node', () => {
    const psd = (code, tag, lemma) =>
      `( (IP-MAT ${code}(NP-SBJ (PRO-N Hann-hann)) (${tag} kom-${lemma}) (. .-.))\n  (ID A,.1))\n`;
    const files = { 'a.psd': psd('', 'VBDI', 'koma'), 'b.psd': psd('(CODE {COM:unsure}) ', 'VBPI', 'kom') };
    const merged = merge(files);
    expect(kindsOf(merged)).toEqual([['tag', 'lemma', 'remarks']]);
    for (const [name, text] of Object.entries(files)) expect(exported(settledFor(merged, name))).toBe(text);
    expect(merge({ ...files, 'b.psd': psd('', 'VBDI', 'kom') }).agreement.pairs[0].identical).toBe(0);
  });

  it('is named where it is neither kept nor disputed', () => {
    const omissionsOf = (files) => merge(files).agreement.omissions;
    const plain = '(S (NP-SBJ (PRO-N Hann)) (VBDI kom))\n';
    const rich = '( (S (CODE {COM:unsure}) (NP-SBJ (PRO-N Hann-hann)) (VBDI kom-koma))\n  (ID A,.1))\n';
    expect(omissionsOf({ 'a.mrg': plain, 'b.psd': rich })).toEqual([
      'Not merged: the comments of b.psd, in its sentence 1.',
      'Not merged: the lemmas of b.psd, in its sentence 1.',
    ]);
    expect(omissionsOf({ 'a.conllu': conllu('x', ['Go']), 'b.conllu': conllu('y', ['Go']) })).toEqual([
      'Not merged: the ids of b.conllu, in its sentence 1.',
    ]);
    const edited = {
      'a.tt': '# status = accepted\nWe\nate\n     figs.',
      'b.tt': '# status = in-progress\nWe\nate\nfigs.',
    };
    expect(omissionsOf(edited)).toEqual(['Not merged: the unaccepted edits of b.tt, in its sentence 1.']);
  });
});

it('indices that are no links are settled as the chosen annotator has them', () => {
  const suffix = fc.constantFrom('', '-1', '=1', '-2');
  const tree = fc
    .tuple(suffix, suffix, suffix, fc.constantFrom('', '-1', '-2'))
    .map(([a, b, c, trace]) => `(S (A${a} (X a)) (B${b} (X b)) (C${c} (X c) (-NONE- *T*${trace})))\n`);
  const typo = ['=1', '-1'].map((index) => `(S (A-1 (X a)) (B${index} (X b)))\n`);
  expect(exported(settledFor(merge({ 'a.mrg': typo[0], 'b.mrg': typo[1] }), 'b.mrg'))).toBe(typo[1]);
  const law = fc.property(tree, tree, (first, second) => {
    const settled = exported(settledFor(merge({ 'a.mrg': first, 'b.mrg': second }), 'b.mrg'));
    expect(kindsOf(merge({ 'settled.mrg': settled, 'b.mrg': second }))).toEqual([[]]);
  });
  fc.assert(law, { seed: 1, numRuns: 100 });
});
