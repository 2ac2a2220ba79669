/** Marks of direction and of where a line may break, and control codes. Copied web text is full of them. */
const MARKS = String.raw`\u00ad\u034f\u061c\u180e\u200b\u200e\u200f\u202a-\u202e\u2060-\u2064\u2066-\u2069\ufeff\x00-\x08\x0e-\x1f\x7f-\x9f`;
/** These characters shape the letters or the emoji beside them, and mean nothing elsewhere. */
const JOINERS = String.raw`\u200c\u200d`;
const SHAPED = String.raw`(?:(?![\p{sc=Latin}])[\p{L}\p{M}\p{Extended_Pictographic}\p{Emoji_Modifier}])`;

export const INVISIBLE = `${MARKS}${JOINERS}`;

const ANY = new RegExp(`[${INVISIBLE}\\ufe0f]`, 'u');
const UNSPACED_BREAK = /(?<=[\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}])\u200b/gu;
const IDLE = new RegExp(`[${MARKS}]|(?<!${SHAPED})[${JOINERS}]|(?<!\\S)\\ufe0f`, 'gu');

/** The text as a reader sees it. In scripts without spaces, a space of no width parts two words. */
export const visibleText = (text: string): string =>
  ANY.test(text) ? text.replace(UNSPACED_BREAK, ' ').replace(IDLE, '') : text;
