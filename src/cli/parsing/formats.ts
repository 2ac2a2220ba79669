import {
  type Analysis,
  bestTree,
  type Parse,
  writeDerivation,
  writeDerived,
  writeParsesAsGrammar,
  writeParsesXml,
} from '../../core/formalisms';
import { htmlSentence } from '../../core/review';
import { lineConfidences } from '../../core/review/doubt';
import { showFrame } from '../../core/semantics/frames';
import { reportMeaning } from '../../core/semantics/lambda';
import {
  chunksTextTree,
  type Directives,
  generateTextTree,
  NO_PARSE,
  type TextTreeEntry,
  writeTextTreeFile,
} from '../../core/texttree';
import { countRaised, isPreterminal, phrasesOf, type Tree } from '../../core/tree';
import { type Losses, sentenceOfTree, writeSentence } from '../../core/treebank';
import { writeAsTokenised } from '../../core/treebank/penn-write';

interface ParsedSentence {
  /** The sentence's number, from 1. */
  number: number;
  text: string;
  parse: Parse;
  /** The parses, up to the number that was asked for. */
  analyses: Analysis[];
  onlyCounts: boolean;
  showsDoubts?: boolean;
  ms: number;
  losses: Losses;
}

/** Each format writes one sentence, with the line break that ends it. */
export const FORMATS = {
  texttree: asTextTrees,
  ptb: asPenn,
  discbracket: (sentence) => asTreebank(sentence, 'discbracket'),
  export: (sentence) => asTreebank(sentence, 'export'),
  jsonl: asJson,
  html: asHtml,
  xml: ({ text, analyses }) => writeParsesXml(text, analyses).toString(),
  xmg: ({ text, analyses }) => writeParsesAsGrammar(text, analyses),
} satisfies Record<string, (sentence: ParsedSentence, directives: Directives) => string>;

export type Format = keyof typeof FORMATS;

export const isXmlFormat = (format: Format) => format === 'xml' || format === 'xmg';

const bestOrChunks = ({ parse, analyses }: ParsedSentence) => analyses[0]?.derived ?? bestTree(parse);

function asPenn(sentence: ParsedSentence): string {
  const tree = bestOrChunks(sentence);
  sentence.losses.add('crossing branches', countRaised(tree), 'raised to a higher phrase');
  return `${writeAsTokenised(tree)}\n`;
}

function asTreebank(sentence: ParsedSentence, format: string): string {
  const { number, losses } = sentence;
  return writeSentence(sentenceOfTree(bestOrChunks(sentence)), format, { number, losses });
}

const roundConfidence = (confidence: number) => Number(confidence.toPrecision(3));

/** The confidence in the best parse and, if asked for, in its TextTree's lines and its phrases. */
function confidenceIn({ analyses, showsDoubts }: ParsedSentence, directives: Directives) {
  const best = analyses.at(0);
  const confidence = best?.confidence?.();
  if (!best || !confidence) return {};
  if (!showsDoubts) return { confidence: roundConfidence(confidence.sentence) };
  const textTree = generateTextTree(best.derived, directives);
  const ofLines = lineConfidences(textTree, best.rivals?.() ?? [], directives);
  return {
    confidence: roundConfidence(confidence.sentence),
    lines: textTree.lines.map((line, at) => ({ ...line, confidence: roundConfidence(ofLines[at]) })),
    brackets: phrasesOf(best.derived).flatMap(({ node, start, end }, at) =>
      node === best.derived || isPreterminal(node)
        ? []
        : { label: node.label, start, end, confidence: roundConfidence(confidence.nodes[at]) },
    ),
  };
}

function asJson(sentence: ParsedSentence, directives: Directives): string {
  const { parse, analyses, ms } = sentence;
  const { tokens, status, unknown, pruned } = parse;
  const record = {
    tokens,
    status,
    count: String(parse.count()),
    pruned: pruned || undefined,
    unknown: status === 'unknown-word' ? unknown.map((position) => tokens[position]) : undefined,
    ms: Number(ms.toFixed(3)),
    ...confidenceIn(sentence, directives),
    parses: analyses.map(({ derived, derivation, semantics, meaningTree, frame, logProbability }) => ({
      derived: writeDerived(derived),
      derivation: writeDerivation(derivation),
      semantics,
      ...(meaningTree && reportMeaning(meaningTree())),
      frames: frame && showFrame(frame),
      probability: logProbability === undefined ? undefined : Math.exp(logProbability),
      logProbability,
    })),
  };
  return `${JSON.stringify(record)}\n`;
}

function asHtml({ number, text, parse, analyses }: ParsedSentence, directives: Directives): string {
  const [best, ...more] = analyses.map(({ derived }) => derived);
  const tree = best ?? bestTree(parse);
  const entry: TextTreeEntry =
    parse.status === 'parsed'
      ? { textTree: generateTextTree(tree, directives), metadata: {} }
      : { textTree: chunksTextTree(tree.children as Tree[], directives), metadata: { status: NO_PARSE } };
  return htmlSentence({ number, text, entry, tree, more }, directives);
}

function asTextTrees({ number, text, parse, analyses, onlyCounts }: ParsedSentence, directives: Directives): string {
  const gap = number > 1 ? '\n' : '';
  if (onlyCounts || (parse.status === 'parsed' && analyses.length === 0)) {
    const count = parse.status === 'limit' ? 'unknown' : parse.count();
    return `${gap}# ${number}: ${count} parses${parse.pruned ? ' (pruned)' : ''} of: ${parse.tokens.join(' ')}\n`;
  }
  const metadata: Record<string, string> = { id: String(number), text };
  if (parse.status !== 'parsed') {
    metadata.status = NO_PARSE;
    if (parse.status !== 'no-parse') metadata.reason = parse.status;
    return gap + writeTextTreeFile([{ textTree: chunksTextTree(parse.chunks(), directives), metadata }]);
  }
  if (!parse.pruned) metadata.parses = String(parse.count());
  const entries = analyses.map(
    ({ derived }, rank): TextTreeEntry => ({
      textTree: generateTextTree(derived, directives),
      metadata: rank === 0 ? metadata : { id: `${number}.${rank + 1}`, text },
    }),
  );
  return gap + writeTextTreeFile(entries);
}
