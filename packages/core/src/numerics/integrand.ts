/**
 * What `integrate` takes for a function g: it gives g(x) times `width`. That product may be an ordinary double where
 * g(x) alone would overflow or underflow.
 */
export type Integrand = (x: number, width: number) => number;

/**
 * The same integrand, which throws if its first value other than 0 ignores the width. A function that declares only x
 * may still use the width, through a default or a rest parameter, so its values must decide.
 */
export function checkingWidth(integrand: Integrand): Integrand {
  let isChecked = false;
  return (x, width) => {
    const value = integrand(x, width);
    if (isChecked || value === 0 || !Number.isFinite(value)) return value;
    isChecked = true;
    if (integrand(x, width / 4) !== value) return value;
    throw new TypeError(
      "integrate: the integrand must multiply by its second argument, as in (x, width) => g(x) * width",
    );
  };
}
