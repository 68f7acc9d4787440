import { DAY_NAMES, MONTH_NAMES } from "@tacet/node";

const two = (value: number): string => (value < 10 ? `0${value}` : `${value}`);

function field(letter: string, date: Date, precision: number): string {
  switch (letter) {
    case "d":
      return two(date.getDate());
    case "a":
      return (DAY_NAMES[date.getDay()] as string).slice(0, 3);
    case "A":
      return DAY_NAMES[date.getDay()] as string;
    case "M":
      return two(date.getMonth() + 1);
    case "b":
      return (MONTH_NAMES[date.getMonth()] as string).slice(0, 3);
    case "B":
      return MONTH_NAMES[date.getMonth()] as string;
    case "y":
      return two(date.getFullYear() % 100);
    case "Y":
      return `${date.getFullYear()}`;
    case "h":
      return two(date.getHours() % 12 || 12);
    case "H":
      return two(date.getHours());
    case "m":
      return two(date.getMinutes());
    case "s":
      return two(date.getSeconds());
    case "g":
    case "z":
      return `${date.getMilliseconds()}`
        .padStart(3, "0")
        .padEnd(precision, "0")
        .slice(0, precision);
    case "F":
      return date.getHours() < 12 ? "AM" : "PM";
    case "%":
      return "%";
    default:
      return "";
  }
}

/**
 * Formats local time with the date specifiers of Easylogging++. `precision` is the number of digits
 * in `%g`.
 */
export function dateFormatter(format: string, precision: number): (time: number) => string {
  // The odd pieces are specifiers.
  const pieces = format.split(/%([^])/);
  let lastTime = NaN;
  let lastText = "";
  return (time) => {
    if (time !== lastTime) {
      const date = new Date(time);
      lastTime = time;
      lastText = pieces.reduce(
        (text, piece, index) => text + (index % 2 ? field(piece, date, precision) : piece),
        "",
      );
    }
    return lastText;
  };
}

/** A file name with the time in place of each `%datetime`. */
export const datedPath = (path: string, time: number): string =>
  path.replace(
    /(%?)%datetime(?:\{([^}]*)\}?)?/g,
    (all, escape: string, format: string | undefined) =>
      escape
        ? all.slice(1)
        : dateFormatter(format ?? "%Y-%M-%d_%H-%m", 3)(time).replaceAll("/", "-"),
  );
