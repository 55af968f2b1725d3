import { Counter, Gauge, Histogram, Registry } from "prom-client";
import type { Model } from "../model/provider.js";
import type { Report } from "./worker.js";

/** No label names a repository, an installation or a person. */
export class Metrics {
  readonly registry = new Registry();
  private readonly webhooks = new Counter({
    name: "prd_bot_webhooks_total",
    help: "Webhooks with a valid signature",
    labelNames: ["event"],
    registers: [this.registry],
  });
  private readonly jobs = new Counter({
    name: "prd_bot_jobs_total",
    help: "Attempts at jobs, by outcome",
    labelNames: ["kind", "outcome"],
    registers: [this.registry],
  });
  private readonly durations = new Histogram({
    name: "prd_bot_job_duration_seconds",
    help: "Time taken by an attempt at a job",
    labelNames: ["kind"],
    buckets: [0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60],
    registers: [this.registry],
  });
  private readonly requests = new Counter({
    name: "prd_bot_github_requests_total",
    help: "Requests to GitHub, with status 0 when no answer arrived",
    labelNames: ["route", "status"],
    registers: [this.registry],
  });
  private readonly tokens = new Counter({
    name: "prd_bot_model_tokens_total",
    help: "Tokens sent to the language model (input) and received from it (output), thinking included",
    labelNames: ["direction"],
    registers: [this.registry],
  });
  private readonly queued = new Gauge({
    name: "prd_bot_queue_jobs",
    help: "Jobs that wait, run or are due another attempt",
    registers: [this.registry],
  });
  private readonly memory = new Gauge({
    name: "process_resident_memory_bytes",
    help: "Resident memory",
    registers: [this.registry],
  });

  countWebhook(event: string): void {
    this.webhooks.inc({ event });
  }

  countJob({ job: { kind }, outcome, seconds }: Report): void {
    this.jobs.inc({ kind, outcome });
    if (seconds !== undefined) this.durations.observe({ kind }, seconds);
  }

  countRequest(route: string, status: number): void {
    this.requests.inc({ route, status });
  }

  /** The same model, with its tokens counted. */
  metered(model: Model): Model {
    const ask: Model["ask"] = (prompt) =>
      model.ask({
        ...prompt,
        onTokens: (tokens) => {
          for (const [direction, count] of Object.entries(tokens)) this.tokens.inc({ direction }, count);
          prompt.onTokens?.(tokens);
        },
      });
    return { ...model, ask };
  }

  render(queueSize: number): Promise<string> {
    this.queued.set(queueSize);
    this.memory.set(process.memoryUsage.rss());
    return this.registry.metrics();
  }
}
