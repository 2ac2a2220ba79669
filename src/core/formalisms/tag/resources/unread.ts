import { type Diagnostic, type ElementUse, unreadParts, type XmlResource, type XmlUse } from '../../../text';

// What the readers of TuLiPA's XML take from each element. All else gets a warning.

const VALUE: ElementUse = { either: ['sym', 'vAlt', 'fs'] };
const STRUCTURE: ElementUse = { one: ['fs'] };
const TEXT: ElementUse = {};

const FEATURES: XmlUse = {
  fs: { attributes: ['coref'], one: ['ctype'], many: ['f'] },
  ctype: { attributes: ['coref'], many: ['type'] },
  f: { attributes: ['name'], ...VALUE },
  vAlt: { attributes: ['coref'], many: ['sym'] },
  sym: { attributes: ['value', 'varname'] },
};

const GRAMMAR: XmlUse = {
  ...FEATURES,
  mcset: { attributes: ['id'], many: ['entry'] },
  entry: { attributes: ['name', 'type'], one: ['family', 'trace', 'frame', 'tree', 'semantics', 'interface'] },
  family: TEXT,
  trace: { many: ['class'] },
  tree: { attributes: ['id'], many: ['node'] },
  // In a derived tree, `value` repeats the word that the node's features give.
  node: { attributes: ['type', 'name', 'value'], one: ['narg'], many: ['node'] },
  narg: STRUCTURE,
  interface: STRUCTURE,
  semantics: { many: ['literal', 'semdominance'] },
  literal: { fixed: { negated: 'no' }, one: ['label', 'predicate'], many: ['arg'] },
  semdominance: { fixed: { op: 'ge' }, many: ['arg', 'sym'] },
  label: VALUE,
  predicate: VALUE,
  arg: VALUE,
};

const LEXICON: XmlUse = {
  ...FEATURES,
  lemmas: { many: ['lemma'] },
  lemma: { attributes: ['name', 'cat'], many: ['anchor'] },
  anchor: { attributes: ['tree_id'], one: ['filter', 'sem'], many: ['equation', 'coanchor'] },
  filter: STRUCTURE,
  equation: { attributes: ['node_id', 'type'], ...STRUCTURE },
  coanchor: { attributes: ['node_id', 'cat'], one: ['lex'] },
  lex: TEXT,
  sem: { many: ['semclass'] },
  semclass: { attributes: ['name'], one: ['args'] },
  args: { one: ['fs'], many: ['f'] },
  morphs: { many: ['morph'] },
  morph: { attributes: ['lex'], many: ['lemmaref'] },
  lemmaref: { attributes: ['name', 'cat'], ...STRUCTURE },
};

/** The reader itself refuses a stranger among the entries. */
export const unreadInGrammar = (xml: XmlResource): Diagnostic[] =>
  unreadParts(xml, { many: ['entry', 'mcset'] }, GRAMMAR);

export const unreadInLexicon = (xml: XmlResource, entry: 'lemma' | 'morph'): Diagnostic[] =>
  unreadParts(xml, { many: [entry, `${entry}s`] }, LEXICON);
