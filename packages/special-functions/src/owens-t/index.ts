export { owensT } from "./owens-t";
