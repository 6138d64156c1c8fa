export { default } from "../../tools/build/vitest.ts";
