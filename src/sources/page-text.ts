import { runInNewContext } from "node:vm";
import { countWords, type Problem, problem } from "./source.js";

/** Deeply nested markup costs these libraries quadratic time, during which no other interview moves. */
const MAX_MILLISECONDS = 2000;
/** A sign-in form with this little around it is the whole page. */
const SIGN_IN_PAGE_WORDS = 100;
const SKIPPED = ["img", "nav", "footer", "button", "select", "noscript", "svg", "title", "hr"];
const HEADINGS = ["h1", "h2", "h3", "h4", "h5", "h6"];

/** The main text of an HTML page. No script runs and nothing that the page refers to is loaded. */
export async function pageText(html: string, name: string): Promise<{ text: string } | Problem> {
  const [{ parseHTML }, { Readability }, { convert }] = await Promise.all([
    import("linkedom"),
    import("@mozilla/readability"),
    import("html-to-text"),
  ]);

  function extract(): { text: string } | Problem {
    const { document } = parseHTML(/<body[\s>]/i.test(html) ? html : `<html><body>${html}</body></html>`);
    const asksForPassword = document.querySelector('input[type="password"]') !== null;
    const text = convert(new Readability(document).parse()?.content ?? html, {
      wordwrap: false,
      selectors: [
        { selector: "a", options: { ignoreHref: true } },
        { selector: "tr", format: "paragraph" },
        ...["td", "th"].map((selector) => ({ selector, format: "inlineSurround", options: { suffix: " " } })),
        ...HEADINGS.map((selector) => ({ selector, format: "markedHeading" })),
        ...SKIPPED.map((selector) => ({ selector, format: "skip" })),
      ],
      formatters: {
        markedHeading(element, walk, builder) {
          builder.openBlock({ leadingLineBreaks: 2 });
          builder.addInline("# ");
          walk(element.children, builder);
          builder.closeBlock({ trailingLineBreaks: 2 });
        },
      },
    });
    return asksForPassword && countWords(text) < SIGN_IN_PAGE_WORDS ? problem("sources.auth_url", { name }) : { text };
  }

  try {
    // Not a sandbox: `vm` is only the way to put a time limit on synchronous work.
    return runInNewContext("extract()", { extract }, { timeout: MAX_MILLISECONDS });
  } catch {
    return problem("sources.unreadable_page", { name });
  }
}
