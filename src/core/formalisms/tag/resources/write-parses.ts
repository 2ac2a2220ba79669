import { atom, type Feature, type Term } from '../../../features';
import type { FlatFormula } from '../../../semantics';
import type { Frame, FrameDescription, FrameValue } from '../../../semantics/frames';
import { element, type WrittenXml, writeXml, XML_DECLARATION, type Xml } from '../../../text';
import { foldTree, type Tree } from '../../../tree';
import type { Analysis } from '../../grammar';
import type { DerivationTree, GrammarTree } from '../../trees';
import { EMPTY_WORD } from '../derived';
import { NargWriter, xmlName } from './write-narg';
import { formulaXml, framesXml, termXml } from './write-terms';

/** TuLiPA's `-x` output. The analyses should have their features. */
export function writeParsesXml(sentence: string, analyses: Iterable<Analysis>): string {
  const features = new NargWriter();
  // Each is written as it comes, so that only its text is kept.
  const parses = Array.from(analyses, ({ derivation, derived, formulas = [], frame }): WrittenXml => {
    const parse = element('parse', {}, [
      element('derivationTree', {}, derivationXml(derivation)),
      element('derivedTree', {}, [derivedXml(derived, features)]),
      semanticsXml(formulas),
      element('specified_semantics'),
      frame ? framesXml(descriptionOf(frame)) : element('frame'),
    ]);
    const text = writeXml(parse, 1);
    return () => text;
  });
  const doctype = '<!DOCTYPE parses SYSTEM "tulipa-parses.dtd,xml">\n';
  return XML_DECLARATION + doctype + writeXml(element('parses', { sentence }, parses));
}

/** TuLiPA's `-xg` output: each derived tree as an entry of an XMG grammar. */
export function writeParsesAsGrammar(sentence: string, analyses: readonly Analysis[]): string {
  const features = new NargWriter();
  const entries = analyses.map(({ derived, formulas = [], frame }, at) =>
    element('entry', { name: `${sentence}_${at}` }, [
      element('family', {}, [sentence]),
      element('trace'),
      element('tree', { id: `${sentence}_${at}` }, [derivedXml(derived, features)]),
      ...(frame ? [framesXml(descriptionOf(frame))] : []),
      semanticsXml(formulas),
      element('interface', {}, [element('fs')]),
    ]),
  );
  return XML_DECLARATION + writeXml(element('grammar', {}, entries));
}

const derivationXml = (root: Tree) =>
  foldTree<Xml[]>(
    root,
    () => [],
    ({ label, attachment }: DerivationTree, below) => {
      const id = label.replace(/\[(.*)@(\d+)\]$/, '--$1$2--0');
      return [element('tree', { id, node: attachment?.address, op: attachment?.operation }, below.flat())];
    },
  );

/** The nodes have the names that the derived tree's features give them. */
function descriptionOf({ nodes, roots, relations }: Frame): FrameDescription {
  const spelledOut = new Set<number>();
  const termOf = (value: FrameValue): Term => {
    if (typeof value === 'string') return { atoms: value.split('|') };
    const name = xmlName(`#${value + 1}`);
    const { types, attributes } = nodes[value];
    if (types.length + attributes.length === 0) return { name };
    if (spelledOut.has(value)) return { name, features: [] };
    spelledOut.add(value);
    const features = attributes.map((attribute): Feature => [attribute.name, termOf(attribute.value)]);
    return { name, types: types.map((type) => type.name), features };
  };
  return {
    frames: roots.map(termOf).filter(({ features }) => features),
    relations: relations.map(({ name, args }) => ({ name, args: args.map(termOf) })),
  };
}

function derivedXml(root: Tree, features: NargWriter): Xml {
  return foldTree(
    root,
    ({ word }) => element('node', { type: 'lex', value: word }, [features.narg(word)]),
    ({ label, features: sides }: GrammarTree, children) =>
      label === EMPTY_WORD && children.length === 0
        ? element('node', { type: 'lex', value: '' }, [element('narg', {}, [element('fs')])])
        : element('node', { type: 'std' }, [features.narg(label, sides?.top), ...children]),
  );
}

function semanticsXml(formulas: readonly FlatFormula[]): Xml {
  const termOf = (text: string): Term => (/^\?\d+$/.test(text) ? { name: `X${text.slice(1)}` } : atom(text));
  const written = formulas.map((formula) =>
    formulaXml(
      formula.kind === 'literal'
        ? {
            kind: 'literal',
            label: termOf(formula.label),
            predicate: termOf(formula.predicate),
            args: formula.args.map(termOf),
          }
        : { kind: 'dominance', above: termOf(formula.above), below: termOf(formula.below) },
      (term) => termXml(term),
    ),
  );
  return element('semantics', {}, written);
}
