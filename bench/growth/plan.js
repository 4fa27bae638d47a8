/** The `n` of a shape's small input. The large one has ten times as much. */
export const SIZE = 2000;

/** Linear work grows 10 times and quadratic work 100. This is about midway by ratio, since outgrowing caches adds to either. */
export const LINEAR_AT_MOST = 30;

/** Below these, in milliseconds and in bytes for the large input, a ratio is only noise. */
export const TOO_QUICK = 5;
export const TOO_LIGHT = 1e6;
