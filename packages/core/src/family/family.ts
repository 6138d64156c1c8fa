import type { Distribution } from "../distribution";
import type { Problem } from "../domains";
import type { Evaluator, Rules } from "../evaluator";
import type { Law } from "../law";
import type { Policy } from "../policy";
import type { RandomSource } from "../random/source";
import type { SimdFormulas } from "../simd/formulas";
import type { ScalarFormulas } from "../simd/scalar";
import type { Uninferred } from "../uninferred";
import type { Parameter } from "./parameter";

/** The parameters of a family by name, in the order in which its law takes them. The required ones come first. */
export type ParameterList = Readonly<Record<string, Parameter>>;

/**
 * Answers the rows from one index up to another, as the method of that name would on each row's law, and writes each
 * answer over its point in `x`. Points are inside the support, and parameters in their domains. A parameter that was
 * left out and has no default has no column.
 */
export type RowLoop<Extra> = (
  x: Float64Array,
  columns: readonly Float64Array[],
  from: number,
  to: number,
  extra: Extra,
) => void;

/** The loop that all families share cannot inline a law, and V8 boxes each double that it passes. These loops can. */
export interface RowLoops {
  /**
   * Only for a continuous family whose laws share one support.
   * @deprecated It keeps working. Give the descriptor `reuse` instead.
   */
  readonly logpdf?: RowLoop<unknown>;
  /**
   * Only for a continuous family whose laws share one support. The last argument is `upper`.
   * @deprecated It keeps working. Give the descriptor `reuse` instead.
   */
  readonly tail?: RowLoop<boolean>;
  /** For any family. There are no points, so `x` only receives the draws. */
  readonly sample?: RowLoop<RandomSource>;
  /** @internal Whether `sample` takes arrays of any length and leaves the columns as they are, so needs no copies. */
  readonly takesWholeColumns?: boolean;
}

/** The one statement of a family's names, defaults and domains. Its class, R functions and messages follow from it. */
export interface Descriptor<P extends ParameterList, Values extends unknown[], L extends Law> {
  /** The name of the class, as in messages. */
  readonly name: string;
  /** The name of R's functions after their first letter: "gamma" for `dgamma`. By default, `name` in lower case. */
  readonly r?: string;
  /** The parameters. A comment on one shows in editors, wherever it is given or read. */
  readonly params: P;
  /** The law for values that lie in their domains, or what is wrong with them together. */
  law(...values: Values): L | Problem;
  /**
   * For R's functions alone: the limiting law at values that `law` does not take, such as an sd of 0, if there is one.
   * It is asked only about numbers that lie in their domains or at the ends of them.
   */
  limit?(...values: Uninferred<Values>): L | undefined;
  /**
   * The same as `law`, for the fast path of R's functions, where making a law may cost more than asking it. It moves a
   * law that the family keeps to these values, and gives that. The caller is done with one before it asks for the next,
   * and runs none of the user's code meanwhile. Only a discrete law with a finite `high` may change its support.
   */
  reuse?(...values: Uninferred<Values>): L | Problem;
  /** A loop of its own for draws from columns of parameters, if its sampler is short. It must agree with `law`. */
  readonly loops?: RowLoops;
  /** @internal Its formulas as `tools/simd` compiled them, for arrays and columns in R's functions. */
  readonly simd?: SimdFormulas;
  /** @internal The same for one number. Every parameter must be required or have a default. */
  readonly scalar?: ScalarFormulas;
}

/** A descriptor, and what its kind brings. `defineFamily` and `defineDiscreteFamily` make one. */
export interface Family<
  P extends ParameterList = ParameterList,
  // biome-ignore lint/suspicious/noExplicitAny: the law of any family must be assignable to this default.
  Values extends unknown[] = any[],
  L extends Law = Law,
  IsDiscrete extends boolean = boolean,
> extends Descriptor<P, Values, L> {
  /** Whether its members live on the whole numbers. */
  readonly isDiscrete: IsDiscrete;
  /** @internal Gives what its class extends. It is held here so that a bundle of one kind leaves out the other. */
  readonly base: () => new (name: string, params: object, law: never, policy?: Policy) => Distribution;
  /** @internal What extends its laws to every double. */
  readonly evaluator: new (
    law: never,
    rules: Rules,
  ) => Evaluator;
}

/** The names of the parameters that may be left out. */
export type OptionalName<P> = {
  [Name in keyof P]: P[Name] extends { default: number } | { optional: true } | { domain: "setting" } ? Name : never;
}[keyof P];

/** The type of a parameter: `Vector` for an array, `unknown` for a setting, and else `Scalar`. */
export type ValueOf<Described, Scalar, Vector> = Described extends { vector: true }
  ? Vector
  : Described extends { domain: "setting" }
    ? unknown
    : Scalar;

/** An intersection as one object type, which is how editors then show it. */
export type Flat<T> = { [Name in keyof T]: T[Name] } & {};

/** The parameters as an object in which the names `Loose` are optional. */
export type Valued<P, Loose, Vector> = Flat<
  { readonly [Name in keyof P as Name extends Loose ? never : Name]: ValueOf<P[Name], number, Vector> } & {
    readonly [Name in keyof P as Name extends Loose ? Name : never]?: ValueOf<P[Name], number, Vector>;
  }
>;

/** What the constructor of a family's class takes. */
export type ParamsOf<F extends { params: ParameterList }> = Valued<
  F["params"],
  OptionalName<F["params"]>,
  number | ArrayLike<number>
>;
