name: Caching
words: cache, caching, cached, memoize
hints: stale, ttl, invalidate, repeated, slow
on: [command, api, job, screen, library]
failures: []
rules:
  - keyword: must
    text: The user can bypass or clear the cache without losing any original data.
  - keyword: must
    text: The cache has a size limit and drops the least recently used entries first.
  - keyword: must_not
    text: The system serves one user's cached private data to another.
    on: [api, screen]
    needs: people
edges:
  - situation: The source changes after a result was cached
    handling: The old result is served no longer than the documented lifetime
noGos: []
consider:
  - What makes an entry stale?
  - Does the cache survive a restart?
question: How old can a result be before it does harm?
