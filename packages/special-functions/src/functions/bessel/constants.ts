/** √(π/2). */
export const ROOT_HALF_PI = 1.2533141373155003;

/** √(2/π). */
export const ROOT_TWO_OVER_PI = 0.7978845608028654;

/** The largest order. Beyond it, the error of a wide logarithm times the order would show in the result. */
export const MAX_ORDER = 1e6;
