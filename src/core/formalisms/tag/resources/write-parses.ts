import { withoutUndefined } from '../../../collections';
import { atom, type Feature, type Term } from '../../../features';
import type { FlatFormula } from '../../../semantics';
import type { Frame, FrameDescription, FrameValue } from '../../../semantics/frames';
import { ByteWriter, element, escapeXml, type WrittenXml, writeXml, XML_DECLARATION, type Xml } from '../../../text';
import { foldTree, type Tree } from '../../../tree';
import type { Analysis } from '../../grammar';
import type { DerivationTree } from '../../trees';
import { DerivedTreeWriter, xmlName } from './write-derived';
import { formulaXml, framesXml, termXml } from './write-terms';

/** TuLiPA's `-x` output. The analyses should have their features. Each is written as it comes, and need not be kept. */
export function writeParsesXml(sentence: string, analyses: Iterable<Analysis>): ByteWriter {
  const output = new ByteWriter();
  const trees = new DerivedTreeWriter(output);
  output.write(`${XML_DECLARATION}<!DOCTYPE parses SYSTEM "tulipa-parses.dtd,xml">\n`);
  output.write(`<parses sentence="${escapeXml(sentence)}"`);
  let isFirst = true;
  for (const { derivation, derived, formulas = [], frame } of analyses) {
    if (isFirst) output.write('>\n');
    isFirst = false;
    const derivationTree = element('derivationTree', {}, withoutUndefined([derivationXml(derivation)]));
    output.write(`  <parse>\n${writeXml(derivationTree, 2)}    <derivedTree>\n`);
    trees.tree(derived, 3);
    const frames = frame ? framesXml(descriptionOf(frame)) : element('frame');
    const meaning = [semanticsXml(formulas), element('specified_semantics'), frames].map((part) => writeXml(part, 2));
    output.write(`    </derivedTree>\n${meaning.join('')}  </parse>\n`);
  }
  output.write(isFirst ? '/>\n' : '</parses>\n');
  return output;
}

/** TuLiPA's `-xg` output: each derived tree as an entry of an XMG grammar. */
export function writeParsesAsGrammar(sentence: string, analyses: readonly Analysis[]): string {
  const entries = analyses.map(({ derived, formulas = [], frame }, at) =>
    element('entry', { name: `${sentence}_${at}` }, [
      element('family', {}, [sentence]),
      element('trace'),
      element('tree', { id: `${sentence}_${at}` }, [derivedXml(derived)]),
      ...(frame ? [framesXml(descriptionOf(frame))] : []),
      semanticsXml(formulas),
      element('interface', {}, [element('fs')]),
    ]),
  );
  return XML_DECLARATION + writeXml(element('grammar', {}, entries));
}

const derivationXml = (root: Tree) =>
  foldTree<Xml | undefined>(
    root,
    () => undefined,
    ({ label, attachment }: DerivationTree, below) => {
      const anchor = /\[(.*)@(\d+)\]$/.exec(label);
      const id = anchor ? `${label.slice(0, anchor.index)}--${anchor[1]}${anchor[2]}--0` : label;
      return element('tree', { id, node: attachment?.address, op: attachment?.operation }, withoutUndefined(below));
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

function derivedXml(root: Tree): WrittenXml {
  return (depth) => {
    const output = new ByteWriter();
    new DerivedTreeWriter(output).tree(root, depth);
    return output.toString();
  };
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
