import { arePaired, type EvalbParameters } from './parameters';

/** One character for each byte, so that any encoding passes through unchanged. */
export function byteString(bytes: Uint8Array, start: number, end: number): string {
  let text = '';
  for (let at = start; at < end; at++) text += String.fromCharCode(bytes[at]);
  return text;
}

/** A label with all that the parameters say of it, worked out once. */
export interface Label {
  name: string;
  /** Up to the first `-` or `=`. */
  category: string;
  deletesWord: boolean;
  deletesPhrase: boolean;
  addsLength: boolean;
  isQuote: boolean;
  /** A trie: the labels that are one byte longer. */
  longer: (Label | undefined)[];
}

export function labelNamed(name: string, parameters: EvalbParameters): Label {
  const { deletedLabels, deletedForLength, quoteLabels, equalLabels } = parameters;
  const [category] = name.split(/[-=]/, 1);
  return {
    name,
    category,
    deletesWord: deletedLabels.includes(name),
    deletesPhrase: deletedLabels.some((other) => other === category || arePaired(equalLabels, other, category)),
    addsLength: !deletedForLength.includes(name),
    isQuote: quoteLabels.includes(name),
    longer: [],
  };
}
