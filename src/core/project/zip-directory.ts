/** What a zip's central directory says of an entry, and fflate does not pass on. */
export interface ZipRecord {
  name: string;
  /** The name is in a code page that the zip does not state, and looks wrong in the Western ones. */
  isNameDoubtful: boolean;
  isEncrypted: boolean;
  checksum: number;
}

const END_SIGNATURE = 0x06054b50;
const ZIP64_LOCATOR_SIGNATURE = 0x07064b50;
const RECORD_SIGNATURE = 0x02014b50;
const END_BYTES = 22;
const ZIP64_LOCATOR_BYTES = 20;
const RECORD_BYTES = 46;
const ENCRYPTED_FLAG = 1;
const UTF8_FLAG = 1 << 11;
const UNICODE_PATH_FIELD = 0x7075;

const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** The records in the directory's order. A damaged directory throws a `RangeError`. */
export function readZipDirectory(bytes: Uint8Array): ZipRecord[] {
  const view = viewOf(bytes);
  const records: ZipRecord[] = [];
  let at = directoryStart(view);
  while (view.getUint32(at, true) === RECORD_SIGNATURE) {
    const flags = view.getUint16(at + 8, true);
    const nameEnd = at + RECORD_BYTES + view.getUint16(at + 28, true);
    const extraEnd = nameEnd + view.getUint16(at + 30, true);
    const name = bytes.subarray(at + RECORD_BYTES, nameEnd);
    const stated = flags & UTF8_FLAG ? name : unicodePath(bytes.subarray(nameEnd, extraEnd), name);
    records.push({
      ...(stated ? { name: new TextDecoder().decode(stated), isNameDoubtful: false } : guessedName(name)),
      isEncrypted: (flags & ENCRYPTED_FLAG) !== 0,
      checksum: view.getUint32(at + 16, true),
    });
    at = extraEnd + view.getUint16(at + 32, true);
  }
  return records;
}

function directoryStart(view: DataView): number {
  let end = view.byteLength - END_BYTES;
  while (view.getUint32(end, true) !== END_SIGNATURE) end--;
  const locator = end - ZIP64_LOCATOR_BYTES;
  if (locator < 0 || view.getUint32(locator, true) !== ZIP64_LOCATOR_SIGNATURE) return view.getUint32(end + 16, true);
  const zip64End = view.getUint32(locator + 8, true);
  return view.getUint32(zip64End + 48, true);
}

/** The UTF-8 name that some programs put in an extra field. It holds only while its checksum is that of the old name. */
function unicodePath(extra: Uint8Array, name: Uint8Array): Uint8Array | undefined {
  const view = viewOf(extra);
  let at = 0;
  while (at + 9 <= extra.length) {
    const end = at + 4 + view.getUint16(at + 2, true);
    if (view.getUint16(at, true) === UNICODE_PATH_FIELD && view.getUint32(at + 5, true) === crc32(name))
      return extra.subarray(at + 9, end);
    at = end;
  }
  return undefined;
}

/** The upper half of code page 850, which `TextDecoder` lacks. It has the accented letters of 437 in the same places. */
const DOS_CHARACTERS =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐' +
  '└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0';

const asDos = (bytes: Uint8Array) =>
  Array.from(bytes, (byte) => (byte < 0x80 ? String.fromCharCode(byte) : DOS_CHARACTERS[byte - 0x80])).join('');

/** A symbol, three accented letters in a row, or an accented capital after a small letter. */
const GARBLED = /[^\p{ASCII}\p{L}]|\P{ASCII}{3}|\p{Ll}(?=\P{ASCII})\p{Lu}/u;

/** macOS and Linux write UTF-8 without saying so, Windows writes its DOS code page, and old Unix wrote Latin-1. */
function guessedName(bytes: Uint8Array): Pick<ZipRecord, 'name' | 'isNameDoubtful'> {
  const utf8 = new TextDecoder().decode(bytes);
  if (!utf8.includes('\uFFFD')) return { name: utf8.normalize('NFC'), isNameDoubtful: false };
  const dos = asDos(bytes);
  const latin = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  const likely = [dos, latin].find((name) => !GARBLED.test(name));
  return { name: likely ?? dos, isNameDoubtful: likely === undefined };
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let remainder = byte;
  for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
  return remainder;
});

export function crc32(bytes: Uint8Array): number {
  let remainder = -1;
  for (let at = 0; at < bytes.length; at++) remainder = CRC_TABLE[(remainder ^ bytes[at]) & 0xff] ^ (remainder >>> 8);
  return ~remainder >>> 0;
}
