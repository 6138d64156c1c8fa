/** Made from the catalogue by `catalogue-plugin.ts`. */
declare module "virtual:families" {
  const families: readonly import("./families").Family[];
  export default families;
}
