import { packedMark, unpack } from "./unpack.js";

/**
 * Returns the content of a gzipped file from its body, which the browser
 * has already inflated if the host sent it with Content-Encoding.
 * @param {ReadableStream<Uint8Array<ArrayBuffer>>} body
 * @param {(received: number, gzipped: boolean) => void} [onData]
 * @returns {Promise<ReadableStream<Uint8Array<ArrayBuffer>>>}
 */
export async function inflate(body, onData) {
  const reader = body.getReader();
  let chunk = await reader.read();
  const gzipped = chunk.value?.[0] === 0x1f;
  let received = 0;
  const stream = new ReadableStream({
    async pull(controller) {
      if (chunk.done) return controller.close();
      received += chunk.value.length;
      onData?.(received, gzipped);
      controller.enqueue(chunk.value);
      chunk = await reader.read();
    },
  });
  return gzipped ? stream.pipeThrough(new DecompressionStream("gzip")) : stream;
}

/**
 * Returns the module's bytes from the body of its file, or of the cache's copy, which is unpacked already.
 * @param {ReadableStream<Uint8Array<ArrayBuffer>>} body
 * @param {(received: number, gzipped: boolean) => void} [onData]
 * @returns {Promise<Uint8Array<ArrayBuffer>>}
 */
export async function moduleBytes(body, onData) {
  const bytes = new Uint8Array(await new Response(await inflate(body, onData)).arrayBuffer());
  return bytes[0] === packedMark ? unpack(bytes.buffer) : bytes;
}
