// Builds bundle/, a whole GitHub Action that needs no node_modules. The weights must have been trained.
import { fileURLToPath } from "node:url";
import { bundleAction } from "./bundling/action.js";

await bundleAction(fileURLToPath(new URL("../bundle", import.meta.url)));
