/** What the language check tells unfinished lines by, and the words of the `move` command. */
export const wording = {
  moveWord: "move",
  moveTarget: "to|under|into",
  newStory: "(?:an? )?new story(?: called| named| titled)?",
};
