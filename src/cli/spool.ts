import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, unlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileError } from './io';

/** A list of plain values that is kept in a temporary file, and costs a number an item in memory. */
export class Spool<T> {
  private readonly file: number;
  /** Item `i` lies from `offsets[i]` up to `offsets[i + 1]`. */
  private readonly offsets = [0];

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

  push(item: T): void {
    const bytes = Buffer.from(JSON.stringify(item));
    try {
      writeFileSync(this.file, bytes);
    } catch (error) {
      throw fileError(tmpdir(), error);
    }
    this.offsets.push(this.offsets[this.offsets.length - 1] + bytes.length);
  }

  at(index: number): T {
    const start = this.offsets[index];
    const bytes = Buffer.allocUnsafe(this.offsets[index + 1] - start);
    readSync(this.file, bytes, 0, bytes.length, start);
    return JSON.parse(bytes.toString());
  }

  *[Symbol.iterator](): Generator<T> {
    for (let index = 0; index < this.offsets.length - 1; index++) yield this.at(index);
  }

  close(): void {
    closeSync(this.file);
  }
}
