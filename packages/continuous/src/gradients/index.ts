export type { Differentiable } from "./families";
export {
  cdfGradient,
  type Gradient,
  logcdfGradient,
  logpdfGradient,
  logsfGradient,
  pdfGradient,
  type QuantileGradient,
  quantileGradient,
} from "./gradients";
