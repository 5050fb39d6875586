import { TableError } from '../../core/base/errors.js';
import { fromWindowsCode } from '../../core/base/raw.js';
import { findEncoding } from './encoding.js';

/** Reads a file in the encoding that it declares, or else as UTF-8. It never guesses. */
export function decodeHtml(bytes: Uint8Array): string {
  const encoding = findEncoding(bytes) ?? 'utf-8';
  try {
    return decode(bytes, encoding);
  } catch (cause) {
    throw new TableError(
      'invalid-value',
      `fromHtml cannot read these bytes as ${encoding}. Decode them with a TextDecoder or iconv-lite, and pass the text.`,
      { cause },
    );
  }
}

/** Decodes as a browser does. Node's decoders silently deviate from the standard. */
function decode(bytes: Uint8Array, encoding: string): string {
  if (encoding === 'euc-kr') return decodeKorean(bytes);
  const text = strictDecoder(encoding === 'gbk' ? 'gb18030' : encoding).decode(bytes);
  // Node leaves the euro sign and its neighbours as control characters.
  if (encoding === 'windows-1252')
    return text.replace(/[\x80-\x9f]/g, (char) => fromWindowsCode(char.charCodeAt(0)));
  // Node maps the Hong Kong characters of Big5 to private-use code points, which no font shows.
  if (encoding === 'big5' && /[\x80\p{Co}]/u.test(text)) throw new Error('A character is unknown.');
  return text;
}

const strictDecoder = (encoding: string) => new TextDecoder(encoding, { fatal: true });

/** Node lacks the syllables that Windows added to EUC-KR. They are decoded here, and the rest by Node. */
function decodeKorean(bytes: Uint8Array): string {
  const decoder = strictDecoder('euc-kr');
  const added = koreanExtension();
  let [text, from] = ['', 0];
  for (let at = 0; at < bytes.length; at += bytes[at]! < 0x80 ? 1 : 2) {
    const char = added.get(bytes[at]! * 256 + bytes[at + 1]!);
    if (!char) continue;
    text += decoder.decode(bytes.subarray(from, at)) + char;
    from = at + 2;
  }
  text += decoder.decode(bytes.subarray(from));
  if (/[\x80-\x9f\p{Co}]/u.test(text)) throw new Error('A character is unknown.');
  return text;
}

const range = (from: number, to: number): number[] =>
  Array.from({ length: to - from + 1 }, (_, at) => from + at);

/** The syllables that EUC-KR lacks are assigned to its unused byte pairs, in Unicode order. */
function koreanExtension(): Map<number, string> {
  const basicBytes = range(0xb0, 0xc8).flatMap((lead) =>
    range(0xa1, 0xfe).flatMap((trail) => [lead, trail]),
  );
  const basic = new Set(strictDecoder('euc-kr').decode(Uint8Array.from(basicBytes)));
  const free = range(0x81, 0xc6).flatMap((lead) =>
    [...range(0x41, 0x5a), ...range(0x61, 0x7a), ...range(0x81, lead < 0xa1 ? 0xfe : 0xa0)].map(
      (trail) => lead * 256 + trail,
    ),
  );
  const syllables = range(0xac00, 0xd7a3)
    .map((code) => String.fromCharCode(code))
    .filter((char) => !basic.has(char));
  return new Map(syllables.map((char, at) => [free[at]!, char])).set(0xa2e6, '€').set(0xa2e7, '®');
}
