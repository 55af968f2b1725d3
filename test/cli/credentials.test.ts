import { createPrivateKey, generateKeyPairSync } from "node:crypto";
import { describe, expect, test } from "vitest";
import { credentialsOf } from "../../src/cli/credentials.js";
import { commonVariables, readVariables } from "../../src/cli/environment.js";

const { privateKey } = generateKeyPairSync("rsa", { modulusLength: 2048 });
const pem = privateKey.export({ type: "pkcs1", format: "pem" }).toString();
const app = { APP_ID: 1, PRIVATE_KEY: pem };

describe("credentials", () => {
  test.each([
    ["as downloaded", pem],
    ["with CRLF", pem.replaceAll("\n", "\r\n")],
    ["with \\n written out", pem.replaceAll("\n", "\\n")],
    ["on one line", pem.replaceAll("\n", " ")],
    ["in quotes", `"${pem}"`],
    ["in Base64", Buffer.from(pem).toString("base64")],
  ])("a key is read %s", (_how, PRIVATE_KEY) => {
    expect(createPrivateKey(credentialsOf({ APP_ID: 1, PRIVATE_KEY })?.privateKey ?? "").equals(privateKey)).toBe(true);
  });

  test("none at all lead to registration", () => {
    expect(credentialsOf({})).toBeUndefined();
  });

  test.each([
    [/^APP_ID/, { NODE_ENV: "production" }],
    [/^APP_ID/, { PRIVATE_KEY: pem }],
    [/^PRIVATE_KEY is not set/, { APP_ID: 1 }],
    [/^PRIVATE_KEY does not hold/, { ...app, PRIVATE_KEY: pem.slice(0, 300) }],
    [/^PRIVATE_KEY_PATH.*ENOENT/, { APP_ID: 1, PRIVATE_KEY_PATH: "no-such-file.pem" }],
    [/^WEBHOOK_SECRET/, { ...app, NODE_ENV: "production" }],
    [/^WEBHOOK_SECRET/, { ...app, NODE_ENV: "production", WEBHOOK_SECRET: "development" }],
  ])("the error starts with %s", (message, variables) => {
    expect(() => credentialsOf(variables)).toThrow(message);
  });
});

describe("variables", () => {
  test("empty ones are unset, and keys are split", () => {
    const environment = { MODEL: "", STATE_SECRET: "new, old,", GITHUB_API_URL: "http://127.0.0.1:9/api/v3/" };
    expect(readVariables(commonVariables, environment)).toEqual({
      STATE_SECRET: ["new", "old"],
      GITHUB_API_URL: "http://127.0.0.1:9/api/v3",
      GITHUB_WRITES_PER_MINUTE: 60,
      LOG_LEVEL: "info",
    });
  });

  test("every bad one is named", () => {
    const environment = {
      GITHUB_API_URL: "example",
      GITHUB_WRITES_PER_MINUTE: "-1",
      LOG_LEVEL: "loud",
      STATE_SECRET: ",",
    };
    expect(() => readVariables(commonVariables, environment)).toThrow(
      /^GITHUB_API_URL .*\nGITHUB_WRITES_PER_MINUTE .*\nLOG_LEVEL .*\nSTATE_SECRET .*$/,
    );
  });
});
