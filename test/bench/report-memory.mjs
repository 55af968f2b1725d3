// Loaded into the measured process, to tell its parent the most kilobytes that it has held.
process.on("message", () => process.send(process.resourceUsage().maxRSS));
process.on("disconnect", () => process.exit());
