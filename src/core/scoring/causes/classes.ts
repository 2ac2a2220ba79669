import type { Directives } from '../../texttree';
import { categoryOf, matchesCategory } from '../../tree';

/** What the causes need to know of a label. A word has the class of the phrase that it would head. */
export type LabelClass =
  | 'conjunction'
  | 'coordination'
  | 'prepositional-phrase'
  | 'noun-phrase'
  | 'verb-phrase'
  | 'clause'
  | 'modifier'
  | 'parenthetical'
  /** A part of a noun phrase, such as a name, a number or a determiner. */
  | 'nominal';

export type Classify = (label: string, isWord: boolean) => LabelClass | undefined;

type Names = [LabelClass, RegExp][];

/** The names of Penn and its historical and Chinese kin, NEGRA and TIGER, TüBa, Alpino, the French treebank and AnCora. */
const PHRASE_NAMES: Names = [
  ['coordination', /^(?:UCP|COORD|C(?:NP|PP|AP|AVP|VP|VZ|S|O|AC)|FKOORD)$/],
  ['prepositional-phrase', /^(?:PP|WHPP|WPP|PX|SP|LCP)$/],
  ['noun-phrase', /^(?:NP|WHNP|WNP|SN|NCX)$/],
  ['nominal', /^(?:NX|NML|NAC|QP|NUMP|NM|DP|DETP|CLP|DNP|MWU|MPN|PN|GRUP\.NOM|SPEC)$/],
  ['verb-phrase', /^(?:VP|VZ|VN|VC|VPINF|VPPART|VXFIN|VXINF|INF|TI|OTI|AHI|PPART|PPRES|GRUP\.VERB)$/],
  [
    'clause',
    /^(?:S|SBAR|SBARQ|SINV|SQ|RRC|IP|CP|SENT|SSUB|SREL|SINT|SMAIN|SV1|REL|WH(?:REL|SUB|Q)|R?SIMPX|S\.N?F\..*)$/,
  ],
  ['modifier', /^(?:W?H?AD[JV]P|PRT|AP|AVP|AA|ADP|AD[JV]X|DVP|SA|S\.A|SADV|GRUP\.A(?:DV)?)$/],
  ['parenthetical', /^(?:PRN|INC)$/],
];

const TAG_NAMES: Names = [
  ['conjunction', /^(?:CC|CCONJ|KON|VG)$/],
  ['prepositional-phrase', /^(?:IN|P|PREP|ADP|APPR(?:ART)?|APPO|VZ|SPS.*)$/],
  ['modifier', /^(?:W?RB[RS]?|RP|JJ[RS]?|AD|AD[JV].*|BW|NEG|PTKNEG|R[GN]|AQ.*)$/],
  ['nominal', /^(?:N[A-Z]?[A-Z0-9]*|PROPN|PRP\$?|PRON?|POS|P?DT|D|DET|ART|LID|CD|CARD|TW|VNW)$/],
  ['verb-phrase', /^(?:V.*|MD|TO|AUX|WW)$/],
];

const LISTED_CLASSES = ['prepositional-phrase', 'noun-phrase', 'verb-phrase', 'clause', 'modifier'] as const;

/** What the directives list comes first, then the names that treebanks share, and then how a phrase is laid out. */
export function classifierOf({ lists, formats }: Directives): Classify {
  function classOf(category: string, isWord: boolean): LabelClass | undefined {
    const isIn = (list: keyof typeof lists) => matchesCategory(lists[list] ?? [], category);
    const listed = LISTED_CLASSES.find(isIn);
    if (listed) return listed;
    if (!isWord && isIn('coordination')) return 'coordination';
    if (isIn('conjunction')) return 'conjunction';
    const named = (isWord ? TAG_NAMES : PHRASE_NAMES).find(([, names]) => names.test(category));
    if (named || isWord) return named?.[0];
    const format = formats.get(category);
    if (format === 'ConcatCompHead') return 'prepositional-phrase';
    if (format === 'Align' || format === 'ConcatPreHead') return 'clause';
    if (isIn('flat-clause')) return 'verb-phrase';
    return isIn('multiword') ? 'nominal' : undefined;
  }
  const [phrases, tags] = [0, 1].map(() => new Map<string, LabelClass | undefined>());
  return (label, isWord) => {
    const known = isWord ? tags : phrases;
    if (!known.has(label)) known.set(label, classOf(categoryOf(label).toUpperCase(), isWord));
    return known.get(label);
  };
}
