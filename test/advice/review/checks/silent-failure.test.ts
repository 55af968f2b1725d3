import { examplesOf } from "../examples.js";

examplesOf("silent-failure", {
  flags: [
    "E The shop cannot reserve the paper | The job skips that order",
    "E The printer fails | The shop retries",
    "S Printing fails / G a jammed printer / W the slip is sent / T the job is marked as failed and no message is shown",
    "E 인쇄 중 오류가 난 경우 | 서버 로그에 남긴다",
  ],
  passes: [
    "E No network connection | The timer keeps running and syncs later",
    "E The swap works offline | The notes are already on the phone",
    "S The refund is refused / G a spent charge / W they ask for more / T they get a 422 with the remaining amount",
    "E No failed prints | The API returns an empty list",
    "S A tap after closing / G a closed shop / W they tap / T nothing happens",
    "S The key is refused / G a revoked key / W a client calls the API / T the API rejects the call with 401",

    "E The printer fails | The shopper sees a warning",
    "E The note has line breaks | The shop keeps them",
    "S Printing fails / G a jammed printer / W the command runs / T it exits with a non-zero code",
    "S Printing fails / G a jammed printer / W the slip is sent / T the job fails / M The shop emails the shopper the reason.",
    "E 인쇄 중 오류가 난 경우 | 다시 시도하라고 안내한다",
  ],
});
