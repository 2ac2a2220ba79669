import type { XmlElement } from '@rgrove/parse-xml';
import type { Feature, Term } from '../../../features';
import { type Diagnostic, elementOf, elementsOf, type SourceFile, XmlResource } from '../../../text';
import { PlainStructures } from './plain-structures';

/** An XMG resource, in which values are written as `<fs>`, `<vAlt>` and `<sym>`. */
export class FeatureXml extends XmlResource {
  constructor(
    file: SourceFile,
    diagnostics: Diagnostic[],
    private readonly plain = new PlainStructures(),
  ) {
    super(file, diagnostics, plain);
  }

  /** The `<fs>` inside an element, if there is one. */
  structureIn(parent: XmlElement | undefined): Term {
    const fs = elementOf(parent, 'fs');
    return fs ? this.term(fs) : { features: [] };
  }

  valueIn(parent: XmlElement): Term {
    return this.term(elementOf(parent) ?? this.fail(parent, `expected <sym>, <vAlt> or <fs> in <${parent.name}>`));
  }

  featuresIn(parent: XmlElement | undefined): Feature[] {
    const known = parent && this.plain.featuresOf.get(parent);
    return known ?? elementsOf(parent, 'f').map((f) => [this.attribute(f, 'name'), this.valueIn(f)]);
  }

  term(element: XmlElement): Term {
    const { attributes } = element;
    if (element.name === 'fs') {
      const features = this.nested(element, () => this.featuresIn(element));
      const ctype = elementOf(element, 'ctype');
      return ctype
        ? { name: attributes.coref, features, ...this.typesOf(element, ctype) }
        : { name: attributes.coref, features };
    }
    if (element.name === 'vAlt') {
      const atoms = elementsOf(element, 'sym').map((sym) => this.attribute(sym, 'value'));
      return atoms.length > 0 ? { name: attributes.coref, atoms } : { name: attributes.coref };
    }
    if (element.name !== 'sym') this.fail(element, `expected <sym>, <vAlt> or <fs>, but found <${element.name}>`);
    const { value, varname } = attributes;
    if (value !== undefined) return { name: varname, atoms: [value] };
    return { name: varname ?? this.fail(element, 'expected a "value" or "varname" attribute on <sym>') };
  }

  private typesOf(fs: XmlElement, ctype: XmlElement): Pick<Term, 'types' | 'typeVariable' | 'source'> {
    const types = elementsOf(ctype, 'type').map((type) => this.attribute(type, 'val'));
    return { types, typeVariable: ctype.attributes.coref, source: this.at(fs) };
  }
}
