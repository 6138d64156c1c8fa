/** The smallest double with all 53 bits. */
export const MIN_NORMAL = 2.2250738585072014e-308;

/** √(2π). */
export const ROOT_TWO_PI = 2.5066282746310007;

/** √π. */
export const ROOT_PI = 1.772453850905516;

/** 1 / √(2π), the standard normal density at 0. */
export const NORMAL_PEAK = 0.3989422804014327;

/**
 * 2^32. Scaling by it is exact, and keeps Dekker's products from overflowing.
 *
 * @remarks Meant for the `@dist` packages themselves. A law of your own should not need it.
 */
export const HEADROOM = 4294967296;

/** Euler's constant, γ. */
export const EULER = 0.5772156649015329;
