const hostAndPort = /^(?:[\p{L}\d._-]+|\[[\da-f:.]+\]):\d{1,5}(?:\/\S*)?$/iu;

/** The page that `here` is, on the server typed as `host:port` or as an http(s) URL. Nothing else is an address. */
export function samePageAt(typed: string, here: URL): URL | undefined {
  const text = typed.trim();
  const address = hostAndPort.test(text) ? `${here.protocol}//${text}` : text;
  if (!/^https?:\/\/\S+$/i.test(address) || !URL.canParse(address)) return undefined;
  const { origin, pathname, username, password } = new URL(address);
  if (username || password) return undefined;
  const folder = pathname.replace(/\/([^/]*\.html)?$/, "");
  return new URL(`${origin}${folder}/${here.pathname.split("/").at(-1)}`);
}

/** The shortest text that `samePageAt` reads as the server of `here`. */
export function addressOf(here: URL): string {
  const folder = here.pathname.replace(/\/[^/]*$/, "");
  return (here.port ? here.host : here.origin) + folder;
}
