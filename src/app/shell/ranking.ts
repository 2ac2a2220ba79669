/** A text without case, accents, extra spaces or the dots of a title that opens a dialog. */
const plain = (text: string) =>
  text
    .normalize('NFKD')
    .replace(/\p{M}|\.{3}/gu, '')
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .trim();

const wordsOf = (text: string) => text.split(/[^\p{L}\p{N}]+/u);

/** The ways in which a title can match, best first. */
const MATCHES: ((title: string, typed: string) => boolean)[] = [
  (title, typed) => title === typed,
  (title, typed) => title.endsWith(`: ${typed}`),
  (title, typed) => `${title} `.startsWith(`${typed} `),
  (title, typed) => title.startsWith(typed),
  (title, typed) => ` ${title} `.includes(` ${typed} `),
  (title, typed) => typed.split(' ').every((word) => wordsOf(title).includes(word)),
  (title, typed) => typed.split(' ').every((word) => wordsOf(title).some((own) => own.startsWith(word))),
  (title, typed) => typed.split(' ').every((word) => title.includes(word)),
];

/** The commands whose titles have every word that was typed, with the closest first. */
export function rankCommands<T extends { title: string }>(commands: readonly T[], typed: string): T[] {
  const wanted = plain(typed);
  return commands
    .map((command) => ({ command, rank: MATCHES.findIndex((matches) => matches(plain(command.title), wanted)) }))
    .filter(({ rank }) => rank >= 0)
    .sort((a, b) => a.rank - b.rank)
    .map(({ command }) => command);
}
