export { estimateGamma, type GammaEstimate } from "./gamma";
export { type Sample, sampleMean } from "./mean";
export { estimateNormal } from "./normal";
