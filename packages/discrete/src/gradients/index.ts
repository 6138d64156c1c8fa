export { logpmfGradient, type MassGradient } from "./gradient";
