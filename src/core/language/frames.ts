import type { SymbolKind } from '../formalisms/occurrence';

const DECLARATION = /(?:frame-(types|constraints|relations|attributes)\s*=\s*\{[^}]*|f(constraint)[ \t].*)$/;

/** The text from the last `<frame>` on, if its block is still open. */
function openFrameBlock(before: string): string | undefined {
  const start = before.lastIndexOf('<frame>');
  if (start < 0) return undefined;
  const block = before.slice(start);
  let depth = 0;
  for (const [brace] of block.matchAll(/[{}]/g)) {
    depth += brace === '{' ? 1 : -1;
    if (depth === 0) return undefined;
  }
  return block;
}

/**
 * The kinds of name that may come next in a metagrammar's frames or their declarations, which span many lines. Returns
 * undefined outside them. `before` is the file up to the name being typed, without comments.
 */
export function expectedInFrames(before: string): SymbolKind[] | undefined {
  const last = before.trimEnd().at(-1) ?? '';
  const declaration = DECLARATION.exec(before);
  if (declaration) {
    const [, set = 'constraints'] = declaration;
    if (set === 'relations') return /\([^)]*$/.test(declaration[0]) ? ['frame type'] : [];
    if (set !== 'constraints') return [];
    if (last === ':') return ['frame type'];
    return last === '.' || last === '=' ? ['attribute'] : ['frame type', 'attribute'];
  }
  const block = openFrameBlock(before);
  if (!block) return undefined;
  if (last === '[') return ['frame type', 'attribute'];
  if (last === '&') return ['frame type'];
  if (last === ':') return ['constant', 'variable'];
  const isInBrackets = block.split('[').length > block.split(']').length;
  return isInBrackets && last !== '?' ? ['attribute'] : ['variable'];
}
