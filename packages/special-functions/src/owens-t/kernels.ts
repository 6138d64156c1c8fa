export { gaussianTailIntegral, millsRatio, skewedMillsRatio } from "./mills";
