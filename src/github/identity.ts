import { LRUCache } from "lru-cache";

/** A comment, an issue or a pull request. */
export interface Authored {
  readonly author: { readonly login: string; readonly isBot: boolean };
  readonly body: string;
  /** The app that it was written through. GitHub gives it for issues and their comments only. */
  readonly appId?: number;
}

export interface Authorship {
  /** The bot's login as last seen, which changes when the app is renamed. Costs no call after the first. */
  botLogin(): Promise<string>;
  /** Whether the bot wrote something that this gateway returned. Use it in place of comparing logins. */
  isOwn(written: Authored): boolean;
}

/** Starts the hidden line in everything the bot writes. */
const MARK = "<!-- prd-bot";

/** Who the bot is. An app is known by its id, a plain token by its login alone. */
export class Identity {
  private current?: string;
  private asking?: Promise<string>;
  /** Former logins stay, since a cached listing may still show one. */
  private readonly logins = new Set<string>();
  /** Other bots that have quoted ours. */
  private readonly strangers = new LRUCache<string, true>({ max: 1000, ttl: 300_000 });

  constructor(
    private readonly askLogin: () => Promise<string>,
    readonly appId?: number,
  ) {}

  async login(): Promise<string> {
    return this.current ?? this.refresh();
  }

  refresh(): Promise<string> {
    this.asking ??= this.askLogin()
      .then((login) => this.adopt(login))
      .finally(() => {
        this.asking = undefined;
      });
    return this.asking;
  }

  isOwn({ author, appId }: Authored): boolean {
    // A person who acts through the app carries its id too.
    if (this.appId !== undefined && appId !== undefined) return author.isBot && appId === this.appId;
    return this.logins.has(author.login);
  }

  /** Notices a rename in what was read, before anyone asks who wrote it. */
  async noteRead(read: readonly Authored[]): Promise<void> {
    await this.login();
    if (this.appId === undefined) return;
    for (const written of read) {
      const { author, appId, body } = written;
      if (!author.isBot || this.logins.has(author.login)) continue;
      if (this.isOwn(written)) this.adopt(author.login);
      else if (appId === undefined && body.includes(MARK) && !this.strangers.has(author.login)) {
        await this.refresh();
        this.strangers.set(author.login, true);
      }
    }
  }

  /** Learns an app's login from the answer to its own write. A plain token keeps the login that it was given. */
  noteWritten({ author }: Authored): void {
    if (this.appId !== undefined) this.adopt(author.login);
  }

  private adopt(login: string): string {
    this.logins.add(login);
    this.current = login;
    return login;
  }
}
