/** Gives a feature's vector by the feature's name. */
export type FeatureVectors = Pick<Map<string, Float32Array>, 'get'>;

/** A vector for each feature. A word or a span is the sum of those that it has. */
export class Embeddings {
  /** The gradients of the vectors that have been used since the last step of learning. */
  readonly gradients = new Map<Float32Array, Float32Array>();

  constructor(private readonly vectors: FeatureVectors) {}

  /** The vectors of those of the features that have one. */
  vectorsOf(features: readonly string[]): Float32Array[] {
    const found: Float32Array[] = [];
    for (const feature of features) {
      const vector = this.vectors.get(feature);
      if (vector) found.push(vector);
    }
    return found;
  }

  addGradient(vector: Float32Array, data: Float32Array, from: number): void {
    const gradient = this.gradients.get(vector);
    if (gradient) for (let at = 0; at < gradient.length; at++) gradient[at] += data[from + at];
    else this.gradients.set(vector, data.slice(from, from + vector.length));
  }
}

export function addVector(data: Float32Array, to: number, vector: Float32Array): void {
  for (let at = 0; at < vector.length; at++) data[to + at] += vector[at];
}
