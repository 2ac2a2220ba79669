// The inner loops of matrix arithmetic, assembled as WebAssembly for its vector instructions, which JavaScript lacks.
// They round alike on every processor, so training gives the same weights everywhere.

/** Adds A × B to `tiles` tiles of C, one below the other. Places and steps are in bytes. */
type TileProduct = (
  c: number,
  cRowStep: number,
  a: number,
  aRowStep: number,
  aColumnStep: number,
  b: number,
  bRowStep: number,
  depth: number,
  tiles: number,
) => void;

/** Changes the vectors at `to` by those at `from`. */
type RowOperation = (to: number, from: number, vectors: number) => void;

type Routines = Record<'tall' | 'flat', TileProduct> &
  Record<'add' | 'addAndRectify' | 'keepWherePositive', RowOperation>;

export const TALL_TILE = { rows: 4, columns: 8 };
export const FLAT_TILE = { rows: 1, columns: 32 };

export const LANES = 4;
const VECTOR_BYTES = 16;

type Code = number[];

// The parameters, and then the local variables. Vectors follow them.
const [C, C_ROW_STEP, A, A_ROW_STEP, A_COLUMN_STEP, B, B_ROW_STEP, DEPTH, TILES] = [0, 1, 2, 3, 4, 5, 6, 7, 8];
const [A_AT, B_AT, STEPS_LEFT, FACTOR, FIRST_SUM] = [9, 10, 11, 12, 13];
const PARAMETER_COUNT = 9;
const I32 = 0x7f;
const V128 = 0x7b;

const encodeUnsigned = (value: number): Code =>
  value < 128 ? [value] : [(value & 127) | 128, ...encodeUnsigned(value >> 7)];
const withLengthPrefix = (bytes: Code): Code => [...encodeUnsigned(bytes.length), ...bytes];
const listOf = (items: Code[]): Code => [...encodeUnsigned(items.length), ...items.flat()];
const nameOf = (text: string): Code => withLengthPrefix([...new TextEncoder().encode(text)]);
const times = (count: number, code: (index: number) => Code): Code =>
  Array.from({ length: count }, (_, index) => code(index)).flat();

const get = (local: number): Code => [0x20, local];
const set = (local: number, value: Code): Code => [...value, 0x21, local];
/** The instruction that pushes a constant, which must be below 64. */
const constant = (value: number): Code => [0x41, value];
const plus = (a: Code, b: Code): Code => [...a, ...b, 0x6a];
const minus = (a: Code, b: Code): Code => [...a, ...b, 0x6b];
const product = (a: Code, b: Code): Code => [...a, ...b, 0x6c];
const advance = (local: number, step: Code) => set(local, plus(get(local), step));
const loadVector = (place: Code, offset: number): Code => [...place, 0xfd, 0x00, 2, ...encodeUnsigned(offset)];
const loadIntoEachLane = (place: Code): Code => [...place, 0xfd, 0x09, 2, 0];
const storeVector = (place: Code, offset: number, value: Code): Code => {
  return [...place, ...value, 0xfd, 0x0b, 2, ...encodeUnsigned(offset)];
};
const vectorSum = (a: Code, b: Code): Code => [...a, ...b, 0xfd, 0xe4, 0x01];
const vectorProduct = (a: Code, b: Code): Code => [...a, ...b, 0xfd, 0xe6, 0x01];
const ZEROS: Code = [0xfd, 0x0c, ...times(VECTOR_BYTES, () => [0])];
const atLeastZero = (a: Code): Code => [...a, ...ZEROS, 0xfd, 0xeb, 0x01];
/** The lanes of `a` in which `b` is above 0. */
const wherePositive = (a: Code, b: Code): Code => [...a, ...b, ...ZEROS, 0xfd, 0x44, 0xfd, 0x4e];
/** Runs the body, and again until the counter has come down to 0. */
const countDown = (counter: number, body: Code): Code => {
  return [0x03, 0x40, ...body, ...set(counter, minus(get(counter), constant(1))), ...get(counter), 0x0d, 0, 0x0b];
};

/** A tile's sums stay in registers while the rows of B go by. */
function tileProduct({ rows, columns }: typeof TALL_TILE): Code {
  const vectors = columns / LANES;
  const firstOfB = FIRST_SUM + rows * vectors;
  const loadB = (vector: number) => loadVector(get(B_AT), vector * VECTOR_BYTES);
  // A single row uses each vector of B once, and has no registers to spare.
  const keptOfB = rows > 1 ? vectors : 0;
  const ofB = (vector: number) => (vector < keptOfB ? get(firstOfB + vector) : loadB(vector));
  const rowAt = (start: number, step: number, row: number) => plus(get(start), product(get(step), constant(row)));
  const eachSum = (code: (sum: number, place: Code, offset: number) => Code) =>
    times(rows, (row) =>
      times(vectors, (vector) =>
        code(FIRST_SUM + row * vectors + vector, rowAt(C, C_ROW_STEP, row), vector * VECTOR_BYTES),
      ),
    );
  const addRow = (row: number) => [
    ...set(FACTOR, loadIntoEachLane(rowAt(A_AT, A_ROW_STEP, row))),
    ...times(vectors, (vector) => {
      const sum = FIRST_SUM + row * vectors + vector;
      return set(sum, vectorSum(get(sum), vectorProduct(get(FACTOR), ofB(vector))));
    }),
  ];
  const tile = [
    ...eachSum((sum, place, offset) => set(sum, loadVector(place, offset))),
    ...set(A_AT, get(A)),
    ...set(B_AT, get(B)),
    ...set(STEPS_LEFT, get(DEPTH)),
    ...countDown(STEPS_LEFT, [
      ...times(keptOfB, (vector) => set(firstOfB + vector, loadB(vector))),
      ...times(rows, addRow),
      ...advance(A_AT, get(A_COLUMN_STEP)),
      ...advance(B_AT, get(B_ROW_STEP)),
    ]),
    ...eachSum((sum, place, offset) => storeVector(place, offset, get(sum))),
    ...set(A, rowAt(A, A_ROW_STEP, rows)),
    ...set(C, rowAt(C, C_ROW_STEP, rows)),
  ];
  const locals = listOf([
    [FACTOR - PARAMETER_COUNT, I32],
    [1 + rows * vectors + keptOfB, V128],
  ]);
  return withLengthPrefix([...locals, ...countDown(TILES, tile), 0x0b]);
}

/** `to[i] = operation(to[i], from[i])`, a vector at a time. */
function rowOperation(operation: (own: Code, other: Code) => Code): Code {
  const to = 0;
  const from = 1;
  const vectors = 2;
  const step = [
    ...storeVector(get(to), 0, operation(loadVector(get(to), 0), loadVector(get(from), 0))),
    ...advance(to, constant(VECTOR_BYTES)),
    ...advance(from, constant(VECTOR_BYTES)),
  ];
  return withLengthPrefix([...listOf([]), ...countDown(vectors, step), 0x0b]);
}

function assembleModule(): Uint8Array {
  const ofTiles = 0;
  const ofRows = 1;
  const functions: [name: keyof Routines, signature: number, code: Code][] = [
    ['tall', ofTiles, tileProduct(TALL_TILE)],
    ['flat', ofTiles, tileProduct(FLAT_TILE)],
    ['add', ofRows, rowOperation(vectorSum)],
    ['addAndRectify', ofRows, rowOperation((own, other) => atLeastZero(vectorSum(own, other)))],
    ['keepWherePositive', ofRows, rowOperation(wherePositive)],
  ];
  const section = (id: number, items: Code[]) => [id, ...withLengthPrefix(listOf(items))];
  const magicAndVersion = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
  const signatures = [PARAMETER_COUNT, 3].map((count) => [0x60, ...withLengthPrefix(times(count, () => [I32])), 0]);
  const importedMemory = [...nameOf('host'), ...nameOf('memory'), 0x02, 0, 0];
  const declarations = functions.map(([, signature]) => [signature]);
  const exported = functions.map(([name], index) => [...nameOf(name), 0x00, index]);
  const bodies = functions.map(([, , code]) => code);
  return Uint8Array.from([
    ...magicAndVersion,
    ...section(1, signatures),
    ...section(2, [importedMemory]),
    ...section(3, declarations),
    ...section(7, exported),
    ...section(10, bodies),
  ]);
}

/** Browsers and Node both have it, but only the types of the DOM say so. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Memory: new (pages: { initial: number }) => { buffer: ArrayBuffer };
  Instance: new (module: object, imports: object) => { exports: Routines };
};

let compiled: object | undefined;

const PAGE_BYTES = 1 << 16;

/** Zeroed memory for this many numbers, and the routines that work on it. */
export function newKernel(size: number): Routines & { data: Float32Array } {
  compiled ??= new WebAssembly.Module(assembleModule());
  const memory = new WebAssembly.Memory({ initial: Math.ceil((size * Float32Array.BYTES_PER_ELEMENT) / PAGE_BYTES) });
  const { exports } = new WebAssembly.Instance(compiled, { host: { memory } });
  return { ...exports, data: new Float32Array(memory.buffer) };
}
