// The whole page in one file, with a state inside.

const SLOT = /<meta name="knapband-state" content="[^"]*"/;

/** `pristine` is this page's own source when it is the single file; the site fetches the one beside it. */
export async function standalonePage(link: string, pristine?: string): Promise<string> {
  const page = pristine ?? (await (await fetch("knapband.html")).text());
  if (!SLOT.test(page)) throw new Error("This site has no knapband.html to save.");
  return page.replace(SLOT, () => `<meta name="knapband-state" content="${link.replaceAll("&", "&amp;")}"`);
}
