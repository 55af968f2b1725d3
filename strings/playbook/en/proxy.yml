name: Connecting through a proxy
words: proxy support, socks, socks5, http proxy, proxy setting, proxy option, proxy configuration
ambiguous: proxy
hints: corporate, firewall, tor, http, socks, behind
unless: reverse proxy, nginx, proxy object, proxy auth header
on: [screen, command, library]
anywhere: true
failures:
  - title: The proxy cannot be reached
    given: a proxy is set and does not answer
    when: the system makes a request
    outcome: the request fails with an error that names the proxy
    rules:
      - keyword: must_not
        text: The system falls back to a direct connection.
rules:
  - keyword: must
    text: Every outgoing request goes through the proxy once one is set.
  - keyword: must
    text: The proxy can take a name and password, which never appear in logs.
edges:
  - situation: The environment names another proxy
    handling: The product's own setting wins
noGos: []
consider:
  - HTTP, SOCKS or both?
question: Is the proxy there to get through a firewall, or to hide the user's address?
