/** Tells one text from another (FNV-1a, with the length). It is stored, so it must not change. */
export function fingerprintOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x1000193);
  return `${(hash >>> 0).toString(36)}.${text.length.toString(36)}`;
}
