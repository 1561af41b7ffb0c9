/** The first byte of a packed module. */
export const packedMark = 1;

/** The size of the blocks of data that cmd/build/columns.go may rewrite. */
const columnBlock = 1 << 15;

/**
 * Puts a module's operands back in its code, and its tables back in rows. cmd/build/operands.go has the format.
 * @param {ArrayBuffer} buffer
 * @returns {Uint8Array<ArrayBuffer>}
 */
export function unpack(buffer) {
  const packed = new Uint8Array(buffer);
  const header = new DataView(buffer);
  let at = 4;
  const number = () => header.getUint32((at += 4) - 4, true);
  const [size, start, end, count] = [number(), number(), number(), number()];

  // next holds where each stream goes on, at 16 × its opcode + the size of its operands.
  const next = new Uint32Array(256 * 16);
  const hasStreams = new Uint8Array(256);
  let from = at + 16 * count;
  for (let stream = 0; stream < count; stream++) {
    const [opcode, n, differences, length] = [number(), number(), number(), number()];
    for (let i = from + n; differences && i < from + length; i++) packed[i] += packed[i - n];
    next[16 * opcode + n] = from;
    hasStreams[opcode] = 1;
    from += length;
  }

  const module = new Uint8Array(size);
  module.set(packed.subarray(from, (from += start)));
  let to = start;
  while (to < end) {
    const opcode = (module[to++] = packed[from++]);
    if (hasStreams[opcode] && packed[from] >= 128) {
      const n = packed[from++] - 128;
      for (let i = 0; i < n; i++) module[to++] = packed[next[16 * opcode + n]++];
    }
  }
  const widths = packed.subarray(from + size - to);
  for (const width of widths) {
    const length = Math.min(columnBlock, size - to);
    if (width === 0) module.set(packed.subarray(from, (from += length)), to);
    for (let column = 0; column < width; column++) {
      for (let i = column; i < length; i += width) module[to + i] = packed[from++] + (width === 8 && i >= 8 ? module[to + i - 8] : 0);
    }
    to += length;
  }
  return module;
}
