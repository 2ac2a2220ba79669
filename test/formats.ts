// A small file of each format that we read, with a way to read it and to say what it means.
import { readFileSync } from 'node:fs';
import { bestTree, induceGrammar } from '../src/core/formalisms';
import { compileToXml, readGrammar } from '../src/core/grammars';
import { HTML_END, htmlSentence, htmlStart } from '../src/core/review';
import { readPrm } from '../src/core/scoring';
import { readSuite, runCase } from '../src/core/testing';
import { splitSentences, tokenise } from '../src/core/text';
import {
  evalbLine,
  generateTextTree,
  PENN_DIRECTIVES,
  pennDirectives,
  readDirectives,
  readTextTreeFile,
  writeTextTree,
  writeTextTreeFile,
} from '../src/core/texttree';
import { readTreeEntries, writePenn } from '../src/core/treebank';
import { CCGBANK_SAMPLE, DIALECT_SAMPLES, SINICA_SAMPLE } from './dialects';
import { ALPINO_FILES, DISCBRACKET, DISCOBRACKETS, EXPORT_3, EXPORT_4, TIGER } from './discontinuous-samples';
import { samplePath } from './samples';

const starter = (name) =>
  readFileSync(samplePath('starters', name), 'utf8').replaceAll('pears', 'pâtés').replaceAll('Ada', 'Zoë');
const file = (name, text = starter(name)) => ({ name, text });
const [mg, lex, mph] = ['starter.mg', 'starter.lex', 'starter.mph'].map((name) => file(name));
const xmlOf = (source) => file(`${source.name}.xml`, compileToXml(source, {}).xml);
const GAP_RULES = file('gaps.rules', 'ROOT\tS\t0\t1\nS\tVP_2\tV\t010\t3\nS\tN\tV\t01\t1\nVP_2\tN\tP\t0,1\t1\n');
const GAP_LEXICON = file('gaps.lex', 'Äpfel\tN 2\nwurden\tV 3\tP 1\ngepflückt\tP 1\n');
const GAP_GRAMMAR = `# Espalier treebank grammar, format 1
1 ROOT -010-> VP~gap V
1 VP~gap -0,1-> N P
"Äpfel" N 2
"wurden" V 3 P 1
"gepflückt" P 1
`;
const GAP_SENTENCE = 'Äpfel wurden gepflückt';
const LIMITS = { timeoutMs: 300, maxBytes: 1 << 26 };

function parsing(sentence, grammarFile, options = {}) {
  const { grammar, diagnostics } = readGrammar(grammarFile, options);
  const parse = grammar?.parse(sentence.split(' '), LIMITS);
  parse?.explain();
  return { diagnostics, meaning: parse && `${parse.count()} ${writePenn(bestTree(parse))}` };
}

const grammar = (source, comment, sentence = 'pâtés ripen') => ({
  ...source,
  comment,
  read: (given) => parsing(sentence, given),
});
const tag = (source, comment, part) => ({
  ...source,
  comment,
  read(given) {
    const files = { mg, lex, mph, [part]: given };
    return parsing('Zoë often sleeps', files.mg, { axiom: 's', lemmas: [files.lex], morphs: [files.mph] });
  },
});

const TREES = `(ROOT (S (NP (NNP Zoë)) (VP (VBD ate) (NP (NP (DT a) (NN pâté)) (PP (IN in) (NP (NNP Nîmes))))) (. .)))
(ROOT (S (NP (NP (PRP She)) (CC and) (NP (NNP Mr.) (NNP Lee)))
  (VP (VBD left))
  (. .)))
`;
const trees = readTreeEntries(file('trees', TREES)).entries.map(({ tree }) => tree);
const textTrees = (directives) => trees.map((tree) => ({ textTree: generateTextTree(tree, directives), metadata: {} }));

const CONLLU = `# text = Zoë ate pâté.
1	Zoë	Zoë	PROPN	NNP	_	2	nsubj	_	_
2	ate	eat	VERB	VBD	_	0	root	_	_
3	pâté	pâté	NOUN	NN	_	2	obj	_	SpaceAfter=No
4	.	.	PUNCT	.	_	2	punct	_	_

1	She	she	PRON	PRP	_	2	nsubj	_	_
2	left	leave	VERB	VBD	_	0	root	_	_

`;
const PARSE_TREES = `<parsetree cat="S">
  <node cat="NP" coord="true"><node cat="N">Zoë</node><node cat="C">and</node><node cat="N">Ben</node></node>
  <node cat="VP"><node cat="V" head="true">left</node></node>
</parsetree>
`;
const RCG_XML = `<rcg>
  <clause><pred name="S" isstart="y"><range type="const" content="pâtés"/></pred></clause>
</rcg>
`;

const treebank = (name, text, comment) => ({
  name,
  text,
  comment,
  read(given) {
    const { entries, diagnostics } = readTreeEntries(given);
    const shown = entries.map(
      ({ tree }) => tree && [writePenn(tree), writeTextTree(generateTextTree(tree, pennDirectives()))],
    );
    return { diagnostics, meaning: shown };
  },
});

function readTextTrees(given) {
  const { entries, diagnostics } = readTextTreeFile(given);
  return { diagnostics, meaning: entries.map((entry) => evalbLine(entry).line) };
}

const XML = '<!-- Made for a test. -->';
const sections = textTrees(pennDirectives()).map((entry, at) =>
  htmlSentence({ number: at + 1, text: '', entry, tree: trees[at], more: [] }, pennDirectives()),
);

/** `comment` is a line that means nothing in the format. In one that `isProse`, any other line is a sentence. */
export const FORMATS = [
  grammar(file('grammar.cfg'), '# Made for a test.'),
  grammar(file('grammar.pcfg'), '# Made for a test.'),
  grammar(file('grammar.fcfg'), '# Made for a test.'),
  grammar(file('grammar.bnf'), '# Made for a test.', 'pick pâtés'),
  grammar(file('grammar.rcg', starter('grammar.rcg').replaceAll('[a]', '[é]')), '% Made for a test.', 'é é b b'),
  grammar(file('rcg.xml', RCG_XML), XML, 'pâtés'),
  grammar(file('own.grammar', induceGrammar(trees)), '# Made for a test.', 'Zoë ate a pâté .'),
  grammar(file('gaps.grammar', GAP_GRAMMAR), '# Made for a test.', GAP_SENTENCE),
  { ...GAP_RULES, read: (given) => parsing(GAP_SENTENCE, given, { lemmas: [GAP_LEXICON] }) },
  { ...GAP_LEXICON, read: (given) => parsing(GAP_SENTENCE, GAP_RULES, { lemmas: [given] }) },
  tag(mg, '% Made for a test.', 'mg'),
  tag(lex, '% Made for a test.', 'lex'),
  tag(mph, '% Made for a test.', 'mph'),
  tag(xmlOf(mg), XML, 'mg'),
  tag(xmlOf(lex), XML, 'lex'),
  tag(xmlOf(mph), XML, 'mph'),
  treebank('trees.ptb', TREES, '# Made for a test.'),
  ...DIALECT_SAMPLES.map(({ dialect, text }) => treebank(`${dialect}.ptb`, text, '# Made for a test.')),
  treebank('ccgbank.auto', CCGBANK_SAMPLE, '# Made for a test.'),
  treebank('sinica.txt', SINICA_SAMPLE.replace(/[^\0-ÿ]/g, 'é'), '# Made for a test.'),
  treebank('trees.conllu', CONLLU, '# Made for a test.'),
  treebank('parsetrees.xml', PARSE_TREES, XML),
  treebank('trees.export', EXPORT_4, '%% Made for a test.'),
  treebank('trees-3.export', EXPORT_3, '%% Made for a test.'),
  treebank('tiger.xml', TIGER, XML),
  treebank('alpino.xml', ALPINO_FILES[0], XML),
  treebank('trees.discbracket', DISCBRACKET, '# Made for a test.'),
  treebank('trees.discobrackets', DISCOBRACKETS, '# Made for a test.'),
  {
    name: 'trees.tt',
    text: writeTextTreeFile(textTrees(pennDirectives())),
    comment: '# Made for a test.',
    isProse: true,
    read: readTextTrees,
  },
  { name: 'review.html', text: htmlStart('Trees') + sections.join('') + HTML_END, comment: XML, read: readTextTrees },
  {
    name: 'text.txt',
    text: 'Zoë ate a pâté in Nîmes. She and Mr. Lee left the café.\n\nNobody saw them.\n',
    isProse: true,
    read: ({ text }) => ({ diagnostics: [], meaning: splitSentences(text).map((sentence) => tokenise(sentence.text)) }),
  },
  {
    name: 'tests.suite',
    text: '## Fruit\npâtés ripen\n  tree: (S (NP pâtés) (VP ripen))\n* ripen pâtés\n1 : plums ripen\n',
    comment: '# Made for a test.',
    isProse: true,
    read(given) {
      const { cases, diagnostics } = readSuite(given);
      const own = readGrammar(file('grammar.cfg')).grammar;
      return { diagnostics, meaning: cases.map((each) => runCase(own, each, pennDirectives(), LIMITS).verdict) };
    },
  },
  {
    name: 'penn.directives',
    text: PENN_DIRECTIVES,
    comment: '# Made for a test.',
    read(given) {
      const { directives, diagnostics } = readDirectives(given);
      return { diagnostics, meaning: writeTextTreeFile(textTrees(directives)) };
    },
  },
  {
    name: 'scores.prm',
    text: '# Für EVALB\nLABELED 0\nCUTOFF_LEN 40\nDELETE_LABEL TOP\nDELETE_LABEL .\nEQ_LABEL ADVP PRT\n',
    comment: '# Made for a test.',
    read: (given) => ({ diagnostics: [], meaning: readPrm(given) }),
  },
];
