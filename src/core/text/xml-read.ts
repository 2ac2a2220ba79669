import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import {
  type Diagnostic,
  errorAt,
  InputError,
  type Location,
  locator,
  type SourceFile,
  startOf,
  warningAt,
} from './diagnostic';
import { type ContentReader, readPlainXml } from './xml-plain';

const MAX_DEPTH = 500;

export const elementsOf = (parent: XmlElement | undefined, name?: string): XmlElement[] =>
  (parent?.children ?? []).filter(
    (child): child is XmlElement => child instanceof XmlElement && (name === undefined || child.name === name),
  );

export function elementOf(parent: XmlElement | undefined, name?: string): XmlElement | undefined {
  if (!parent) return undefined;
  for (let at = 0; at < parent.children.length; at++) {
    const child = parent.children[at];
    if (child instanceof XmlElement && (name === undefined || child.name === name)) return child;
  }
  return undefined;
}

function readAnyXml(text: string): XmlElement | undefined {
  // Blanks and comments before the declaration are no XML, but are common. Blanking it keeps all later offsets.
  const blanked = text.replace(/<\?xml\s[^>]*\?>/, (declaration) => declaration.replace(/./g, ' '));
  return parseXml(blanked, { includeOffsets: true }).root ?? undefined;
}

/** An XML file, with errors that say where. */
export class XmlResource {
  readonly root: XmlElement | undefined;
  private readonly locate: ReturnType<typeof locator>;
  private depth = 0;

  /** The parser fetches no DTD and expands no entity but XML's own five. */
  constructor(
    readonly file: SourceFile,
    private readonly diagnostics: Diagnostic[],
    contents?: ContentReader,
  ) {
    this.locate = locator(file);
    try {
      this.root = readPlainXml(file.text, contents) ?? readAnyXml(file.text);
    } catch (error) {
      if (error instanceof XmlError) {
        const problem = error.message.split(/ \(line \d+/)[0];
        const at = { file: file.name, line: error.line, column: error.column };
        diagnostics.push(errorAt(at, `expected well-formed XML: ${problem[0].toLowerCase()}${problem.slice(1)}`));
      } else if (error instanceof RangeError)
        diagnostics.push(errorAt(startOf(file.name), 'the XML is nested too deeply'));
      else throw error;
    }
  }

  at(element: XmlElement): Location {
    return this.locate(element.start + 1, element.name.length);
  }

  warn(element: XmlElement, message: string): void {
    this.diagnostics.push(warningAt(this.at(element), message));
  }

  fail(element: XmlElement, message: string): never {
    throw new InputError(errorAt(this.at(element), message));
  }

  attribute(element: XmlElement, name: string): string {
    return element.attributes[name] ?? this.fail(element, `expected a "${name}" attribute on <${element.name}>`);
  }

  /** Reads each element. An error costs only its own. */
  each<T>(elements: XmlElement[], read: (element: XmlElement) => T[]): T[] {
    return elements.flatMap((element) => {
      try {
        this.depth = 0;
        return read(element);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        this.diagnostics.push(...error.diagnostics);
        return [];
      }
    });
  }

  /** Guards a reader that recurses. */
  nested<T>(element: XmlElement, read: () => T): T {
    this.depth++;
    if (this.depth > MAX_DEPTH) this.fail(element, `expected no more than ${MAX_DEPTH} levels of nesting`);
    const value = read();
    this.depth--;
    return value;
  }
}
