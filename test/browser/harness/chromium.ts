import {existsSync} from "node:fs";
import {delimiter, join} from "node:path";
import {chromium, type Browser} from "playwright-core";

const names = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "chrome.exe"];

/** The Chromium named by CHROMIUM_PATH, else one on the PATH, else the one that ships in an npm package. */
export async function findChromium(): Promise<string> {
  const setting = process.env.CHROMIUM_PATH;
  if (setting && !existsSync(setting)) throw new Error(`CHROMIUM_PATH is ${setting}, which does not exist.`);
  const folders = (process.env.PATH ?? "").split(delimiter);
  const found = setting || names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (found) return found;
  if (process.platform !== "linux")
    throw new Error("No Chromium is on the PATH. Set CHROMIUM_PATH to Chrome's program.");
  return (await import("@sparticuz/chromium")).default.executablePath();
}

export async function launchChromium(): Promise<Browser> {
  return chromium.launch({executablePath: await findChromium(), args: ["--disable-gpu", "--mute-audio"]});
}
