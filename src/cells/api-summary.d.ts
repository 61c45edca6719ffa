// Written by the build, in src/cli/bundle/api-summary.ts.
declare module "unit-circle/api-summary" {
  const api: import("./api-entry.js").ApiEntry[];
  export default api;
}
