import { cataloguePlugin } from "./catalogue-plugin.ts";

// Relative addresses let the built page be served from any path. The worker ranks the families, so it needs them too.
export default { base: "./", plugins: [cataloguePlugin()], worker: { plugins: () => [cataloguePlugin()] } };
