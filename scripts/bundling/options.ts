import type { BuildOptions } from "esbuild";

/** What every bundle shares. Its files must lie two folders below the package's root, where text/files.ts looks. */
export const BUNDLE_OPTIONS = {
  bundle: true,
  platform: "node",
  format: "esm",
  target: "node20",
  // Names are kept for stack traces.
  minifyWhitespace: true,
  logLevel: "warning",
  // Bundled CommonJS packages still require Node's own modules.
  banner: {
    js: 'import { createRequire as createBundleRequire } from "node:module"; const require = createBundleRequire(import.meta.url);',
  },
} as const satisfies BuildOptions;
