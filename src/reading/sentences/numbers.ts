const ONE = String.raw`#?\d{1,3}(?!\d)번?(?: ?(?:[-–~]|to|through) ?\d{1,3}(?!\d)번?)?`;

/** The source of a pattern for "1, 3 and 5-7" or "1번과 3번". */
export const NUMBER_LIST = `${ONE}(?:(?:,? (?:and|&|및|그리고) | ?[,+&/] ?|(?:[와과]|이?랑|하고) ?| )${ONE}){0,60}`;

const MAX_RANGE = 100;

export function numbersIn(list: string): number[] {
  const numbers = [...list.matchAll(/(\d{1,3})번?(?: ?(?:[-–~]|to|through) ?(\d{1,3}))?/gi)].flatMap(([, from, to]) => {
    const [first, last] = [Number(from), Number(to ?? from)];
    if (last < first || last - first > MAX_RANGE) return [first, last];
    return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
  });
  return [...new Set(numbers)];
}
