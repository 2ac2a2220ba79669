import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import * as v from 'valibot';
import { filesOf, type GrammarSource } from '../grammars';
import { projectSchema } from './schema';

/** Links are kept in handouts and bug reports, so every version of this must go on opening. */
const LINK_FORMAT = 1;
const sharedSchema = v.object({
  format: v.literal(LINK_FORMAT),
  name: v.string(),
  /** The grammar comes first. Without any, it is the built-in English one. */
  files: v.array(v.object({ name: v.string(), text: v.string() })),
  directives: v.optional(v.object({ name: v.string(), text: v.string() })),
  settings: projectSchema.entries.settings,
  sentence: v.string(),
});
type Shared = Omit<v.InferOutput<typeof sharedSchema>, 'format'>;

/** Mail and chat programs cut longer ones. */
const MAX_LINK_LENGTH = 30_000;
const MAX_UNPACKED = 1 << 22;

export function packLink(shared: Omit<Shared, 'files'>, source?: GrammarSource): string {
  const bytes = strToU8(JSON.stringify({ format: LINK_FORMAT, ...shared, files: source ? filesOf(source) : [] }));
  const packed = deflateSync(bytes, { level: 9 });
  if (bytes.length > MAX_UNPACKED || (4 * packed.length) / 3 > MAX_LINK_LENGTH)
    throw new Error('This grammar is too large for a link. Save the project as a zip, and send that.');
  return btoa(strFromU8(packed, true)).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

export function unpackLink(fragment: string): Shared {
  let content: { format?: unknown } | undefined;
  try {
    const base64 = fragment
      .slice(0, MAX_LINK_LENGTH + 4)
      .replaceAll('-', '+')
      .replaceAll('_', '/');
    const packed = strToU8(atob(base64), true);
    content = JSON.parse(strFromU8(inflateSync(packed, { out: new Uint8Array(MAX_UNPACKED) })));
  } catch {
    // The check of the schema below reports it.
  }
  if (Number(content?.format) > LINK_FORMAT)
    throw new Error('This link is from a newer Espalier; update, and open it again.');
  if (!v.is(sharedSchema, content))
    throw new Error('This link is damaged or cut off. Ask for it again, or copy all of it.');
  return content;
}
