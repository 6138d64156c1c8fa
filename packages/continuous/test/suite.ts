/** The reference table of that name. */
export const table = (name) => new URL(`tables/${name}.csv`, import.meta.url);

/** A positive number, as often of an everyday size as from anywhere among the doubles. */
export const positive = (draw) => draw.logUniform(...draw.oneOf([0.01, 1000], [1e-20, 1e20], [1e-300, 1e300]));
