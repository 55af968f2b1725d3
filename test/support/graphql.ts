import { createHash } from "node:crypto";
import { buildSchema, graphql } from "graphql";
import { type Emulator, REPOSITORY } from "../../src/demo/emulator.js";
import { type Intercept, jsonAnswer } from "../../src/demo/front.js";
import { type Files, undefinedIfNotFound } from "../../src/demo/repository.js";

const schema = buildSchema(`
  scalar GitObjectID
  interface GitObject { oid: GitObjectID! }
  type Blob implements GitObject { oid: GitObjectID!, byteSize: Int!, isBinary: Boolean, text: String }
  type Repository { object(oid: GitObjectID): GitObject }
  type Query { repository(owner: String!, name: String!): Repository }
`);

/**
 * Executes queries for blobs, which the emulator cannot. It keeps the seeded files at hand, since the emulator
 * searches all its blobs for each one and would make a large batch look slow.
 */
export function graphqlStandIn(emulator: Emulator, files: Files): Intercept {
  const contents = Object.values(files).flatMap((content) => (content === null ? [] : [Buffer.from(content)]));
  const seeded = new Map(contents.map((bytes) => [blobIdOf(bytes), bytes]));

  async function readBlob(oid: string): Promise<Buffer | undefined> {
    const request = emulator.as().git.getBlob({ ...REPOSITORY, file_sha: oid });
    const response = await request.catch(undefinedIfNotFound);
    return response && Buffer.from(response.data.content, "base64");
  }

  async function object({ oid }: { oid: string }) {
    const bytes = seeded.get(oid) ?? (await readBlob(oid));
    if (!bytes) return null;
    const isBinary = bytes.includes(0);
    return { __typename: "Blob", oid, byteSize: bytes.length, isBinary, text: isBinary ? null : bytes.toString() };
  }

  const rootValue = {
    repository: ({ owner, name }: { owner: string; name: string }) =>
      owner === REPOSITORY.owner && name === REPOSITORY.repo ? { object } : null,
  };
  return async (call, next) => {
    if (call.path !== "/graphql") return next(call);
    const { query, variables } = JSON.parse(call.body);
    return jsonAnswer(200, await graphql({ schema, rootValue, source: query, variableValues: variables }));
  };
}

function blobIdOf(bytes: Buffer): string {
  return createHash("sha1").update(`blob ${bytes.length}\0`).update(bytes).digest("hex");
}
