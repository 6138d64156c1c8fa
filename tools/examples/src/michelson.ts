/** Michelson's first 20 measurements of the speed of light in 1879, in km/s above 299,000. */
export const speeds = [
  850, 740, 900, 1070, 930, 850, 950, 980, 980, 880, 1000, 980, 930, 650, 760, 810, 1000, 1000, 960, 960,
];

/** Their mean. */
export const mean = speeds.reduce((sum, speed) => sum + speed, 0) / speeds.length;

/** Their unbiased variance, s². */
export const variance = speeds.reduce((sum, speed) => sum + (speed - mean) ** 2, 0) / (speeds.length - 1);
