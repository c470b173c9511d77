/** Points in space, one after another in `values`. */
export interface Points {
  readonly values: Float64Array;
  readonly count: number;
  readonly dimensions: number;
}

/** A copy with the centroid moved to the origin. */
export function centred({ values, count, dimensions }: Points): Points {
  const moved = new Float64Array(values.length);
  for (let axis = 0; axis < dimensions; axis++) {
    let sum = 0;
    for (let i = axis; i < values.length; i += dimensions) sum += values[i];
    for (let i = axis; i < values.length; i += dimensions) moved[i] = values[i] - sum / count;
  }
  return { values: moved, count, dimensions };
}
