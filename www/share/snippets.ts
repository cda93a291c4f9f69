// What to paste into each kind of slide.

export type Host = "html" | "reveal" | "quarto" | "slidev" | "marp" | "element";

export const HOSTS: Record<Host, string> = {
  html: "HTML or an LMS",
  reveal: "reveal.js",
  quarto: "Quarto",
  slidev: "Slidev",
  marp: "Marp",
  element: "Custom element",
};

const attribute = (text: string): string =>
  text.replaceAll("&", "&amp;").replaceAll('"', "&quot;").replaceAll("<", "&lt;");

/** `page` is the URL of the page, and `link` the fragment. */
export function snippet(host: Host, page: string, link: string): { code: string; advice: string } {
  const [url, beside] = [
    attribute(`${page}#${link}`),
    (file: string) => attribute(page.replace(/[^/]*$/, file)),
  ];
  const frame = (source: string, size: string): string =>
    `<iframe ${source} title="Knapband figure" style="${size}; border: 0"></iframe>`;
  const slideSize = "width: 100%; height: 520px; max-width: none; max-height: none";
  switch (host) {
    case "html":
      return {
        code: frame(`src="${url}"`, "width: 100%; aspect-ratio: 16 / 9; min-height: 270px"),
        advice: "In an LMS, paste this into the editor's HTML view.",
      };
    case "reveal":
      return {
        code: `<section>\n  ${frame(`data-src="${url}" data-preload`, slideSize)}\n</section>`,
        advice: `For the clicker to walk the steps, load ${beside("knapband-reveal.js")} and add RevealKnapband to the deck's plugins. A frame prints blank, so use an exported image in handouts.`,
      };
    case "quarto":
      return {
        code: `\`\`\`{=html}\n${frame(`src="${url}" data-external="1"`, slideSize)}\n\`\`\``,
        advice: "data-external keeps embed-resources from inlining the frame, which would drop its link.",
      };
    case "slidev":
      return {
        code: `---\nlayout: iframe\nurl: ${JSON.stringify(`${page}#${link}`)}\n---`,
        advice:
          "This is a whole slide. Choose autoplay, as Slidev does not tell a frame when its slide begins.",
      };
    case "marp":
      return {
        code: frame(`src="${url}"`, slideSize),
        advice:
          "Run Marp with --html. Frames are live in its HTML output only; for PDF or PowerPoint, export an image.",
      };
    case "element":
      return {
        code: `<script src="${beside("knapband-element.js")}"></script>\n<knapband-view link="${attribute(link)}"></knapband-view>`,
        advice: "knapband-element.js needs no other file, so you can copy it beside your page.",
      };
  }
}
