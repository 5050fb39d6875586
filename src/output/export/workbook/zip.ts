import { fail } from '../../../core/base/errors.js';

// Zip libraries compress large files in a Worker from a blob, which a Content-Security-Policy may
// forbid. The platform's CompressionStream needs none.

type Bytes = Uint8Array<ArrayBuffer>;

const CHUNK = 1 << 20;
const MAX_SIZE = 0xffff_ffff;
const DEFLATED = 8;
/** 1 January 1980, so that the same table always gives the same bytes. */
const DATE = 0x21;

/** A zip archive of text files, each given in chunks. */
export async function zip(files: Readonly<Record<string, readonly string[]>>): Promise<Bytes> {
  const entries: Bytes[] = [];
  const directory: Bytes[] = [];
  for (const [path, pieces] of Object.entries(files)) {
    const name = new TextEncoder().encode(path);
    const plain = encode(pieces);
    if (sizeOf(plain) > MAX_SIZE) fail('limit', 'A sheet holds 4 GB. Export this table in parts.');
    const method = typeof CompressionStream === 'function' ? DEFLATED : 0;
    const compressed = method ? [await deflate(plain)] : plain;
    // The version needed, flags, method, time and date; checksum and sizes; lengths of name and extras.
    const header = [
      littleEndian(2, 20, 0, method, 0, DATE),
      littleEndian(4, checksumOf(plain), sizeOf(compressed), sizeOf(plain)),
      littleEndian(2, name.length, 0),
    ];
    directory.push(littleEndian(4, 0x02014b50), littleEndian(2, 20), ...header);
    directory.push(littleEndian(2, 0, 0, 0), littleEndian(4, 0, sizeOf(entries)), name);
    entries.push(littleEndian(4, 0x04034b50), ...header, name, ...compressed);
  }
  const count = Object.keys(files).length;
  const end = [
    littleEndian(4, 0x06054b50),
    littleEndian(2, 0, 0, count, count),
    littleEndian(4, sizeOf(directory), sizeOf(entries)),
    littleEndian(2, 0),
  ];
  return join([...entries, ...directory, ...end]);
}

function encode(pieces: readonly string[]): Bytes[] {
  const chunks: Bytes[] = [];
  let text = '';
  pieces.forEach((piece, at) => {
    text += piece;
    if (text.length < CHUNK && at < pieces.length - 1) return;
    chunks.push(new TextEncoder().encode(text));
    text = '';
  });
  return chunks;
}

async function deflate(chunks: Bytes[]): Promise<Bytes> {
  const source = new ReadableStream<BufferSource>({
    start(queue) {
      for (const chunk of chunks) queue.enqueue(chunk);
      queue.close();
    },
  });
  const stream = source.pipeThrough(new CompressionStream('deflate'));
  // Cuts off zlib's header and checksum. Early versions of Node 20 have no 'deflate-raw'.
  return new Uint8Array(await new Response(stream).arrayBuffer()).subarray(2, -4);
}

/** CRC-32. */
function checksumOf(chunks: readonly Bytes[]): number {
  const table = Int32Array.from({ length: 256 }, (_, byte) => {
    let sum = byte;
    for (let bit = 0; bit < 8; bit++) sum = sum & 1 ? 0xedb88320 ^ (sum >>> 1) : sum >>> 1;
    return sum;
  });
  let sum = -1;
  for (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at++) sum = table[(sum ^ chunk[at]!) & 255]! ^ (sum >>> 8);
  }
  return ~sum;
}

/** Each number in `size` bytes, little-endian. */
const littleEndian = (size: number, ...values: number[]): Bytes =>
  Uint8Array.from(
    { length: size * values.length },
    (_, at) => values[Math.floor(at / size)]! >>> (8 * (at % size)),
  );

const sizeOf = (chunks: readonly Bytes[]): number =>
  chunks.reduce((sum, { length }) => sum + length, 0);

function join(chunks: readonly Bytes[]): Bytes {
  const joined = new Uint8Array(sizeOf(chunks));
  let at = 0;
  for (const chunk of chunks) {
    joined.set(chunk, at);
    at += chunk.length;
  }
  return joined;
}
