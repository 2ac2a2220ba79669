import type { XmlElement } from '@rgrove/parse-xml';
import type { Feature, Term } from '../../../features';
import type { ContentReader } from '../../../text';

/** A value in quotes that has no entity, and no character that XML would change or refuse. */
const VALUE = String.raw`"([ !#-%'-;=?-~\xa0-\ud7ff]*)"`;
const BLANKS = String.raw`[ \t\n]*`;
const sticky = (...parts: string[]) => new RegExp(BLANKS + parts.join(BLANKS), 'y');

const SIMPLE_FEATURE = sticky(`<f name=${VALUE}>`, `<sym (value|varname)=${VALUE} ?/>`, '</f>');
const COMPLEX_FEATURE = sticky(`<f name=${VALUE}>`, `<(fs|vAlt)(?: coref=${VALUE})? ?(/?)>`);
const ALTERNATIVE = sticky(`<sym value=${VALUE} ?/>`);
const END_OF_FEATURE = sticky('</f>');
const END_OF_ALTERNATIVES = sticky('</vAlt>');
const END_OF_STRUCTURE = sticky('</fs>');

const MAX_DEPTH = 20;

/** The features of one name, by their values. A grammar has the same few over and over, and they are made once. */
interface SimpleFeatures {
  name: string;
  withAtoms: Map<string, Feature>;
  withVariables: Map<string, Feature>;
}

/**
 * Reads the content of an `<fs>` that is written just as XMG writes it. Such structures are nine tenths of a compiled
 * grammar. It gives what `FeatureXml` would, and leaves to that whatever might call for a warning or an error.
 */
export class PlainStructures implements ContentReader {
  readonly name = 'fs';
  readonly featuresOf = new Map<XmlElement, Feature[]>();
  private readonly simpleFeatures = new Map<string, SimpleFeatures>();
  private text = '';
  private offset = 0;

  read(element: XmlElement, text: string, contentStart: number): number | undefined {
    this.text = text;
    this.offset = contentStart;
    const features = this.readFeatures(0);
    if (!features) return undefined;
    this.featuresOf.set(element, features);
    return this.offset;
  }

  /** Up to and including `</fs>`. */
  private readFeatures(depth: number): Feature[] | undefined {
    const features: Feature[] = [];
    for (;;) {
      const feature = this.readSimpleFeature() ?? this.readComplexFeature(depth);
      if (feature === 'unusual') return undefined;
      if (!feature) return this.skip(END_OF_STRUCTURE) ? features : undefined;
      features.push(feature);
    }
  }

  private readSimpleFeature(): Feature | undefined {
    const match = this.take(SIMPLE_FEATURE);
    if (!match) return undefined;
    const { 1: name, 2: attribute, 3: value } = match;
    let known = this.simpleFeatures.get(name);
    if (!known) {
      known = { name, withAtoms: new Map(), withVariables: new Map() };
      this.simpleFeatures.set(name, known);
    }
    const isAtom = attribute === 'value';
    const byValue = isAtom ? known.withAtoms : known.withVariables;
    let feature = byValue.get(value);
    if (!feature) {
      feature = [known.name, isAtom ? { name: undefined, atoms: [value] } : { name: value }];
      byValue.set(value, feature);
    }
    return feature;
  }

  private readComplexFeature(depth: number): Feature | 'unusual' | undefined {
    const match = this.take(COMPLEX_FEATURE);
    if (!match) return undefined;
    const { 1: name, 2: element, 3: coref, 4: slash } = match;
    const isEmpty = slash === '/';
    const value =
      element === 'fs' ? this.readStructure(coref, isEmpty, depth + 1) : this.readAlternatives(coref, isEmpty);
    return value && this.skip(END_OF_FEATURE) ? [name, value] : 'unusual';
  }

  private readStructure(name: string | undefined, isEmpty: boolean, depth: number): Term | undefined {
    if (depth > MAX_DEPTH) return undefined;
    const features = isEmpty ? [] : this.readFeatures(depth);
    return features && { name, features };
  }

  private readAlternatives(name: string | undefined, isEmpty: boolean): Term | undefined {
    if (isEmpty) return { name };
    const atoms: string[] = [];
    for (let match = this.take(ALTERNATIVE); match; match = this.take(ALTERNATIVE)) atoms.push(match[1]);
    return atoms.length > 0 && this.skip(END_OF_ALTERNATIVES) ? { name, atoms } : undefined;
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.offset;
    const match = pattern.exec(this.text);
    if (match) this.offset = pattern.lastIndex;
    return match;
  }

  private skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.offset;
    const isFound = pattern.test(this.text);
    if (isFound) this.offset = pattern.lastIndex;
    return isFound;
  }
}
