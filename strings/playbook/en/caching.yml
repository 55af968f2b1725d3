name: Caching
words: cache, caching, cached, memoize
hints: stale, ttl, invalidate, repeated, slow
on: [command, api, job, screen, library]
failures:
  - title: Damaged cache entry
    given: a stored entry is unreadable
    when: the system looks it up
    outcome: the system rejects the entry and gets the result from the source
    rules:
      - keyword: must
        text: The fresh result replaces the damaged entry.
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
  - situation: The source returns an error
    handling: The system keeps the error out of the cache and asks again next time
noGos:
  - subject: Sharing the cache between machines
    reason: a shared cache needs its own access control and invalidation
    kind: deferred
    unless: shared, redis, distributed, remote
consider:
  - What makes an entry stale?
  - Does the cache survive a restart?
  - How is a hit told from a miss?
question: How old can a result be before it does harm?
