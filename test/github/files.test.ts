import { describe, expect, test } from "vitest";
import { blobIdOf } from "../../src/spec-repo/layout.js";
import { mockGitHub, REPO, sha } from "./mock.js";

function fileOf(text: string, encoding: BufferEncoding = "utf8") {
  const bytes = new Uint8Array(Buffer.from(text, encoding));
  const rest = { content: Buffer.from(bytes).toString("base64"), encoding: "base64" };
  return { path: "a.md", blobId: blobIdOf(bytes), size: bytes.length, bytes, rest };
}

function texts(...values: (string | null)[]) {
  return {
    data: {
      repository: Object.fromEntries(values.map((text, index) => [`b${index}`, { text, isBinary: text === null }])),
    },
  };
}

describe("batched reads", () => {
  test("give exact bytes, with REST for what GraphQL's text has lost", async () => {
    const { server, github } = mockGitHub();
    const [plain, bom, utf16, cut] = [
      fileOf("한글\r\n"),
      fileOf("\uFEFFa"),
      fileOf("\uFEFFb", "utf16le"),
      fileOf("long"),
    ];
    server.post("/graphql").reply(200, texts("한글\r\n", "a", null, "lo"));
    for (const file of [utf16, cut]) server.get(`${REPO}/git/blobs/${file.blobId}`).reply(200, file.rest);
    const files = [plain, bom, utf16, cut];
    const expected = new Map(files.map(({ blobId, bytes }) => [blobId, bytes]));
    expect(await github.readBlobs(files)).toEqual(expected);
    // No mock is left, so these come from the cache.
    expect(await github.readBlobs(files)).toEqual(expected);
    expect(await github.readBlob(bom.blobId)).toEqual(bom.bytes);
  });

  test("one repository's cache does not serve another", async () => {
    const [one, other, file] = [mockGitHub(), mockGitHub(), fileOf("private")];
    one.server.get(`${REPO}/git/blobs/${file.blobId}`).reply(200, file.rest);
    await one.github.readBlob(file.blobId);
    other.server.get(`${REPO}/git/blobs/${file.blobId}`).reply(404);
    await expect(other.github.readBlob(file.blobId)).rejects.toMatchObject({ reason: "gone" });
  });

  test("find Enterprise Server's GraphQL beside its REST root", async () => {
    const { server, github } = mockGitHub({ root: "/api/v3" });
    server.post("/api/graphql").reply(200, texts("a"));
    expect((await github.readBlobs([fileOf("a")]))?.size).toBe(1);
  });

  test("a server without GraphQL is asked once", async () => {
    const { server, github } = mockGitHub();
    server.post("/graphql").reply(404).post("/graphql").reply(200, texts("a"));
    expect(await github.readBlobs([fileOf("a")])).toBeUndefined();
    expect(await github.readBlobs([fileOf("a")])).toBeUndefined();
    expect(server.pendingMocks()).toHaveLength(1);
  });

  test("a query that fails for now does not rule GraphQL out", async () => {
    const { server, github } = mockGitHub();
    server.post("/graphql").reply(200, { errors: [{ type: "RATE_LIMITED" }] });
    server.post("/graphql").reply(200, texts("a"));
    expect(await github.readBlobs([fileOf("a")])).toEqual(new Map());
    expect((await github.readBlobs([fileOf("a")]))?.size).toBe(1);
  });

  test.each([
    ["FORBIDDEN", undefined],
    [undefined, new Map([[fileOf("a").blobId, fileOf("a").bytes]])],
  ])("an error of type %s with no data is final, or is asked again", async (type, expected) => {
    const { server, github } = mockGitHub();
    server.post("/graphql").reply(200, { data: null, errors: [{ type, message: "Something went wrong" }] });
    server.post("/graphql").reply(200, texts("a"));
    expect(await github.readBlobs([fileOf("a")])).toEqual(expected);
  });
});

describe("trees", () => {
  const folder = (path: string) => ({ path, mode: "040000", type: "tree", sha: sha(path) });
  const file = (path: string, mode = "100644") => ({ path, mode, type: "blob", sha: sha(path), size: 1 });

  test("a truncated listing is walked instead, and the next commit's is not tried", async () => {
    const { server, github } = mockGitHub();
    const tree = (name: string) => `${REPO}/git/trees/${sha(name)}`;
    const cut = { tree: [file("only-this.md")], truncated: true };
    server.get(`${tree("one")}?recursive=1`).reply(200, cut);
    for (const commit of ["one", "two"])
      server.get(tree(commit)).reply(200, { tree: [folder("vendor"), folder("pitches")] });
    server.get(`${tree("pitches")}?recursive=1`).reply(200, cut);
    server.get(tree("pitches")).reply(200, { tree: [file("README.md"), folder("loans")] });
    server.get(`${tree("loans")}?recursive=1`).reply(200, { tree: [file("a.md"), folder("old"), file("old/b.md")] });

    for (const commit of ["one", "two"]) {
      const paths = (await github.listFiles(sha(commit), "pitches")).map(({ path }) => path);
      expect(paths).toEqual(["pitches/README.md", "pitches/loans/a.md", "pitches/loans/old/b.md"]);
    }
    expect(await github.kindOf(sha("two"), "pitches/README.md")).toBe("file");
    expect(await github.kindOf(sha("two"), "pitches/README.md/below")).toBeUndefined();
    expect(server.isDone()).toBe(true);
  });

  test("a commit builds on the parent's tree, keeps a file's mode and names no author", async () => {
    const { server, github } = mockGitHub();
    const [parent, base, made] = [sha("parent"), sha("base"), sha("made")];
    const entry = { path: "a.md", mode: "100755", type: "blob", content: "a" };
    server.get(`${REPO}/git/commits/${parent}`).reply(200, { message: "", tree: { sha: base }, parents: [] });
    server.get(`${REPO}/git/trees/${parent}?recursive=1`).reply(200, { tree: [file("a.md", "100755")] });
    server.post(`${REPO}/git/trees`, { base_tree: base, tree: [entry] }).reply(201, { sha: sha("tree") });
    server
      .post(`${REPO}/git/commits`, { message: "M", tree: sha("tree"), parents: [parent] })
      .reply(201, { sha: made });
    expect(await github.createCommit(parent, "M", [fileOf("a")])).toBe(made);
  });
});
