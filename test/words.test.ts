// Words stay words: through every format, and never as markup.
import { parseXml } from '@rgrove/parse-xml';
import { describe, expect, test } from 'vitest';
import { induceGrammar, writeParsesXml, writeRcg } from '../src/core/formalisms';
import { readGrammar } from '../src/core/grammars';
import { HTML_END, htmlSentence, htmlStart } from '../src/core/review';
import { readSuite, writeCase } from '../src/core/testing';
import { decodeFile, escapeLatex, writeCsv } from '../src/core/text';
import { evalbLine, generateTextTree, pennDirectives, readTextTreeFile, writeTextTreeFile } from '../src/core/texttree';
import { wordsOf } from '../src/core/tree';
import { readTreeEntries, writePenn } from '../src/core/treebank';

const WORDS = [
  ...'( ) [ ] { } | " \' \\ # % * ; = & < > ~ ^ @ _ $ ->'.split(' '),
  ...String.raw`a(b)c [x] |y| #tag \n \u0041 "quoted" it's <pre> </pre> <script>alert(1)</script> &amp; ]]> =1+1 \input{x} eps __proto__ constructor`.split(
    ' ',
  ),
  'New York',
  '10\u00a0000',
  '👩🏽‍🌾',
  '梨の木',
  'שלום',
  'كمثرى',
];

const tagged = (word, position) => ({ label: 'NN', children: [{ word, position }] });
const treeOf = (words) => ({
  label: 'ROOT',
  children: [
    { label: 'S', children: words.map((word, at) => ({ label: at % 2 ? 'VP' : 'NP', children: [tagged(word, at)] })) },
  ],
});
/** As it would be saved and opened again. */
const saved = (name, text) => ({ name, text: decodeFile(Buffer.from(text)).text });

describe.each(WORDS)('%s', (word) => {
  const words = [word, 'and', word];
  const tree = treeOf(words);
  const entry = { textTree: generateTextTree(tree, pennDirectives()), metadata: {} };

  test('survives brackets, TextTrees and the review page', () => {
    expect(wordsOf(readTreeEntries(saved('ptb', writePenn(tree))).entries[0].tree)).toEqual(words);
    expect(readTextTreeFile(saved('tt', writeTextTreeFile([entry]))).entries[0].textTree.tokens).toEqual(words);
    const page =
      htmlStart(word) +
      htmlSentence({ number: 1, text: words.join(' '), entry, tree, more: [tree] }, pennDirectives()) +
      HTML_END;
    expect(page).not.toContain('<script>alert');
    expect(readTextTreeFile(saved('html', page)).entries[0].textTree.tokens).toEqual(words);
  });

  test('survives a grammar, its RCG and its XML output', () => {
    const { grammar } = readGrammar(saved('own.grammar', induceGrammar([tree])));
    const { grammar: again } = readGrammar(saved('own.rcg', writeRcg(grammar.pivot())));
    for (const each of [grammar, again]) {
      expect(each.pivot().terminals).toContain(word);
      const analysis = each.parse(words).analysis(0);
      expect(wordsOf(analysis.derived)).toEqual(words);
      const xml = writeParsesXml(word, [analysis]).toString();
      expect(JSON.stringify(parseXml(xml).toJSON())).toContain(JSON.stringify(word));
    }
  });

  test('is one word for EVALB, and in a suite', () => {
    expect(
      wordsOf(
        readTreeEntries(
          saved('line', evalbLine({ textTree: generateTextTree(treeOf([`x${word}`]), pennDirectives()) }).line),
        ).entries[0].tree,
      ),
    ).toHaveLength(1);
    const [{ sentence, mustFail }] = readSuite(
      saved('a.suite', writeCase({ sentence: `${word} and`, mustFail: false })),
    ).cases;
    expect([sentence, mustFail]).toEqual([`${word} and`, false]);
  });
});

test('no cell of a CSV file is a formula, and LaTeX gets no command', () => {
  expect(writeCsv([['=1+1', '+a', '-b', '@c', '\t=d', 'say "so", then', -1]])).toMatch(
    /^'=1\+1,'\+a,'-b,'@c,"?'\t=d"?,"say ""so"", then",-1\r?\n$/,
  );
  expect(escapeLatex(String.raw`\input{x} $a^b_c$ 5% #1 & ~`)).not.toMatch(/\\input|(?<!\\)[$%#&_^~]/);
});
