import { cataloguePlugin } from "./catalogue-plugin.ts";

// Relative addresses let the built page be served from any path.
export default { base: "./", plugins: [cataloguePlugin()] };
