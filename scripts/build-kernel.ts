import {readFile, writeFile} from "node:fs/promises";
import wabt from "wabt";

const folder = new URL("../src/dsp/run/", import.meta.url);
const source = await readFile(new URL("simd-kernel.wat", folder), "utf8");
const module = (await wabt()).parseWat("simd-kernel.wat", source);
module.validate();
const base64 = Buffer.from(module.toBinary({}).buffer).toString("base64");
await writeFile(
  new URL("simd-binary.ts", folder),
  `// Built from simd-kernel.wat by \`npm run build:kernel\`. Do not edit.\nexport const SIMD_KERNEL_BASE64 =\n  "${base64}";\n`
);
