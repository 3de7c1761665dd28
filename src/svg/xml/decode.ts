// From a file as it was saved to its text.
import { Gunzip } from 'fflate';
import { MAX_FILE_BYTES } from '../limits.js';
import { lineAt, quote, SvgError } from '../svg-error.js';

/** The text of an SVG file, or its bytes in any encoding, gzipped or not. */
export type SvgFile = string | ArrayBuffer | ArrayBufferView;

/** What a file's first bytes say of its encoding: a byte-order mark, or the way that "<" is written. */
const SIGNATURES: [start: number[], encoding: string][] = [
  [[0xff, 0xfe, 0, 0], 'UTF-32'],
  [[0, 0, 0xfe, 0xff], 'UTF-32'],
  [[0xef, 0xbb, 0xbf], 'UTF-8'],
  [[0xff, 0xfe], 'UTF-16LE'],
  [[0xfe, 0xff], 'UTF-16BE'],
  [[0x3c, 0], 'UTF-16LE'],
  [[0, 0x3c], 'UTF-16BE'],
];
const OTHER_FORMATS: [start: RegExp, format: string][] = [
  [/^.PNG/s, 'a PNG image'],
  [/^ÿØÿ/, 'a JPEG image'],
  [/^GIF8/, 'a GIF image'],
  [/^%PDF/, 'a PDF document'],
  [/^PK/, 'a ZIP archive'],
];
const GZIP_START = [0x1f, 0x8b];
const DECLARED_ENCODING = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']*)/;
const HEAD_BYTES = 256;
/** Deflate packs at most about a thousandfold, so the limit is passed by no more than 16 MB. */
const GZIP_CHUNK_BYTES = 16_384;

/** Gives the text without a byte-order mark, and with each line ending as "\n". */
export function decode(file: SvgFile): string {
  const text = typeof file === 'string' ? file : decodeBytes(toBytes(file));
  if (text.charCodeAt(0) === GZIP_START[0] || text.slice(0, HEAD_BYTES).includes('\0'))
    throw new SvgError('The text is of a gzipped, UTF-16 or binary file: pass its bytes instead', 1);
  return text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n');
}

function toBytes(file: Exclude<SvgFile, string>): Uint8Array {
  if (ArrayBuffer.isView(file)) return new Uint8Array(file.buffer, file.byteOffset, file.byteLength);
  if (typeof file?.byteLength === 'number') return new Uint8Array(file);
  throw new TypeError('Expected the text of an SVG file, or its bytes as an ArrayBuffer or typed array');
}

const startsWith = (bytes: Uint8Array, start: number[]) => start.every((byte, at) => bytes[at] === byte);

function decodeBytes(packed: Uint8Array): string {
  const bytes = startsWith(packed, GZIP_START) ? gunzip(packed) : packed;
  if (bytes.length > MAX_FILE_BYTES) throw tooLarge();
  const encoding = encodingOf(bytes);
  const decoder = decoderFor(encoding);
  try {
    return decoder.decode(bytes);
  } catch {
    const damaged = new TextDecoder(encoding).decode(bytes);
    throw new SvgError(
      `The file is not valid ${encoding}: save it so, or name its encoding in <?xml encoding="…"?>`,
      lineAt(damaged, damaged.indexOf('\uFFFD')),
    );
  }
}

function encodingOf(bytes: Uint8Array): string {
  const marked = SIGNATURES.find(([start]) => startsWith(bytes, start));
  if (marked) return marked[1];
  const head = String.fromCharCode(...bytes.subarray(0, HEAD_BYTES));
  const other = OTHER_FORMATS.find(([start]) => start.test(head));
  if (other) throw new SvgError(`The file is ${other[1]}, not SVG`, 1);
  const declared = DECLARED_ENCODING.exec(head)?.[1];
  // A declaration that could be read a byte at a time is not in UTF-16, whatever it says.
  return declared && !/^utf-?16/i.test(declared) ? declared : 'UTF-8';
}

function decoderFor(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new SvgError(`The encoding ${quote(encoding)} is not supported: save the file as UTF-8`, 1);
  }
}

const tooLarge = () => new SvgError(`The file is larger than the limit of ${MAX_FILE_BYTES} bytes`);

function gunzip(packed: Uint8Array): Uint8Array {
  const chunks: Uint8Array[] = [];
  let length = 0;
  const stream = new Gunzip((chunk) => {
    length += chunk.length;
    if (length > MAX_FILE_BYTES) throw tooLarge();
    chunks.push(chunk);
  });
  try {
    for (let at = 0; at < packed.length; at += GZIP_CHUNK_BYTES)
      stream.push(packed.subarray(at, at + GZIP_CHUNK_BYTES), at + GZIP_CHUNK_BYTES >= packed.length);
  } catch (error) {
    if (error instanceof SvgError) throw error;
    throw new SvgError(`The gzip data is broken or cut off: ${(error as Error).message}`);
  }
  const bytes = new Uint8Array(length);
  chunks.reduce((at, chunk) => (bytes.set(chunk, at), at + chunk.length), 0);
  return bytes;
}
