// Loaded before the Action. Prints the process's CPU-seconds, all threads, when its first request has left and at its end.
const { subscribe } = require("node:diagnostics_channel");

const seconds = () => (process.cpuUsage().user + process.cpuUsage().system) / 1e6;
let firstCall;
subscribe("undici:client:sendHeaders", () => {
  firstCall ??= seconds();
});
process.on("exit", () => console.error(`cpu ${firstCall} ${seconds()}`));
