export { ConvergenceError, DomainError } from "./errors";
