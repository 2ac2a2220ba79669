import { type Diagnostic, errorAt, type Location, type SourceFile, stemOf } from '../../text';

/** A word or a label, where it stands. */
export interface Field {
  text: string;
  at: Location;
}

export interface AddedWord {
  word: Field;
  tags: Field[];
}

export interface AddedRule {
  parent: Field;
  children: Field[];
  /** How often the treebank is taken to have had it, if the line says so. */
  count?: number;
}

/** A person's own words and rules for a treebank grammar, in plain labels. */
export interface Additions {
  words: AddedWord[];
  rules: AddedRule[];
}

export const isAdditionsFile = ({ name }: Pick<SourceFile, 'name'>) => /\.additions$/i.test(name);

/** The name of the additions that lie beside a grammar. */
export const additionsNameOf = (grammar: string) => `${stemOf(grammar)}.additions`;

const FIELD = /"(?:\\.|[^"\\])*"(?!\S)|\S+/g;
const COUNT = /^\d{1,9}(?:\.\d{1,9})?$/;
const MAX_RULE_LENGTH = 30;

const isArrow = ({ text }: Field) => text === '->' || text === '→';

/** A word or a label as a line must spell it. */
export const quoteName = (name: string) => (/^[#"]|\s|->|→/.test(name) ? JSON.stringify(name) : name);

export function readAdditions(files: readonly SourceFile[], diagnostics: Diagnostic[]): Additions {
  const additions: Additions = { words: [], rules: [] };
  for (const file of files) {
    for (const [index, line] of file.text.split(/\r\n?|\n/).entries()) {
      const fields = fieldsOf(line, { file: file.name, line: index + 1, column: 1 });
      if (fields.length === 0) continue;
      const read = fields.some(isArrow) ? readRule(fields) : readWord(fields);
      if ('severity' in read) diagnostics.push(read);
      else if ('word' in read) additions.words.push(read);
      else additions.rules.push(read);
    }
  }
  return additions;
}

/** Up to a comment. A label such as Penn's `#` is written in quotes, as any may be. */
function fieldsOf(line: string, start: Location): Field[] {
  const fields = [...line.matchAll(FIELD)].map(({ 0: text, index }) => ({
    text,
    at: { ...start, column: index + 1, length: text.length },
  }));
  const comment = fields.findIndex(({ text }) => text.startsWith('#'));
  return comment < 0 ? fields : fields.slice(0, comment);
}

function readWord(fields: Field[]): AddedWord | Diagnostic {
  const glued = fields.find(({ text }) => !text.startsWith('"') && /->|→/.test(text));
  if (glued) return errorAt(glued.at, 'expected a space on each side of the arrow, as in NP -> DT NN');
  const names = unquoteFields(fields);
  if (!Array.isArray(names)) return names;
  const [word, ...tags] = names;
  if (tags.length === 0) return errorAt(word.at, `expected a tag after the word ${word.text}, or -> after a label`);
  return { word, tags };
}

function readRule(fields: Field[]): AddedRule | Diagnostic {
  const arrow = fields.findIndex(isArrow);
  const secondArrow = fields.slice(arrow + 1).find(isArrow);
  const count = arrow === 2 && COUNT.test(fields[0].text) ? Number(fields[0].text) : undefined;
  if (arrow === 0) return errorAt(fields[0].at, 'expected a label before the arrow');
  if (arrow > 1 && count === undefined)
    return errorAt(fields[0].at, 'expected one label before the arrow, or a count and a label');
  if (count === 0) return errorAt(fields[0].at, 'expected a count above 0');
  if (secondArrow) return errorAt(secondArrow.at, 'expected a label, and one rule to a line');
  const bar = fields.find(({ text }) => text === '|');
  if (bar) return errorAt(bar.at, 'expected a label; each alternative needs a line of its own');
  const names = unquoteFields([fields[arrow - 1], ...fields.slice(arrow + 1)]);
  if (!Array.isArray(names)) return names;
  const [parent, ...children] = names;
  if (children.length === 0) return errorAt(fields[arrow].at, 'expected a label after the arrow');
  if (children.length > MAX_RULE_LENGTH)
    return errorAt(children[MAX_RULE_LENGTH].at, `expected no more than ${MAX_RULE_LENGTH} labels after the arrow`);
  if (children.length === 1 && children[0].text === parent.text)
    return errorAt(children[0].at, `expected more than ${parent.text} itself after the arrow`);
  return { parent, children, count };
}

function unquoteFields(fields: Field[]): Field[] | Diagnostic {
  const names: Field[] = [];
  for (const { text, at } of fields) {
    const name = text.startsWith('"') ? parsedString(text) : text;
    if (!name)
      return errorAt(at, 'expected a word between double quotes, with \\" for a quote and \\\\ for a backslash');
    names.push({ text: name, at });
  }
  return names;
}

function parsedString(text: string): string | undefined {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
