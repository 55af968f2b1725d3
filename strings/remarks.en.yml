# Comments that change nothing, or that pass over a proposal.

offer:
  dropped: "Dropped what I proposed. Ask again if you still want it:"
  holds_back: The changes above raise a question, which I will ask once this proposal is answered. They are committed after that.

remark:
  noted: Noted, thank you.
  not_latest: I can take back only the latest revision, and it did not change this line. Tell me what the line should say.
  origin:
    written: "{by} wrote {labels} in [this comment]({url}), and can say why."
    accepted: "I recommended {labels}, and {by} accepted it in [this comment]({url})."
    issue: "{labels} comes from [the issue]({url}), whose author can say why."
    drafted: "The language model drafted {labels}. The description says whether it is assumed, or which words it stands on."
    unknown: "I have no record of who wrote {labels}. It comes from the earlier pitch or from a commit."
