const COMMANDS: Record<string, string> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  '→': '$\\rightarrow$',
  ε: '$\\varepsilon$',
};

/** A lone ε is the empty string. */
export const escapeLatex = (text: string): string =>
  text.replace(/[\\~^<>|→{}$&#_%]|(?<!\p{L})ε(?!\p{L})/gu, (character) => COMMANDS[character] ?? `\\${character}`);
