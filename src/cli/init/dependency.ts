import {existsSync, readFileSync} from "node:fs";
import {basename, join, resolve} from "node:path";
import {isInstalled, packageRoot} from "../package-paths.js";

export interface Dependency {
  /** For "dependencies" in the course's package.json. */
  spec: string;
  /** A packed copy that must go into the course's folder, for `spec` to find it on another computer. */
  tarball?: string;
}

/** Where this copy of unit-circle was installed from, if the project that installed it says. */
export function findDependency(): Dependency | undefined {
  const project = resolve(packageRoot, "../..");
  const manifest = join(project, "package.json");
  if (!isInstalled || !existsSync(manifest)) return undefined;
  const {dependencies, devDependencies} = JSON.parse(readFileSync(manifest, "utf8"));
  const spec: string | undefined = {...dependencies, ...devDependencies}["unit-circle"];
  if (!spec?.startsWith("file:")) return spec ? {spec} : undefined;
  const tarball = resolve(project, spec.slice("file:".length));
  return tarball.endsWith(".tgz") && existsSync(tarball) ? {spec: `file:${basename(tarball)}`, tarball} : undefined;
}
