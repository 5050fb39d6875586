// The HTML standard's "prescan a byte stream to determine its encoding".

const SIGNATURES: readonly (readonly [start: string, encoding: string])[] = [
  ['\xef\xbb\xbf', 'utf-8'],
  ['\xff\xfe', 'utf-16le'],
  ['\xfe\xff', 'utf-16be'],
  ['<\0?\0x\0', 'utf-16le'],
  ['\0<\0?\0x', 'utf-16be'],
];
/** The prescan reads 1,024 bytes, but a browser also obeys a `<meta>` that its parser meets later. */
const PRESCAN_LENGTH = 32_768;
/** Real encodings that the standard or Node cannot decode. They must not pass for UTF-8. */
const UNREADABLE = /^(csiso2022kr|hz-gb-2312|iso-2022-(kr|cn|cn-ext)|iso-8859-16)$/;

/** The encoding that a file's byte-order mark, `<meta>` or XML declaration names. */
export function findEncoding(bytes: Uint8Array): string | undefined {
  const start = Array.from(bytes.subarray(0, PRESCAN_LENGTH), (byte) =>
    String.fromCharCode(byte),
  ).join('');
  return (
    SIGNATURES.find(([mark]) => start.startsWith(mark))?.[1] ??
    encodingInMeta(start.toLowerCase()) ??
    encodingNamed(/^<\?xml[^>]*?encoding\s*=\s*(["'])([^\s>]*?)\1/.exec(start)?.[2])
  );
}

function encodingInMeta(html: string): string | undefined {
  // A comment, a script or a style, the start of a tag, or other markup.
  const markup =
    /<!(?=--).*?(?:-->|$)|<(script|style)[\s>].*?(?:<\/\1|$)|<(meta(?=[\s/])|\/?[a-z][^\s>]*)|<[!/?][^>]*/gs;
  const attribute = /[\s/]*([^\s/>][^\s/>=]*)(?:\s*=\s*(?:"([^"]*)"?|'([^']*)'?|([^\s>]*)))?/y;
  for (let tag = markup.exec(html); tag; tag = markup.exec(html)) {
    if (!tag[2]) continue;
    const attributes = new Map<string, string>();
    attribute.lastIndex = markup.lastIndex;
    for (let one = attribute.exec(html); one; one = attribute.exec(html)) {
      if (!attributes.has(one[1]!)) attributes.set(one[1]!, one[2] ?? one[3] ?? one[4] ?? '');
      markup.lastIndex = attribute.lastIndex;
    }
    // A tag cut off by the prescan limit may have a partial name, such as iso-8859-1 for iso-8859-15.
    const encoding =
      tag[2] === 'meta' && markup.lastIndex < html.length && encodingNamed(labelIn(attributes));
    if (encoding) return encoding;
  }
  return undefined;
}

function labelIn(meta: ReadonlyMap<string, string>): string | undefined {
  if (meta.has('charset') || meta.get('http-equiv') !== 'content-type') return meta.get('charset');
  const found = /charset\s*=\s*(?:(["'])(.*?)\1|([^\s;]*))/s.exec(meta.get('content') ?? '');
  return found?.[2] ?? found?.[3];
}

function encodingNamed(given: string | undefined): string | undefined {
  const label = given?.trim().toLowerCase();
  if (!label || UNREADABLE.test(label)) return label;
  if (label === 'x-user-defined') return 'windows-1252';
  try {
    const { encoding } = new TextDecoder(label);
    // A file whose label was readable as ASCII cannot be UTF-16.
    return encoding.startsWith('utf-16') ? 'utf-8' : encoding;
  } catch {
    // The standard ignores a label that names no encoding.
    return undefined;
  }
}
