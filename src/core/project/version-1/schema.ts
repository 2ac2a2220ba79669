import * as v from 'valibot';

// The fields that only a review of version 1 has. Every other field of every record means in version 2 what it did.

/** The labelled tree for the correction `of`. It is void once the correction is another. */
export const labelledSchema = v.object({ tree: v.string(), of: v.string() });

/** A label that a person set, on the node over this span that had the label `was`. An empty one removes the node. */
export const labelChangeSchema = v.object({ start: v.number(), end: v.number(), was: v.string(), label: v.string() });

export type Labelled = v.InferOutput<typeof labelledSchema>;
export type LabelChange = v.InferOutput<typeof labelChangeSchema>;
