import fc from "fast-check";
import { beforeEach, describe, expect, it, vi } from "vitest";
import { fetchPage } from "../../src/sources/fetch-page.js";
import { takeSources } from "../../src/sources/intake.js";
import { loadStrings } from "../../src/text/catalogs.js";
import { LOOPBACK, startMock } from "./loopback.js";

const NOTES = "Shoppers retype their card.\nMost are on a phone.\nFew come back.";
const PAGE_ID = "0123456789abcdef0123456789abcdef";
const files: Record<string, string | Uint8Array> = {
  "docs/notes.md": NOTES,
  "docs/결제 조사.md": "카드 입력에서 이탈한다.",
  "docs/page.html": "<p>Cards <b>expire</b>.</p>",
  "docs/limit.md": "word ".repeat(5000),
  "docs/long.md": "word ".repeat(5001),
  "docs/empty.md": "\n",
  "docs/flow.png": new Uint8Array([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 0xff]),
  "docs/wide.txt": Buffer.from("\ufeffSaved in Notepad.", "utf16le"),
};
// Each service stands at the mock, under a name of its own that is never resolved.
const services = {
  figma: ["design.localhost"],
  notion: ["wiki.localhost"],
  signIn: ["chat.localhost"],
  rawFiles: ["raw.localhost"],
};

let mock: Awaited<ReturnType<typeof startMock>>;
const readFile = vi.fn(async (path: string) => {
  const file = Object.hasOwn(files, path) ? files[path] : undefined;
  return typeof file === "string" ? Buffer.from(file) : file;
});

beforeEach(async () => {
  readFile.mockClear();
  mock = await startMock((response, { path }) =>
    response.writeHead(200, { "content-type": "text/plain" }).end(`Page at ${path}`),
  );
});

/** `URL` in a reply stands for the mock, and `PORT` for its port. */
async function take(reply: string) {
  const reader = {
    repository: "acme/specs",
    repositoryUrl: `${mock.url}/acme/specs`,
    readFile,
    readIssue: async (number: number) =>
      number <= 20 ? { title: `Issue ${number}`, body: "Typing is slow." } : undefined,
    async fetchPage(url: string) {
      expect(new URL(url).origin).toBe(mock.url);
      return fetchPage(url, { allowedAddresses: [LOOPBACK] });
    },
  };
  const { sources, refusals } = await takeSources(
    reply.replaceAll("URL", mock.url).replaceAll("PORT", String(mock.port)),
    reader,
    services,
  );
  return {
    sources,
    names: sources.map(({ name }) => name.replace(mock.url, "URL")),
    keys: refusals.map(({ key }) => key.replace("sources.", "")),
    said: refusals.flatMap((refusal) => [loadStrings("en").say(refusal), loadStrings("ko").say(refusal)]),
  };
}

function times(count: number, line: (number: number) => string) {
  return Array.from({ length: count }, (_, index) => line(index + 1)).join("\n");
}

describe("what is taken", () => {
  it.each([
    ["See docs/notes.md and #12, plus URL/study.", ["docs/notes.md", "#12", "URL/study"]],
    ["1. Research write-up: `./docs/notes.md`\n2. acme/specs#3", ["docs/notes.md", "#3"]],
    ["[study.md](URL/a_(b)) (URL/c) <URL/d#part>", ["URL/a_(b)", "URL/c", "URL/d"]],
    ["docs/notes.md와 #12를 참고해 주세요\nURL/study를 봐 주세요", ["docs/notes.md", "#12", "URL/study"]],
    ["`docs/결제 조사.md`", ["docs/결제 조사.md"]],
    ["docs/notes.md\nURL/acme/specs/blob/main/docs/notes.md", ["docs/notes.md"]],
    ["URL/acme/specs-public/blob/main/a.md", ["URL/acme/specs-public/blob/main/a.md"]],
    ["Support gets forty calls a week about this, see #12.", ["#12", ""]],
    ["Our #1 complaint is that Node.js and/or the 24/7 line drop order #7.", [""]],
    ["Finance exports report.csv by hand every single Monday.", [""]],
    ["docs/limit.md\nOnly the first half matters here.", ["docs/limit.md", ""]],
    [" \n", []],
  ])("%j", async (reply, names) => {
    expect(await take(reply)).toMatchObject({ names, keys: [] });
  });

  it("gives each source's text", async () => {
    const { sources } = await take("docs/page.html docs/wide.txt #12 URL/study\n\nCalls doubled in May.");
    expect(sources.map(({ text }) => text)).toEqual([
      "Cards expire.",
      "Saved in Notepad.",
      "Issue 12\n\nTyping is slow.",
      "Page at /study",
      "Calls doubled in May.",
    ]);
  });

  it.each([
    ["URL/acme/specs/blob/main/docs/notes.md", "docs/notes.md", NOTES],
    ["URL/Acme/Specs/blob/team/cards/docs/notes.md?plain=1#L2-L2", "docs/notes.md", "Most are on a phone."],
    [`URL/acme/specs/raw/main/${encodeURI("docs/결제 조사.md")}`, "docs/결제 조사.md", "카드 입력에서 이탈한다."],
    ["http://raw.localhost:PORT/acme/specs/refs/heads/main/docs/notes.md", "docs/notes.md", NOTES],
    ["URL/acme/specs/issues/12", "#12", "Issue 12\n\nTyping is slow."],
  ])("reads %s through the repository", async (link, name, text) => {
    expect((await take(link)).sources).toEqual([{ name, text }]);
    expect(mock.connections()).toBe(0);
  });

  it("takes 30 lines and 10 sources", async () => {
    const { names, keys } = await take(`${times(30, (n) => `Note ${n}\n`)}\n${times(10, (n) => `#${n}`)}`);
    expect([names.length, keys]).toEqual([11, []]);
  });

  it("keeps any text that points nowhere as it was", async () => {
    const text = fc.string({ unit: "grapheme", maxLength: 200 }).filter((line) => !/[#.:\r\n]/.test(line));
    await fc.assert(
      fc.asyncProperty(text, async (line) => {
        expect((await take(`Note ${line}`)).sources).toEqual([{ name: "", text: `Note ${line}`.trim() }]);
      }),
      { seed: 1, numRuns: 100 },
    );
  });
});

describe("what is refused", () => {
  const frame = (n: number) => `http://www.design.localhost:PORT/design/key/Cards?node-id=1-${n}`;

  it.each([
    ["file_too_large", "docs/long.md"],
    ["figma_root_url", "http://design.localhost:PORT/file/key/Cards"],
    ["figma_too_many", times(4, frame)],
    ["notion_root_url", "http://wiki.localhost:PORT/acme"],
    ["notion_root_url", `http://wiki.localhost:PORT/acme/${PAGE_ID}?v=${PAGE_ID}`],
    ["too_many_pages", times(11, (n) => `URL/page/${n}`)],
    ["too_many_pages", "docs/limit.md docs/notes.md"],
    ["pasted_too_long", times(31, (n) => `On day ${n} somebody dropped URL/page into the chat`)],
    ["pasted_too_large", "word ".repeat(5001)],
    ["auth_url", "http://acme.chat.localhost:PORT/archives/C1/p2"],
    ["auth_url", `http://wiki.localhost:PORT/acme/Cards-${PAGE_ID}`],
    ["auth_url", frame(1)],
    ["no_file", "docs/missing.md"],
    ["no_issue", "#99"],
    ["other_repository", "acme/shop#4"],
    ["not_a_file", "URL/acme/specs/tree/main/docs"],
    ["comment_link", "URL/acme/specs/issues/12#issuecomment-5"],
    ["not_text", "docs/flow.png"],
    ["empty", "docs/empty.md"],
    ["bad_link", `ftp://${LOOPBACK}:PORT/notes`],
  ])("%s, with a way out and without fetching (%#)", async (key, reply) => {
    const { names, keys, said } = await take(reply);
    expect({ names, keys }).toEqual({ names: [], keys: [key] });
    expect(said).toEqual([
      expect.stringMatching(/\. (Paste|Pick|Open|Send|Cut|Check|Link) /),
      expect.stringContaining("주세요"),
    ]);
    expect(mock.connections()).toBe(0);
  });

  it("does not count three frames as too many", async () => {
    expect((await take(times(3, frame))).keys).toEqual(["auth_url", "auth_url", "auth_url"]);
  });

  it.each(["../notes.md", "docs/../../notes.md", "URL/acme/specs/blob/main/..%2Fnotes.md"])(
    "never reads %s",
    async (path) => {
      expect((await take(path)).keys).toEqual(["outside_repository"]);
      expect(readFile).not.toHaveBeenCalled();
    },
  );

  it("neither sends nor repeats a password in a link", async () => {
    const { keys, said } = await take(`http://pat:opensesame@${LOOPBACK}:PORT/notes`);
    expect(keys).toEqual(["auth_url"]);
    expect(said.join()).not.toContain("opensesame");
    expect(mock.connections()).toBe(0);
  });

  it("reports a path that a sentence offers and that is missing", async () => {
    const { names, keys } = await take("Our spring customer research is written up in docs/missing.md");
    expect({ names, keys }).toEqual({ names: [""], keys: ["no_file"] });
  });

  it("keeps the good sources beside a refused one", async () => {
    expect(await take("docs/long.md\ndocs/notes.md")).toMatchObject({
      names: ["docs/notes.md"],
      keys: ["file_too_large"],
    });
  });
});
