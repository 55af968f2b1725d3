import type { wording as english } from "../en/wording.js";

export const wording: typeof english = {
  moveWord: "(?:옮[겨기길깁]|이동)[가-힣]*(?: ?(?:주세요|줘요?))?",
  moveTarget: "(?:아래|밑)?(?:으?로|에)",
  newStory: "(?:새|새로운|신규) ?스토리",
};
