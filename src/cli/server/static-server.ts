import {readFile, stat} from "node:fs/promises";
import {createServer, type RequestListener, type Server} from "node:http";
import type {AddressInfo} from "node:net";
import {extname, join, posix, relative} from "node:path";

const mediaTypes: Record<string, string> = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".pdf": "application/pdf",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm"
};

export interface FileOptions {
  /** The path that the site is served under. */
  base?: string;
  /** `page` is such as "chapters/notch". */
  editPage?: (html: string, page: string) => string;
}

/** Answers as a plain file server does: a file by its exact name, or a folder's index.html. */
export function serveFiles(folder: string, {base = "/", editPage}: FileOptions = {}): RequestListener {
  return async (request, response) => {
    try {
      const path = posix.normalize(decodeURIComponent(request.url!.split("?")[0]).replaceAll("\\", "/"));
      if (!path.startsWith(base)) throw new Error("outside the site");
      let file = join(folder, path.slice(base.length));
      if ((await stat(file)).isDirectory()) file = join(file, "index.html");
      const type = extname(file);
      const page = relative(folder, file).replaceAll("\\", "/").slice(0, -type.length);
      const body = editPage && type === ".html" ? editPage(await readFile(file, "utf8"), page) : await readFile(file);
      response.writeHead(200, {"content-type": mediaTypes[type] ?? "application/octet-stream"}).end(body);
    } catch {
      response.writeHead(404, {"content-type": "text/plain"}).end("Not found");
    }
  };
}

export interface Listening {
  origin: string;
  close: () => Promise<void>;
}

/** Listens on this computer only. Port 0 takes any that is free. */
export async function listen(listener: RequestListener, port = 0): Promise<Listening> {
  const server: Server = createServer(listener);
  await new Promise<void>((resolve, reject) => server.once("error", reject).listen(port, "127.0.0.1", resolve));
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => new Promise((resolve) => server.close(() => resolve()).closeAllConnections())
  };
}
