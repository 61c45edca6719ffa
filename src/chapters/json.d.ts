// Data files lie outside the compiled source. The site's bundler reads them, and the importer states their type.
declare module "*.json" {
  const data: unknown;
  export default data;
}
