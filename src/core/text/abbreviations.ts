const wordSet = (words: string) => new Set(words.split(/\s+/));

/** These abbreviations stand before what they belong to, so they never end a sentence. */
const LEADING = wordSet(`Mr Mrs Ms Messrs Mlle Mme Dr Drs Prof Rev Hon Gen Gov Sen Rep Pres Capt Col Lt Sgt Maj Adm Fr
  St Mt Ft vs v cf Cf viz e.g i.e E.g I.e approx ca`);

const GENERAL = wordSet(`etc al Jr Sr Esq Inc Ltd Co Corp Bros Ave Blvd Rd Dept dept Univ Assn Ed eds div ibid Ibid
  Jan Feb Apr Aug Sep Sept Oct Nov Dec Tues Thurs Calif Fla lb lbs oz sq esp incl misc govt Ph.D`);

/** Abbreviations only before a number. */
const NUMBERING = wordSet(`No no Nos Fig fig Figs figs Vol vol vols pp p c b d m r Ch ch Sec sec Art art Eq eq Op op
  Mar Jun Jul Tel tel ext est`);

const DOTTED = /^(?:\p{L}(?:\.\p{L})+|\p{Lu}\p{Ll}?(?:\.\p{Lu}\p{Ll}{0,3})+)$/u;

/** The name of a book before a chapter and verse, as in `Phil. 4:8`. A time of day does not count as one. */
const BOOK = /^\d?\p{Lu}\p{Ll}{1,4}$/u;
const CHAPTER_AND_VERSE = /^\s*\d{1,3}:[1-9]\d{0,2}(?!\d|\s?[ap]\.?m)/;

type Abbreviation = 'leading' | 'initial' | 'general';

/** What kind of abbreviation `stem` is, if the full stop after it belongs to it. `next` is the text that follows. */
export function abbreviationOf(stem: string, next: string): Abbreviation | undefined {
  if (LEADING.has(stem) || (NUMBERING.has(stem) && /^\s*\d/.test(next))) return 'leading';
  if (BOOK.test(stem) && CHAPTER_AND_VERSE.test(next)) return 'leading';
  if (/^\p{Lu}$/u.test(stem)) return 'initial';
  return GENERAL.has(stem) || DOTTED.test(stem) ? 'general' : undefined;
}
