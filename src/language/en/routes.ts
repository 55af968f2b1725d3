/** How people name a route, and ask for a change in an issue. */
export const routes = {
  routeNewDomain: "new[- ]domain|(?:a|its) own domain",
  routeSplitFrom: "split[- ]from",
  routeSplit: "(?:refactor[- ])?split|break (?:it )?up",
  routeDeprecate: "deprecate(?:[- ]only)?|withdraw|retire",
  routeUpdate: "updat(?:e|ing)|chang(?:e|ing)|revis(?:e|ion)|amend|edit|tweak|existing|already have",
  routeNew:
    "new(?: pitch| prd| one)?(?: (?:in|for|under))?|separate|under|belongs (?:in|to)|(?:put|file) it in|goes in",
  /** Set before or after a route, these turn it down. */
  notThis: "not|isn'?t|don'?t|instead of|rather than",
};
