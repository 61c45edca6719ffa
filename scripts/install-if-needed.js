// Lets `npm start` and `npm test` work in a fresh clone, and after a pull that changes the dependencies.
import {execSync} from "node:child_process";
import {existsSync, readFileSync} from "node:fs";

const read = (file) => JSON.parse(readFileSync(file, "utf8"));
const {packages} = read("package-lock.json");
const {dependencies, devDependencies} = packages[""];

const isInstalled = (name) =>
  existsSync(`node_modules/${name}/package.json`) &&
  read(`node_modules/${name}/package.json`).version === packages[`node_modules/${name}`].version;

if (!Object.keys({...dependencies, ...devDependencies}).every(isInstalled)) {
  const command = existsSync("node_modules") ? "install" : "ci";
  execSync(`npm ${command} --include=dev --no-audit --no-fund`, {stdio: "inherit"});
}
