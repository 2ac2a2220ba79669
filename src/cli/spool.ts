import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, unlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileError } from './io';

/** Texts are written, and read back, this many characters at a time. */
const BLOCK_LENGTH = 1 << 16;

/** Copying UTF-16 is quick, and keeps any string as it is. */
const ENCODING = 'utf16le';
const BYTES_PER_CHARACTER = 2;

/** A list of texts that is kept in a temporary file, and costs a number an item in memory. */
export class Spool {
  private readonly file: number;
  /** Item `i` is the characters from `offsets[i]` up to `offsets[i + 1]`. */
  private readonly offsets = [0];
  private unwritten = '';
  /** What was read last. */
  private block = { start: 0, text: '' };

  constructor() {
    try {
      const path = join(tmpdir(), `espalier-${randomUUID()}`);
      this.file = openSync(path, 'wx+', 0o600);
      // An open file outlives its name, so nothing is left behind however the process ends.
      unlinkSync(path);
    } catch (error) {
      throw fileError(tmpdir(), error);
    }
  }

  push(text: string): void {
    this.offsets.push(this.offsets[this.offsets.length - 1] + text.length);
    this.unwritten += text;
    if (this.unwritten.length >= BLOCK_LENGTH) this.flush();
  }

  at(index: number): string {
    const start = this.offsets[index];
    const end = this.offsets[index + 1];
    const blockEnd = this.block.start + this.block.text.length;
    if (start < this.block.start || end > blockEnd) {
      // Reading ahead only pays while the items are asked for in their order.
      const isInOrder = start >= this.block.start && start <= blockEnd;
      this.readBlock(start, Math.max(end - start, isInOrder ? BLOCK_LENGTH : 0));
    }
    return this.block.text.slice(start - this.block.start, end - this.block.start);
  }

  *[Symbol.iterator](): Generator<string> {
    for (let index = 0; index < this.offsets.length - 1; index++) yield this.at(index);
  }

  close(): void {
    closeSync(this.file);
  }

  private flush(): void {
    try {
      writeFileSync(this.file, Buffer.from(this.unwritten, ENCODING));
    } catch (error) {
      throw fileError(tmpdir(), error);
    }
    this.unwritten = '';
  }

  private readBlock(start: number, length: number): void {
    if (this.unwritten !== '') this.flush();
    const bytes = Buffer.allocUnsafe(length * BYTES_PER_CHARACTER);
    const size = readSync(this.file, bytes, 0, bytes.length, start * BYTES_PER_CHARACTER);
    this.block = { start, text: bytes.toString(ENCODING, 0, size) };
  }
}
