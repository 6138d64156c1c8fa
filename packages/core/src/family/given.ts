/** Some distributions show `params` that are completed or rounded. These keep what was given too, for saving them. */

/** Both builds of the package share this key. It is not enumerable, so it shows in no copy or comparison. */
const GIVEN = /* @__PURE__ */ Symbol.for("@dist/core given parameters");

/** `params`, which from now on remember the parameters that they were made from. */
export function withGiven<Params extends object>(params: Params, given: object): Params {
  Reflect.defineProperty(params, GIVEN, { value: given });
  return params;
}

/** The parameters that build a distribution again to the last bit, from the `params` that it shows. */
export function givenOf(params: object): object {
  return (params as { [GIVEN]?: object })[GIVEN] ?? params;
}
