export { cdfGradient, logcdfGradient, logpdfGradient, logsfGradient, pdfGradient, quantileGradient } from "./gradients";
export type { Differentiable, Gradient, QuantileGradient } from "./types";
