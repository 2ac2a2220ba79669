import type { Term } from '../../../features';
import { element, writeXml, XML_DECLARATION, type Xml } from '../../../text';
import type { Entry, Lemma, Morph, Resources, TagNode, Tuple } from '../model';
import { isVariableName } from './grammar-xml';
import { featuresXml, formulaXml, framesXml, termXml } from './write-terms';

/** XMG's grammar XML or, without trees, TuLiPA's lexicon XML. */
export function writeResources({ tuples, lemmas, morphs }: Resources): string {
  if (lemmas.length + morphs.length === 0 || tuples.length > 0) {
    // One entry at a time, since a large grammar has millions of elements.
    const entries = tuples.map((tuple) => writeXml(tupleXml(tuple), 1));
    return `${XML_DECLARATION}<grammar>\n${entries.join('')}</grammar>\n`;
  }
  const lists = [element('lemmas', {}, lemmasXml(lemmas)), element('morphs', {}, morphs.map(morphXml))];
  return (
    XML_DECLARATION +
    writeXml(
      element(
        'mcgrammar',
        {},
        lists.filter(({ content }) => content.length > 0),
      ),
    )
  );
}

function tupleXml(tuple: Tuple): Xml {
  const written = new Set<string>();
  if (tuple.length === 1) return entryXml(tuple[0], written);
  return element(
    'mcset',
    { id: tuple[0].name },
    tuple.map((entry, at) => entryXml(entry, written, at === 0 ? 'anc' : undefined)),
  );
}

function entryXml(
  { name, family, trace, root, frame, semantics, interface: features }: Entry,
  written: Set<string>,
  type?: string,
): Xml {
  const nodeXml = ({ mark, otherMark, name, features, children }: TagNode): Xml =>
    element('node', { type: mark ?? otherMark ?? 'std', name }, [
      element('narg', {}, [termXml(features, written)]),
      ...children.map(nodeXml),
    ]);
  // XMG-2 writes a constant argument as a `varname`.
  const inFormula = (term: Term, isPredicate?: boolean) =>
    !isPredicate && term.atoms?.length === 1 && !isVariableName(term.atoms[0])
      ? element('sym', { varname: term.atoms[0] })
      : termXml(term, written);
  return element('entry', { name, type }, [
    element('family', {}, [family]),
    element(
      'trace',
      {},
      trace.map((each) => element('class', {}, [each])),
    ),
    ...(frame ? [framesXml(frame, written)] : []),
    root ? element('tree', { id: name }, [nodeXml(root)]) : element('tree'),
    element(
      'semantics',
      {},
      semantics.map((formula) => formulaXml(formula, inFormula)),
    ),
    element('interface', {}, [element('fs', {}, featuresXml(features.features, written))]),
  ]);
}

/** Neighbours of one name and category are anchors of one lemma. */
function lemmasXml(lemmas: Lemma[]): Xml[] {
  const written: Xml[] = [];
  for (const lemma of lemmas) {
    const { name, cat } = written.at(-1)?.attributes ?? {};
    if (name !== lemma.name || cat !== lemma.category)
      written.push(element('lemma', { name: lemma.name, cat: lemma.category }));
    written[written.length - 1].content.push(anchorXml(lemma));
  }
  return written;
}

const fs = ({ features }: Term) => element('fs', {}, featuresXml(features));

const anchorXml = ({ family, filter, equations, coanchors, semantics }: Lemma): Xml =>
  element('anchor', { tree_id: `family[@name=${family}]` }, [
    element('filter', {}, [fs(filter)]),
    ...equations.map(({ side, node, features }) => element('equation', { type: side, node_id: node }, [fs(features)])),
    ...coanchors.map(({ node, category, word }) =>
      element('coanchor', { node_id: node, cat: category }, [element('lex', {}, [word])]),
    ),
    element(
      'sem',
      {},
      semantics.map(({ name, args }) =>
        element('semclass', { name }, [element('args', {}, featuresXml(args.features))]),
      ),
    ),
  ]);

const morphXml = ({ form, lemma, category, features }: Morph): Xml =>
  element('morph', { lex: form }, [element('lemmaref', { cat: category, name: lemma }, [fs(features)])]);
