// The few web-standard globals that browsers, workers and Node all have. Core may use no others.
declare class TextDecoder {
  constructor(label?: string, options?: { fatal?: boolean; ignoreBOM?: boolean });
  decode(input?: Uint8Array, options?: { stream?: boolean }): string;
}
declare class TextEncoder {
  encode(input?: string): Uint8Array;
  encodeInto(input: string, into: Uint8Array): { written: number };
}
declare const performance: { now(): number };
declare function atob(base64: string): string;
declare function btoa(bytes: string): string;
