export { type AffineParams, affine } from "./affine/affine";
export { type MixtureParams, mixture } from "./mixture/mixture";
export { type TruncatedParams, truncate } from "./truncation/truncate";
