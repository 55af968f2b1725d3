// The yardstick: the least that a Probot bot can do to answer a comment. Plain JavaScript, so that no loader slows it.
import { createServer } from "node:http";
import { Probot, ProbotOctokit } from "probot";

const { APP_ID, PRIVATE_KEY, WEBHOOK_SECRET, GITHUB_API_URL, HOST, PORT } = process.env;
const probot = await new Probot({
  appId: Number(APP_ID),
  privateKey: PRIVATE_KEY,
  secret: WEBHOOK_SECRET,
  baseUrl: GITHUB_API_URL,
  logLevel: "error",
  // The default throttle would add three seconds to each comment, and make any bot look fast beside it.
  Octokit: ProbotOctokit.defaults((options) => ({ ...options, throttle: { enabled: false } })),
}).ready();

probot.on("issue_comment.created", async (context) => {
  if (context.isBot) return;
  const { data } = await context.octokit.rest.issues.listComments(context.issue());
  await context.octokit.rest.issues.createComment(context.issue({ body: `I have read ${data.length} comments.` }));
});

const receive = await probot.getNodeMiddleware({ path: "/api/github/webhooks" });
const server = createServer((request, response) => {
  if (request.method === "POST") return receive(request, response);
  // Serves as /ping and as /metrics. Nothing is ever queued: the work is done before the webhook is answered.
  response.end("prd_bot_queue_jobs 0\n");
});
server.listen(Number(PORT), HOST);
