import { TableError } from '../base/errors.js';
import { fromWindowsCode } from '../base/raw.js';

const MARKS: Readonly<Record<string, readonly number[]>> = {
  'utf-8': [0xef, 0xbb, 0xbf],
  'utf-16le': [0xff, 0xfe],
  'utf-16be': [0xfe, 0xff],
};

/** Reads a file by its byte-order mark, or else its `<meta>`, or else as UTF-8. It never guesses. */
export function decodeHtml(bytes: Uint8Array): string {
  const start = String.fromCharCode(...bytes.subarray(0, 4096));
  const encoding =
    Object.keys(MARKS).find((name) => MARKS[name]!.every((byte, at) => bytes[at] === byte)) ??
    /<meta[^>]+charset\s*=\s*["']?(?!utf-16)([\w-]+)/i.exec(start)?.[1] ??
    'utf-8';
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    const text = decoder.decode(bytes);
    // Some versions of Node leave the euro sign and its neighbours as control characters.
    return decoder.encoding === 'windows-1252'
      ? text.replace(/[\x80-\x9f]/g, (char) => fromWindowsCode(char.charCodeAt(0)))
      : text;
  } catch (cause) {
    throw new TableError(
      'invalid-value',
      `fromHtml cannot read these bytes as ${encoding}. Decode them with a TextDecoder for their encoding, and pass the text.`,
      { cause },
    );
  }
}
