const ENCODER = new TextEncoder();

/** Encodes a text as UTF-8. */
export const encodeText = (text: string): Uint8Array => ENCODER.encode(text);

const MIN_CHUNK_BYTES = 1 << 14;
const MAX_CHUNK_BYTES = 1 << 19;

/** Collects a long output as UTF-8. Joining and encoding a string of megabytes would take longer than making it. */
export class ByteWriter {
  private readonly full: Uint8Array[] = [];
  private chunk = new Uint8Array(MIN_CHUNK_BYTES);
  private used = 0;

  write(text: string): void {
    // A UTF-16 unit takes up to three bytes.
    this.makeRoom(3 * text.length);
    this.used += ENCODER.encodeInto(text, this.chunk.subarray(this.used)).written;
  }

  writeBytes(bytes: Uint8Array): void {
    this.makeRoom(bytes.length);
    this.chunk.set(bytes, this.used);
    this.used += bytes.length;
  }

  /** All that has been written. No character is split between two chunks. */
  chunks(): Uint8Array[] {
    return [...this.full, this.chunk.subarray(0, this.used)];
  }

  toString(): string {
    const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
    const texts = this.chunks().map((chunk) => decoder.decode(chunk));
    return texts.join('');
  }

  private makeRoom(count: number): void {
    if (this.used + count <= this.chunk.length) return;
    this.full.push(this.chunk.subarray(0, this.used));
    this.chunk = new Uint8Array(Math.max(count, Math.min(2 * this.chunk.length, MAX_CHUNK_BYTES)));
    this.used = 0;
  }
}
