name: Publishing a feed
words: rss feed, atom feed, rss support, rss/atom
ambiguous: rss
hints: subscribe, follow, updates, new posts
unless: reader, import, parse, parsing, refresh, add a feed, from rss, from an rss, hide, rss list, opml
on: [screen, api]
failures: []
rules:
  - keyword: must
    text: The feed holds the 20 newest entries, each with its title, date and link.
  - keyword: must
    text: Each page that has a feed announces it, so that readers find it from the page's address.
edges:
  - situation: An entry is edited
    handling: It keeps its identifier, so that readers do not show it as new
noGos:
  - subject: Feeds of private content
    reason: each reader would need a secret address
    kind: deferred
    unless: private, token
    needs: people
consider:
  - Full text, or a summary?
  - One feed, or one for each section too?
question: What happens to subscribers when the feed's address changes?
