import { createPrivateKey } from "node:crypto";
import { readFileSync } from "node:fs";

interface Variables {
  readonly NODE_ENV?: string;
  readonly APP_ID?: number;
  readonly PRIVATE_KEY?: string;
  readonly PRIVATE_KEY_PATH?: string;
  readonly WEBHOOK_SECRET?: string;
}

/** What Probot falls back to. Anyone can sign a webhook with it. */
export const DEVELOPMENT_SECRET = "development";
const PLACEHOLDER_SECRETS = new Set([DEVELOPMENT_SECRET, "secret", "changeme", "change-me", "password", "test"]);

export function isPlaceholder(webhookSecret = DEVELOPMENT_SECRET): boolean {
  return PLACEHOLDER_SECRETS.has(webhookSecret.trim().toLowerCase());
}

/** Takes a key as it survives a hosting dashboard: with `\n` for line breaks, with none, or in Base64. */
function rsaKey(text: string, variable: string): string {
  const pem = text.includes("-----") ? text.replaceAll("\\n", "\n") : Buffer.from(text, "base64").toString();
  const [, begin, body = "", end] = pem.split("-----");
  try {
    const key = createPrivateKey(`-----${begin}-----\n${body.trim().replace(/\s+/g, "\n")}\n-----${end}-----\n`);
    if (key.asymmetricKeyType === "rsa") return key.export({ type: "pkcs8", format: "pem" }).toString();
  } catch {
    // OpenSSL's own message names no cause that an operator could act on.
  }
  throw new Error(
    `${variable} does not hold an RSA private key. Use the whole .pem file from the app's settings page.`,
  );
}

function privateKeyOf({ PRIVATE_KEY, PRIVATE_KEY_PATH }: Variables): string {
  if (PRIVATE_KEY) return rsaKey(PRIVATE_KEY, "PRIVATE_KEY");
  if (!PRIVATE_KEY_PATH)
    throw new Error("PRIVATE_KEY is not set. Set it, or PRIVATE_KEY_PATH, to the app's .pem file.");
  let text: string;
  try {
    text = readFileSync(PRIVATE_KEY_PATH, "utf8");
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new Error(`PRIVATE_KEY_PATH names a file that cannot be read (${code}).`);
  }
  return rsaKey(text, "PRIVATE_KEY_PATH");
}

/** Undefined when there is no app yet, and one may be registered. */
export function credentialsOf(
  variables: Variables,
): { appId: number; privateKey: string; webhookSecret: string } | undefined {
  const { APP_ID, PRIVATE_KEY, PRIVATE_KEY_PATH, WEBHOOK_SECRET = DEVELOPMENT_SECRET } = variables;
  const isProduction = variables.NODE_ENV === "production";
  if (!isProduction && !APP_ID && !PRIVATE_KEY && !PRIVATE_KEY_PATH) return undefined;
  if (!APP_ID) {
    const register = 'To register an app, run "prd-bot serve" with no credentials and without NODE_ENV=production.';
    throw new Error(`APP_ID is not set. It is on the app's settings page. ${register}`);
  }
  if (isProduction && isPlaceholder(WEBHOOK_SECRET)) {
    const mend = 'Make one with "openssl rand -hex 32", and set it here and on the app\'s settings page.';
    throw new Error(`WEBHOOK_SECRET is not set, or is a placeholder, so anyone could forge a webhook. ${mend}`);
  }
  return { appId: APP_ID, privateKey: privateKeyOf(variables), webhookSecret: WEBHOOK_SECRET };
}
