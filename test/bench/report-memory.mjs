// Loaded into the measured process, to tell its parent the most kilobytes that it has held.
import { readFileSync } from "node:fs";

function peakKilobytes() {
  if (process.platform !== "linux") return process.resourceUsage().maxRSS;
  // On Linux, maxRSS starts from the size of the parent process.
  return Number(/^VmHWM:\s*(\d+)/m.exec(readFileSync("/proc/self/status", "utf8"))[1]);
}

process.on("message", () => process.send(peakKilobytes()));
process.on("disconnect", () => process.exit());
